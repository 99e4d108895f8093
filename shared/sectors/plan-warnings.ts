import { notice } from '../core/notices.ts';
import { sum } from '../core/numbers.ts';
import type { Problem } from '../core/problems.ts';
import { allRanks } from '../model/call-types.ts';
import type { Plan } from './plan.ts';

/** The sectors of the default call type's highest rank. A place that is in none counts as unreachable. */
export function widestSectors({ garrison, ranks }: Plan): Int32Array {
  return ranks[garrison.settings.ranks.length - 1].sectorOfPlace;
}

/** The places whose card lacks units. An empty card of another call type counts, unless the place is unreachable. */
export function countShortPlaces(plan: Plan, rank: number): number {
  const { sectorOfPlace, cardStart } = plan.ranks[rank];
  const { needs, callType } = allRanks(plan.garrison.settings)[rank];
  const needed = sum(Object.values(needs));
  const widest = widestSectors(plan);
  const isShort = (sector: number, place: number): boolean =>
    sector >= 0 ? cardStart[sector + 1] - cardStart[sector] < needed : callType.firstRank > 0 && widest[place] >= 0;
  return sectorOfPlace.reduce((count, sector, place) => count + Number(isShort(sector, place)), 0);
}

export function planWarnings(plan: Plan): Problem[] {
  const sectorOfPlace = widestSectors(plan);
  const places = sectorOfPlace.length;
  const warnings: Problem[] = [];
  const unreachable = sectorOfPlace.filter((sector) => sector < 0).length;
  if (unreachable > 0) {
    // Without a boundary the plan takes in all of the map, also the neighbours' side of a river.
    const isUnbounded =
      !plan.garrison.boundary && sectorOfPlace.subarray(0, plan.places.cells.length).some((sector) => sector < 0);
    const key = isUnbounded ? 'unreachable-places/no-boundary' : 'unreachable-places/plan';
    warnings.push({ severity: 'warning', ...notice(key, { unreachable, places }) });
  }
  const short = plan.ranks
    .map(({ rank: id }, rank) => ({ id, count: countShortPlaces(plan, rank) }))
    .filter(({ count }) => count > 0);
  if (short.length > 0) {
    const said =
      short.length === 1
        ? notice('short-cards/one-rank', { short: short[0].count, places, rank: short[0].id })
        : notice('short-cards/several-ranks', { places, ranks: short.map(({ id, count }) => `${id} (${count})`) });
    warnings.push({ severity: 'warning', ...said });
  }
  return warnings;
}
