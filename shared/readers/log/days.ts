import { DAY_MS, type ZoneClock } from '../../core/time-zone.ts';
import type { CallList } from '../../model/call-list.ts';

const SHORTEST_GAP_DAYS = 14;
/** By chance alone, a stretch that should hold this many calls is empty about once in 10^13 times. */
const CALLS_MISSED = 30;

export interface Coverage {
  days?: number;
  /** Too long without a call to be chance: part of the log is missing, or one row has a mistyped year. */
  gaps: { from: string; to: string }[];
}

export function isoDate(wallMs: number): string {
  return new Date(wallMs).toISOString().slice(0, 10);
}

/** Local calendar days from the first call to the last, without the gaps. */
export function coverageOf(calls: CallList, clock: ZoneClock): Coverage {
  const seen = new Set<number>();
  let [dated, lastDay] = [0, Number.NaN];
  calls.forEachRow((call) => {
    const day = Math.floor(calls.columns.wallMs(call, clock) / DAY_MS);
    if (Number.isNaN(day)) return;
    dated++;
    if (day === lastDay) return;
    seen.add(day);
    lastDay = day;
  });
  const days = [...seen].sort((a, b) => a - b);
  if (days.length === 0) return { gaps: [] };
  const steps = days.slice(1).map((day, index) => ({ from: days[index] + 1, length: day - days[index] - 1 }));
  const coverage = { days: days[days.length - 1] - days[0] + 1, gaps: [] as Coverage['gaps'] };
  for (const { from, length } of steps.sort((a, b) => b.length - a.length)) {
    if (
      length < SHORTEST_GAP_DAYS ||
      (length * dated) / (coverage.days - length) < CALLS_MISSED ||
      dated < CALLS_MISSED
    )
      break;
    coverage.days -= length;
    coverage.gaps.push({ from: isoDate(from * DAY_MS), to: isoDate((from + length - 1) * DAY_MS) });
  }
  return coverage;
}
