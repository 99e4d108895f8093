import { round } from '../core/numbers.ts';
import type { Histogram } from './histogram.ts';
import type { ArrivalFigures } from './model.ts';
import type { Responder } from './pool.ts';
import { type Circumstances, QUANTILES } from './scatter.ts';
import type { ArrivalTimes } from './times.ts';

/** Gathers the ways in which calls may turn out, each with its share of them and its scatter. */
export class Outcomes {
  readonly seconds: Histogram;
  inTime = 0;
  readonly #times: ArrivalTimes;
  readonly #shareOfDraw: number;
  #turn = 0;

  constructor(times: ArrivalTimes, shareOfDraw: number, seconds: Histogram) {
    this.seconds = seconds;
    this.#shareOfDraw = shareOfDraw;
    this.#times = times;
  }

  add(
    group: Circumstances & { targetSeconds: number },
    { turnout, plannedTravel }: Responder,
    share: number,
    wait = 0,
  ): void {
    const times = this.#times;
    const deviations = times.deviations('call', group);
    const { urgent, targetSeconds } = group;
    const travel = times.travel(plannedTravel, urgent);
    const spread = times.spread(travel);
    this.inTime += share * times.chanceWithin(deviations, wait + turnout, travel, targetSeconds, spread);
    const wanted = Math.ceil(Math.min(QUANTILES, share / this.#shareOfDraw));
    // The next power of two.
    const draws = wanted > 1 ? 1 << (32 - Math.clz32(wanted - 1)) : 1;
    const stride = QUANTILES / draws;
    const mean = wait + turnout + travel;
    // Outcomes start at different quantiles, so that together they use all of them.
    this.#turn += 0.618034;
    if (this.#turn >= 1) this.#turn--;
    this.seconds.addScattered(mean, spread, deviations, (this.#turn * stride) | 0, stride | 0, share / draws);
  }

  figures(): ArrivalFigures | undefined {
    const { inTime, seconds } = this;
    if (!(seconds.count > 0)) return undefined;
    return {
      inTimeShare: round(inTime, 4),
      medianSeconds: round(seconds.quantile(0.5)),
      p90Seconds: round(seconds.quantile(0.9)),
    };
  }
}
