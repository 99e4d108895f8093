import * as z from 'zod';
import { metresBetween } from '../../shared/core/distance.ts';
import { latLonSchema } from '../../shared/core/geo.ts';
import { noticeSchema } from '../../shared/core/notices.ts';
import { underWayAt } from '../../shared/dispatch/departures.ts';
import { closuresInForce, isStale, liveUnits } from '../../shared/dispatch/live.ts';
import { quartersOf } from '../../shared/dispatch/quarters.ts';
import type { Incident } from '../dispatch/incident.ts';
import { type BoardSnapshot, readSnapshot } from '../dispatch/snapshot.ts';
import { nearestHydrants } from '../places/stored-places.ts';
import { linkedSite, linkedSiteSchema } from './sites.ts';

/** A call that was placed by its address or by a click is often at a listed object all the same. */
const NEAR_SITE_METRES = 100;
const MOST_SITES = 5;
const LAST_STRETCH_CODES = ['off-road', 'place-in-closure', 'no-way'];

export const briefingSchema = z.object({
  routes: z.array(z.object({ unit: z.string(), metres: z.number(), line: z.array(z.array(z.number()).length(2)) })),
  warnings: z.array(noticeSchema).optional().describe('Where and why the routes end short of the place'),
  hydrants: z
    .array(
      latLonSchema.extend({
        metres: z.number().describe('In a straight line'),
        id: z.string().optional(),
        type: z.string().optional(),
        diameterMm: z.number().optional(),
        flowLitresPerMinute: z.number().optional(),
      }),
    )
    .optional()
    .describe('The nearest within 500 m. Absent when the plan knows of no hydrant at all'),
  sites: z
    .array(linkedSiteSchema.extend({ name: z.string(), metres: z.number() }))
    .describe("The incident's object, and others within 100 m"),
  missing: z.array(z.enum(['routes', 'hydrants', 'sites'])).describe('The parts that could not be had just now'),
});

type Briefing = z.infer<typeof briefingSchema>;

/** From where each unit was last seen, or else from its quarters, round the closed roads. */
async function routesOf(
  { services, garrisonId }: BoardSnapshot,
  { scene }: Incident,
  units: string[],
): Promise<Pick<Briefing, 'routes' | 'warnings'>> {
  const { garrison, travel, live, nowMs } = await readSnapshot(services, garrisonId);
  const going = liveUnits(garrison, live, nowMs).filter(
    ({ unit, status }) => units.includes(unit.id) && status !== 'on-scene',
  );
  if (!travel.hasRoads || going.length === 0) return { routes: [] };
  const origins = going.map(({ unit, position }) => {
    // Without the station's id, a supplied time cannot stand in for the route.
    const { lat, lon } = quartersOf(garrison, unit.station).origin;
    return position && !isStale(position, nowMs) && travel.roadside(position) ? underWayAt(position) : { lat, lon };
  });
  const approach = travel.approach(scene, origins, { closures: closuresInForce(live, nowMs) });
  const routes = origins.flatMap(() => {
    const arrival = approach.next();
    const route = arrival && approach.route(arrival.origin);
    return route ? { unit: going[arrival.origin].unit.id, ...route } : [];
  });
  return { routes, warnings: approach.warnings.filter(({ code }) => LAST_STRETCH_CODES.includes(code)) };
}

async function sitesOf(
  { services, garrisonId, garrison }: BoardSnapshot,
  { at, object }: Incident,
): Promise<Briefing['sites']> {
  const near = garrison.objects
    .map((listed) => ({ ...listed, metres: listed.id === object ? 0 : Math.round(metresBetween(listed, at)) }))
    .filter(({ metres }) => metres <= NEAR_SITE_METRES)
    .sort((a, b) => Number(b.id === object) - Number(a.id === object) || a.metres - b.metres);
  const sites = await Promise.all(
    near.slice(0, 10 * MOST_SITES).map(async ({ id, name = id, metres }) => {
      const site = await linkedSite(services, garrisonId, id);
      return site ? [{ ...site, name, metres }] : [];
    }),
  );
  return sites.flat().slice(0, MOST_SITES);
}

/** A part that fails costs only itself, and is named, so that no hazards shown is never taken for no hazards. */
export async function briefingOf(snapshot: BoardSnapshot, incident: Incident, units: string[]): Promise<Briefing> {
  const missing: Briefing['missing'] = [];
  const orNote = <Part>(part: Briefing['missing'][number], work: Promise<Part>): Promise<Part | undefined> =>
    work.catch(() => void missing.push(part));
  const [way = { routes: [] }, hydrants, sites = []] = await Promise.all([
    orNote('routes', routesOf(snapshot, incident, units)),
    orNote('hydrants', nearestHydrants(snapshot.services, snapshot.garrisonId, incident.at)),
    orNote('sites', sitesOf(snapshot, incident)),
  ]);
  return { ...way, hydrants, sites, missing };
}
