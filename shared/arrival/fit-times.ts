import { round, sum } from '../core/numbers.ts';
import type { Garrison } from '../model/garrison.ts';
import type { DriveFit, ScatterFit, Subject, TimesFit, TurnoutFit } from './model.ts';
import type { Leg, ObservedCall } from './observe.ts';
import { median, robustFit } from './robust-fit.ts';
import { quantilesOf, SCATTER_CLASSES } from './scatter.ts';
import { ArrivalTimes, realTravel } from './times.ts';

export const FEWEST_CALLS = 30;
/** A class of calls with fewer arrivals than this takes the scatter of a wider class. */
const FEWEST_IN_A_CLASS = 50;
/** A later arrival is a slip in the log. */
const LONGEST_SECONDS = 7200;
const MOST_TRIPS = 5000;
/** The prior belief: planned travel is right to within about this share. It matters where all trips are alike. */
const PRIOR_SPREAD = 0.5;
const FACTOR_RANGE = [0.25, 4];
/** Even a call next door scatters, because turnout does. */
const FLOOR_SECONDS = 60;
/** Half of a station's lag is believed once it rests on this many arrivals. */
const PRIOR_ARRIVALS = 20;

interface Arrival {
  call: ObservedCall;
  leg: Leg;
  seconds: number;
}

const isPlausible = (seconds: number | undefined): seconds is number =>
  seconds !== undefined && seconds <= LONGEST_SECONDS;

function arrivalsOf(calls: readonly ObservedCall[]): Record<Subject, Arrival[]> {
  const first = (lead: (call: ObservedCall) => Leg | undefined): Arrival[] =>
    calls.flatMap((call) => {
      const [leg, seconds] = [lead(call), call.firstArrivalSeconds];
      return leg && isPlausible(seconds) ? { call, leg, seconds } : [];
    });
  const call = first(({ nearestFree }) => nearestFree[0]);
  const sent = first((one) => one.sent[0]);
  const unit = calls.flatMap((one) =>
    one.sent.flatMap((leg) => (isPlausible(leg.arrivalSeconds) ? { call: one, leg, seconds: leg.arrivalSeconds } : [])),
  );
  const orOfCall = (arrivals: Arrival[]): Arrival[] => (arrivals.length < FEWEST_CALLS ? call : arrivals);
  return { call, sent: orOfCall(sent), unit: orOfCall(unit) };
}

function fitDrive(arrivals: Arrival[], times: ArrivalTimes): DriveFit {
  const sample = arrivals.filter((_, i) => i % Math.ceil(arrivals.length / MOST_TRIPS) === 0);
  const planned = sample.map(({ leg }) => leg.plannedTravel);
  const travels = sample.map(
    ({ call, leg, seconds }) => seconds - times.turnout(leg.statedTurnout, leg.station, call.atNight),
  );
  const usual = { planned: median(planned), travel: median(travels) };
  const rows = planned.map((seconds) => [1, seconds]);
  const guesses = planned.map((seconds) => seconds + usual.travel - usual.planned);
  const [, slope] = robustFit(rows, travels, guesses, [0, 1 / PRIOR_SPREAD ** 2], [0, 1]);
  const factor = Math.min(FACTOR_RANGE[1], Math.max(FACTOR_RANGE[0], slope));
  const startSeconds = median(travels.map((seconds, i) => seconds - factor * planned[i]));
  return { startSeconds: round(startSeconds, 1), factor: round(factor, 3) };
}

/** The slope of log |error| on log length: 0 when all trips scatter alike, 1 when scatter is in step with length. */
function fitPower(errors: { travel: number; error: number }[]): number {
  const x = errors.map(({ travel }) => Math.log(FLOOR_SECONDS + travel));
  const y = errors.map(({ error }) => Math.log(1 + Math.abs(error)));
  const meanX = sum(x) / x.length;
  const covariance = sum(x.map((value, i) => (value - meanX) * y[i]));
  const variance = sum(x.map((value) => (value - meanX) ** 2));
  // Few or like trips say little, so the slope is drawn towards the square root that a sum of random delays has.
  const priorWeight = 10;
  return round(Math.min(1, Math.max(0, (covariance + 0.5 * priorWeight) / (variance + priorWeight))), 2);
}

type Miss = Arrival & { travel: number; error: number };

function missesOf(arrivals: Arrival[], times: ArrivalTimes, drives: TimesFit['drives']): Miss[] {
  return arrivals.map(({ call, leg, seconds }) => {
    const travel = realTravel(drives, leg.plannedTravel, call.urgent);
    const error = seconds - travel - times.turnout(leg.statedTurnout, leg.station, call.atNight);
    return { call, leg, seconds, travel, error };
  });
}

function fitLags({ stations }: Garrison, misses: Miss[]): TimesFit['lags'] {
  const usual = median(misses.map(({ error }) => error));
  const ofStation = new Map(stations.map(({ id }): [string, number[]] => [id, []]));
  for (const { leg, error } of misses) ofStation.get(leg.station)?.push(error - usual);
  return [...ofStation]
    .filter(([, errors]) => errors.length > 0)
    .map(([id, errors]) => ({
      id,
      seconds: round((median(errors) * errors.length) / (errors.length + PRIOR_ARRIVALS), 1),
    }));
}

function fitScatter(arrivals: Record<Subject, Arrival[]>, times: ArrivalTimes, drives: TimesFit['drives']): ScatterFit {
  const errorsOf = (subject: Subject): Miss[] => missesOf(arrivals[subject], times, drives);
  const errors = errorsOf('unit');
  const urgentErrors = errors.filter(({ call }) => call.urgent);
  const power = fitPower(urgentErrors.length < FEWEST_IN_A_CLASS ? errors : urgentErrors);
  const deviationsOf = (subject: Subject): Float32Array[] => {
    const all = errorsOf(subject);
    return SCATTER_CLASSES.map(({ urgent, several, atNight }) => {
      const asUrgent = all.filter(({ call }) => call.urgent === urgent);
      const asLarge = asUrgent.filter(({ call }) => call.several === several);
      const alike = asLarge.filter(({ call }) => call.atNight === atNight);
      const pool = [alike, asLarge, asUrgent].find(({ length }) => length >= FEWEST_IN_A_CLASS) ?? all;
      return quantilesOf(pool.map(({ travel, error }) => error / (FLOOR_SECONDS + travel) ** power));
    });
  };
  const deviations = { unit: deviationsOf('unit'), sent: deviationsOf('sent'), call: deviationsOf('call') };
  return { floorSeconds: FLOOR_SECONDS, power, deviations };
}

/** Undefined when too few calls have both a place and an arrival. */
export function fitTimes(
  garrison: Garrison,
  calls: readonly ObservedCall[],
  turnout: TurnoutFit | undefined,
): Pick<TimesFit, 'calls' | 'drives' | 'lags' | 'scatter'> | undefined {
  const arrivals = arrivalsOf(calls);
  if (arrivals.call.length < FEWEST_CALLS) return undefined;
  const withTurnout = new ArrivalTimes(garrison, { turnout });
  const driveOf = (urgent: boolean): DriveFit => {
    const alike = arrivals.unit.filter(({ call }) => call.urgent === urgent);
    return fitDrive(alike.length < FEWEST_CALLS ? arrivals.unit : alike, withTurnout);
  };
  const drives = { urgent: driveOf(true), calm: driveOf(false) };
  const lags = fitLags(garrison, missesOf(arrivals.call, withTurnout, drives));
  const scatter = fitScatter(arrivals, new ArrivalTimes(garrison, { turnout }, lags), drives);
  return { calls: arrivals.call.length, drives, lags, scatter };
}
