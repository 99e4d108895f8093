import { cleanCell, isNoValue, parseNumber } from '../../tables/cells.ts';
import { parseAngle, parsePoint } from '../../tables/coordinates.ts';
import type { Row } from '../../tables/delimited.ts';
import { digitLayoutOf } from '../../tables/digit-times.ts';
import { utcOffsetMsOf } from '../../tables/header-units.ts';
import { atOffset, type DateOrder, dateOrderOf, parseTime, type WrittenTime } from '../../tables/times.ts';
import { says, type Word, wordsOfHeaders } from './words.ts';

/** A `moment` has a date and a time of day, and a `clock` only the second. */
type Content = 'empty' | 'moment' | 'date' | 'clock' | 'point' | 'number' | 'text';

/** What the header and the first rows show of one column. */
export interface Profile {
  index: number;
  header: string;
  words: Word[];
  /** One for each row of the sample; empty where it has no value. */
  cells: string[];
  /** Some of the cells that have a value, from all over the sample. */
  values: string[];
  /** The share of the rows that have a value, and the share of those values that differ. */
  filled: number;
  distinct: number;
  content: Content;
  /** The `values` that are numbers, in rising order. */
  numbers: number[];
  timeOf(cell: string): WrittenTime | undefined;
}

const VALUES_JUDGED = 100;
/** Real columns have slips and notes in them. */
const MOST = 0.8;
const DAY_MS = 86_400_000;
const DIGITS = /^\d+(?:[.,-]\d+)?$/;

export function spreadOver<Item>(items: ArrayLike<Item>, count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}

export function mostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.length > 0 && items.filter(test).length >= MOST * items.length;
}

export const middleOf = (sorted: readonly number[]): number => sorted[Math.floor(sorted.length / 2)];
export const holdsTimes = ({ content }: Profile): boolean => ['moment', 'date', 'clock'].includes(content);
export const isPoint = (cell: string): boolean => /\d[.,]\d|°/.test(cell) && parsePoint(cell) !== undefined;

export function holdsDegrees({ values, content }: Profile, limit: number): boolean {
  if (content !== 'number' && content !== 'text') return false;
  const known = values.filter((cell) => Number(cell) !== 0);
  return mostly(known, (cell) => /[.,°]/.test(cell) && Math.abs(parseAngle(cell)?.degrees ?? Infinity) <= limit);
}

/** Many ids would pass for a spreadsheet's day number, so bare digits are times only under a header that says so. */
function mayBeDigitTimes(words: Word[], values: string[]): boolean {
  if (says(words, 'id', 'code', 'seconds', 'minutes', 'duration', 'count')) return false;
  if (says(words, 'time', 'date')) return true;
  const isStage = says(words, 'received', 'start', 'alarm', 'dispatched', 'enRoute', 'arrived', 'available', 'closed');
  return mostly(values, (cell) => (isStage ? /^\d{5}|^\d\d[.-]\d\d$/ : /^1\d{9}000$/).test(cell));
}

function timeContent(times: (WrittenTime | undefined)[]): Content | undefined {
  if (!mostly(times, Boolean)) return undefined;
  const known = times.filter((time) => time !== undefined);
  if (mostly(known, ({ kind }) => kind === 'clock')) return 'clock';
  // Midnight, in whichever zone, is how many exports write a bare date.
  const timesOfDay = new Set(known.map(({ ms }) => ms % DAY_MS));
  const isMidnight = (ms: number): boolean => ms === 0 || (known.length > 5 && ms % 3_600_000 === 0);
  return timesOfDay.size <= 2 && [...timesOfDay].every(isMidnight) ? 'date' : 'moment';
}

/** "5.30" is a number of minutes, unless the column runs through the hours of a day. */
function looksDecimal(values: string[]): boolean {
  const short = values.filter((cell) => /^\d{1,2}(?:[.,]\d+)?$/.test(cell));
  const isClock = short.every((cell) => /\.[0-5]\d$/.test(cell));
  return short.length >= MOST * values.length && !isClock && short.some((cell) => Number.parseFloat(cell) >= 1);
}

function profileOf(
  { header, index, words }: Pick<Profile, 'header' | 'index' | 'words'>,
  rows: readonly Row[],
  stated?: DateOrder,
): Profile {
  const cells = rows.map((row) => cleanCell(row.cells[index] ?? '')).map((cell) => (isNoValue(cell) ? '' : cell));
  const all = cells.filter((cell) => cell !== '' && cell !== header);
  const values = spreadOver(all, VALUES_JUDGED);
  const isDigits = mostly(values, (cell) => DIGITS.test(cell));
  const mayBeTimes = !isDigits || (mayBeDigitTimes(words, values) && !looksDecimal(values));
  const spelled = digitLayoutOf(mayBeTimes ? values : []);
  const order =
    stated ?? (all.some((cell) => dateOrderOf(spelled(cell)) === 'month-first') ? 'month-first' : 'day-first');
  const offsetMs = utcOffsetMsOf(header);
  const timeOf = (cell: string): WrittenTime | undefined =>
    atOffset(
      parseTime(spelled(cell), () => order),
      offsetMs,
    );
  const numbers = values
    .map((cell) => Number(parseNumber(cell, '.')))
    .filter((value) => !Number.isNaN(value))
    .sort((a, b) => a - b);

  let content = values.length === 0 ? 'empty' : mayBeTimes ? timeContent(values.map(timeOf)) : undefined;
  content ??= numbers.length >= MOST * values.length ? 'number' : mostly(values, isPoint) ? 'point' : 'text';
  const [filled, distinct] = [all.length / (rows.length || 1), new Set(all).size / (all.length || 1)];
  return { index, header, words, cells, values, filled, distinct, content, numbers, timeOf };
}

export function profilesOf(headers: readonly string[], rows: readonly Row[], order?: DateOrder): Profile[] {
  return wordsOfHeaders(headers).map((words, index) =>
    profileOf({ header: headers[index], index, words }, rows, order),
  );
}
