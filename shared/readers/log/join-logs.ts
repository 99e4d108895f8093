import { sum } from '../../core/numbers.ts';
import { DAY_MS } from '../../core/time-zone.ts';
import { CallColumns } from '../../model/call-columns.ts';
import { CallList } from '../../model/call-list.ts';
import { type CallLog, callsOf, type LogFacts, logOf } from '../../model/call-log.ts';
import { clockOf } from '../../model/time-of-week.ts';
import { inLogOrder, isSameCall, mergeCall, metresApart, numberOf, responseSorter } from './calls.ts';
import { coverageOf } from './days.ts';

export interface JoinOptions {
  timeZone?: string;
  /** Lowest first. A call that two logs hold takes the higher rank. */
  rankIds?: readonly string[];
  /**
   * For logs of different systems, whose numbers and clocks differ: calls this close in time, and at one place, are
   * also one call.
   */
  withinSeconds?: number;
}

const SAME_PLACE_METRES = 150;
/** How far back a call of the same number is sought. */
const NUMBER_WITHIN_MS = DAY_MS / 2;
/** So that a file with thousands of calls at one moment is still joined in linear time. */
const MOST_COMPARED = 200;

interface Entry {
  call: number;
  ms: number;
  /** The logs that have given this call. Two calls of one log are never joined. */
  logs: number[];
}

function isDoubleByPlace(columns: CallColumns, a: number, b: number, areSystemsAlike: boolean): boolean {
  const { ids, kind, lat, lon, address } = columns;
  if (areSystemsAlike) {
    const isAlike =
      kind[a] === kind[b] && Object.is(lat[a], lat[b]) && Object.is(lon[a], lon[b]) && address[a] === address[b];
    return isAlike && (numberOf(ids.at(a)) === undefined || numberOf(ids.at(b)) === undefined);
  }
  const metres = metresApart(columns, a, b);
  return Number.isNaN(metres) ? address[a] !== 0 && address[a] === address[b] : metres <= SAME_PLACE_METRES;
}

/** The calls that lie near the span of another log, earliest first. Only they can be doubles. */
function overlapping(parts: readonly CallList[], marginMs: number): Entry[] {
  const spans = parts.map(({ columns, rows }) => {
    const last = rows.findLast((call) => !Number.isNaN(columns.timeMs(call)));
    return last ? { from: (columns.timeMs(rows[0]) || 0) - marginMs, to: columns.timeMs(last) + marginMs } : undefined;
  });
  const entries: Entry[] = [];
  for (const [index, part] of parts.entries()) {
    const own = spans[index];
    const near = spans.flatMap((span) =>
      span && own && span !== own && span.from <= own.to && span.to >= own.from ? span : [],
    );
    part.forEachRow((call) => {
      const ms = part.columns.timeMs(call);
      for (const { from, to } of near)
        if (ms >= from && ms <= to) return void entries.push({ call, ms, logs: [index] });
    });
  }
  return entries.sort((a, b) => a.ms - b.ms);
}

/** Another system times the same unit a little differently, and that must not make it a second unit. */
const isSameUnit = ({ unit }: CallColumns, a: number, b: number): boolean => unit[a] === unit[b];

/** Merges each double into the record of the earlier log. Gives, by row, a 1 for the records that this used up. */
function mergeDoubles(
  columns: CallColumns,
  entries: Entry[],
  { rankIds = [], withinSeconds }: JoinOptions,
): Uint8Array {
  const usedUp = new Uint8Array(columns.calls);
  const areSystemsAlike = withinSeconds === undefined;
  const sortResponses = responseSorter(columns);
  const kept: Entry[] = [];
  const byNumber = new Map<string, Entry>();
  for (const entry of entries) {
    const { call, ms, logs } = entry;
    const number = numberOf(columns.ids.at(call));
    const isOther = (other: Entry): boolean => !other.logs.includes(logs[0]);
    let twin = number === undefined ? undefined : byNumber.get(number);
    if (twin && !(isOther(twin) && ms - twin.ms <= NUMBER_WITHIN_MS && isSameCall(columns, twin.call, call)))
      twin = undefined;
    for (let at = kept.length - 1; !twin && at >= Math.max(0, kept.length - MOST_COMPARED); at--) {
      if (ms - kept[at].ms > 1000 * (withinSeconds ?? 0)) break;
      if (isOther(kept[at]) && isDoubleByPlace(columns, kept[at].call, call, areSystemsAlike)) twin = kept[at];
    }
    if (!twin) {
      kept.push(entry);
      if (number !== undefined) byNumber.set(number, entry);
      continue;
    }
    const [first, second] = twin.logs[0] < logs[0] ? [twin.call, call] : [call, twin.call];
    mergeCall(columns, first, second, rankIds, areSystemsAlike ? undefined : isSameUnit);
    sortResponses(first);
    usedUp[second] = 1;
    twin.call = first;
    twin.logs = [...twin.logs, ...logs].sort((a, b) => a - b);
  }
  return usedUp;
}

/**
 * Makes one list of several that share their columns, such as those of a file for each year. A call that two of them
 * hold counts once: it keeps the id and values of the part that is listed first, and gains what only the other knows.
 * That changes the columns, so the parts are of no use afterwards.
 */
export function joinParts(parts: readonly CallList[], options: JoinOptions): CallList {
  if (parts.length === 1) return parts[0];
  const { columns } = parts[0];
  const marginMs = Math.max(NUMBER_WITHIN_MS, 1000 * (options.withinSeconds ?? 0));
  const usedUp = mergeDoubles(columns, overlapping(parts, marginMs), options);
  const rows = new Uint32Array(columns.calls);
  let count = 0;
  for (const part of parts) {
    part.forEachRow((call) => {
      if (!usedUp[call]) rows[count++] = call;
    });
  }
  return inLogOrder(new CallList(columns, rows.subarray(0, count)));
}

export function rowsOfAll(parts: readonly LogFacts[]): LogFacts {
  const all: LogFacts = { rows: 0, badRows: {} };
  for (const { rows, badRows } of parts) {
    all.rows += rows;
    for (const [cause, count] of Object.entries(badRows)) all.badRows[cause] = (all.badRows[cause] ?? 0) + count;
  }
  return all;
}

/** `joinParts` for whole logs, which are copied and so stay as they are. */
export function joinLogs(logs: readonly CallLog[], options: JoinOptions = {}): CallLog {
  if (logs.length === 1) return logs[0];
  const lists = logs.map(callsOf);
  const columns = new CallColumns();
  columns.reserve(sum(lists.map(({ length }) => length)), sum(lists.map((list) => list.columns.responses)));
  const calls = joinParts(
    lists.map((list) => CallList.of(list, columns)),
    options,
  );
  return logOf(calls, { days: coverageOf(calls, clockOf(options.timeZone)).days, ...rowsOfAll(logs) });
}
