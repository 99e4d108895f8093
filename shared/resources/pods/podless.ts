import { sum } from '../../core/numbers.ts';
import type { PodsResult } from './schemas.ts';

/** The share of calls that need no pod, and so are not left out for want of one. */
export function podlessShare({ streams }: PodsResult): number {
  return sum(streams.filter(({ pod }) => pod === 'never').map(({ shareOfCalls }) => shareOfCalls));
}
