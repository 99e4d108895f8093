import { type CallLog, callsOf } from './call-log.ts';
import type { EarlierRoster, Garrison } from './garrison.ts';

/** A local day ends at most this long after its date begins in UTC. */
const LONGEST_DAY_MS = 36 * 3_600_000;

/** Undefined once most of the log's calls are later than that roster. */
export function earlierRosterOf(log: CallLog | undefined): EarlierRoster | undefined {
  if (!log?.earlierRoster) return undefined;
  const { earlierRoster } = log;
  const { columns, rows } = callsOf(log);
  const middleMs = rows.length > 0 ? columns.timeMs(rows[(rows.length - 1) >> 1]) : 0;
  return (middleMs || 0) < Date.parse(earlierRoster.until) + LONGEST_DAY_MS ? earlierRoster : undefined;
}

/** Judged by today's stations and units, a closed station's calls would drop out of the log, and closing it look harmless. */
export function garrisonAsLogged(garrison: Garrison, log: CallLog | undefined): Garrison {
  const earlier = earlierRosterOf(log);
  return earlier ? { ...garrison, suppliedTimes: undefined, schedule: undefined, ...earlier.parts } : garrison;
}
