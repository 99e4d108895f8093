import { type Notice, notice } from '../../core/notices.ts';
import { compareText } from '../../core/order.ts';
import { type CallColumns, NONE, orElse } from '../../model/call-columns.ts';
import type { CallList } from '../../model/call-list.ts';
import { allRanks, callClassifier } from '../../model/call-types.ts';
import type { Garrison, Unit } from '../../model/garrison.ts';
import { typesOf } from '../../model/units.ts';

export interface OwnCalls {
  calls: CallList;
  /** Whether the log says which of the garrison's units went. */
  namesUnits: boolean;
  assumptions: Notice[];
}

/** A log often holds other services' units too. Where it names listed ones, only their responses count. */
export function ownCalls(all: CallList, { units }: { units: readonly Unit[] }): OwnCalls {
  const calls = units.length > 0 ? all.answeredBy(new Set(units.map((unit) => unit.id))) : undefined;
  if (!calls?.length) return { calls: all, namesUnits: false, assumptions: [] };
  const others = all.length - calls.length;
  const leftOut = notice('unlisted-calls', { leftOut: others, calls: all.length });
  return { calls, namesUnits: true, assumptions: others > 0 ? [leftOut] : [] };
}

/** -1 for a call with no coordinates, or one outside the plan. */
export type PlaceOfCall = (columns: CallColumns, call: number) => number;

export const hasDispatchTime = (columns: CallColumns, call: number): boolean =>
  columns.earliest(call, columns.dispatchedMs) !== NONE;

/** When its first unit was alerted, or failing that when it was received; NaN if the log gives neither. */
export function startMsOf(columns: CallColumns, call: number): number {
  return orElse(columns.dispatchedMs[columns.earliest(call, columns.dispatchedMs)], columns.receivedMs[call]);
}

/** The seconds from the call's start until its first unit was on scene, or NaN. */
export function firstArrivalOf(columns: CallColumns, call: number): number {
  const seconds = (columns.arrivedMs[columns.earliest(call, columns.arrivedMs)] - startMsOf(columns, call)) / 1000;
  return seconds >= 0 ? seconds : columns.arrivalSeconds[call];
}

export const hasArrival = (columns: CallColumns, call: number): boolean => !Number.isNaN(firstArrivalOf(columns, call));

/** Those that have a start, by that start. */
export function inOrderOfStart(calls: CallList): CallList {
  const startOf = (call: number): number => startMsOf(calls.columns, call);
  return calls.where((call) => !Number.isNaN(startOf(call))).sortedBy(startOf);
}

/** Whether any unit got there. A log that times fewer than half of its calls is taken to have gaps instead. */
export function attendanceTest(calls: CallList): (call: number) => boolean {
  const isTimed = (call: number): boolean => hasArrival(calls.columns, call);
  return 2 * calls.count(isTimed) >= calls.length ? isTimed : () => true;
}

/** The mean time on scene of its units. One that was turned back on the way counts as zero. */
export function workSecondsOf(columns: CallColumns, call: number): number | undefined {
  const { arrivedMs, availableMs, firstResponse, nextResponse } = columns;
  let [total, count] = [0, 0];
  for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) {
    const seconds = (availableMs[one] - orElse(arrivedMs[one], availableMs[one])) / 1000;
    if (!(seconds >= 0)) continue;
    total += seconds;
    count++;
  }
  return count > 0 ? total / count : undefined;
}

export function hasWorkTimes(calls: CallList): boolean {
  const { columns } = calls;
  const isTimed = (one: number): boolean => !Number.isNaN(columns.availableMs[one] - columns.arrivedMs[one]);
  return calls.someRow((call) => columns.someResponse(call, isTimed));
}

export interface Requirement {
  rank: number;
  needs: Record<string, number>;
}

/**
 * What each logged call took: the listed units that went, or else what its rank needs. Calls that took the same share
 * one object.
 */
export function requirementReader(
  { settings, units }: Garrison,
  { calls, namesUnits }: Pick<OwnCalls, 'calls' | 'namesUnits'>,
): (call: number) => Requirement {
  const ranks = allRanks(settings);
  const classOf = calls.byNature(callClassifier(settings));
  const ofRank = ranks.map(({ needs }, rank) => ({ rank, needs }));
  if (!namesUnits) return (call) => ofRank[classOf(call).rank];
  const { columns } = calls;
  const typesById = new Map<string | undefined, readonly string[]>(units.map((unit) => [unit.id, typesOf(unit)]));
  const shared = new Map<string, Requirement>();
  return (call) => {
    const { rank } = classOf(call);
    const went = columns.responsesOf(call).map((one) => columns.unit[one]);
    const taken: string[] = [];
    const countOf = (type: string): number => taken.filter((other) => other === type).length;
    for (const [index, unit] of went.entries()) {
      if (went.indexOf(unit) < index) continue;
      const types = typesById.get(columns.words.texts[unit]) as string[];
      taken.push(
        types.length === 1 ? types[0] : (types.find((one) => countOf(one) < ranks[rank].needs[one]) ?? types[0]),
      );
    }
    const key = `${rank}\n${taken.sort(compareText).join('\n')}`;
    if (!shared.has(key))
      shared.set(key, { rank, needs: Object.fromEntries(taken.map((type) => [type, countOf(type)])) });
    return shared.get(key) as Requirement;
  };
}
