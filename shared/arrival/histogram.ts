/** Times count to the second for an hour, and to 0.2 % beyond. */
const EXACT_SECONDS = 3600;
const BINS_PER_E = 500;
const BINS = EXACT_SECONDS + 6 * BINS_PER_E;

/** Holds any number of durations in a fixed space. */
export class Histogram {
  count = 0;
  #total = 0;
  #lastBin = 0;
  readonly #bins = new Float64Array(BINS);

  add(seconds: number, weight = 1): void {
    const bin = seconds <= EXACT_SECONDS ? seconds : EXACT_SECONDS + BINS_PER_E * Math.log(seconds / EXACT_SECONDS);
    const index = Math.min(BINS - 1, Math.round(bin));
    this.#bins[index] += weight;
    if (index > this.#lastBin) this.#lastBin = index;
    this.count += weight;
    this.#total += seconds * weight;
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
