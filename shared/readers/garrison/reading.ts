import { notice } from '../../core/notices.ts';
import type { CallLog } from '../../model/call-log.ts';
import { neededTypes } from '../../model/call-types.ts';
import type { Garrison, SourceFile, Station, Unit } from '../../model/garrison.ts';
import type { Settings } from '../../model/settings.ts';
import type { TableSpec } from '../../tables/headers.ts';
import { readJsonFile } from '../../tables/json-file.ts';
import { ProblemList } from '../../tables/problem-list.ts';
import type { Located } from '../../tables/records.ts';
import { RowReader } from '../../tables/row-reader.ts';
import type { Table } from '../../tables/table.ts';
import { openRecognised } from '../columns/recognise.ts';
import type { LogColumn } from '../log/date-order.ts';
import { openLogFiles } from '../log/log-parts.ts';
import type { Roster } from '../log/parse-row.ts';
import { readLogTables } from '../log/read-log.ts';
import { INCIDENTS, STATIONS, UNITS } from '../table-specs.ts';
import { readStations, readUnits } from './read-roster.ts';
import { applyCalibration, checkSettings } from './read-settings.ts';
import { directoryOf } from './references.ts';
import { settingsOfSheets } from './setting-sheets.ts';
import { logSources, type SortedFiles, sortFiles } from './sort-files.ts';

/** How a table was understood. */
export interface TableNote {
  table: string;
  file: string;
  form: string;
  /** Our names, mapped to the file's headers. */
  columns: Record<string, string>;
}

/** A folder that is being read. Each step notes its problems and lets the next one run. */
export interface Reading {
  files: SortedFiles;
  settings: Partial<Settings>;
  statedClassSpeedsKmh?: Garrison['statedClassSpeedsKmh'];
  problems: ProblemList;
  tables: TableNote[];
}

export const fileOf = ({ files }: Reading, spec: TableSpec): string =>
  (spec === INCIDENTS ? logSources(files).at(0)?.[1] : files.tables.get(spec.name))?.name ?? `${spec.name}.csv`;

export function valuesOf<Value>(records: Located<Value>[] | undefined): Value[] {
  return records?.map((record) => record.value) ?? [];
}

async function readSettings(
  files: SortedFiles,
  problems: ProblemList,
  required: (keyof Settings)[],
): Promise<Partial<Settings>> {
  const { settings: file, settingSheets: sheets } = files;
  if (file)
    return checkSettings(await readJsonFile(file, (warning) => problems.add(warning)), file.name, problems, required);
  if (sheets) return checkSettings(settingsOfSheets(sheets), sheets.file, problems, required);
  if (required.length > 0) {
    problems.error({ ...notice('missing-file/settings', {}), file: 'garrison.json' });
  }
  return {};
}

export async function startReading(
  given: readonly SourceFile[],
  problems: ProblemList,
  required: (keyof Settings)[],
): Promise<Reading | undefined> {
  const files = await sortFiles(given, problems);
  if (!files) return undefined;
  const settings = (await problems.attempt(() => readSettings(files, problems, required))) ?? {};
  const { calibration } = files;
  const statedClassSpeedsKmh = calibration && (settings.travel?.classSpeedsKmh ?? {});
  if (calibration) await problems.attempt(() => applyCalibration(settings, calibration, problems));
  return { files, settings, statedClassSpeedsKmh, problems, tables: [] };
}

export function noteOf({ spec, file, form, indexes, headers }: Table): TableNote {
  const columns = Object.fromEntries([...indexes].map(([column, index]) => [column, headers[index]]));
  return { table: spec.name, file, form, columns };
}

/** One line that says what was taken for what. */
export function describeTable({ file, form, columns }: TableNote): string {
  const names = Object.entries(columns).map(([ours, theirs]) => (ours === theirs ? ours : `${ours} = "${theirs}"`));
  return `${file} (${form}): ${names.join(', ')}`;
}

/** How the units name their stations. Faults of the units' file are reported when it is read in its turn. */
async function stationReferences(reading: Reading): Promise<string[] | undefined> {
  const units = await openOne({ ...reading, problems: new ProblemList() }, UNITS);
  return units?.sample.map((row) => new RowReader(units, row).cell('station')).filter(Boolean);
}

/** Undefined when the table is not there or cannot be opened. */
export async function openOne<Column extends string>(
  reading: Reading,
  spec: TableSpec<Column>,
): Promise<Table<Column> | undefined> {
  const source = reading.files.tables.get(spec.name);
  if (!source) return undefined;
  const references = spec.name === STATIONS.name ? await stationReferences(reading) : undefined;
  return reading.problems.attempt(() => openRecognised(source, spec, { ...reading.settings, references }));
}

/** Undefined when the table is not there or cannot be read. */
export async function readTable<Column extends string, Result>(
  reading: Reading,
  spec: TableSpec<Column>,
  read: (table: Table<Column>) => Result,
): Promise<Result | undefined> {
  const table = await openOne(reading, spec);
  if (!table) return undefined;
  reading.tables.push(noteOf(table));
  return reading.problems.attempt(() => read(table));
}

export interface RosterRows {
  stations?: Located<Station>[];
  units?: Located<Unit>[];
}

export async function readRosterRows(reading: Reading): Promise<RosterRows> {
  const { settings, problems } = reading;
  const stations = await readTable(reading, STATIONS, (table) =>
    readStations(table, settings.turnoutSeconds ?? 0, problems),
  );
  const known = {
    stations: stations?.length ? directoryOf('station', valuesOf(stations)) : undefined,
    types: neededTypes(settings),
  };
  return { stations, units: await readTable(reading, UNITS, (table) => readUnits(table, known, problems)) };
}

/** Every part of the call log. Undefined when there is none, or one cannot be opened. */
export async function openLog({ files, settings, problems }: Reading): Promise<Table<LogColumn>[] | undefined> {
  const sources = logSources(files).map(([, source]) => source);
  return sources.length > 0 ? openLogFiles(sources, settings, problems) : undefined;
}

export async function readLog(reading: Reading, roster: Roster): Promise<CallLog | undefined> {
  const parts = await openLog(reading);
  if (!parts) return undefined;
  reading.tables.push(...parts.map(noteOf));
  const read = await reading.problems.attempt(() => readLogTables(parts, reading.settings, roster));
  reading.problems.addAll(read?.warnings ?? []);
  return read?.log;
}
