import type { Position } from 'geojson';
import proj4 from 'proj4';

/** West, south, east and north, in degrees. East is less than west across the 180th meridian. */
export type Area = number[];

/** One way from a datum to WGS 84, and where it holds. */
interface DatumShift {
  area: Area;
  parameters: string;
}

export interface Datum {
  ellipsoid: string;
  /** The most accurate first. */
  shifts: DatumShift[];
}

export function degreesOutside([west, south, east, north]: Area, [lon, lat]: Position): number {
  const width = (east - west + 360) % 360 || 360;
  const pastWest = (lon - west + 720) % 360;
  return Math.max(0, south - lat, lat - north, Math.min(pastWest - width, 360 - pastWest));
}

/**
 * From a system's own coordinates to WGS 84 degrees, or to NaN. The usual definitions give a datum one shift or none,
 * which can put a point over 100 m out. Pulkovo 1942 has one for each country, so each point takes the best for its place.
 */
export function conversion(definition: string, { ellipsoid, shifts }: Datum): (point: Position) => Position {
  const unproject = proj4(definition, 'WGS84');
  const shifters = shifts.map(({ area, parameters }) => ({
    area,
    shifter: /[1-9]/.test(parameters) ? proj4(`+proj=longlat ${ellipsoid} +towgs84=${parameters}`, 'WGS84') : undefined,
  }));
  return ([x, y]) => {
    try {
      const point = unproject.forward([x, y]);
      let [best, least] = [shifters.at(0), Infinity];
      for (const candidate of shifters) {
        const outside = degreesOutside(candidate.area, point);
        if (outside < least) [best, least] = [candidate, outside];
      }
      return best?.shifter?.forward(point) ?? point;
    } catch {
      return [Number.NaN, Number.NaN];
    }
  };
}
