import type { Backtest } from './result.ts';

/** Kolmogorov and Smirnov's factor: two samples of one distribution stay this close 19 times in 20. */
const CHANCE_FACTOR = 1.36;

export type MissedLimit = { verdict: 'limitsTooShort' | 'limitsTooLong'; share: number; held: number };

/** The limit that was furthest off, if chance cannot explain it. The share in time can be right while this is wrong. */
export function missedLimit({
  limits,
  calls,
  fittedCalls,
}: Pick<Backtest, 'limits' | 'calls' | 'fittedCalls'>): MissedLimit | undefined {
  const gapOf = ({ share, observedShare }: Backtest['limits'][number]): number => Math.abs(observedShare - share);
  const worst = limits.toSorted((a, b) => gapOf(b) - gapOf(a)).at(0);
  if (!worst || gapOf(worst) <= CHANCE_FACTOR * Math.sqrt(1 / calls + 1 / fittedCalls)) return undefined;
  const { share, observedShare: held } = worst;
  return { verdict: held < share ? 'limitsTooShort' : 'limitsTooLong', share, held };
}

/** The one verdict on both tests: of the share in time, and of the limits. */
export function overallVerdict(result: Backtest): 'passed' | 'passedInPart' | 'failed' {
  if (Math.abs(result.observed.inTimeShare - result.predicted.inTimeShare) > result.chanceMargin) return 'failed';
  return missedLimit(result) ? 'passedInPart' : 'passed';
}
