import { placeSample } from '../../arrival/call-mix.ts';
import { districtsOf } from '../../arrival/call-rates.ts';
import { ownCalls } from '../../arrival/calls/logged-calls.ts';
import { WEEKDAYS } from '../../arrival/calls/week.ts';
import { expectationOf } from '../../arrival/expected.ts';
import { measureArrivals, timedCalls } from '../../arrival/fit.ts';
import { FEWEST_CALLS } from '../../arrival/fit-times.ts';
import type { ArrivalFigures, TimesFit } from '../../arrival/model.ts';
import { modelNotices } from '../../arrival/notices.ts';
import { callsObserved, type ObservedCall, observeCalls } from '../../arrival/observe.ts';
import { ArrivalTimes, arrivalTimes } from '../../arrival/times.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { round } from '../../core/numbers.ts';
import { unanswerable } from '../../core/problems.ts';
import { CallList } from '../../model/call-list.ts';
import { type CallLog, callsOf } from '../../model/call-log.ts';
import { turnoutOf } from '../../model/units.ts';
import { withArrivalModel } from '../../sectors/arrival.ts';
import { placeFinder } from '../../sectors/call-places.ts';
import { estimateDemand } from '../../sectors/demand.ts';
import type { Plan } from '../../sectors/plan.ts';
import { asLogged, type Workspace } from '../../sectors/workspace.ts';
import { requireLog } from '../../study/require-log.ts';
import { refitTravel } from '../calibrate.ts';
import type { Backtest, Comparison } from './result.ts';
import { splitLog } from './split.ts';
import { compareUnitsSent } from './units-sent.ts';

const LIMIT_SHARES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99];
const MOST_LATER_CALLS = 100_000;
/** So many of the last earlier calls show which units are out when the later ones begin. */
const LEAD_IN_CALLS = 200;

/** The plan as it would have been with only the earlier calls. A calibration may have seen the others, so it is redone. */
function earlierPlan(workspace: Workspace, log: CallLog, warnings: Notice[]): Plan {
  const { garrison } = workspace;
  const isCalibrated = garrison.statedClassSpeedsKmh !== undefined && workspace.travel().hasRoads;
  const refitted = isCalibrated ? refitTravel(workspace, log) : undefined;
  if (isCalibrated && !refitted) warnings.push(notice('calibration-kept', {}));
  const settings = { ...garrison.settings, travel: { ...garrison.settings.travel, ...refitted } };
  const plan = (refitted ? workspace.revised({ ...garrison, settings }) : workspace).plan();
  return withArrivalModel({ ...plan, demand: estimateDemand(garrison, plan.places, { log }).demand }, log);
}

function compare(plan: Plan, predicted: ArrivalFigures, calls: CallList, fittedPerCall: number): Comparison {
  const observed = measureArrivals(calls, plan.garrison.settings);
  const variance = (predicted.inTimeShare * (1 - predicted.inTimeShare)) / calls.length;
  const chanceMargin = round(1.96 * Math.sqrt(variance * (1 + 1 / fittedPerCall)), 4);
  return { calls: calls.length, predicted, observed, chanceMargin };
}

function byDistrict(plan: Plan, logged: CallList, calls: ObservedCall[]): Backtest['districts'] {
  const districtOf = districtsOf(plan);
  return plan.garrison.stations.flatMap(({ id }, station) => {
    const own = calls.filter(({ place }) => districtOf[place] === station);
    if (own.length === 0) return [];
    const weights = new Float64Array(districtOf.length);
    for (const { place } of own) weights[place]++;
    const predicted = expectationOf(plan)?.over(placeSample(weights));
    // The scatter is fitted to all districts together, so nearly all of the chance lies in the later calls.
    return predicted
      ? {
          station: id,
          ...compare(plan, predicted, callsObserved(logged, own), Infinity),
        }
      : [];
  });
}

/** Tests the promise that a card or the console makes: the first arrival of the units that go. */
function limitsOf(plan: Plan, calls: ObservedCall[]): Backtest['limits'] {
  const times = arrivalTimes(plan);
  const reached = calls.filter(({ nearestFree }) => nearestFree.length > 0);
  if (reached.length === 0) return [];
  return LIMIT_SHARES.map((share) => {
    const held = reached.filter((call) => {
      const { statedTurnout, station, plannedTravel } = call.sent[0] ?? call.nearestFree[0];
      const turnout = times.turnout(statedTurnout, station, call.atNight);
      const limit = times.quantile(
        times.deviations('sent', call),
        turnout,
        times.travel(plannedTravel, call.urgent),
        share,
      );
      return (call.firstArrivalSeconds as number) <= limit;
    });
    return { share, observedShare: round(held.length / reached.length, 4) };
  });
}

function describeModel(plan: Plan, { drives }: TimesFit): Backtest['model'] {
  const times = new ArrivalTimes(plan.garrison, { turnout: plan.arrival?.turnout });
  const turnouts = (times.knowsTurnout ? plan.garrison.stations : []).map((station) => {
    const at = (night: boolean): number => round(times.turnout(turnoutOf({}, station, night), station.id, night), 1);
    return { station: station.id, daySeconds: at(false), nightSeconds: at(true) };
  });
  return { travel: drives, turnouts };
}

/** Fits on the calls before a local date (YYYY-MM-DD), and predicts those from it on. */
export function backtest(today: Workspace, options: { from?: string } = {}): Backtest {
  const workspace = asLogged(today);
  const { garrison } = workspace;
  const log = requireLog(workspace);
  const { from, days, earlier, later } = splitLog(log, garrison.settings.timeZone, options.from);
  const leadIn = callsOf(earlier).slice(-LEAD_IN_CALLS).rows;
  const rows = new Uint32Array(leadIn.length + later.length);
  rows.set(leadIn);
  rows.set(later.rows, leadIn.length);
  const own = ownCalls(new CallList(later.columns, rows), garrison);
  const earlierRows = new Set(leadIn);
  const isLater = (call: number): boolean => !earlierRows.has(call);
  const tested = { ...own, calls: own.calls.slice(0, MOST_LATER_CALLS) };
  const warnings =
    tested.calls.length < own.calls.length ? [notice('later-calls-cut', { limit: MOST_LATER_CALLS })] : [];
  if (earlier.days && earlier.days < WEEKDAYS.length)
    warnings.push(notice('fitted-on-few-days', { days: earlier.days }));

  const plan = earlierPlan(workspace, earlier, warnings);
  const { times, busy } = plan.arrival ?? {};
  const predicted = expectationOf(plan)?.over();
  if (!times || !predicted) throw unanswerable('too-few-arrivals/before', { from, needed: FEWEST_CALLS, ...days });
  const timed = timedCalls(tested.calls.where(isLater));
  if (timed.calls.length === 0) throw unanswerable('too-few-arrivals/after', { from, ...days });
  if (timed.from !== times.from) throw unanswerable('too-few-arrivals/other-moment', { from });

  const observe = (untilHome: boolean): ObservedCall[] =>
    [...observeCalls(plan, tested, placeFinder(plan), { untilHome })].filter(({ call }) => isLater(call));
  const isTimed = new Set(timed.calls.rows);
  const placed = observe(true).filter(({ call }) => isTimed.has(call));
  const overall = compare(plan, predicted, timed.calls, times.calls / timed.calls.length);

  return {
    from,
    timesFrom: times.from,
    fittedCalls: times.calls,
    ...overall,
    districts: byDistrict(plan, timed.calls, placed),
    limits: limitsOf(plan, placed),
    unitsSent: busy && compareUnitsSent(plan, observe(false)),
    model: describeModel(plan, times),
    warnings,
    assumptions: [...modelNotices(plan), ...(busy ? [notice('assumed-free-in-quarters', {})] : [])],
  };
}
