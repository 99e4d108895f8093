/** Raising to a power takes longer than all the rest of rounding. */
const SCALES = Array.from({ length: 16 }, (_, decimals) => 10 ** decimals);

export function round(value: number, decimals = 0): number {
  const scale = SCALES[decimals] ?? 10 ** decimals;
  return Math.round(value * scale) / scale;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** For lists too long to spread into `Math.max`. */
export function largest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

/** Linear interpolation between ranks, as spreadsheets do it. NaN for no values. */
export function quantileOfSorted(sorted: ArrayLike<number>, share: number): number {
  if (sorted.length === 0) return Number.NaN;
  const index = (sorted.length - 1) * share;
  const below = Math.floor(index);
  return index === below ? sorted[below] : sorted[below] + (sorted[below + 1] - sorted[below]) * (index - below);
}

/** To a tenth of a per cent, and down, so that 100 % means all. */
export const flooredShare = (share: number): number => Math.floor(share * 1000 + 1e-9) / 1000;
