import { quantileOfSorted } from './numbers.ts';

/** Whole numbers below this are counted in place, once a tally has had enough values for that to pay. */
const MOST_COUNTED = 1 << 17;
const FEW_VALUES = 500;
const LEAST_BATCH = 1 << 18;

/** Distinct values in rising order, and how often each came. */
interface Runs {
  values: Float64Array;
  counts: Uint32Array;
}

const NO_RUNS: Runs = { values: new Float64Array(), counts: new Uint32Array() };

/** Without `counts`, each of the sorted `values` came once. */
function merged(old: Runs, values: Float64Array, counts?: Uint32Array): Runs {
  if (values.length === 0) return old;
  const room = old.values.length + values.length;
  const runs: Runs = { values: new Float64Array(room), counts: new Uint32Array(room) };
  let length = 0;
  for (let i = 0, j = 0; i + j < room; ) {
    const isOld = j === values.length || (i < old.values.length && old.values[i] <= values[j]);
    const value = isOld ? old.values[i] : values[j];
    if (length === 0 || runs.values[length - 1] !== value) runs.values[length++] = value;
    runs.counts[length - 1] += isOld ? old.counts[i++] : counts ? counts[j] : 1;
    if (!isOld) j++;
  }
  return { values: runs.values.subarray(0, length), counts: runs.counts.subarray(0, length) };
}

/** Gives exact quantiles of millions of durations, by keeping only how often each one came. */
export class Tally {
  count = 0;
  #runs = NO_RUNS;
  #ofWhole = new Uint32Array(0);
  #others: number[] = [];
  #settled = 0;

  /** NaN and negative values are left out. */
  add(value: number): void {
    if (!(value >= 0)) return;
    const whole = value | 0;
    if (++this.count > FEW_VALUES && whole === value && whole < MOST_COUNTED) {
      if (whole >= this.#ofWhole.length) this.#makeRoom(2 * whole + 1);
      this.#ofWhole[whole]++;
    } else if (this.#others.push(value) > Math.max(LEAST_BATCH, this.#runs.values.length)) this.#settle();
  }

  /** As `quantileOfSorted`. */
  quantile(share: number): number {
    if (this.count === 0) return Number.NaN;
    const rank = (this.count - 1) * share;
    const below = Math.floor(rank);
    return quantileOfSorted([this.#valueAt(below), this.#valueAt(below + 1)], rank - below);
  }

  /** Visits each distinct value, the least first. */
  forEach(visit: (value: number, count: number) => void): void {
    const { values, counts } = this.#settle();
    for (let i = 0; i < values.length; i++) visit(values[i], counts[i]);
  }

  countOf(test: (value: number) => boolean): number {
    let passed = 0;
    this.forEach((value, count) => {
      if (test(value)) passed += count;
    });
    return passed;
  }

  /** Adds one by one, so that it rounds as the sum of a sorted list does. */
  sumOf(termOf: (value: number) => number): number {
    let total = 0;
    this.forEach((value, count) => {
      const term = termOf(value);
      let subtotal = total;
      for (let i = 0; i < count; i++) subtotal += term;
      total = subtotal;
    });
    return total;
  }

  #valueAt(rank: number): number {
    const { values, counts } = this.#settle();
    let at = 0;
    for (let passed = counts[0]; passed <= rank && at < values.length - 1; passed += counts[at]) at++;
    return values[at];
  }

  #makeRoom(length: number): void {
    const larger = new Uint32Array(length);
    larger.set(this.#ofWhole);
    this.#ofWhole = larger;
  }

  #settle(): Runs {
    if (this.#settled === this.count) return this.#runs;
    const ofWhole = this.#ofWhole;
    const wholes: number[] = [];
    for (let whole = 0; whole < ofWhole.length; whole++) if (ofWhole[whole] > 0) wholes.push(whole);
    const withWholes = merged(
      this.#runs,
      new Float64Array(wholes),
      Uint32Array.from(wholes, (whole) => ofWhole[whole]),
    );
    this.#runs = merged(withWholes, new Float64Array(this.#others).sort());
    this.#ofWhole = new Uint32Array(0);
    this.#others = [];
    this.#settled = this.count;
    return this.#runs;
  }
}
