import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../core/distance.ts';
import { UNITS_PER_DEGREE } from './osm/elements.ts';

/** Line i has the points from `start[i]` up to `start[i + 1]`, in ten-millionths of a degree. */
export interface Lines {
  start: Uint32Array;
  lat: Int32Array;
  lon: Int32Array;
}

export const METRES_PER_UNIT = METRES_PER_DEGREE / UNITS_PER_DEGREE;
export const eastScale = (latUnits: number): number => Math.cos((latUnits / UNITS_PER_DEGREE) * RADIANS_PER_DEGREE);

/** The length of the segment that starts at this point. */
export function segmentMetres({ lat, lon }: Lines, point: number): number {
  const north = lat[point + 1] - lat[point];
  const east = (lon[point + 1] - lon[point]) * eastScale(lat[point] + north / 2);
  return Math.sqrt(north * north + east * east) * METRES_PER_UNIT;
}

/** The direction in which an arc leaves its tail, in radians anticlockwise from east. */
export function bearingOf({ start, lat, lon }: Lines, arc: number): number {
  const first = arc & 1 ? start[(arc >> 1) + 1] - 1 : start[arc >> 1];
  const next = arc & 1 ? first - 1 : first + 1;
  return Math.atan2(lat[next] - lat[first], (lon[next] - lon[first]) * eastScale(lat[first]));
}
