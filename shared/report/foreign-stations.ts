import * as z from 'zod';
import type { Garrison } from '../model/garrison.ts';
import { placedSchema } from '../resources/solving/garrison-result.ts';

/** About 100 m. Many garrisons number their stations from 1, so an id alone proves little. */
const SAME_PLACE_DEGREES = 0.001;

const sites = z.array(placedSchema.extend({ status: z.string().optional() })).catch([]);
const districts = z.array(z.object({ station: z.string() })).catch([]);

/** Where the results of different studies name stations. */
const namingSchema = z.object({
  stations: sites,
  sites,
  districts,
  effect: z.object({ districts }).catch({ districts: [] }),
});

/** The stations that a result takes as today's, but that this garrison lacks or has elsewhere. */
export function foreignStations({ stations }: Garrison, result: unknown): string[] {
  const named = namingSchema.parse(result);
  const placed = [...named.stations, ...named.sites].filter(({ status }) => status !== 'new');
  const bare = [...named.districts, ...named.effect.districts].map(({ station }) => ({ id: station }));
  const claimed: typeof placed = placed.length > 0 ? placed : bare;
  const own = new Map(stations.map((station) => [station.id, station]));
  const isNear = (a?: number, b?: number): boolean =>
    a === undefined || b === undefined || Math.abs(a - b) <= SAME_PLACE_DEGREES;
  return claimed
    .filter(({ id, lat, lon }) => !own.has(id) || !isNear(lat, own.get(id)?.lat) || !isNear(lon, own.get(id)?.lon))
    .map(({ id, name }) => name ?? id);
}
