import type { Call, UnitResponse } from '../model/call-log.ts';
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

function timeOf(call: Call, response: UnitResponse, stage: Stage): number | undefined {
  switch (stage) {
    case 'received':
      return call.receivedMs;
    case 'dispatched':
      return response.dispatchedMs;
    case 'enRoute':
      return response.enRouteMs;
    case 'arrived':
      return response.arrivedMs;
    case 'available':
      return response.availableMs;
  }
}

/** NaN where the log lacks either time. */
export function secondsOf(
  call: Call,
  response: UnitResponse | undefined,
  { from, to }: Pick<Interval, 'from' | 'to'>,
): number {
  if (!response) return Number.NaN;
  return ((timeOf(call, response, to) ?? Number.NaN) - (timeOf(call, response, from) ?? Number.NaN)) / 1000;
}

/** In the order in which they reached the stage; those that never did are left out. */
function inOrder(call: Call, responses: readonly UnitResponse[], stage: Stage): UnitResponse[] {
  const reached = responses.filter((response) => timeOf(call, response, stage) !== undefined);
  return reached.sort((a, b) => (timeOf(call, a, stage) ?? 0) - (timeOf(call, b, stage) ?? 0));
}

/**
 * The units of the first alarm, up to the one with which as many had reached the stage as the lowest rank, or `people`,
 * needs. Empty if so many never did.
 */
export function fullAlarmOf(
  call: Call,
  { to, people }: Pick<Interval, 'to' | 'people'>,
  { alarmSize, crews }: Fleet,
): UnitResponse[] {
  if (people ? !crews || call.responses.length === 0 : call.responses.length < alarmSize) return [];
  const latestMs = (call.responses.at(0)?.dispatchedMs ?? Infinity) + FIRST_ALARM_MS;
  const alarm = call.responses.filter(({ dispatchedMs }) => (dispatchedMs ?? Infinity) <= latestMs);
  const force: UnitResponse[] = [];
  let missing = people ?? alarmSize;
  for (const response of inOrder(call, alarm, to)) {
    const brings = people ? (crews?.get(response.unit) ?? 0) : 1;
    if (brings > 0) force.push(response);
    missing -= brings;
    if (missing <= 0) return force;
  }
  return [];
}

/** NaN for no units, or where the log lacks a time of any. */
export function longestSeconds(
  call: Call,
  units: readonly UnitResponse[],
  interval: Pick<Interval, 'from' | 'to'>,
): number {
  return units.length > 0 ? Math.max(...units.map((unit) => secondsOf(call, unit, interval))) : Number.NaN;
}

/** From the first unit's start to the last one's end, for calls with more than one unit. */
function lastUnitSeconds(call: Call, { from, to }: Interval): number {
  const came = call.responses.length > 1 ? inOrder(call, call.responses, to) : [];
  const [first] = came.length > 1 ? inOrder(call, call.responses, from) : [];
  if (!first) return Number.NaN;
  return ((timeOf(call, came[came.length - 1], to) ?? 0) - (timeOf(call, first, from) ?? 0)) / 1000;
}

function secondsOfCall(call: Call, interval: Interval, fleet: Fleet): number {
  const { from, to, of } = interval;
  if (of === 'full-alarm') return longestSeconds(call, fullAlarmOf(call, interval, fleet), interval);
  if (of === 'last-unit') return lastUnitSeconds(call, interval);
  if (of === 'second-unit') return secondsOf(call, inOrder(call, call.responses, to).at(1), interval);
  const engines = of === 'first-engine' ? fleet.engines : undefined;
  const counted = engines ? call.responses.filter(({ unit }) => engines.has(unit ?? '')) : call.responses;
  const seconds = secondsOf(call, counted.length > 1 ? inOrder(call, counted, to)[0] : counted[0], interval);
  const isStatedArrival = from === 'received' && to === 'arrived' && !engines;
  return isStatedArrival ? (call.arrivalSeconds ?? seconds) : seconds;
}

/** Every time of this kind that the log gives, in seconds, shortest first. */
export function measure(calls: readonly Call[], interval: Interval, fleet: Fleet): Float64Array {
  const times: number[] = [];
  const note = (seconds: number): void => {
    if (seconds >= 0) times.push(seconds);
  };
  for (const call of calls) {
    if (interval.of !== 'each-unit') note(secondsOfCall(call, interval, fleet));
    else for (const response of call.responses) note(secondsOf(call, response, interval));
  }
  return Float64Array.from(times).sort();
}
