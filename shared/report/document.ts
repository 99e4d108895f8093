import { flooredShare } from '../core/numbers.ts';
import type { Markup } from '../exports/markup.ts';

/** A number keeps its kind until it is written, so that the workbook gets numbers and the page their text. */
export interface Figure {
  kind: 'count' | 'clock' | 'share';
  value: number | null | undefined;
  /** The number of calls behind it. */
  of?: number;
}

export type Entry = string | Figure;

export interface Table {
  title: string;
  columns: string[];
  rows: Entry[][];
  note?: string;
  /** For a table that is too long to print, or is printed only in part. */
  only?: 'workbook' | 'print';
}

export interface MapFigure {
  drawing: Markup;
  keys: { colour: string; label: string }[];
}

export type Block = { text: string; as?: 'lead' | 'heading' | 'warning' } | { table: Table } | { map: MapFigure };

export interface Chapter {
  title: string;
  blocks: Block[];
}

export interface ReportDocument {
  language: string;
  name: string;
  subtitle: string;
  /** The first is the opening page. */
  chapters: Chapter[];
}

type Maybe = Figure['value'];

export const count = (value: Maybe): Figure => ({ kind: 'count', value });
export const clock = (value: Maybe, of?: number): Figure => ({ kind: 'clock', value, of });
export const share = (value: Maybe): Figure => ({ kind: 'share', value });

export const shareInTime = (value: Maybe): Figure => share(value && flooredShare(value));

/** Sentences that do not apply are given as false, 0 or undefined. */
export type Sentence = string | false | 0 | null | undefined;

export function paragraph(...sentences: Sentence[]): Block[] {
  const text = sentences.filter(Boolean).join(' ');
  return text ? [{ text }] : [];
}

export const heading = (text: string): Block => ({ text, as: 'heading' });

const isBlank = (entry: Entry): boolean => typeof entry !== 'string' && !Number.isFinite(entry.value) && !entry.of;

/** Leaves out the columns that have no figure at all, and a table without rows. */
export function table(given: Table): Block[] {
  const isKept = given.columns.map((_, i) => given.rows.some((row) => !isBlank(row[i])));
  const kept = <Cell>(cells: Cell[]): Cell[] => cells.filter((_, i) => isKept[i]);
  return given.rows.length > 0
    ? [{ table: { ...given, columns: kept(given.columns), rows: given.rows.map(kept) } }]
    : [];
}
