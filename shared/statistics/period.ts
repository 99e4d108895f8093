import { unanswerable } from '../core/problems.ts';
import { DAY_MS, type ZoneClock } from '../core/time-zone.ts';
import { NONE, orElse } from '../model/call-columns.ts';
import type { CallList } from '../model/call-list.ts';
import { clockOf } from '../model/time-of-week.ts';
import { coverageOf, isoDate } from '../readers/log/days.ts';

/** Local dates as YYYY-MM-DD. Both days belong to it. */
export interface Period {
  from: string;
  to: string;
}

function daysWithin(a: Period, b: Period): number {
  const from = Math.max(Date.parse(a.from), Date.parse(b.from));
  const to = Math.min(Date.parse(a.to), Date.parse(b.to));
  return Math.max(0, (to - from) / DAY_MS + 1);
}

function spanOf({ columns, rows }: CallList, clock: ZoneClock): Period | undefined {
  let [first, last] = [NONE, NONE];
  for (let i = 0; i < rows.length; i++) {
    const ms = columns.timeMs(rows[i]);
    if (ms < orElse(columns.timeMs(first), Infinity)) first = rows[i];
    if (ms > orElse(columns.timeMs(last), -Infinity)) last = rows[i];
  }
  if (first === NONE) return undefined;
  return { from: isoDate(columns.wallMs(first, clock)), to: isoDate(columns.wallMs(last, clock)) };
}

/** The calls of a period, and the days of it that the log covers. */
export function logWithin(
  log: { calls: CallList; days?: number },
  timeZone: string | undefined,
  asked: Partial<Period>,
): { calls: CallList; days?: number; period?: Period } {
  const clock = clockOf(timeZone);
  const span = spanOf(log.calls, clock);
  if (asked.from === undefined && asked.to === undefined) return { ...log, period: span };
  if (!span) throw unanswerable('no-calls/dated', {});
  const period = {
    from: asked.from !== undefined && asked.from > span.from ? asked.from : span.from,
    to: asked.to !== undefined && asked.to < span.to ? asked.to : span.to,
  };
  const [fromMs, untilMs] = [Date.parse(period.from), Date.parse(period.to) + DAY_MS];
  const calls = log.calls.where((call) => {
    const ms = log.calls.columns.wallMs(call, clock);
    return ms >= fromMs && ms < untilMs;
  });
  if (calls.length === 0) throw unanswerable('no-calls/in-period', { first: span.from, last: span.to });
  const { gaps } = coverageOf(log.calls, clock);
  const days = gaps.reduce((left, gap) => left - daysWithin(gap, period), daysWithin(period, span));
  return { calls, days, period };
}

/** How many days of each weekday (Monday first) and of each year the log covers within a period. */
export function daysCovered(
  all: CallList,
  timeZone: string | undefined,
  { period, days }: { period?: Period; days?: number },
): { daysByWeekday?: number[]; daysByYear?: Record<string, number> } {
  if (!period) return {};
  const gaps = days === daysWithin(period, period) ? [] : coverageOf(all, clockOf(timeZone)).gaps;
  const gapEnds = gaps.map(({ from, to }) => [Date.parse(from), Date.parse(to)]);
  const daysByWeekday = new Array<number>(7).fill(0);
  const daysByYear: Record<string, number> = {};
  for (let ms = Date.parse(period.from), lastMs = Date.parse(period.to); ms <= lastMs; ms += DAY_MS) {
    const gap = gapEnds.find(([from, to]) => from <= ms && ms <= to);
    if (gap) ms = gap[1];
    else {
      const day = new Date(ms);
      daysByWeekday[(day.getUTCDay() + 6) % 7]++;
      daysByYear[day.getUTCFullYear()] = (daysByYear[day.getUTCFullYear()] ?? 0) + 1;
    }
  }
  return { daysByWeekday, daysByYear };
}
