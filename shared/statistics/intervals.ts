import { Tally } from '../core/tally.ts';
import { type CallColumns, NONE, orElse } from '../model/call-columns.ts';
import type { CallList } from '../model/call-list.ts';
import type { Interval, Stage } from '../model/norms.ts';

/** A unit sent later than this after the first belongs to a further alarm. */
const FIRST_ALARM_MS = 60_000;

/** What the garrison's own files say about the units in its log. */
export interface Fleet {
  /** Undefined where the log's units are not known by type; any unit then stands for an engine. */
  engines?: ReadonlySet<string>;
  /** The units that make a full first alarm. */
  alarmSize: number;
  /** The people on each listed unit; undefined unless every one states its crew. */
  crews?: ReadonlyMap<string | undefined, number>;
}

/** Seconds of a call's response; NaN where the log lacks either time. */
export type Timer = (call: number, response: number) => number;

/** When each response reached a stage. All reach `received` together, so that has no column by response. */
const timesAt = (columns: CallColumns, stage: Stage): Float64Array | undefined =>
  stage === 'received' ? undefined : columns[`${stage}Ms`];

export function timerOf(columns: CallColumns, { from, to }: Pick<Interval, 'from' | 'to'>): Timer {
  const [starts, ends, { receivedMs }] = [timesAt(columns, from), timesAt(columns, to), columns];
  return (call, one) =>
    one === NONE
      ? Number.NaN
      : ((ends ? ends[one] : receivedMs[call]) - (starts ? starts[one] : receivedMs[call])) / 1000;
}

function clockAt(columns: CallColumns, stage: Stage): (call: number, response: number) => number {
  const times = timesAt(columns, stage);
  return (call, one) => (times ? times[one] : columns.receivedMs[call]);
}

/** Gives the responses that pass `isCounted`, in the order in which they reached the stage. Those that never did are left out. */
function rankerOf(
  columns: CallColumns,
  stage: Stage,
  isCounted: (call: number, response: number) => boolean = () => true,
): (call: number) => number[] {
  const { firstResponse, nextResponse } = columns;
  const msOf = clockAt(columns, stage);
  return (call) => {
    const reached: number[] = [];
    for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) {
      const ms = msOf(call, one);
      if (Number.isNaN(ms) || !isCounted(call, one)) continue;
      // They are few and nearly in order, so each is moved into place at once.
      let at = reached.push(one) - 1;
      for (; at > 0 && msOf(call, reached[at - 1]) > ms; at--) reached[at] = reached[at - 1];
      reached[at] = one;
    }
    return reached;
  };
}

const hasSeveral = ({ firstResponse, nextResponse }: CallColumns, call: number): boolean =>
  nextResponse[firstResponse[call]] !== NONE;

const NO_UNITS: readonly number[] = [];

/**
 * Gives the units of a call's first alarm, up to the one with which `needed` had reached the stage. That counts units,
 * or people if `crews` is given. Empty if so many never did.
 */
export function fullAlarmFinder(
  columns: CallColumns,
  stage: Stage,
  crews?: Fleet['crews'],
): (call: number, needed: number) => readonly number[] {
  const { dispatchedMs, firstResponse, unit, words } = columns;
  const crewOfUnit = crews && words.texts.map((id) => crews.get(id) ?? 0);
  const brings = (one: number): number => (crewOfUnit ? crewOfUnit[unit[one]] : 1);
  const alarmOf = rankerOf(
    columns,
    stage,
    (call, one) =>
      brings(one) > 0 &&
      orElse(dispatchedMs[one], Infinity) <= orElse(dispatchedMs[firstResponse[call]], Infinity) + FIRST_ALARM_MS,
  );
  return (call, needed) => {
    if (!crews && needed > 1 && !hasSeveral(columns, call)) return NO_UNITS;
    const alarm = alarmOf(call);
    for (let count = 0, missing = needed; count < alarm.length; ) {
      missing -= brings(alarm[count++]);
      if (missing <= 0) return alarm.slice(0, count);
    }
    return NO_UNITS;
  };
}

/** NaN for no units, or where the log lacks a time of any. */
export function longestSeconds(call: number, units: readonly number[], timer: Timer): number {
  let longest = units.length > 0 ? -Infinity : Number.NaN;
  for (let i = 0; i < units.length; i++) longest = Math.max(longest, timer(call, units[i]));
  return longest;
}

/** From the first unit's start to the last one's end, for calls with more than one unit. */
function lastUnitTimer(columns: CallColumns, { from, to }: Interval): (call: number) => number {
  const [byStart, byEnd] = [rankerOf(columns, from), rankerOf(columns, to)];
  const [startMs, endMs] = [clockAt(columns, from), clockAt(columns, to)];
  return (call) => {
    const came = hasSeveral(columns, call) ? byEnd(call) : NO_UNITS;
    const started = came.length > 1 ? byStart(call) : NO_UNITS;
    return started.length > 0 ? (endMs(call, came[came.length - 1]) - startMs(call, started[0])) / 1000 : Number.NaN;
  };
}

function firstUnitTimer(columns: CallColumns, interval: Interval, engines: Fleet['engines']): (call: number) => number {
  const { firstResponse, nextResponse, unit, arrivalSeconds } = columns;
  const isCounted = engines && columns.words.texts.map((id) => engines.has(id ?? ''));
  const [timer, endMs] = [timerOf(columns, interval), clockAt(columns, interval.to)];
  const isStatedArrival = interval.from === 'received' && interval.to === 'arrived' && !engines;
  return (call) => {
    if (isStatedArrival && !Number.isNaN(arrivalSeconds[call])) return arrivalSeconds[call];
    let first = NONE;
    let firstMs = Infinity;
    for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) {
      const ms = endMs(call, one);
      if (!(ms < firstMs) || (isCounted && !isCounted[unit[one]])) continue;
      first = one;
      firstMs = ms;
    }
    return timer(call, first);
  };
}

function callTimer(columns: CallColumns, interval: Interval, fleet: Fleet): (call: number) => number {
  const { of, to, people } = interval;
  const timer = timerOf(columns, interval);
  if (of === 'last-unit') return lastUnitTimer(columns, interval);
  if (of === 'second-unit') {
    const inOrder = rankerOf(columns, to);
    return (call) => (hasSeveral(columns, call) ? timer(call, inOrder(call).at(1) ?? NONE) : Number.NaN);
  }
  if (of !== 'full-alarm') return firstUnitTimer(columns, interval, of === 'first-engine' ? fleet.engines : undefined);
  if (people && !fleet.crews) return () => Number.NaN;
  const forceOf = fullAlarmFinder(columns, to, people ? fleet.crews : undefined);
  return (call) => longestSeconds(call, forceOf(call, people ?? fleet.alarmSize), timer);
}

/** Every time of this kind that the log gives at the calls that it `isMeant` for, in seconds. */
export function measure(calls: CallList, isMeant: (call: number) => boolean, interval: Interval, fleet: Fleet): Tally {
  const { columns, rows } = calls;
  const { firstResponse, nextResponse } = columns;
  const times = new Tally();
  const ofResponse = timerOf(columns, interval);
  const ofCall = interval.of === 'each-unit' ? undefined : callTimer(columns, interval, fleet);
  for (let i = 0; i < rows.length; i++) {
    const call = rows[i];
    if (!isMeant(call)) continue;
    if (ofCall) times.add(ofCall(call));
    else for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) times.add(ofResponse(call, one));
  }
  return times;
}
