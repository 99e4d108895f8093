import type { Effect } from '../../readiness/simulation/effect.ts';

type Compared = Pick<Effect, 'before' | 'after' | 'callsPerYear'>;

/** In a year; negative where there are fewer. */
export function lateCallsAdded({ before, after, callsPerYear }: Compared): number {
  return (after.lateShare - before.lateShare) * callsPerYear;
}

/** Those with more late calls, the most first. */
export function losingDistricts({ districts }: Effect): Effect['districts'] {
  return districts.filter((district) => lateCallsAdded(district) >= 0.5);
}
