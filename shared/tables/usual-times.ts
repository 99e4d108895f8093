import { detached } from '../core/text-columns.ts';
import { cleanCell } from './cells.ts';
import { type DateOrder, isPlausibleMs, parseTime, type WrittenTime } from './times.ts';

const [SPACE, PLUS, MINUS, POINT, ZERO, COLON, A, M, P, Z] = [...' +-.0:AMPZ'].map((sign) => sign.charCodeAt(0));
const MOST_DATES = 100_000;
const LONGEST_DATE = 30;
/** Too large for any part of a time. */
const NO_DIGIT = 1000;

function digitAt(text: string, at: number): number {
  const digit = at >= 0 && at < text.length ? text.charCodeAt(at) - ZERO : -1;
  return digit >= 0 && digit <= 9 ? digit : NO_DIGIT;
}

const twoDigitsAt = (text: string, at: number): number => 10 * digitAt(text, at) + digitAt(text, at + 1);

/** Of "Z", "+02", "+0200" or "+02:00" at the end of the text. NaN for anything else. */
function offsetMsAt(text: string, at: number): number {
  const [sign, length] = [text.charCodeAt(at), text.length - at];
  if (sign === Z && length === 1) return 0;
  const hasMinutes = length === 5 || (length === 6 && text.charCodeAt(at + 3) === COLON);
  if ((sign !== PLUS && sign !== MINUS) || (length !== 3 && !hasMinutes)) return Number.NaN;
  const [hours, minutes] = [twoDigitsAt(text, at + 1), hasMinutes ? twoDigitsAt(text, text.length - 2) : 0];
  return hours > 99 || minutes > 99 ? Number.NaN : (sign === MINUS ? -1 : 1) * (hours * 60 + minutes) * 60_000;
}

/** The midnight of a date such as "12/31/2016 ". NaN unless `parseTime` reads what follows it as a time of day. */
function midnightOf(date: string, order: () => DateOrder): number {
  if (!/[ T]$/.test(date) || cleanCell(`${date}0`) !== `${date}0`) return Number.NaN;
  const [midnight, later] = ['00:00:00', '01:01:01'].map((clock) => parseTime(date + clock, order));
  return midnight?.kind === 'wall' && later?.ms === midnight.ms + 3_661_000 ? midnight.ms : Number.NaN;
}

/**
 * The quick way through a long log. It reads a time of day such as "9:41", "09:41:07.250+02:00" or "09:41:07 PM" from
 * a cell that has not been cleaned, and learns each date that stands before one from `parseTime`. For any other cell it
 * gives undefined, and `parseTime` must be asked.
 */
export function usualTimeParser(order: () => DateOrder): (cell: string) => WrittenTime | undefined {
  const midnights = new Map<string, number>();
  const last = { date: '', midnightMs: Number.NaN };
  const midnightBefore = (cell: string, end: number): number => {
    const date = cell.slice(0, end);
    if (date === last.date) return last.midnightMs;
    const known = midnights.get(date);
    last.midnightMs = known ?? midnightOf(date, order);
    last.date = date;
    if (known === undefined && midnights.size < MOST_DATES) midnights.set(detached(date), last.midnightMs);
    return last.midnightMs;
  };
  return (cell) => {
    const colon = cell.indexOf(':');
    if (colon < 1 || colon > LONGEST_DATE) return undefined;
    const tens = digitAt(cell, colon - 2);
    const start = tens === NO_DIGIT ? colon - 1 : colon - 2;
    let hours = (tens === NO_DIGIT ? 0 : 10 * tens) + digitAt(cell, colon - 1);
    const minutes = twoDigitsAt(cell, colon + 1);
    let at = colon + 3;
    let seconds = 0;
    let fractionMs = 0;
    if (at < cell.length && cell.charCodeAt(at) === COLON) {
      seconds = twoDigitsAt(cell, at + 1);
      at += 3;
      if (at < cell.length && cell.charCodeAt(at) === POINT) {
        let digits = 0;
        let scale = 1;
        for (at++; scale < 1e9 && digitAt(cell, at) !== NO_DIGIT; scale *= 10)
          digits = 10 * digits + digitAt(cell, at++);
        if (scale === 1) return undefined;
        fractionMs = Math.round((digits / scale) * 1000);
      }
    }
    if (at + 3 === cell.length && cell.charCodeAt(at) === SPACE && cell.charCodeAt(at + 2) === M) {
      const half = cell.charCodeAt(at + 1);
      if (hours > 12 || (half !== A && half !== P)) return undefined;
      hours = (hours % 12) + (half === P ? 12 : 0);
      at += 3;
    }
    if (hours > 23 || minutes > 59 || seconds > 59) return undefined;
    const clockMs = ((hours * 60 + minutes) * 60 + seconds) * 1000 + fractionMs;
    const isZoned = at < cell.length;
    if (start === 0) return isZoned ? undefined : { kind: 'clock', ms: clockMs };
    const offsetMs = isZoned ? offsetMsAt(cell, at) : 0;
    const ms = Number.isNaN(offsetMs) ? offsetMs : midnightBefore(cell, start) + clockMs - offsetMs;
    return isPlausibleMs(ms) ? { kind: isZoned ? 'instant' : 'wall', ms } : undefined;
  };
}
