import * as z from 'zod';
import { cellOutliner } from '../sectors/outlines.ts';
import { placeId } from '../sectors/places.ts';
import type { Plan } from '../sectors/plan.ts';
import type { DispatchContext } from './assessment.ts';
import { beforeArrivals, coverByType, type Gap, gapsOf } from './cover.ts';

const coordinatesSchema = z.array(z.number());

const featureSchema = z.object({
  type: z.literal('Feature'),
  properties: z.object({
    unitType: z.string(),
    station: z.string(),
    demandShare: z.number().describe('Of the whole gap'),
    object: z.string().optional(),
  }),
  geometry: z.discriminatedUnion('type', [
    z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(z.array(z.array(coordinatesSchema))) }),
    z.object({ type: z.literal('Point'), coordinates: coordinatesSchema }),
  ]),
});

type Feature = z.infer<typeof featureSchema>;

export const gapOutlinesSchema = z.object({ type: z.literal('FeatureCollection'), features: z.array(featureSchema) });

function featuresOf(plan: Plan, unitType: string, { station, demandShare, places }: Gap): Feature[] {
  const { cells, lat, lon } = plan.places;
  const properties = { unitType, station, demandShare };
  const lost = places.filter((place) => place < cells.length).map((place) => cells[place]);
  const areas = lost.length > 0 ? cellOutliner(lost)(new Int32Array(lost.length), 1) : [];
  return [
    ...areas.map((geometry): Feature => ({ type: 'Feature', properties, geometry })),
    ...places.slice(lost.length).map(
      (place): Feature => ({
        type: 'Feature',
        properties: { ...properties, object: placeId(plan, place) },
        geometry: { type: 'Point', coordinates: [lon[place], lat[place]] },
      }),
    ),
  ];
}

/** An outline for each gap's cells, and a point for each of its objects. */
export function gapOutlines(
  context: DispatchContext,
  typeName?: string,
  when: 'now' | 'arrived' = 'arrived',
): z.infer<typeof gapOutlinesSchema> {
  const { plan } = context;
  const features = coverByType(context, typeName).flatMap((cover) =>
    gapsOf(plan, when === 'now' ? beforeArrivals(cover, context) : cover).flatMap((gap) =>
      featuresOf(plan, cover.type, gap),
    ),
  );
  return { type: 'FeatureCollection', features };
}
