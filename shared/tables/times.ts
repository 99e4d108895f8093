import { DAY_MS } from '../core/time-zone.ts';
import { monthNamed } from './months.ts';
import { serialToMs } from './workbook.ts';

export type DateOrder = 'day-first' | 'month-first';

/** An `instant` carries its own offset, a `wall` time and a `date` are local, and a `clock` counts from midnight. */
export interface WrittenTime {
  kind: 'instant' | 'wall' | 'date' | 'clock';
  ms: number;
}

/** Outside these years a date is a placeholder or a slip. */
const EARLIEST_MS = Date.UTC(1971, 0, 1);
const LATEST_MS = Date.UTC(2100, 0, 1);

export const isPlausibleMs = (ms: number): boolean => ms >= EARLIEST_MS && ms < LATEST_MS;

const NUMERIC_DATE = /^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{1,2})(?!\d)/;
const COMPACT_DATE = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d)(\d\d)(\d\d)(Z|[+-]\d{4})?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const NAMED_DATES = [
  /^(?<day>\d{1,2})(?:st|nd|rd|th)?[-/.]? ?(?:de )?(?<month>\p{L}{3,})\.?[-/, ]*(?:de )?(?<year>\d{4}|\d\d)(?!\d)/u,
  /^(?<month>\p{L}{3,})\.?[- ](?<day>\d{1,2})(?:st|nd|rd|th)?[-, ]+(?<year>\d{4})/u,
  /^(?<year>\d{4})[- ](?<month>\p{L}{3,})[- ](?<day>\d{1,2})/u,
];
const CLOCK =
  /^(?: ?[гр]\.?)?(?:T|:|,? +(?:(?:at|à|um|[-@/]) +)?)?(\d{1,2})[:.h](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.? ?m\.?|uhr|h)? ?(Z|UTC|GMT)?(?:([+-])(\d\d?):?(\d\d)?)?$/i;
const DOTTED_CLOCK = /^(?!0\.)\d{1,2}[.-]\d\d$/;

/** NaN for a day that does not exist. */
function dayMs(year: number, month: number, day: number): number {
  const fullYear = year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
  const ms = Date.UTC(fullYear, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || new Date(ms).getUTCDate() === day);
  return exists ? ms : Number.NaN;
}

/** The order that a cell proves, `either` when it could be read two ways, and undefined when order plays no part. */
export function dateOrderOf(text: string): DateOrder | 'either' | undefined {
  const match = NUMERIC_DATE.exec(text);
  if (!match || match[1].length > 2) return undefined;
  const [first, second] = [Number(match[1]), Number(match[3])];
  if (first === second || Math.min(first, second) > 12 || Math.min(first, second) === 0) return undefined;
  if (second > 12) return 'month-first';
  // No country writes the month first with dots.
  return first > 12 || match[2] === '.' ? 'day-first' : 'either';
}

function leadingDate(text: string, order: () => DateOrder): { ms: number; length: number } | undefined {
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    const [first, second, third] = [Number(numeric[1]), Number(numeric[3]), Number(numeric[4])];
    const { length } = numeric[0];
    if (numeric[1].length > 2) return { ms: dayMs(first, second, third), length };
    if (numeric[4].length < 2) return undefined;
    const dayFirst = first === second || order() === 'day-first';
    return { ms: dayFirst ? dayMs(third, second, first) : dayMs(third, first, second), length };
  }
  if (!/\p{L}{3}/u.test(text)) return undefined;
  const weekday = WEEKDAY.exec(text)?.[0].length ?? 0;
  const named = NAMED_DATES.map((pattern) => pattern.exec(text.slice(weekday))).find(Boolean);
  if (!named?.groups) return undefined;
  const { year, month, day } = named.groups;
  return { ms: dayMs(Number(year), monthNamed(month), Number(day)), length: weekday + named[0].length };
}

function parseClock(text: string): { ms: number; offsetMs?: number } | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second, fraction, half, utc, sign, offsetHours, offsetMinutes] = match;
  const [minutes, seconds] = [Number(minute), Number(second ?? 0)];
  let hours = Number(hour);
  if (minutes > 59 || seconds > 59 || hours > (half ? 12 : 24)) return undefined;
  if (half) hours = (hours % 12) + (half === 'p' || half === 'P' ? 12 : 0);
  const ms =
    ((hours * 60 + minutes) * 60 + seconds) * 1000 + (fraction ? Math.round(Number(`0.${fraction}`) * 1000) : 0);
  if (!sign) return { ms, offsetMs: utc ? 0 : undefined };
  return { ms, offsetMs: (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes ?? 0)) * 60_000 };
}

/** A spreadsheet's day number or fraction of a day, or seconds or milliseconds since 1970. */
function timeOfNumber(value: number): WrittenTime {
  if (value < 1) return { kind: 'clock', ms: Math.round(value * 86_400) * 1000 };
  if (value < 100_000) return { kind: Number.isInteger(value) ? 'date' : 'wall', ms: serialToMs(value) };
  return { kind: 'instant', ms: Math.round(value < 1e11 ? value * 1000 : value) };
}

function parseAnyYear(text: string, order: () => DateOrder): WrittenTime | undefined {
  const compact = COMPACT_DATE.exec(text);
  if (compact) {
    const [, year, month, day, hour, minute, second, zone = ''] = compact;
    return parseAnyYear(`${year}-${month}-${day}${hour ? `T${hour}:${minute}:${second}${zone}` : ''}`, order);
  }
  // "0.25" might be 00:25 or a quarter of a day; no other number below 1 is in doubt.
  if (/^(?:\d{5,}(?:[.,]\d+)?|0|0[.,](?:\d|\d{3,})|\d[.,]\d+e-\d+)$/i.test(text))
    return timeOfNumber(Number(text.replace(',', '.')));
  const date = leadingDate(text, order);
  if (!date && DOTTED_CLOCK.test(text)) return parseAnyYear(text.replace(/[.-]/, ':'), order);
  const rest = date ? text.slice(date.length) : text;
  if (date && /^ ?[гр]?\.?$/.test(rest)) return { kind: 'date', ms: date.ms };
  const clock = date || text.includes(':') || text.includes('h') ? parseClock(rest) : undefined;
  if (!clock) return undefined;
  if (!date) return clock.offsetMs === undefined ? { kind: 'clock', ms: clock.ms } : undefined;
  const ms = date.ms + clock.ms;
  return clock.offsetMs === undefined ? { kind: 'wall', ms } : { kind: 'instant', ms: ms - clock.offsetMs };
}

/** Spreadsheets and databases write a bare time of day on their day zero. */
const DAY_ZERO = /^(?:1899-12-3[01]|1900-01-0[01]|3[01][./]12[./]1899|12\/3[01]\/1899)[T ](?=\d)/;

/** "02 год. 27 хв." and "2 ч 27 мин 10 с". */
const CLOCK_IN_WORDS =
  /(?<!\d)(\d\d?) ?(?:год|час|ч|г|std|h)\p{L}{0,3}\.? ?(\d\d?) ?(?:хв|мин|м|min|m)\p{L}{0,5}\.?(?: ?(\d\d?) ?[сs]\p{L}{0,6}\.?)?$/iu;

const withPlainClock = (text: string): string =>
  text.replace(CLOCK_IN_WORDS, (_, hour: string, minute: string, second = '0') =>
    [hour, minute, second].map((part) => part.padStart(2, '0')).join(':'),
  );

/** Reads a time that names no zone as being at this offset from UTC, if one is given. */
export function atOffset(time: WrittenTime | undefined, offsetMs?: number): WrittenTime | undefined {
  return time?.kind === 'wall' && offsetMs !== undefined ? { kind: 'instant', ms: time.ms - offsetMs } : time;
}

/** `order` is asked only when the text needs it. */
export function parseTime(text: string, order: () => DateOrder): WrittenTime | undefined {
  if (text.length > 60) return undefined;
  const time = parseAnyYear(withPlainClock(text.replace(DAY_ZERO, '')), order);
  return time && (time.kind === 'clock' || isPlausibleMs(time.ms)) ? time : undefined;
}

export function startOfDay(wallMs: number): number {
  return Math.floor(wallMs / DAY_MS) * DAY_MS;
}
