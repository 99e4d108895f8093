import type { Cell, CellObject, SheetData } from 'write-excel-file/node';
import { writeWorkbook } from '../exports/run-card-workbook.ts';
import { duration, heading, number, text } from '../exports/workbook-cells.ts';
import type { Block, Entry, ReportDocument, Table } from './document.ts';

const WIDTH = { least: 16, first: 30, most: 90 };
const TEXT_COLUMNS = 6;
const CHARACTERS_A_LINE = 100;
const POINTS_A_LINE = 14;

function cellsOf(entry: Entry): Cell[] {
  if (typeof entry === 'string') return [text(entry)];
  const value = Number.isFinite(entry.value) ? (entry.value as number) : undefined;
  if (entry.kind !== 'clock') return [number(value, entry.kind === 'share' ? '0.0%' : '0')];
  return entry.of === undefined ? [duration(value)] : [duration(value), number(entry.of)];
}

/** Spreadsheets do not fit the height of a row to merged cells. */
function line(words: string, isBold = false): Cell[] {
  const height = POINTS_A_LINE * Math.ceil(words.length / CHARACTERS_A_LINE || 1);
  const cell = text(words, { columnSpan: TEXT_COLUMNS, height, ...(isBold && { fontWeight: 'bold' }) });
  return [cell, ...new Array<null>(TEXT_COLUMNS - 1).fill(null)];
}

function tableRows({ title, columns, rows, note }: Table, calls: string): SheetData {
  const titles = columns.flatMap((column, i) => (cellsOf(rows[0][i] ?? '').length > 1 ? [column, calls] : column));
  return [
    [],
    ...(title ? [line(title, true)] : []),
    ...(note ? [line(note)] : []),
    ...(titles.some(Boolean) ? [titles.flatMap((column) => heading(column))] : []),
    ...rows.map((row) => row.flatMap(cellsOf)),
    [],
  ];
}

/** Each column is as wide as its longest text, since not every spreadsheet fits a row to wrapped text. */
function widthsOf(data: SheetData): number[] {
  const widths = [WIDTH.first, ...new Array<number>(TEXT_COLUMNS - 1).fill(WIDTH.least)];
  for (const row of data)
    for (const [i, cell] of row.entries()) {
      const { value, columnSpan } = (cell ?? {}) as CellObject;
      const length = typeof value === 'string' && !columnSpan ? value.length + 3 : 0;
      widths[i] = Math.min(WIDTH.most, Math.max(widths[i] ?? WIDTH.least, length));
    }
  return widths;
}

/** A sheet for each chapter that is more than a map, numbered as in print. */
export function reportWorkbook({ name, subtitle, chapters }: ReportDocument, calls: string): Promise<Uint8Array> {
  const rowsOf = (block: Block): SheetData => {
    if ('text' in block) return [line(block.text, block.as !== undefined)];
    return 'table' in block && block.table.only !== 'print' ? tableRows(block.table, calls) : [];
  };
  const sheets = chapters.flatMap(({ title, blocks }, index) => {
    if (blocks.some((block) => 'map' in block) && !blocks.some((block) => 'table' in block)) return [];
    const data = [line(index === 0 ? `${name}: ${subtitle}` : title, true), ...blocks.flatMap(rowsOf)];
    return { name: index === 0 ? title : `${index} ${title}`, widths: widthsOf(data), headerRows: 0, data };
  });
  return writeWorkbook(sheets);
}
