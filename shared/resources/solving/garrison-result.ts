import * as z from 'zod';
import { latLonSchema } from '../../core/geo.ts';
import type { Notice } from '../../core/notices.ts';
import { round } from '../../core/numbers.ts';
import type { Report } from '../../core/report.ts';
import type { Garrison } from '../../model/garrison.ts';
import { effectSchema } from '../../readiness/simulation/effect.ts';
import { applyScenario } from '../../scenarios/apply-scenario.ts';
import { cellOutliner } from '../../sectors/outlines.ts';
import type { Plan } from '../../sectors/plan.ts';
import { noticeSections } from '../../study/notices.ts';
import { figure } from './proof.ts';

/** A station or site. It has a name and coordinates when the study ran on a garrison. */
export const placedSchema = z.object({ id: z.string(), name: z.string().optional(), ...latLonSchema.partial().shape });

export type Placed = z.infer<typeof placedSchema>;

export function placed({ id, name, lat, lon }: Placed): Placed {
  return { id, name, lat, lon };
}

const zoneSchema = z.object({
  type: z.literal('Feature'),
  properties: z.object({ station: z.string(), type: z.string().optional() }),
  geometry: z.object({
    type: z.literal('MultiPolygon'),
    coordinates: z.array(z.array(z.array(z.array(z.number())))),
  }),
});

const garrisonResultSchema = z.object({
  demand: z.object({ source: z.enum(['log', 'objects', 'road-density', 'uniform']), callsPerYear: z.number() }),
  zones: z
    .object({ type: z.literal('FeatureCollection'), features: z.array(zoneSchema) })
    .describe('GeoJSON: the cells that each station serves first'),
  scenario: z
    .object({
      openStations: z.array(placedSchema.required()),
      closeStations: z.array(z.string()),
      moveUnits: z.array(z.object({ id: z.string(), station: z.string() })),
    })
    .describe('The changes that carry the answer out, as `what-if` takes them'),
  effect: effectSchema,
});

export type GarrisonResult = z.infer<typeof garrisonResultSchema>;

/** The further fields of a result when the study ran on a garrison. */
export const garrisonShape = garrisonResultSchema.partial().shape;

export interface Zoning {
  type?: string;
  /** By place, the index of its station among the ids; -1 for none. */
  stationOfPlace: ArrayLike<number>;
}

export function zonesOf({ places }: Plan, ids: readonly string[], zonings: Zoning[]): GarrisonResult['zones'] {
  const outline = places.cells.length > 0 ? cellOutliner(places.cells) : () => [];
  const features = zonings.flatMap(({ type, stationOfPlace }) =>
    outline(stationOfPlace, ids.length).flatMap(({ coordinates }, station): z.infer<typeof zoneSchema>[] => {
      const geometry = { type: 'MultiPolygon' as const, coordinates };
      return coordinates.length > 0 ? [{ type: 'Feature', properties: { station: ids[station], type }, geometry }] : [];
    }),
  );
  return { type: 'FeatureCollection', features };
}

export function carryOut(garrison: Garrison, { scenario }: Partial<GarrisonResult>): Garrison {
  return scenario ? applyScenario(garrison, scenario) : garrison;
}

const SOURCES = {
  log: 'placed as in the call log',
  objects: 'at the listed objects',
  'road-density': 'spread by road density, for want of a log',
  uniform: 'spread evenly, for want of a log',
};

export function basisReport(result: Partial<GarrisonResult> & { assumptions: Notice[]; warnings: Notice[] }): Report {
  const { demand } = result;
  const calls = demand && figure(round(demand.callsPerYear, demand.callsPerYear < 100 ? 1 : 0));
  const lines = demand ? [`Demand: ${calls} calls a year, ${SOURCES[demand.source]}.`] : [];
  return [{ lines }, ...noticeSections(result)];
}

export function label({ id, name }: Placed): string {
  return name && name !== id ? `${name} (${id})` : id;
}
