import type { Garrison } from '../model/garrison.ts';
import type { ArrivalModel, DayAndNight, ScatterFit, Subject, TimedPlaces, TimesFit } from './model.ts';
import {
  type Circumstances,
  erlangDeviations,
  QUANTILES,
  SCATTER_CLASSES,
  scatterClass,
  shareUpTo,
} from './scatter.ts';

/** Without a log or `travel.erlangShape`, nine trips in ten take less than about 1.5 times their mean. */
export const ASSUMED_ERLANG_SHAPE = 8;

/** `fitted` to the call log, or `assumed` from the garrison's settings. */
export type Basis = 'fitted' | 'assumed';

const erlangScatters = new Map<number, ScatterFit>();

function assumedScatter(shape: number): ScatterFit {
  const known = erlangScatters.get(shape);
  if (known) return known;
  const ofClass = new Array<Float32Array>(SCATTER_CLASSES.length).fill(erlangDeviations(shape));
  const scatter = { floorSeconds: 0, power: 1, deviations: { unit: ofClass, sent: ofClass, call: ofClass } };
  erlangScatters.set(shape, scatter);
  return scatter;
}

export function realTravel(drives: TimesFit['drives'], plannedSeconds: number, urgent: boolean): number {
  const { startSeconds, factor } = urgent ? drives.urgent : drives.calm;
  return Math.max(0, startSeconds + factor * plannedSeconds);
}

/** Turns the plan's times into real ones: a stated turnout and a planned travel into a distribution of arrivals. */
export class ArrivalTimes {
  readonly basis: Basis;
  readonly knowsTurnout: boolean;
  readonly #model: ArrivalModel;
  readonly #scatter: ScatterFit;
  readonly #stations: Map<string | undefined, DayAndNight>;
  readonly #lags: Map<string | undefined, number>;

  constructor({ settings }: Garrison, model: ArrivalModel = {}, lags: TimesFit['lags'] = model.times?.lags ?? []) {
    this.basis = model.times ? 'fitted' : 'assumed';
    this.knowsTurnout = model.turnout !== undefined;
    this.#model = model;
    this.#scatter = model.times?.scatter ?? assumedScatter(settings.travel.erlangShape ?? ASSUMED_ERLANG_SHAPE);
    this.#stations = new Map(model.turnout?.stations.map((station) => [station.id, station]));
    this.#lags = new Map(lags.map(({ id, seconds }) => [id, seconds]));
  }

  /** With the station's lag. A station that the log does not know turns out like the garrison as a whole. */
  turnout(statedSeconds: number, station: string | undefined, atNight: boolean): number {
    const extra = this.#stations.get(station) ?? this.#model.turnout;
    const extraSeconds = extra ? (atNight ? extra.nightSeconds : extra.daySeconds) : 0;
    return Math.max(0, statedSeconds + extraSeconds + (this.#lags.get(station) ?? 0));
  }

  travel(plannedSeconds: number, urgent: boolean): number {
    const drives = this.#model.times?.drives;
    return drives ? realTravel(drives, plannedSeconds, urgent) : plannedSeconds;
  }

  deviations(subject: Subject, circumstances: Circumstances): Float32Array {
    return this.#scatter.deviations[subject][scatterClass(circumstances)];
  }

  /** What a deviation is multiplied by. */
  spread(travel: number): number {
    const { floorSeconds, power } = this.#scatter;
    return power === 1 ? floorSeconds + travel : (floorSeconds + travel) ** power;
  }

  /** The time within which a share (0 up to 1) of such arrivals come. Give it what `turnout` and `travel` gave. */
  quantile(deviations: Float32Array, turnout: number, travel: number, share: number): number {
    return Math.max(0, turnout + travel + deviations[Math.floor(share * QUANTILES)] * this.spread(travel));
  }

  chanceWithin(
    deviations: Float32Array,
    turnout: number,
    travel: number,
    limitSeconds: number,
    spread: number = this.spread(travel),
  ): number {
    const slack = limitSeconds - turnout - travel;
    return spread > 0 ? shareUpTo(deviations, slack / spread) : Number(slack >= 0);
  }
}

const ofPlan = new WeakMap<object, ArrivalTimes>();

export function arrivalTimes(plan: Pick<TimedPlaces, 'garrison' | 'arrival'>): ArrivalTimes {
  const times = ofPlan.get(plan) ?? new ArrivalTimes(plan.garrison, plan.arrival);
  ofPlan.set(plan, times);
  return times;
}
