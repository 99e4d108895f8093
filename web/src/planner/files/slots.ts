import type { StoredFile } from '../../../../client/index.ts';
import { placeOf, roleOf } from '../../../../shared/readers/garrison/file-roles.ts';
import { TABLE_SPECS } from '../../../../shared/readers/table-specs.ts';
import { LAYER_ENDING } from '../../../../shared/tables/layer-names.ts';
import type { DraftFiles } from '../../api/answers.ts';

export const REQUIRED_SLOTS = ['settings', 'stations', 'units', 'roads'] as const;
export const OPTIONAL_SLOTS = [
  'boundary',
  'zones',
  'objects',
  'addresses',
  'hydrants',
  'incidents',
  'earlier',
  'schedule',
  'travel-times',
  'calibration',
] as const;

/** A part of a garrison, which one file holds. */
export type Slot = (typeof REQUIRED_SLOTS)[number] | (typeof OPTIONAL_SLOTS)[number] | 'workbook';

const FIXED_NAMES: Partial<Record<Slot, string>> = {
  settings: 'garrison.json',
  calibration: 'calibration.json',
};
const TABLE_ENDING = /\.(?:csv|tsv|txt|xlsx|xlsm|xls|ods)(?:\.gz)?$/i;
const ROAD_NAMES: [ending: RegExp, name: string][] = [
  [/\.pbf$/i, 'roads.osm.pbf'],
  [/\.osm\.gz$/i, 'roads.osm.gz'],
  [/\.osm$/i, 'roads.osm'],
];

export function slotOf(name: string): string | undefined {
  const role = roleOf(name);
  return role?.kind === 'table' ? role.spec.name : role?.kind;
}

/** The map extract that has just come into a draft, if the draft has neither stations nor units of its own. */
export function loneExtract(before: StoredFile[], { files, inWorkbooks }: DraftFiles): StoredFile | undefined {
  const held = [...files.map(({ name }) => slotOf(name)), ...inWorkbooks];
  if (held.includes('stations') || held.includes('units')) return undefined;
  return files.find(
    ({ name, sha256 }) =>
      ROAD_NAMES.some(([ending]) => ending.test(name)) && !before.some((old) => old.sha256 === sha256),
  );
}

/** The name under which a file is read as this part. Undefined when its form cannot hold that part. */
export function nameInSlot(slot: Slot, name: string): string | undefined {
  if (slotOf(name) === slot) return name;
  // Its name holds a date, which only the planner knows.
  if (slot === 'earlier') return undefined;
  const layerEnding = LAYER_ENDING.exec(name)?.[0].toLowerCase();
  if (layerEnding && slot !== 'workbook' && !(slot in FIXED_NAMES)) return slot + layerEnding;
  if (slot === 'roads') return ROAD_NAMES.find(([ending]) => ending.test(name))?.[1];
  if (slot in FIXED_NAMES) return /\.(?:geo)?json$/i.test(name) ? FIXED_NAMES[slot] : undefined;
  const ending = TABLE_ENDING.exec(name)?.[0].toLowerCase();
  return slot === 'workbook' || slot === 'boundary' ? undefined : ending && slot + ending;
}

/** The name for a file that is picked to replace `present`. A log that names no period takes over that of the old file. */
export function nameInRow(slot: Slot, name: string, present?: StoredFile): string {
  const inSlot = nameInSlot(slot, name) ?? name;
  return slot === 'incidents' && present && inSlot !== name ? inSlot.replace(slot, placeOf(present.name)) : inSlot;
}

export const slotsFor = (name: string): Slot[] =>
  [...REQUIRED_SLOTS, ...OPTIONAL_SLOTS].filter((slot) => nameInSlot(slot, name));

/** Columns that only offer another way to say the same. */
const ALTERNATIVE_COLUMNS = [
  'location',
  'minutes',
  'house_suffix',
  'street_prefix',
  'street_type',
  'street_suffix',
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'arrival_seconds',
  'dispatched_date',
  'en_route_date',
  'arrived_date',
  'available_date',
  'handling_seconds',
  'travel_seconds',
];

export function blankTable(slot: Slot): string | undefined {
  const spec = TABLE_SPECS.find(({ name }) => name === slot);
  const alternatives = slot === 'incidents' ? [...ALTERNATIVE_COLUMNS, 'turnout_seconds'] : ALTERNATIVE_COLUMNS;
  const columns = Object.keys(spec?.columns ?? {}).filter((column) => !alternatives.includes(column));
  // Without the byte-order mark, Excel would save Cyrillic names in a local code page.
  return spec && `\ufeff${columns.join(',')}\r\n`;
}

export interface FileChange {
  file: StoredFile;
  change: 'kept' | 'added' | 'replaced' | 'removed';
}

export function fileChanges(before: StoredFile[], after: StoredFile[]): FileChange[] {
  const sharesSlot = (a: StoredFile, b: StoredFile): boolean => placeOf(a.name) === placeOf(b.name);
  const changeOf = (file: StoredFile): FileChange['change'] => {
    if (before.some(({ name, sha256 }) => name === file.name && sha256 === file.sha256)) return 'kept';
    return before.some((old) => sharesSlot(old, file)) ? 'replaced' : 'added';
  };
  const present = after.map((file) => ({ file, change: changeOf(file) }));
  const hasHeir = (old: StoredFile): boolean =>
    present.some(({ file, change }) => file.name === old.name || (change === 'replaced' && sharesSlot(old, file)));
  return [...present, ...before.filter((old) => !hasHeir(old)).map((file) => ({ file, change: 'removed' as const }))];
}
