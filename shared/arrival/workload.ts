import { sum } from '../core/numbers.ts';
import { atMost } from './call-mix.ts';
import { HOURS_A_YEAR } from './calls/call-profile.ts';
import type { CallMix, TimedPlaces } from './model.ts';
import { Pool, type Responder } from './pool.ts';
import type { Shift } from './shifts.ts';
import { type ArrivalTimes, arrivalTimes } from './times.ts';
import { Together } from './together.ts';

/** Beyond the units that a call needs, so many stand-ins are looked at. */
const STAND_INS = 10;
/** The formulas need some slack. A garrison that is fuller than this is in overload, which only a simulation shows. */
const FULLEST = 0.98;
const MOST_ROUNDS = 8;
/** It has settled when no busy share moves by more than this. */
const SETTLED = 0.005;
const MOST_PLACES = 1000;
const NEGLIGIBLE = 1e-4;

/**
 * Units are not busy independently: the more are out, the likelier it is that the next is too. Entry k is the factor on
 * a unit's busy share when k others are known to be out, as in a queue with so many servers (Larson's correction).
 */
export function crowding({ crews }: Pool, busy: Float64Array, depth: number): number[] {
  const servers = crews.length;
  const share = sum(crews.map((crew) => busy[crew])) / servers;
  if (!(share > 0)) return [];
  const logs = [0];
  for (let out = 1; out <= servers; out++) logs.push(logs[out - 1] + Math.log((share * servers) / out));
  logs[servers] -= Math.log(1 - share);
  const top = Math.max(...logs);
  let weights = logs.map((log) => Math.exp(log - top));
  return Array.from({ length: Math.min(depth, servers) }, (_, known) => {
    const before = sum(weights);
    weights = weights.map((weight, out) => (weight * Math.max(0, out - known)) / (servers - known));
    return before > 0 ? sum(weights) / before / share : 1;
  });
}

interface Need {
  type: string;
  pool: Pool;
  /** By k: how often a (k + 1)-th unit of the type is asked for, and the time on scene that it is asked for, a second. */
  trips: number[];
  work: number[];
}

function needsOf(plan: TimedPlaces, { kinds }: CallMix, shift: Shift): Need[] {
  const types = new Set(kinds.flatMap(({ needs }) => Object.keys(needs)));
  return [...types].map((type) => {
    const [trips, work]: number[][] = [[], []];
    for (const { needs, callsPerYear, workSeconds } of kinds) {
      const rate = (callsPerYear * shift.callsFactor) / (HOURS_A_YEAR * 3600);
      for (let k = 0; k < (Object.hasOwn(needs, type) ? needs[type] : 0); k++) {
        trips[k] = (trips[k] ?? 0) + rate;
        work[k] = (work[k] ?? 0) + rate * workSeconds;
      }
    }
    return { type, pool: new Pool(plan, shift, [type], trips.length + STAND_INS), trips, work };
  });
}

export interface Workload {
  /** By crew: the share of the shift for which it is away from its station. */
  busy: Float64Array;
  /** By crew: trips a second. */
  trips: Float64Array;
  together: Together;
}

type Loads = Omit<Workload, 'together'>;

/** Shares out one place's calls for a type among its responders, when they are as `busy` as given, and adds to `loads`. */
function sharerOf(
  { pool, trips, work }: Need,
  times: ArrivalTimes,
  busy: Float64Array,
  loads: Loads,
): (order: Responder[], weight: number) => void {
  const factors = crowding(pool, busy, trips.length + STAND_INS);
  /** By k: the chance that just k of the units before this one are free. */
  const ahead = new Float64Array(trips.length);
  const send = ({ crew, turnout, plannedTravel }: Responder, k: number, share: number): void => {
    const away = turnout + times.travel(plannedTravel, true) + plannedTravel;
    loads.trips[crew] += share * trips[k];
    loads.busy[crew] += share * (trips[k] * away + work[k]);
  };
  return (order, weight) => {
    ahead.fill(0)[0] = 1;
    for (let position = 0, least = 0; position < order.length && least < trips.length; position++) {
      for (let k = Math.min(position, trips.length - 1); k >= least; k--) {
        const factor = position - k < factors.length ? factors[position - k] : 1;
        const goes = ahead[k] * (1 - Math.min(1, busy[order[position].crew] * factor));
        send(order[position], k, weight * goes);
        ahead[k] -= goes;
        if (k + 1 < trips.length) ahead[k + 1] += goes;
      }
      while (least < ahead.length && ahead[least] < NEGLIGIBLE) ahead[least++] = 0;
    }
    // A request that found no unit free waits for whichever is back first.
    for (let k = 0, waits = 0; k < Math.min(trips.length, order.length); k++) {
      waits += ahead[k];
      for (let position = 0; waits > NEGLIGIBLE && position < order.length; position++)
        send(order[position], k, weight * (waits / order.length));
    }
  };
}

/** A busy unit's calls go to the next, which makes that one busier. This repeats the sharing-out until it settles. */
export function workloadOf(plan: TimedPlaces, mix: CallMix, shift: Shift): Workload {
  const times = arrivalTimes(plan);
  const needs = needsOf(plan, mix, shift);
  const places = atMost(MOST_PLACES, mix.places);
  const count = plan.garrison.units.length;
  let settled: Loads = { busy: new Float64Array(count), trips: new Float64Array(count) };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { busy } = settled;
    const next = { busy: new Float64Array(count), trips: new Float64Array(count) };
    for (const need of needs) {
      const shareOut = sharerOf(need, times, busy, next);
      places.place.forEach((place, i) => {
        shareOut(need.pool.orderAt(place), places.weight[i]);
      });
    }
    const blend = (was: Float64Array, is: Float64Array): Float64Array =>
      round === 0 ? is : is.map((value, crew) => (was[crew] + value) / 2);
    settled = {
      busy: blend(busy, next.busy).map((share) => Math.min(FULLEST, share)),
      trips: blend(settled.trips, next.trips),
    };
    if (round > 0 && settled.busy.every((share, crew) => Math.abs(share - busy[crew]) < SETTLED)) break;
  }
  const pools = new Map(needs.map(({ type, pool }) => [type, pool]));
  return { ...settled, together: new Together(mix, shift.callsFactor, pools) };
}
