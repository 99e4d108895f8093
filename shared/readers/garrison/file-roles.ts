import { isTitleOf, type TableSpec } from '../../tables/headers.ts';
import { LAYER_ENDING } from '../../tables/layer-names.ts';
import { splitPeriod } from '../periods.ts';
import { INCIDENTS, TABLE_SPECS } from '../table-specs.ts';

/** In order of preference. */
export const ROAD_FILES = ['roads.osm.pbf', 'roads.osm', 'roads.osm.gz', 'roads.geojson'];
const TABLE_ENDING = /(?:\.(?:csv|tsv|txt|xlsx|xlsm|xls|ods))+(?:\.gz)?$/;
const WORKBOOK_ENDING = /\.(?:xlsx|xlsm|xls|ods)$/;

const EARLIER_ROSTER = /^garrison-until-(\d{4}-\d\d-\d\d)\.zip$/i;

export const earlierRosterName = (until: string): string => `garrison-until-${until}.zip`;
export const earlierRosterDate = (name: string): string | undefined => EARLIER_ROSTER.exec(name)?.[1];

export type FileRole =
  | { kind: 'settings' | 'calibration' | 'earlier' | 'boundary' | 'roads' | 'workbook' | 'archive' }
  | { kind: 'table'; spec: TableSpec };

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** A call log may have its period in its name, as in "incidents 2024". */
export function specTitled(title: string): TableSpec | undefined {
  const spec = TABLE_SPECS.find((each) => isTitleOf(each, title));
  return spec ?? (isTitleOf(INCIDENTS, splitPeriod(title).rest) ? INCIDENTS : undefined);
}

function layerRole(name: string): FileRole | undefined {
  const title = name.replace(LAYER_ENDING, '');
  if (title === name) return undefined;
  if (title === 'boundary' || title === 'roads') return { kind: title };
  const spec = specTitled(title);
  return spec && { kind: 'table', spec };
}

/** Whether this is a GIS file that gives way to a plain table or map of the same part. */
export function isLayerName(path: string): boolean {
  const name = baseName(path).toLowerCase();
  return layerRole(name) !== undefined && !/^(roads\.geojson|boundary\.(geo)?json)$/.test(name);
}

/** What a file is to a garrison, going by its name. Undefined for a file that cannot matter. */
export function roleOf(path: string): FileRole | undefined {
  const name = baseName(path).toLowerCase();
  if (/^(\.|~\$)/.test(name) || path.includes('__MACOSX')) return undefined;
  if (/^garrison\.json(\.txt)?$/.test(name)) return { kind: 'settings' };
  if (name === 'calibration.json') return { kind: 'calibration' };
  if (earlierRosterDate(name)) return { kind: 'earlier' };
  if (/^boundary\.(geo)?json$/.test(name)) return { kind: 'boundary' };
  if (ROAD_FILES.includes(name)) return { kind: 'roads' };
  const layer = layerRole(name);
  if (layer) return layer;
  if (name.endsWith('.zip')) return { kind: 'archive' };
  const spec = TABLE_ENDING.test(name) ? specTitled(name.replace(TABLE_ENDING, '')) : undefined;
  if (spec) return { kind: 'table', spec };
  return WORKBOOK_ENDING.test(name) ? { kind: 'workbook' } : undefined;
}

/**
 * Picks the files that hold the garrison, so that backups and exports in the same folder are never read. An archive is
 * read only if the folder has no garrison outside it. A workbook that is not named "garrison" is read only if the
 * stations or the units have no file of their own.
 */
export function namesThatMatter(names: readonly string[]): string[] {
  const roles = names.map(roleOf);
  const hasTable = (table: string): boolean => roles.some((role) => role?.kind === 'table' && role.spec.name === table);
  const isGarrisonBook = (name: string): boolean =>
    /^garrison\.[a-z]+$/i.test(baseName(name)) && WORKBOOK_ENDING.test(name.toLowerCase());
  const hasRoster = (hasTable('stations') && hasTable('units')) || names.some(isGarrisonBook);
  const isLoose = hasRoster || roles.some((role) => role?.kind === 'settings');
  return names.filter((name, index) => {
    const kind = roles[index]?.kind;
    if (kind === 'archive') return !isLoose;
    return kind === 'workbook' ? !hasRoster || isGarrisonBook(name) : kind !== undefined;
  });
}

/** The periods of a call log stand side by side, and a file replaces only its own. */
export function logPlace(title: string): string {
  return `${INCIDENTS.name} ${splitPeriod(title).period}`.trim();
}

/** The same for files that replace each other, such as units.xlsx and units.csv, or two road files. */
export function placeOf(name: string): string {
  const role = roleOf(name);
  if (role?.kind === 'table' && role.spec === INCIDENTS)
    return logPlace(baseName(name).replace(/(?:\.[a-z]\w*)+$/i, ''));
  return role?.kind === 'table' ? role.spec.name : role && role.kind !== 'workbook' ? role.kind : name.toLowerCase();
}
