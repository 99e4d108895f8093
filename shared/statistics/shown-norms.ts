import type { Stats } from './log-statistics.ts';

/**
 * The norms over the same units as `arrivals`. The norm `target` starts each clock at the alert of the unit that came
 * first, so it would give a second answer to one question. It is shown only when it is asked for alone.
 */
export function shownNorms({
  norms: ofAll = [],
  listedNorms: norms = ofAll,
  arrivals,
}: Stats): NonNullable<Stats['norms']> {
  return arrivals && norms.length > 1 ? norms.filter(({ name }) => name !== 'target') : norms;
}
