import type { Deadline } from '../solving/deadline.ts';
import { restrict, type ServiceProblem, spaceFor } from './service-problem.ts';
import { type Keep, nearestOpen, type SiteProblem } from './site-problem.ts';
import { completeGreedily, swapSearch } from './swap-search.ts';

/** A limit on moves, as the number of today's sites that must stay. Without `open`, a closure counts as a move. */
export function keeping(siteProblem: SiteProblem, maxMoves: number, open = Infinity): SiteProblem {
  const { existing = [], fixed, siteCost, weight } = siteProblem;
  if (maxMoves >= existing.length) return siteProblem;
  const served = new Float64Array(siteCost.length);
  for (const [place, site] of nearestOpen(siteProblem, existing).site.entries()) {
    if (site >= 0) served[site] += weight[place];
  }
  const sites = existing
    .filter((site) => !fixed.includes(site))
    .sort((a, b) => siteCost[a] - siteCost[b] || served[b] - served[a]);
  const staying = Math.min(existing.length, open) - maxMoves - (existing.length - sites.length);
  // Required new sites may leave room for fewer.
  const least = Math.min(staying, open - fixed.length);
  return least > 0 ? { ...siteProblem, keep: { sites, least } } : siteProblem;
}

/** Adds as many of today's sites as must stay. */
export function withKept(picked: readonly number[], keep: Keep | undefined): number[] {
  if (!keep) return [...picked];
  const others = keep.sites.filter((site) => !picked.includes(site));
  const lacking = keep.least - (keep.sites.length - others.length);
  return [...picked, ...others.slice(0, Math.max(0, lacking))];
}

/** Lowers the cost by swaps among today's sites, and then among the others, so that no more of them move. */
export function swapKeeping(problem: ServiceProblem, picked: number[], { sites }: Keep, deadline: Deadline): number[] {
  const improve = (from: number[], free: number[]): number[] => {
    const settled = from.filter((site) => !free.includes(site));
    const rest = restrict(problem, settled, free, spaceFor(problem));
    const part = { ...rest, pick: Math.min(rest.pick, free.length) };
    const some = from.filter((site) => free.includes(site));
    return [...settled, ...swapSearch(part, completeGreedily(part, some, deadline), deadline)];
  };
  const better = improve(picked, sites);
  const staying = better.filter((site) => sites.includes(site));
  return improve(
    better,
    problem.free.filter((site) => !staying.includes(site)),
  );
}
