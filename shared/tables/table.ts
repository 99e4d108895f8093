import type { Notice } from '../core/notices.ts';
import { sum } from '../core/numbers.ts';
import { InputError, inputError, type Problem } from '../core/problems.ts';
import type { CodePage } from '../model/encodings.ts';
import type { SourceFile } from '../model/garrison.ts';
import { gunzip, isGzip } from './archives.ts';
import { cleanCell, type DecimalMark, decimalMarkOf } from './cells.ts';
import { decodeText } from './decode-text.ts';
import { delimitedRows, type Row } from './delimited.ts';
import { headOf, sizeOf } from './file-pieces.ts';
import { headerProblems } from './header-problems.ts';
import { type ColumnMap, headerMatcher, isTitleOf, type TableSpec } from './headers.ts';
import { inDegrees } from './in-degrees.ts';
import { layerSheet } from './layer-sheet.ts';
import { INPUT_LIMITS, tooLarge } from './limits.ts';
import { isLayerFile } from './open-layers.ts';
import type { Table } from './table-shape.ts';
import { isMarkup, isWorkbook, readWorkbook, type Sheet } from './workbook.ts';

export type { Table };

/** A file, or one sheet of a workbook that is already open. */
export type TableSource = SourceFile | { name: string; sheet: Sheet };

export interface TableOptions {
  columns?: Record<string, ColumnMap>;
  encoding?: CodePage;
  crs?: number;
}

/** Tells columns by more than their exact headers. */
export interface Recogniser {
  /** Whether a cell has a word that a header might have. */
  knows(header: string): boolean;
  /** Revises the columns that the settings and the `exact` headers gave, in the light of the first rows. */
  columns(
    headers: readonly string[],
    sample: readonly Row[],
    exact: ReadonlyMap<string, number>,
  ): { indexes: Map<string, number>; notices: (Notice & { column?: string })[] };
}

/** One way to see a file as rows: a sheet, or the text split at one separator. */
interface Reading {
  form: string;
  isSheet?: boolean;
  separator?: string;
  sheet?: Sheet;
  book?: Sheet[];
  usualMark?: DecimalMark;
  bytes?: number;
  rows(): Iterable<Row>;
}

const SEPARATORS = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  ['|', 'bars'],
  ['^', 'carets'],
]);
const HEADER_WITHIN_ROWS = 50;
const VISIBLE_START = /^\w/;
const SAMPLE_ROWS = 2000;
/** A spreadsheet may pad its export with blank rows down to its last. */
const SHEET_ROWS = 1_048_576;

function sheetReading(sheet: Sheet, book?: Sheet[]): Reading {
  return { form: `sheet "${sheet.name}"`, isSheet: true, sheet, book, usualMark: '.', rows: () => sheet.rows };
}

function sheetReadings(sheets: Sheet[], spec: TableSpec): Reading[] {
  const named = sheets.filter((sheet) => isTitleOf(spec, sheet.name));
  return (named.length > 0 ? named : sheets).map((sheet) => sheetReading(sheet, sheets));
}

async function readingsOf(
  source: TableSource,
  spec: TableSpec,
  options: TableOptions,
): Promise<[Reading[], Problem[]]> {
  if ('sheet' in source) return [[sheetReading(source.sheet)], []];
  if (sizeOf(source) > INPUT_LIMITS.fileBytes) throw tooLarge(source.name, INPUT_LIMITS.fileBytes);
  if (isLayerFile(source)) {
    const { sheet, warnings } = await layerSheet(source, spec, options);
    return [[{ ...sheetReading(sheet), form: `layer "${sheet.name}"` }], warnings];
  }
  const file = isGzip(headOf(source, 4)) ? gunzip(source) : source;
  if (isWorkbook(headOf(file, 4))) return [sheetReadings(await readWorkbook(file), spec), []];
  const text = await decodeText(file, options.encoding);
  const [start = ''] = text.chunks();
  if (isMarkup(start)) {
    const readings = sheetReadings(await readWorkbook(file, text.chunks()), spec);
    // Its numbers are text, in whichever way the exporting system writes them.
    return [readings.map(({ form, rows }) => ({ form, rows })), text.warnings];
  }
  const declared = /^\ufeff?"?sep=([^\r\n])/i.exec(start)?.[1];
  const readings = (declared ? [declared] : [...SEPARATORS.keys()]).map(
    (separator): Reading => ({
      form: `${text.encoding}, ${SEPARATORS.get(separator) ?? separator}`,
      separator,
      bytes: sizeOf(file),
      usualMark: separator === ',' ? '.' : undefined,
      rows: () => delimitedRows(text.chunks(), separator, file.name),
    }),
  );
  return [readings, text.warnings];
}

function isBlank(row: Row): boolean {
  if (VISIBLE_START.test(row.cells[0] ?? '')) return false;
  return row.cells.every((cell) => cell === '' || cell === '\x1a' || cleanCell(cell) === '');
}

/** A fault further down is reported when the rows are read, not while the header is sought. */
function firstRows(rows: Iterable<Row>, count: number): { rows: Row[]; fault?: InputError } {
  const first: Row[] = [];
  try {
    for (const row of rows) if (row.number > 100 * count || (!isBlank(row) && first.push(row) === count)) break;
    return { rows: first };
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    return { rows: first, fault };
  }
}

type Header<Column extends string> = Pick<Table<Column>, 'headerRow' | 'headers' | 'indexes'> & { reading: Reading };

/** A date, a time or a coordinate, which a header never is. */
const DATA = /^[-(]?\d+(?:[-/.:]\d+[-/.:]\d|:\d\d|[.,]\d{3})/;

/** A row of data can name a column by chance, as a call of the kind "Alarm" does. */
function headerScore(headers: string[], exact: number, recogniser?: Recogniser): number {
  const words = headers.filter((header) => /\p{L}/u.test(header));
  const data = headers.filter((header) => DATA.test(header)).length;
  const known = recogniser && data === 0 ? words.slice(0, 100).filter(recogniser.knows).length : 0;
  const named = Math.max(0, exact - 2 * data) + Math.min(0.4 * Math.max(0, known - exact), 1.6);
  return 1 + (words.length > 1 ? named : named / 2) * INPUT_LIMITS.columns + words.length / (1 + data);
}

/** The header is the row that names most of our columns, in whichever reading; failing that, the widest. */
function findHeader<Column extends string>(
  readings: Reading[],
  match: (headers: string[]) => Map<Column, number>,
  recogniser?: Recogniser,
): Header<Column> | undefined {
  let best: Header<Column> | undefined;
  let bestScore = 0;
  const heads = readings.map((reading) => ({ reading, ...firstRows(reading.rows(), HEADER_WITHIN_ROWS) }));
  for (const { reading, rows } of heads) {
    for (const row of rows) {
      const headers = row.cells.slice(0, INPUT_LIMITS.columns).map(cleanCell);
      const indexes = match(headers);
      const words = headers.filter((header) => /\p{L}/u.test(header)).length;
      const score = headerScore(headers, indexes.size, recogniser);
      if (score > bestScore) [best, bestScore] = [{ reading, headerRow: row.number, headers, indexes }, score];
      if (indexes.size >= 3 && indexes.size === words) break;
    }
  }
  if (!best && heads[0]?.fault) throw heads[0].fault;
  return best;
}

function provenDecimalMark(sample: Row[], indexes: Map<string, number>): DecimalMark | undefined {
  const numeric = [...indexes].filter(([column]) => !/^(id|name|station|object|unit|incident|rank)$/.test(column));
  const votes = { '.': 0, ',': 0 };
  for (const { cells } of sample) {
    for (const [, index] of numeric) {
      const mark = decimalMarkOf(cells[index]?.trim() ?? '');
      if (mark) votes[mark]++;
    }
  }
  if (votes['.'] === votes[',']) return undefined;
  return votes['.'] > votes[','] ? '.' : ',';
}

/** The one way into every table. Throws InputError when the file cannot be read or lacks a column. */
export async function openTable<Column extends string>(
  source: TableSource,
  spec: TableSpec<Column>,
  options: TableOptions = {},
  recogniser?: Recogniser,
): Promise<Table<Column>> {
  const file = source.name;
  const mapped = options.columns?.[spec.name];
  const [readings, warnings] = await readingsOf(source, spec, options);
  const header = findHeader(readings, headerMatcher(spec, mapped), recogniser);
  if (!header) throw inputError('empty-file/table', {}, { file });
  const { reading, ...heading } = header;

  function* rows(): Iterable<Row> {
    let count = 0;
    for (const row of reading.rows()) {
      if (row.number <= heading.headerRow) continue;
      const blank = isBlank(row);
      if ((!blank && ++count > spec.maxRows) || row.number > spec.maxRows + SHEET_ROWS) {
        throw inputError('too-large/table-rows', { limit: spec.maxRows }, { file });
      }
      if (!blank) yield row;
    }
  }
  const sample = firstRows(rows(), SAMPLE_ROWS).rows;
  const recognised = recogniser?.columns(heading.headers, sample, heading.indexes);
  if (recognised) heading.indexes = recognised.indexes as Map<Column, number>;
  const problems = [...warnings, ...headerProblems({ spec, file, ...heading }, mapped)];
  const suggested = problems.map(({ values }) => values?.header);
  for (const said of recognised?.notices ?? []) {
    const isSaid = String(said.values?.headers) === said.column && suggested.includes(said.column);
    if (!isSaid) problems.push({ severity: 'warning', ...said, file });
  }
  if (problems.some((problem) => problem.severity === 'error')) throw new InputError(problems);
  const isSheet = reading.isSheet === true;
  const decimalMark = (isSheet ? undefined : provenDecimalMark(sample, heading.indexes)) ?? reading.usualMark;
  const { form, separator, sheet, book = [] } = reading;
  const sheets = { isSheet, sheetName: sheet?.name, otherSheets: book.filter((other) => other !== sheet) };
  const sampleBytes = sum(sample.map(({ cells }) => cells.join().length + 1));
  const likelyRows = Math.min(
    spec.maxRows,
    Math.ceil(((reading.bytes ?? sampleBytes) * sample.length) / (sampleBytes || 1)),
  );
  const table = {
    spec,
    file,
    form,
    separator,
    ...sheets,
    ...heading,
    decimalMark,
    rows,
    sample,
    likelyRows,
    warnings: problems,
  };
  return inDegrees(table, options.crs);
}
