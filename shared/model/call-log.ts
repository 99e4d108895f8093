import type { Call } from './call.ts';
import { CallList } from './call-list.ts';
import type { EarlierRoster } from './garrison.ts';

export type { Call, UnitResponse } from './call.ts';

export interface CallLog {
  /** By time received, then id. This is for users of the library: Runcard's own code reads `callsOf(log)`. */
  calls: Call[];
  /** The days that the log covers, without long gaps; undefined when it has no dates. */
  days?: number;
  rows: number;
  /** Rows that were left out or read in part, by cause. */
  badRows: Record<string, number>;
  /** Read it through `earlierRosterOf`. */
  earlierRoster?: EarlierRoster;
}

export type LogFacts = Omit<CallLog, 'calls'>;

const lists = new WeakMap<CallLog, CallList>();

/**
 * A log whose calls stay in columns until someone reads `calls`, as spreading the log does. From then on those objects
 * are the log, since their reader may change them.
 */
export function logOf(list: CallList, facts: LogFacts): CallLog {
  let objects: Call[] | undefined;
  const log: CallLog = {
    get calls(): Call[] {
      objects ??= [...callsOf(log)];
      lists.delete(log);
      return objects;
    },
    set calls(calls: Call[]) {
      objects = calls;
      lists.delete(log);
    },
    ...facts,
  };
  lists.set(log, list);
  return log;
}

export function callsOf(log: CallLog | undefined): CallList {
  return (log && lists.get(log)) ?? CallList.of(log?.calls ?? []);
}

export function factsOfLog({ rows, badRows, days, earlierRoster }: CallLog): LogFacts {
  return { rows, badRows, days, ...(earlierRoster && { earlierRoster }) };
}

/** Stands in for `{ ...log, ...changes }`, which would make an object of every call. */
export function revisedLog(log: CallLog, changes: Partial<LogFacts>, calls = callsOf(log)): CallLog {
  return logOf(calls, { ...factsOfLog(log), ...changes });
}
