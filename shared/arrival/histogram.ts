/** Times count to the second for an hour, and to 0.2 % beyond. */
const EXACT_SECONDS = 3600;
const BINS_PER_E = 500;
const BINS = EXACT_SECONDS + 6 * BINS_PER_E;

function binOf(seconds: number): number {
  if (seconds <= EXACT_SECONDS) return Math.floor(seconds + 0.5);
  return Math.min(BINS - 1, Math.round(EXACT_SECONDS + BINS_PER_E * Math.log(seconds / EXACT_SECONDS)));
}

/** Holds any number of durations in a fixed space. */
export class Histogram {
  count = 0;
  #total = 0;
  #lastBin = 0;
  readonly #bins = new Float64Array(BINS);

  add(seconds: number, weight = 1): void {
    const index = binOf(seconds);
    this.#bins[index] += weight;
    if (index > this.#lastBin) this.#lastBin = index;
    this.count += weight;
    this.#total += seconds * weight;
  }

  /** Adds `mean` plus `spread` times every `stride`-th deviation, each with this weight. A map does so millions of times. */
  addScattered(
    mean: number,
    spread: number,
    deviations: Float32Array,
    first: number,
    stride: number,
    weight: number,
  ): void {
    const bins = this.#bins;
    let { count } = this;
    let total = this.#total;
    let lastBin = this.#lastBin;
    for (let i = first; i < deviations.length; i += stride) {
      const seconds = Math.max(0, mean + deviations[i] * spread);
      const index = binOf(seconds) | 0;
      bins[index] += weight;
      if (index > lastBin) lastBin = index;
      count += weight;
      total += seconds * weight;
    }
    this.count = count;
    this.#total = total;
    this.#lastBin = lastBin;
  }

  merge(other: Histogram): void {
    for (let bin = 0; bin < BINS; bin++) this.#bins[bin] += other.#bins[bin];
    this.#lastBin = Math.max(this.#lastBin, other.#lastBin);
    this.count += other.count;
    this.#total += other.#total;
  }

  clear(): this {
    this.#bins.fill(0, 0, this.#lastBin + 1);
    this.#lastBin = 0;
    this.count = 0;
    this.#total = 0;
    return this;
  }

  /** NaN when empty, as are the quantiles. */
  mean(): number {
    return this.#total / this.count;
  }

  quantile(share: number): number {
    if (this.count === 0) return Number.NaN;
    let bin = 0;
    for (let seen = this.#bins[0]; seen < share * this.count; ) seen += this.#bins[++bin];
    return bin <= EXACT_SECONDS ? bin : EXACT_SECONDS * Math.exp((bin - EXACT_SECONDS) / BINS_PER_E);
  }
}
