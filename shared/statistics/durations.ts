import gammaCdf from '@stdlib/stats-base-dists-gamma-cdf';
import * as z from 'zod';
import { round } from '../core/numbers.ts';
import type { Tally } from '../core/tally.ts';
import { type FitClass, fitTestSchema, testFit, withThinClassesPooled } from './goodness-of-fit.ts';

const CLASS_WIDTHS_SECONDS = [5, 10, 15, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 21_600, 86_400];
const MOST_CLASSES = 24;

export const durationsSchema = z.object({
  count: z.number().int(),
  meanSeconds: z.number(),
  medianSeconds: z.number(),
  p90Seconds: z.number(),
  histogram: z.object({
    widthSeconds: z.number(),
    counts: z.array(z.number().int()).describe('From 0; the last takes all that are longer'),
  }),
  erlang: fitTestSchema.extend({ shape: z.number().int(), fits: z.boolean().nullable() }).nullable(),
});

export type Durations = z.infer<typeof durationsSchema>;

function histogramOf(times: Tally, stepSeconds: number): Durations['histogram'] {
  const longest = times.quantile(0.99);
  const widthSeconds =
    CLASS_WIDTHS_SECONDS.find((width) => width >= stepSeconds && longest / width < MOST_CLASSES) ?? 86_400;
  const counts = new Array<number>(Math.min(MOST_CLASSES, Math.floor(longest / widthSeconds) + 1)).fill(0);
  times.forEach((seconds, count) => {
    counts[Math.min(counts.length - 1, Math.floor(seconds / widthSeconds))] += count;
  });
  return { widthSeconds, counts };
}

/**
 * Fits an Erlang distribution by mean and variance. A time logged as 4 minutes stands for any from 3:30 to 4:30, so
 * the class edges move down by half a step.
 */
function erlangOf(
  times: Tally,
  mean: number,
  { widthSeconds, counts }: Durations['histogram'],
  stepSeconds: number,
): Durations['erlang'] {
  const variance = times.sumOf((seconds) => (seconds - mean) ** 2) / times.count;
  if (!(variance > 0)) return null;
  const shape = Math.max(1, Math.round(mean ** 2 / variance));
  const below = (edge: number): number =>
    edge === counts.length ? 1 : gammaCdf(edge * widthSeconds - stepSeconds / 2, shape, shape / mean);
  const classes = counts.map(
    (observed, i): FitClass => ({
      from: i * widthSeconds,
      observed,
      expected: times.count * (below(i + 1) - below(i)),
    }),
  );
  return { shape, ...testFit(withThinClassesPooled(classes)) };
}

/** Null for no times at all. */
export function describeDurations(times: Tally): Durations | null {
  if (times.count === 0) return null;
  const mean = times.sumOf((seconds) => seconds) / times.count;
  const stepSeconds = times.countOf((seconds) => seconds % 60 !== 0) === 0 ? 60 : 1;
  const histogram = histogramOf(times, stepSeconds);
  return {
    count: times.count,
    meanSeconds: round(mean, 1),
    medianSeconds: round(times.quantile(0.5), 1),
    p90Seconds: round(times.quantile(0.9), 1),
    histogram,
    erlang: erlangOf(times, mean, histogram, stepSeconds),
  };
}
