import * as z from 'zod';
import { firstDueAt } from '../arrival/call-rates.ts';
import { type Notice, notice, noticeSchema } from '../core/notices.ts';
import { round, sum } from '../core/numbers.ts';
import { inputError } from '../core/problems.ts';
import { callTypesOf } from '../model/call-types.ts';
import type { Unit } from '../model/garrison.ts';
import { nightTurnoutsHold, turnoutOf } from '../model/units.ts';
import type { Plan } from '../sectors/plan.ts';
import type { DispatchContext } from './assessment.ts';
import { secondsUnderClosures } from './closed-times.ts';
import { Coverage, crewsServing, zonesOf } from './coverage.ts';
import { ALL_IN_QUARTERS, canBeSent, closuresInForce, type LiveUnit, liveUnits } from './live.ts';
import { typeNamed } from './look-up.ts';
import { quartersOf } from './quarters.ts';

const shareSchema = z.number().describe("Of the garrison's whole demand");

const gapSchema = z.object({
  station: z.string().describe('The station that is first due there when all units are in quarters'),
  demandShare: shareSchema,
  cells: z.number().int(),
  objects: z.number().int(),
});

export const coverSchema = z.object({
  planVersion: z.number().int(),
  targetSeconds: z.number(),
  demandSource: z.enum(['log', 'objects', 'road-density', 'uniform']),
  types: z.array(
    z.object({
      type: z.string(),
      targetSeconds: z.number().describe('The strictest among the call types whose lowest rank sends it'),
      freeUnits: z.number().int(),
      plannedShare: shareSchema.describe('Reached in time when all the units on duty are in quarters'),
      lostShare: shareSchema.describe('Reached in time then, but not once the free units under way have arrived'),
      gaps: z.array(gapSchema).describe('The largest first'),
      now: z
        .object({
          lostShare: shareSchema,
          gaps: z.array(gapSchema),
          underWay: z.array(z.string()).describe('The free units that do not yet count where they are going'),
        })
        .describe('What holds until they have arrived'),
    }),
  ),
  warnings: z.array(noticeSchema),
});

export type Cover = z.infer<typeof coverSchema>;

/** The cover that one type of unit gives now. It counts only the demand that the plan reaches in time. */
export interface TypeCover {
  type: string;
  /** As the roster has them at this hour. Here and in `free`, a crew counts once. */
  onDuty: Unit[];
  free: LiveUnit[];
  planned: Coverage;
  current: Coverage;
  shareOf(demand: number): number;
}

/** Without a name, the types that the lowest rank of any urgent call type sends. */
function coveringTypes({ garrison }: Plan, name: string | undefined): string[] {
  if (name === undefined) {
    const urgent = callTypesOf(garrison.settings).filter((type, index) => type.urgent || index === 0);
    return [
      ...new Set(urgent.flatMap(({ ranks: [{ needs }] }) => Object.keys(needs).filter((type) => needs[type] > 0))),
    ];
  }
  const type = typeNamed(garrison, name);
  if (type === undefined) throw inputError('unknown-type/requested', { type: name });
  return [type];
}

/** A unit under way counts at the station that it is making for. */
export function coverByType({ plan, travel, live, nowMs }: DispatchContext, typeName?: string): TypeCover[] {
  const { garrison } = plan;
  const freeUnits = liveUnits(garrison, live, nowMs).filter(canBeSent);
  const rostered = liveUnits(garrison, ALL_IN_QUARTERS, nowMs)
    .filter(canBeSent)
    .map(({ unit }) => unit);
  const atNight = nightTurnoutsHold(garrison, nowMs);
  const closedSeconds = secondsUnderClosures(plan, travel, closuresInForce(live, nowMs));
  return coveringTypes(plan, typeName).map((type) => {
    const zones = zonesOf(plan, type, atNight, closedSeconds);
    const onDuty = crewsServing(rostered, type);
    const planned = new Coverage(zones, onDuty);
    const demand = zones.demand.map((ofZone, zone) => (planned.covers(zone) ? ofZone : 0));
    const counted = new Set(
      crewsServing(
        freeUnits.map(({ unit }) => unit),
        type,
      ),
    );
    const free = freeUnits.filter(({ unit }) => counted.has(unit));
    const current = new Coverage({ ...zones, demand, zonesOfPost: zones.zonesOfPostNow }, [...counted]);
    const total = sum(zones.demand);
    return {
      type,
      onDuty,
      free,
      planned,
      current,
      shareOf: (part) => (total > 0 ? Math.max(0, round(part / total, 6)) : 0),
    };
  });
}

/**
 * The station whose district a free unit serves at this moment, if any. As in a recommendation, a unit on a trip is
 * as good as at either end while that is within its turnout time.
 */
function stationNow(
  { unit, trip, status }: LiveUnit,
  { plan: { garrison }, nowMs }: DispatchContext,
): string | undefined {
  if (!trip) return status === 'returning' ? undefined : unit.station;
  const { station } = quartersOf(garrison, unit.station);
  const turnoutMs = 1000 * turnoutOf(unit, station, nightTurnoutsHold(garrison, nowMs));
  if (trip.arrivesMs - nowMs <= turnoutMs) return unit.station;
  const hasLeft = nowMs - trip.departedMs > turnoutMs;
  return hasLeft ? undefined : garrison.stations.find(({ id }) => id === trip.from?.station)?.id;
}

/** The same cover before the units under way have arrived. */
export function beforeArrivals(cover: TypeCover, context: DispatchContext): TypeCover & { underWay: string[] } {
  const placed = cover.free.map((live) => ({ ...live.unit, at: stationNow(live, context) }));
  const underWay = placed.filter(({ station, at }) => station !== at).map(({ id }) => id);
  const standing = placed.flatMap(({ id, at }) => (at === undefined ? [] : { id, station: at }));
  return { ...cover, current: new Coverage(cover.current.zones, standing), underWay };
}

export function lostDemand({ planned, current }: TypeCover): number {
  return planned.coveredDemand() - current.coveredDemand();
}

export type Gap = z.infer<typeof gapSchema> & { places: number[] };

export function gapsOf(plan: Plan, { onDuty, planned, current, shareOf }: TypeCover): Gap[] {
  const { garrison, places } = plan;
  const stations = new Set(onDuty.map(({ station }) => station));
  const placesOfStation = garrison.stations.map((): number[] => []);
  planned.zones.zoneOfPlace.forEach((zone, place) => {
    if (planned.covers(zone) && !current.covers(zone)) placesOfStation[firstDueAt(plan, place, stations)].push(place);
  });
  return placesOfStation
    .map((lost, station) => {
      const cells = lost.filter((place) => place < places.cells.length).length;
      const demandShare = shareOf(sum(lost.map((place) => planned.zones.demandOfPlace[place])));
      return { station: garrison.stations[station].id, demandShare, cells, objects: lost.length - cells, places: lost };
    })
    .filter((gap) => gap.places.length > 0)
    .sort((a, b) => b.demandShare - a.demandShare);
}

export function coverWarnings({ plan, live, nowMs }: DispatchContext): Notice[] {
  const closures = closuresInForce(live, nowMs).length;
  if (closures === 0 || !plan.garrison.suppliedTimes?.length) return [];
  return [notice('cover-ignores-closures/supplied-times', { closures })];
}

/** The areas that the plan reaches in time and the free units do not. */
export function coverNow(context: DispatchContext, typeName?: string): Cover {
  const { plan, planVersion } = context;
  const lossesOf = (cover: TypeCover): Pick<Cover['types'][number], 'lostShare' | 'gaps'> => ({
    lostShare: cover.shareOf(lostDemand(cover)),
    gaps: gapsOf(plan, cover).map(({ places: _places, ...gap }) => gap),
  });
  return {
    planVersion,
    targetSeconds: callTypesOf(plan.garrison.settings)[0].targetMinutes * 60,
    demandSource: plan.demand.source,
    types: coverByType(context, typeName).map((cover) => {
      const losses = lossesOf(cover);
      const present = beforeArrivals(cover, context);
      const { underWay } = present;
      return {
        type: cover.type,
        targetSeconds: cover.planned.zones.targetSeconds,
        freeUnits: cover.free.length,
        plannedShare: cover.shareOf(cover.planned.coveredDemand()),
        ...losses,
        now: { ...(underWay.length > 0 ? lossesOf(present) : losses), underWay },
      };
    }),
    warnings: coverWarnings(context),
  };
}
