import type { Problem } from '../core/problems.ts';
import type { DecimalMark } from './cells.ts';
import type { Row } from './delimited.ts';
import type { TableSpec } from './headers.ts';
import type { Sheet } from './workbook.ts';

export interface Table<Column extends string = string> {
  spec: TableSpec<Column>;
  file: string;
  /** How the file was understood, in words. */
  form: string;
  isSheet: boolean;
  /** For delimited text. */
  separator?: string;
  /** For a workbook: the sheet that is read, and the rest. */
  sheetName?: string;
  otherSheets: Sheet[];
  headerRow: number;
  headers: string[];
  /** Where in a row each of our columns is. */
  indexes: Map<Column, number>;
  decimalMark?: DecimalMark;
  /** The rows below the header that are not blank. Each call starts again. */
  rows(): Iterable<Row>;
  /** The first of those rows. */
  sample: Row[];
  /** A guess at how many there are, from the size of the file. */
  likelyRows: number;
  warnings: Problem[];
}
