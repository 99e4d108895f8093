import { chanceWithin } from '../travel/chance.ts';

/** A distribution is held as its quantiles at the middles of this many equal shares. */
export const QUANTILES = 512;
const ERLANG_STEPS = 1024;

/** What decides how a call's arrivals scatter. */
export interface Circumstances {
  urgent: boolean;
  /** Whether it takes more than one unit. */
  several: boolean;
  atNight: boolean;
}

export const scatterClass = ({ urgent, several, atNight }: Circumstances): number =>
  (urgent ? 4 : 0) + (several ? 2 : 0) + (atNight ? 1 : 0);

export const SCATTER_CLASSES: Circumstances[] = Array.from({ length: 8 }, (_, i) => ({
  urgent: (i & 4) > 0,
  several: (i & 2) > 0,
  atNight: (i & 1) > 0,
}));

/** A new value falls below the k-th smallest of n with the chance k / (n + 1), which keeps a short log's limits honest. */
export function quantilesOf(values: readonly number[]): Float32Array {
  const sorted = Float64Array.from(values).sort();
  const last = sorted.length - 1;
  return Float32Array.from({ length: QUANTILES }, (_, i) => {
    const at = Math.min(last, Math.max(0, ((i + 0.5) / QUANTILES) * (last + 2) - 1));
    const below = Math.floor(at);
    return sorted[below] + (at - below) * (sorted[Math.min(last, below + 1)] - sorted[below]);
  });
}

/** Of an Erlang distribution with a mean of 1, less that mean. */
export function erlangDeviations(shape: number): Float32Array {
  const from = Math.max(0, 1 - 4 / Math.sqrt(shape));
  const step = (1 + 7 / Math.sqrt(shape) - from) / ERLANG_STEPS;
  let [ratio, below, above] = [from, 0, chanceWithin(from, 1, shape)];
  return Float32Array.from({ length: QUANTILES }, (_, i) => {
    const share = (i + 0.5) / QUANTILES;
    while (above < share) {
      ratio += step;
      [below, above] = [above, chanceWithin(ratio, 1, shape)];
    }
    return ratio - (step * (above - share)) / (above - below) - 1;
  });
}

export function shareUpTo(quantiles: Float32Array, value: number): number {
  if (!(value >= quantiles[0])) return 0;
  if (value >= quantiles[QUANTILES - 1]) return 1;
  let low = 0;
  for (let step = QUANTILES / 2; step >= 1; step >>= 1) if (quantiles[low + step] <= value) low += step;
  return (low + 0.5 + (value - quantiles[low]) / (quantiles[low + 1] - quantiles[low])) / QUANTILES;
}
