import type { LatLon } from '../../core/geo.ts';
import { largest, sum } from '../../core/numbers.ts';
import type { Costs } from '../allocate/model.ts';
import { tidy } from '../solving/proof.ts';
import type { Service } from './schema.ts';

/** The input of `locate` in numbers. Sites and places are known by their indexes in these lists. */
export interface SiteProblem {
  siteIds: string[];
  siteCost: number[];
  /** Sites that are open whatever else is. */
  fixed: number[];
  placeIds: string[];
  /** Known on a garrison, but not in a problem file. */
  coordinatesOf?: (place: number) => LatLon;
  weight: Float64Array;
  /** At `[site * places + place]`; Infinity where there is no way. */
  minutes: Float64Array;
  /** The sites of today, against which the answer is measured. */
  existing?: number[];
  /** For late-calls: the chance that a call is late, laid out as `minutes`. */
  lateChances?: Float64Array;
  response?: WholeResponse;
  /** For center and cover-all under a limit on moves. */
  keep?: Keep;
}

/** At least so many of these free sites must be picked. They are listed cheapest first, and then busiest first. */
export interface Keep {
  sites: number[];
  least: number;
}

/** The costs of a goal for which it matters what vehicles a station holds. */
export interface WholeResponse {
  types: (Costs & { id: string })[];
  /** By existing site, in the order of `existing`: its vehicles of each type. They go with it when it moves. */
  held: number[][];
  /** The vehicles of a station that is added. */
  added: number[];
}

type Times = Pick<SiteProblem, 'weight' | 'minutes'>;

export interface Choice {
  /** Includes the fixed sites. */
  open: number[];
  objective: number;
  bound: number;
  proven: boolean;
  /** With a `response`: by site, the vehicles of each type that it holds, or held until it closed. */
  vehicles?: (number[] | undefined)[];
}

export function freeSites({ siteIds, fixed }: SiteProblem): number[] {
  const isFixed = new Set(fixed);
  return [...siteIds.keys()].filter((site) => !isFixed.has(site));
}

/** For each place, the nearest of the open sites (-1 for none) and its minutes. */
export function nearestOpen(siteProblem: Times, open: Iterable<number>): { site: Int32Array; minutes: Float64Array } {
  const places = siteProblem.weight.length;
  const nearest = { site: new Int32Array(places).fill(-1), minutes: new Float64Array(places).fill(Infinity) };
  for (const site of open) {
    for (let place = 0; place < places; place++) {
      const minutes = siteProblem.minutes[site * places + place];
      if (minutes < nearest.minutes[place]) {
        nearest.minutes[place] = minutes;
        nearest.site[place] = site;
      }
    }
  }
  return nearest;
}

export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? tidy(value) : null);

export function serviceOf(siteProblem: Times, open: readonly number[], withinMinutes: number | undefined): Service {
  const { weight } = siteProblem;
  const { minutes } = nearestOpen(siteProblem, open);
  const total = sum(weight);
  const covered = sum(weight.filter((_, place) => minutes[place] <= (withinMinutes ?? 0)));
  return {
    meanMinutes: finiteOrNull(sum(weight.map((share, place) => share && share * minutes[place])) / total),
    worstMinutes: finiteOrNull(largest(minutes)),
    coveredShare: withinMinutes === undefined ? undefined : total > 0 ? tidy(covered / total) : 1,
  };
}
