import { round } from '../core/numbers.ts';
import { UnanswerableError } from '../core/problems.ts';
import { Tally } from '../core/tally.ts';
import type { CallList } from '../model/call-list.ts';
import { type CallLog, callsOf } from '../model/call-log.ts';
import { callClassifier } from '../model/call-types.ts';
import type { Settings } from '../model/settings.ts';
import { alignWithLog } from './align.ts';
import { readBusyLog } from './busy-log.ts';
import { mixOf } from './call-mix.ts';
import { profileOf } from './calls/call-profile.ts';
import { firstArrivalOf, hasArrival, hasDispatchTime, ownCalls, type PlaceOfCall } from './calls/logged-calls.ts';
import { fitTimes } from './fit-times.ts';
import { fitTurnout } from './fit-turnout.ts';
import type { ArrivalFigures, ArrivalModel, CallMix, Moment, TimedPlaces } from './model.ts';
import { callsObserved, observeCalls } from './observe.ts';
import { median } from './robust-fit.ts';

/** Times are fitted to the latest calls: more would only slow the plan, and describe an older garrison. */
const MOST_CALLS = 20_000;

/** The calls that have a first arrival, all counted from the same moment. */
export function timedCalls(calls: CallList): { calls: CallList; from: Moment } {
  const timed = calls.where((call) => hasArrival(calls.columns, call));
  const alerted = timed.where((call) => hasDispatchTime(calls.columns, call));
  return 2 * alerted.length >= timed.length ? { calls: alerted, from: 'dispatch' } : { calls: timed, from: 'call' };
}

/** Gives the seconds within which a call's first unit should arrive. */
export function targetReader(calls: CallList, settings: Partial<Settings>): (call: number) => number {
  const classOf = callClassifier(settings);
  return calls.byNature((call) => classOf(call).callType.targetMinutes * 60);
}

export function arrivalFigures(firstArrivals: Tally, inTime: number): ArrivalFigures {
  return {
    inTimeShare: round(inTime / firstArrivals.count, 4),
    medianSeconds: round(firstArrivals.quantile(0.5), 1),
    p90Seconds: round(firstArrivals.quantile(0.9), 1),
  };
}

/** What calls with a first arrival show, each against the target of its own type. */
export function measureArrivals(calls: CallList, settings: Partial<Settings>): ArrivalFigures {
  const targetOf = targetReader(calls, settings);
  const firstArrivals = new Tally();
  const inTime = calls.count((call) => {
    const seconds = firstArrivalOf(calls.columns, call);
    firstArrivals.add(seconds);
    return seconds <= targetOf(call);
  });
  return arrivalFigures(firstArrivals, inTime);
}

/** Undefined where no station reaches any place with calls. */
function callMixOf(plan: TimedPlaces, log: CallLog | undefined, placeOf: PlaceOfCall): CallMix | undefined {
  try {
    return mixOf(profileOf(plan, log, placeOf), plan.garrison.settings);
  } catch (error) {
    if (error instanceof UnanswerableError) return undefined;
    throw error;
  }
}

export function fitArrivalModel(plan: TimedPlaces, log: CallLog | undefined, placeOf: PlaceOfCall): ArrivalModel {
  const { garrison } = plan;
  const mix = callMixOf(plan, log, placeOf);
  if (!log) return { calls: mix };
  const own = ownCalls(callsOf(log), garrison);
  const { calls: timed, from } = timedCalls(own.calls);
  const latest = own.calls.slice(-MOST_CALLS);
  const turnout = fitTurnout(garrison, latest);
  const busy = readBusyLog(garrison, own.calls, log.days);
  const fitted = [...observeCalls(plan, { ...own, calls: latest }, placeOf, { untilHome: true })].filter(
    ({ call, firstArrivalSeconds }) =>
      firstArrivalSeconds !== undefined && (from === 'call' || hasDispatchTime(latest.columns, call)),
  );
  const measured =
    timed.length > 0 ? { ...measureArrivals(timed, garrison.settings), calls: timed.length, from } : undefined;
  const model = { calls: mix, turnout, busy, measured };
  const parts = fitTimes(garrison, fitted, turnout);
  if (!parts || !mix) return model;
  const fit = { ...parts, from, holdsBusyUnits: !busy };
  const usualPlannedTravel = median(fitted.flatMap(({ nearestFree }) => nearestFree[0]?.plannedTravel ?? []));
  const ofFitted = measureArrivals(callsObserved(latest, fitted), garrison.settings);
  return { ...model, times: alignWithLog({ ...plan, arrival: model }, { mix, fit, usualPlannedTravel }, ofFitted) };
}
