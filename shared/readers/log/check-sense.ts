import { type Notice, notice } from '../../core/notices.ts';
import { DAY_MS, type ZoneClock } from '../../core/time-zone.ts';
import type { CallList } from '../../model/call-list.ts';
import type { Call, UnitResponse } from '../../model/call-log.ts';
import type { Finding } from '../../tables/problem-list.ts';
import type { Table } from '../../tables/table.ts';
import { parseTime } from '../../tables/times.ts';
import { middleOf, spreadOver } from '../columns/profile.ts';
import type { LogColumn } from './date-order.ts';
import { isoDate } from './days.ts';

const CALLS_JUDGED = 5000;
/** Digits that are misread as seconds or milliseconds since 1970 land outside these years. */
const [EARLIEST_MS, LATEST_MS] = [Date.UTC(1990, 0, 1), Date.UTC(2060, 0, 1)];
const FEWEST_TIMES = 3;
const MOST_RANKS = 20;

interface Span {
  from: LogColumn;
  to: LogColumn;
  msOf(call: Call, response: UnitResponse): number;
  /** The range in which the median of any real service lies, in seconds. */
  least: number;
  most: number;
}

const between = (start?: number, end?: number): number => (end ?? Number.NaN) - (start ?? Number.NaN);

const SPANS: Span[] = [
  { from: 'received', to: 'arrived', msOf: (c, r) => between(c.receivedMs, r.arrivedMs), least: 45, most: 3000 },
  { from: 'dispatched', to: 'arrived', msOf: (_, r) => between(r.dispatchedMs, r.arrivedMs), least: 30, most: 3000 },
  { from: 'received', to: 'dispatched', msOf: (c, r) => between(c.receivedMs, r.dispatchedMs), least: 0, most: 1800 },
  { from: 'dispatched', to: 'en_route', msOf: (_, r) => between(r.dispatchedMs, r.enRouteMs), least: 0, most: 1200 },
  { from: 'arrived', to: 'available', msOf: (_, r) => between(r.arrivedMs, r.availableMs), least: 1, most: 43_200 },
];

function usualOf(values: number[]): number {
  const known = values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  return known.length < FEWEST_TIMES ? Number.NaN : Math.round(middleOf(known));
}

/** Warns of a log that is well written and yet cannot be true, which mostly means that a column is not what it seems. */
export function checkSense(table: Table<LogColumn>, all: CallList, clock: ZoneClock): Finding[] {
  const { columns: logged, rows } = all;
  const calls = spreadOver(rows, CALLS_JUDGED).map((row) => logged.callAt(row));
  const findings: Finding[] = [];
  const headerOf = (...columns: LogColumn[]): string =>
    columns.map((column) => table.headers[table.indexes.get(column) ?? -1]).find(Boolean) ?? columns[0];
  const warn = (column: string, said: Notice): number => findings.push({ ...said, file: table.file, column });
  const callTime = headerOf('received', 'date', 'dispatched', 'year', 'en_route', 'arrived');

  const odd = all.where((call) => logged.timeMs(call) < EARLIEST_MS || logged.timeMs(call) >= LATEST_MS);
  if (odd.length > 0)
    warn(callTime, notice('implausible-log/dates', { count: odd.length, date: isoDate(logged.timeMs(odd.rows[0])) }));

  const hours = calls.flatMap(({ receivedMs: ms }) => (ms ? Math.floor((clock.toWall(ms) % DAY_MS) / 3_600_000) : []));
  const spansDays = rows.length > 0 && logged.timeMs(rows[rows.length - 1]) - logged.timeMs(rows[0]) > 3 * DAY_MS;
  if (hours.length >= 50 && new Set(hours).size > 6 && spansDays && hours.every((hour) => hour <= 12))
    warn(callTime, notice('implausible-log/hours', {}));

  for (const { from, to, msOf, least, most } of SPANS) {
    const seconds = usualOf(calls.flatMap((call) => call.responses.map((response) => msOf(call, response) / 1000)));
    const headers = { from: headerOf(from, 'date'), to: headerOf(to) };
    if (seconds < least || seconds > most)
      warn(headers.to, notice('implausible-log/interval', { ...headers, seconds }));
  }
  if (table.indexes.has('arrival_seconds') || table.indexes.has('arrival_minutes')) {
    const seconds = usualOf(calls.map(({ arrivalSeconds }) => arrivalSeconds ?? Number.NaN));
    if (seconds < SPANS[0].least || seconds > SPANS[0].most)
      warn(headerOf('arrival_seconds', 'arrival_minutes'), notice('implausible-log/arrival', { seconds }));
  }

  const ranks = [...new Set(calls.flatMap(({ rank }) => rank ?? []))];
  const example = ranks.find(
    (rank) => /\d[-/:.]\d+[-/:. ]\d|\d:\d\d|^\d{5}/.test(rank) && parseTime(rank, () => 'day-first'),
  );
  if (example !== undefined || ranks.length > MOST_RANKS)
    warn(headerOf('rank'), notice('implausible-log/ranks', { example: example ?? ranks[ranks.length - 1] }));
  return findings;
}
