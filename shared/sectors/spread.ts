import * as z from 'zod';
import { quantileOfSorted, round } from '../core/numbers.ts';

export const spreadSchema = z.object({ mean: z.number(), median: z.number(), p90: z.number(), max: z.number() });
export const savingSchema = z.object({ seconds: spreadSchema, percent: spreadSchema, shareOfPlacesBetter: z.number() });

type Spread = z.infer<typeof spreadSchema>;

/** Moves values about until the one at `index` is where a sort would put it, with none greater before it. */
function select(values: Float32Array, index: number, from: number): void {
  for (let low = from, high = values.length - 1; low < high; ) {
    const pivot = values[index];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    if (j < index) low = i;
    if (index < i) high = j;
  }
}

/** Reorders the values. A full sort would take several times as long. */
export function spreadOf(values: Float32Array): Spread {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  let settled = 0;
  const [median, p90, max] = [0.5, 0.9, 1].map((share) => {
    const index = (values.length - 1) * share;
    for (const needed of [Math.floor(index), Math.ceil(index)]) {
      if (needed >= settled) select(values, needed, settled);
      settled = Math.max(settled, needed + 1);
    }
    return round(quantileOfSorted(values, share), 1);
  });
  return { mean: round(total / values.length, 1), median, p90, max };
}

/** One measure at every place, under the plan and under the baseline. */
export class Measure {
  readonly #planned: Float32Array;
  readonly #saved: Float32Array;
  readonly #savedPercent: Float32Array;
  #count = 0;
  #better = 0;
  compared = 0;

  constructor(places: number) {
    [this.#planned, this.#saved, this.#savedPercent] = [0, 1, 2].map(() => new Float32Array(places));
  }

  /** `baseline` is Infinity where there is none to compare with. */
  add(planned: number, baseline: number): void {
    this.#planned[this.#count++] = planned;
    if (baseline === Infinity) return;
    if (baseline - planned > 0.05) this.#better++;
    this.#saved[this.compared] = baseline - planned;
    this.#savedPercent[this.compared++] = baseline > 0 ? (100 * (baseline - planned)) / baseline : 0;
  }

  spread(): Spread | undefined {
    return this.#count > 0 ? spreadOf(this.#planned.subarray(0, this.#count)) : undefined;
  }

  saving(): z.infer<typeof savingSchema> {
    return {
      seconds: spreadOf(this.#saved.subarray(0, this.compared)),
      percent: spreadOf(this.#savedPercent.subarray(0, this.compared)),
      shareOfPlacesBetter: round(this.#better / this.compared, 4),
    };
  }
}
