import { notice } from '../core/notices.ts';
import { cleanCell, parseNumber } from './cells.ts';
import type { Row } from './delimited.ts';
import type { ProblemList } from './problem-list.ts';
import { RowReader } from './row-reader.ts';
import type { Table } from './table.ts';

const TOTAL_WORD = '(?:(?:grand |sub-?)?totals?|sum|итого|всего|разом|усього|всього|підсумок)';
const TOTAL_LABEL = new RegExp(
  `^${TOTAL_WORD}(?:$|:| (?:\\d|(?:for|of|stations|units|objects|calls|rows)\\b|\\p{sc=Cyrillic}))`,
  'iu',
);
const TOTAL_ALONE = new RegExp(`^${TOTAL_WORD}:?$`, 'iu');
const NOTE =
  /^(?:#|```|\/\/|\*|\(?\d+ rows?\b|(?:source|notes?|exported|generated|printed|примітка|примечание|джерело|источник)(?!\p{L}))/iu;

function filledCells(row: Row): string[] {
  return row.cells.map(cleanCell).filter(Boolean);
}

function isTotalRow(row: Row): boolean {
  return TOTAL_LABEL.test(cleanCell(row.cells.find((cell) => cell.trim() !== '') ?? ''));
}

function isNoteRow(row: Row): boolean {
  const first = row.cells[0].trim();
  return first.startsWith('# ') || (NOTE.test(first) && filledCells(row).length === 1);
}

function repeatsHeader(table: Table, row: Row): boolean {
  for (const index of table.indexes.values())
    if (cleanCell(row.cells[index] ?? '') !== table.headers[index]) return false;
  return true;
}

/** A first cell that opens so is no total and no note: a digit, after at most two letters, as in "F2300417". */
const OPENS_AS_DATA = /^[A-Za-z]{0,2}\d+(?![\d ])/;

/** Gives the test for a total, a note or a repeated header. It is quick to pass the rows of a long table. */
export function noDataTest(table: Table): (row: Row) => boolean {
  const [index] = table.indexes.values();
  const hasDigit = /\d/;
  const isHeaderNumbered = index === undefined || hasDigit.test(table.headers[index]);
  return (row) =>
    (!OPENS_AS_DATA.test(row.cells[0]) && (isTotalRow(row) || isNoteRow(row))) ||
    ((isHeaderNumbered || !hasDigit.test(row.cells[index])) && repeatsHeader(table, row));
}

const UNIT_OF_MEASURE =
  /^(?:[([].*[)\]]|[-°%]|s|sec|seconds|min|m|km|l|h|deg|degrees|text|с|сек|хв|мин|м|л|град\.?|шт\.?)$/i;

/** Under the header, official forms number their columns or give their units. */
function extendsHeader(table: Table, row: Row, hasFailed: boolean): boolean {
  const cells = row.number === table.headerRow + 1 ? filledCells(row) : [];
  if (cells.length >= 4 && cells.every((cell, index) => cell === String(index + 1))) return true;
  return cells.length > 0 && hasFailed && cells.every((cell) => UNIT_OF_MEASURE.test(cell));
}

/** Whether a row headed "Total" really sums a column above it. If not, it may be a place of that name. */
function addsUp(table: Table, total: Row): boolean {
  if (!TOTAL_ALONE.test(filledCells(total)[0])) return false;
  const valueIn = (row: Row, index: number): number =>
    Number(parseNumber(cleanCell(row.cells[index] ?? ''), table.decimalMark));
  return [...table.indexes.values()].some((index) => {
    let rest = valueIn(total, index);
    if (!rest) return false;
    for (const row of table.rows()) if (row.number < total.number) rest -= valueIn(row, index) || 0;
    return Math.abs(rest) < 0.01;
  });
}

export interface Located<Value> {
  row: number;
  value: Value;
}

const MOST_SUMS_CHECKED = 3;

/** Reads every row of a table in which a bad row is an error. Rows that are not data are left out with a warning. */
export function readRecords<Column extends string, Value>(
  table: Table<Column>,
  problems: ProblemList,
  read: (reader: RowReader<Column>) => Value | undefined,
): Located<Value>[] {
  const records: Located<Value>[] = [];
  let totals = 0;
  problems.addAll(table.warnings);
  for (const row of table.rows()) {
    if (repeatsHeader(table, row)) continue;
    const reader = new RowReader(table, row);
    reader.checkShape();
    const value = reader.findings.length === 0 ? read(reader) : undefined;
    const failed = reader.findings.length > 0;
    const isTotal = isTotalRow(row) && (failed || (++totals <= MOST_SUMS_CHECKED && addsUp(table, row)));
    if (isTotal || (failed && isNoteRow(row)) || extendsHeader(table, row, failed)) {
      const said = notice(isTotal ? 'row-left-out/total' : 'row-left-out/note', { text: filledCells(row).join(' ') });
      problems.warn({ ...said, file: table.file, row: row.number });
      continue;
    }
    for (const finding of reader.findings) problems.error(finding);
    if (value !== undefined) records.push({ row: row.number, value });
  }
  return records;
}
