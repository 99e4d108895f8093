import { headerKey } from '../../core/names.ts';
import { notice } from '../../core/notices.ts';
import { compareText } from '../../core/order.ts';
import type { SourceFile } from '../../model/garrison.ts';
import { unzip } from '../../tables/archives.ts';
import { LAYER_ENDING, withSidecars } from '../../tables/layer-names.ts';
import { INPUT_LIMITS } from '../../tables/limits.ts';
import type { ProblemList } from '../../tables/problem-list.ts';
import type { TableSource } from '../../tables/table.ts';
import { readWorkbook, type Sheet } from '../../tables/workbook.ts';
import { INCIDENTS } from '../table-specs.ts';
import { addLayers } from './add-layers.ts';
import {
  baseName,
  isLayerName,
  logPlace,
  namesThatMatter,
  placeOf,
  ROAD_FILES,
  roleOf,
  specTitled,
} from './file-roles.ts';

export interface SortedFiles {
  settings?: SourceFile;
  calibration?: SourceFile;
  /** A zip of the stations and units that answered the log's calls. */
  earlier?: SourceFile;
  boundary?: SourceFile;
  roads?: SourceFile;
  /** By the table's name. Each period of the call log has an entry of its own, such as "incidents 2024". */
  tables: Map<string, TableSource>;
  /** A workbook's stand-ins for garrison.json. */
  settingSheets?: { file: string; settings?: Sheet; ranks: Sheet };
}

const SINGLE_PARTS = ['settings', 'calibration', 'earlier', 'boundary'] as const;
const SETTINGS_TITLES = ['settings', 'garrison', 'налаштування', 'настройки', 'гарнізон', 'гарнизон'];
const RANKS_TITLES = ['ranks', 'ранги'];

function thatMatter(files: readonly SourceFile[]): SourceFile[] {
  const names = new Set(namesThatMatter(files.map((file) => file.name)));
  return files.filter((file) => names.has(file.name)).sort((a, b) => compareText(a.name, b.name));
}

/** A zip with the name of a part, such as calls.zip, is a layer unless it holds a garrison's plain files. */
function holdsTables(file: SourceFile): boolean {
  const isPlain = (name: string): boolean => roleOf(name) !== undefined && !LAYER_ENDING.test(name);
  const mayBeFolder = /\.zip$/i.test(file.name) && roleOf(file.name)?.kind !== 'earlier';
  return mayBeFolder && unzip(file, isPlain, INPUT_LIMITS.unpackedBytes).length > 0;
}

/** Replaces a zipped folder by its files. Their paths are never used, only their names. */
export function unpackFolder(files: readonly SourceFile[]): SourceFile[] {
  let room: number = INPUT_LIMITS.unpackedBytes;
  const loose = thatMatter(files).flatMap((file) => {
    if (roleOf(file.name)?.kind !== 'archive' && !(files.length === 1 && holdsTables(file))) return [file];
    const inside = unzip(file, (name) => (roleOf(name)?.kind ?? 'archive') !== 'archive', room);
    for (const { bytes } of inside) room -= bytes.length;
    const depth = (path: string): number => path.split(/[\\/]/).length;
    const top = Math.min(...inside.map(({ name }) => depth(name)));
    return inside.filter(({ name }) => depth(name) === top);
  });
  return thatMatter(loose.map((file) => (file.onDisk ? file : { name: baseName(file.name), bytes: file.bytes })));
}

function refuseTwins(what: string, first: string, file: string, problems: ProblemList): void {
  problems.error({ ...notice('two-files/same-part', { first, part: `part-${what}` }), file });
}

function addTable(sorted: SortedFiles, table: string, source: TableSource, problems: ProblemList): void {
  const first = sorted.tables.get(table);
  if (first) refuseTwins(table.split(' ')[0], first.name, source.name, problems);
  else sorted.tables.set(table, source);
}

async function addWorkbook(sorted: SortedFiles, file: SourceFile, problems: ProblemList): Promise<void> {
  const sheets = (await readWorkbook(file)).filter(({ rows }) => rows.some(({ cells }) => cells.some(Boolean)));
  for (const sheet of sheets) {
    const spec = specTitled(sheet.name);
    const place = spec === INCIDENTS ? logPlace(sheet.name) : spec?.name;
    if (place) addTable(sorted, place, { name: `${file.name} [${sheet.name}]`, sheet }, problems);
  }
  const titled = (titles: string[]): Sheet | undefined =>
    sheets.find((sheet) => titles.some((title) => headerKey(title) === headerKey(sheet.name)));
  const ranks = titled(RANKS_TITLES);
  if (ranks) sorted.settingSheets = { file: file.name, settings: titled(SETTINGS_TITLES), ranks };
}

function chooseRoads(files: SourceFile[], problems: ProblemList): SourceFile | undefined {
  const [roads, ...others] = ROAD_FILES.flatMap((name) =>
    files.filter((file) => file.name.toLowerCase() === name).map(({ bytes }) => ({ name, bytes })),
  );
  for (const { name } of others) {
    problems.warn({ ...notice('two-files/roads', { first: roads.name }), file: name });
  }
  return roads;
}

export async function sortFiles(given: readonly SourceFile[], problems: ProblemList): Promise<SortedFiles | undefined> {
  const files = await problems.attempt(() => unpackFolder(given));
  if (!files) return undefined;
  const sorted: SortedFiles = { tables: new Map(), roads: chooseRoads(files, problems) };
  for (const file of files.filter(({ name }) => !isLayerName(name))) {
    const role = roleOf(file.name);
    if (role?.kind === 'table') addTable(sorted, placeOf(file.name), file, problems);
    if (role?.kind === 'workbook') await problems.attempt(() => addWorkbook(sorted, file, problems));
    const part = SINGLE_PARTS.find((kind) => kind === role?.kind);
    if (!part) continue;
    const first = sorted[part];
    if (first) refuseTwins(part, first.name, file.name, problems);
    else sorted[part] = file;
  }
  addLayers(sorted, withSidecars(files.filter(({ name }) => isLayerName(name))), problems);
  return sorted;
}

/** The files and sheets of the call log, by their places. */
export function logSources({ tables }: SortedFiles): [place: string, source: TableSource][] {
  return [...tables].filter(([place]) => place.split(' ')[0] === INCIDENTS.name);
}
