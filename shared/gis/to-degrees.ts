import type { Position } from 'geojson';
import { notice } from '../core/notices.ts';
import { round } from '../core/numbers.ts';
import { inputError, type Problem } from '../core/problems.ts';
import { type Layer, type NamedSystem, positionsOf } from './layer.ts';
import type { CoordinateSystem } from './systems/find-system.ts';
import { systemName } from './systems/prj.ts';

/** Grids are often used somewhat beyond the area that they were made for. */
const MARGIN_DEGREES = 4;
/** About a centimetre, as OpenStreetMap keeps it, so that a layer gives the same plan in whichever system it was saved. */
const DECIMALS = 7;
const SAMPLED_POINTS = 200;
const PLAIN_WGS_84 = /^\s*GEOGCS\[\s*"[^"]*",\s*DATUM\[\s*"(?:D_)?WGS_1984"/;

export interface Converter {
  /** Undefined when the coordinates are WGS 84 degrees already. */
  convert?: (point: Position) => Position;
  warnings: Problem[];
}

/** Up to 360, so that a slip in degrees is reported as that and not taken for metres. */
const mayBeDegrees = ([x, y]: Position): boolean => Math.abs(x) <= 360 && Math.abs(y) <= 360;

const isWgs84 = ({ code, wkt = '' }: NamedSystem): boolean => code === 4326 || PLAIN_WGS_84.test(wkt);
const nameOf = ({ code, wkt = '' }: NamedSystem): string => (code ? `EPSG:${code}` : systemName(wkt));
const isMost = (sample: Position[], test: (point: Position) => boolean): boolean =>
  2 * sample.filter(test).length > sample.length;

/** The table of systems and proj4 are loaded only by a file that needs them. */
async function find(named: NamedSystem): Promise<CoordinateSystem | undefined> {
  return (await import('./systems/find-system.ts')).findSystem(named);
}

async function converterOf(system: CoordinateSystem, sample: Position[], maySwap: boolean): Promise<Converter> {
  const { degreesOutside } = await import('./systems/conversion.ts');
  const { name, area } = system;
  const asGiven = (point: Position): Position => system.toDegrees(point).map((degrees) => round(degrees, DECIMALS));
  const swapped = ([x, y]: Position): Position => asGiven([y, x]);
  const fits = (convert: typeof asGiven): boolean =>
    isMost(sample.map(convert), (point) => degreesOutside(area ?? [-180, -90, 180, 90], point) <= MARGIN_DEGREES);
  const said = system.isChecked ? [] : [notice('unchecked-system', { system: name })];
  // Surveyors in much of Europe call the northing X.
  const isSwapped = maySwap && system.isProjected && !fits(asGiven) && fits(swapped);
  if (isSwapped) said.push(notice('doubtful-system/axes-swapped', { system: name }));
  else if (!fits(asGiven) || (system.isProjected && sample.every(mayBeDegrees))) {
    const [x, y] = sample[0];
    if (!isMost(sample.map(asGiven), ([lon, lat]) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
      throw inputError('doubtful-system/outside', { system: name, x, y });
    }
    said.push(notice('doubtful-system/outside', { system: name, x, y }));
  }
  return { convert: isSwapped ? swapped : asGiven, warnings: said.map((one) => ({ severity: 'warning', ...one })) };
}

/**
 * How to turn coordinates like these into degrees: by the system that their file names, or else by the `crs` setting.
 * Degrees are left alone when that setting is a projection, since one garrison may have files of both kinds.
 */
export async function converterFor(
  sample: Position[],
  { named, crs, maySwap = false }: { named?: NamedSystem; crs?: number; maySwap?: boolean },
): Promise<Converter> {
  const inDegrees = isMost(sample, mayBeDegrees);
  if (sample.length === 0 || (inDegrees && (named ? isWgs84(named) : crs === undefined))) return { warnings: [] };
  const own = named && (await find(named));
  if (own && (own.isProjected || inDegrees)) return converterOf(own, sample, false);
  if (named && inDegrees) {
    return { warnings: [{ severity: 'warning', ...notice('unchecked-system', { system: nameOf(named) }) }] };
  }
  const stated = crs === undefined ? undefined : await find({ code: crs });
  if (crs !== undefined && !stated) throw inputError('unknown-system', { system: nameOf({ code: crs }) });
  if (stated && stated.isProjected !== inDegrees) return converterOf(stated, sample, maySwap);
  if (inDegrees) return { warnings: [] };
  if (named && !own) throw inputError('unknown-system', { system: nameOf(named) });
  const [x, y] = sample.find((point) => !mayBeDegrees(point)) as Position;
  throw inputError('not-degrees/no-system', { x, y });
}

/** Converts the layer's coordinates in place, and adds to its warnings. */
export async function putInDegrees(layer: Layer, crs: number | undefined): Promise<void> {
  const step = Math.ceil(layer.features.length / SAMPLED_POINTS);
  const drawn = layer.features.filter(({ geometry }) => geometry);
  const sample = drawn
    .filter((_, i) => i % step === 0)
    .flatMap(({ geometry }) => positionsOf(geometry).slice(0, 1))
    .filter(([x, y]) => x !== 0 || y !== 0);
  const { convert, warnings } = await converterFor(sample, { named: layer.system, crs });
  layer.warnings.push(...warnings);
  if (!convert) return;
  for (const { geometry } of drawn) {
    for (const position of positionsOf(geometry)) {
      // Zeros stand for "not known" in any system, and are reported as that.
      if (position[0] !== 0 || position[1] !== 0) [position[0], position[1]] = convert(position);
    }
  }
}
