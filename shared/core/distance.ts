// Apart from geo.ts, whose schema would bring zod into the pages.

export type LatLon = { lat: number; lon: number };

export const RADIANS_PER_DEGREE = Math.PI / 180;
const EARTH_RADIUS_METRES = 6_371_008.8;
export const METRES_PER_DEGREE = EARTH_RADIUS_METRES * RADIANS_PER_DEGREE;

export function metresBetween(a: LatLon, b: LatLon): number {
  const sinLat = Math.sin(((b.lat - a.lat) * RADIANS_PER_DEGREE) / 2);
  const sinLon = Math.sin(((b.lon - a.lon) * RADIANS_PER_DEGREE) / 2);
  const cosines = Math.cos(a.lat * RADIANS_PER_DEGREE) * Math.cos(b.lat * RADIANS_PER_DEGREE);
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(sinLat ** 2 + cosines * sinLon ** 2)));
}

/** The point at a share of a line's length. */
export function pointAlong(line: readonly LatLon[], share: number): LatLon {
  const lengths = line.slice(1).map((point, i) => metresBetween(line[i], point));
  let left = share * lengths.reduce((total, metres) => total + metres, 0);
  for (const [i, metres] of lengths.entries()) {
    if (left < metres) {
      const between = (axis: keyof LatLon): number =>
        line[i][axis] + ((line[i + 1][axis] - line[i][axis]) * left) / metres;
      return { lat: between('lat'), lon: between('lon') };
    }
    left -= metres;
  }
  return line[line.length - 1];
}
