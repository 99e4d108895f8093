import * as z from 'zod';
import { sum } from '../core/numbers.ts';
import { crewNumbers } from '../model/units.ts';
import { Histogram } from './histogram.ts';
import type { ArrivalFigures, CallMix, PlaceSample, TimedPlaces } from './model.ts';
import { Outcomes } from './outcomes.ts';
import { Pool, type Responder } from './pool.ts';
import type { Circumstances } from './scatter.ts';
import { type Shift, shiftsOf } from './shifts.ts';
import { arrivalTimes } from './times.ts';
import { crowding, type Workload, workloadOf } from './workload.ts';

const NEGLIGIBLE = 1e-4;
/** So many units are looked at for a first arrival. The last stands for all that are farther. */
const DEPTH = 16;
const WAIT_STEPS = 32;
/** An outcome is drawn at about one quantile for each such share of all calls that it stands for. */
const SHARE_OF_A_DRAW = 2e-6;
/** Enough for one place, to within a few seconds. */
const SHARE_OF_A_ROUGH_DRAW = 2e-3;

/** Attended calls that are alike in all that decides their first arrival. */
export interface CallGroup {
  types: string[];
  urgent: boolean;
  several: boolean;
  targetSeconds: number;
  share: number;
}

export function callGroups({ kinds }: Pick<CallMix, 'kinds'>): CallGroup[] {
  const groups = new Map<string, CallGroup>();
  const total = sum(kinds.map((kind) => kind.callsPerYear * kind.attendedShare));
  for (const { needs, targetSeconds, callsPerYear, attendedShare, urgentShare } of kinds) {
    const types = Object.keys(needs).filter((type) => needs[type] > 0);
    for (const urgent of [true, false]) {
      const traits = { types: types.sort(), urgent, several: sum(Object.values(needs)) > 1, targetSeconds };
      const group = groups.get(JSON.stringify(traits)) ?? { ...traits, share: 0 };
      group.share += (callsPerYear * attendedShare * (urgent ? urgentShare : 1 - urgentShare)) / total;
      if (group.share > 0) groups.set(JSON.stringify(traits), group);
    }
  }
  return [...groups.values()];
}

/** A group of calls in one shift, with the units that answer it. */
interface Answered {
  shift: Shift & Workload;
  group: CallGroup & Circumstances;
  pool: Pool;
  /** See `crowding`. */
  factors: number[];
}

/** First arrivals by formula. It describes the same garrison as the simulation, and takes a fraction of its time. */
export class Expectation {
  readonly #plan: TimedPlaces;
  readonly #mix: CallMix;
  readonly #shifts: (Shift & Workload & { pools: Map<string, Pick<Answered, 'pool' | 'factors'>> })[];
  // Both are kept because every place of a plan may be asked about in turn.
  readonly #answered = new WeakMap<CallGroup[], Answered[]>();
  readonly #seconds = new Histogram();

  constructor(plan: TimedPlaces, mix: CallMix) {
    this.#plan = plan;
    this.#mix = mix;
    const { garrison, arrival } = plan;
    const nightDiffers =
      Boolean(arrival?.times ?? arrival?.turnout) ||
      [...garrison.stations, ...garrison.units].some(({ nightTurnoutSeconds }) => nightTurnoutSeconds !== undefined);
    this.#shifts = shiftsOf(garrison, mix.hourFactors, nightDiffers).map((shift) => ({
      ...shift,
      ...workloadOf(plan, mix, shift),
      pools: new Map(),
    }));
  }

  /** By unit: the chance that a call finds it, or its crew, away. */
  busyShares(): number[] {
    return Array.from(crewNumbers(this.#plan.garrison.units), (crew) =>
      sum(this.#shifts.map(({ busy, shareOfCalls }) => busy[crew] * shareOfCalls)),
    );
  }

  /** Calls that no unit on duty can reach are late, and have no times. Undefined if all are such. */
  over(places: PlaceSample = this.#mix.places): ArrivalFigures | undefined {
    const outcomes = new Outcomes(arrivalTimes(this.#plan), SHARE_OF_A_DRAW, this.#seconds.clear());
    for (const answered of this.#answering(callGroups(this.#mix))) {
      places.place.forEach((place, i) => {
        this.#addPlace(outcomes, answered, answered.pool.orderAt(place), places.weight[i]);
      });
    }
    return outcomes.figures();
  }

  /** For some of the calls at one place. It is quick enough to ask of every place of a plan. */
  at(place: number, groups: CallGroup[]): ArrivalFigures | undefined {
    const outcomes = new Outcomes(arrivalTimes(this.#plan), SHARE_OF_A_ROUGH_DRAW, this.#seconds.clear());
    let pool: Pool | undefined;
    let order: Responder[] = [];
    for (const answered of this.#answering(groups)) {
      if (answered.pool !== pool) order = answered.pool.orderAt(place, false);
      pool = answered.pool;
      this.#addPlace(outcomes, answered, order, 1);
    }
    return outcomes.figures();
  }

  #answering(groups: CallGroup[]): Answered[] {
    const known = this.#answered.get(groups);
    if (known) return known;
    const all = this.#shifts.flatMap((shift) =>
      groups.map((group): Answered => {
        const key = JSON.stringify(group.types);
        const pool = shift.pools.get(key)?.pool ?? new Pool(this.#plan, shift, group.types, DEPTH);
        const factors = shift.pools.get(key)?.factors ?? crowding(pool, shift.busy, DEPTH);
        shift.pools.set(key, { pool, factors });
        const { types, urgent, several, targetSeconds, share } = group;
        return {
          shift,
          group: { types, urgent, several, targetSeconds, share, atNight: shift.atNight },
          pool,
          factors,
        };
      }),
    );
    this.#answered.set(groups, all);
    return all;
  }

  #addPlace(outcomes: Outcomes, { shift, group, pool, factors }: Answered, order: Responder[], weight: number): void {
    const holdsBusyUnits = this.#plan.arrival?.times?.holdsBusyUnits;
    const share = shift.shareOfCalls * group.share * weight;
    const heldTogether = holdsBusyUnits ? [] : shift.together.sharesAlong(order);
    const { busy } = shift;
    let allOut = 1;
    for (let position = 0; position < order.length && allOut > 0; position++) {
      const along = position < heldTogether.length ? Math.min(allOut, heldTogether[position]) : 0;
      const alone = Math.min(1, busy[order[position].crew] * (position < factors.length ? factors[position] : 1));
      const stillOut = holdsBusyUnits ? 0 : position === 0 ? alone : along + (allOut - along) * alone;
      const isLast = position === order.length - 1 && order.length >= DEPTH && order.length < pool.crews.length;
      const passedOn = stillOut < NEGLIGIBLE || isLast ? 0 : stillOut;
      outcomes.add(group, order[position], share * (allOut - passedOn));
      allOut = passedOn;
    }
    if (allOut === 0 || order.length === 0) return;
    const meanWait = meanWaitOf(order, shift);
    for (let step = 0; step < WAIT_STEPS; step++) {
      const wait = -meanWait * Math.log((step + 0.5) / WAIT_STEPS);
      outcomes.add(group, order[step % order.length], (share * allOut) / WAIT_STEPS, wait);
    }
  }
}

/** In a queue, a call that has to wait does so for 1 / (the rate at which units come free − the rate of calls). */
function meanWaitOf(order: readonly Responder[], { busy, trips }: Workload): number {
  return 1 / sum(order.map(({ crew }) => (busy[crew] > 0 ? trips[crew] / busy[crew] - trips[crew] : 0)));
}

const expectations = new WeakMap<TimedPlaces, Expectation>();

/** Undefined for a plan without a model, or without calls. */
export function expectationOf(plan: TimedPlaces): Expectation | undefined {
  const mix = plan.arrival?.calls;
  if (mix && !expectations.has(plan)) expectations.set(plan, new Expectation(plan, mix));
  return expectations.get(plan);
}

export const arrivalFiguresSchema = z.object({
  inTimeShare: z.number().describe("Of calls, whose first unit arrives within their type's target"),
  medianSeconds: z.number(),
  p90Seconds: z.number(),
});

export const momentSchema = z
  .enum(['dispatch', 'call'])
  .describe('Times count from the alert of the first unit; from the call only where the log has no alerts');
export const basisSchema = z
  .enum(['fitted', 'assumed'])
  .describe('Whether the arrival model was fitted to the call log, or rests on the stated settings');

export const expectedSchema = arrivalFiguresSchema
  .extend({ basis: basisSchema, from: momentSchema, fittedCalls: z.number() })
  .describe('Modelled: first arrivals at the calls that listed units answer, with scatter and busy units');
export const measuredSchema = arrivalFiguresSchema
  .extend({ calls: z.number(), from: momentSchema })
  .describe('Measured: the first listed unit on scene, at the logged calls that have its time');

export type Expected = z.infer<typeof expectedSchema>;

const expectedOfPlan = new WeakMap<TimedPlaces, Expected | undefined>();

export function expectedArrivals(plan: TimedPlaces): Expected | undefined {
  if (!expectedOfPlan.has(plan)) {
    const figures = expectationOf(plan)?.over();
    const { from = 'dispatch', calls = 0 } = plan.arrival?.times ?? {};
    expectedOfPlan.set(plan, figures && { ...figures, basis: arrivalTimes(plan).basis, from, fittedCalls: calls });
  }
  return expectedOfPlan.get(plan);
}
