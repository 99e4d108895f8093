import { type LatLon, METRES_PER_DEGREE, metresBetween, RADIANS_PER_DEGREE } from '../core/distance.ts';
import { groupByKey } from '../core/growing-array.ts';
import type { Places } from './plan.ts';

/** The nearest of the first `count` places within reach, or -1. Many times faster than asking H3 for each point. */
export function nearestPlaceFinder(
  { lat, lon }: Places,
  count: number,
  reachMetres: number,
): (point: LatLon) => number {
  const eastScale = Math.cos(lat[0] * RADIANS_PER_DEGREE);
  const poleward = lat.subarray(0, count).reduce((most, degrees) => Math.max(most, Math.abs(degrees)), 0);
  // Places are filed by squares so large that all within reach of a point lie in the four squares around it.
  const side = (2.02 * reachMetres * eastScale) / Math.cos(poleward * RADIANS_PER_DEGREE) / METRES_PER_DEGREE;
  const lastKey = 2 ** Math.ceil(Math.log2(count + 1)) - 1;
  const keyOf = (column: number, row: number): number => (Math.imul(row, 0x9e3779b1) + column) & lastKey;
  const { start, members } = groupByKey(
    new Int32Array(count).map((_, place) =>
      keyOf(Math.floor((lon[place] * eastScale) / side), Math.floor(lat[place] / side)),
    ),
    lastKey + 1,
  );
  return (point) => {
    const x = point.lon * eastScale;
    const column = Math.floor(x / side - 0.5);
    const row = Math.floor(point.lat / side - 0.5);
    let nearest = -1;
    let least = Infinity;
    for (let square = 0; square < 4; square++) {
      const key = keyOf(column + (square & 1), row + (square >> 1));
      for (let i = start[key]; i < start[key + 1]; i++) {
        const squared = (lon[members[i]] * eastScale - x) ** 2 + (lat[members[i]] - point.lat) ** 2;
        if (squared >= least) continue;
        nearest = members[i];
        least = squared;
      }
    }
    return nearest >= 0 && metresBetween(point, { lat: lat[nearest], lon: lon[nearest] }) <= reachMetres ? nearest : -1;
  };
}
