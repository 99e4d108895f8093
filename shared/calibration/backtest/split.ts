import { unanswerable } from '../../core/problems.ts';
import type { CallList } from '../../model/call-list.ts';
import { type CallLog, callsOf, revisedLog } from '../../model/call-log.ts';
import { clockOf } from '../../model/time-of-week.ts';
import { coverageOf, isoDate } from '../../readers/log/days.ts';

/** Without a date, about this share of the calls is fitted to. */
const FITTED_SHARE = 0.7;

export interface Split {
  from: string;
  /** The log's first and last days. */
  days: { first: string; last: string };
  earlier: CallLog;
  later: CallList;
}

/** Parts the log at a local midnight. Calls with no date are in neither part. */
export function splitLog(log: CallLog, timeZone: string | undefined, date: string | undefined): Split {
  const clock = clockOf(timeZone);
  const all = callsOf(log);
  const wallMs = (call: number): number => all.columns.wallMs(call, clock);
  const dated = all.where((call) => !Number.isNaN(wallMs(call)));
  if (dated.length === 0) throw unanswerable('too-few-arrivals/no-dates', {});
  const dayOf = (share: number): string => isoDate(wallMs(dated.rows[Math.floor(share * (dated.length - 1))]));
  const from = date ?? dayOf(FITTED_SHARE);
  const fromMs = Date.parse(from);
  const calls = dated.where((call) => wallMs(call) < fromMs);
  return {
    from,
    days: { first: dayOf(0), last: dayOf(1) },
    earlier: revisedLog(log, { days: coverageOf(calls, clock).days }, calls),
    later: dated.where((call) => wallMs(call) >= fromMs),
  };
}
