import { sum } from '../../core/numbers.ts';
import type { Deadline } from '../solving/deadline.ts';
import { ones, Programme, solveProgramme } from '../solving/programme.ts';
import { closesGap, commonStep, type Effort, liftBound, showGap, withShare } from '../solving/proof.ts';
import { withKept } from './keep.ts';
import { flags, type ServiceProblem, uncoveredProblem } from './service-problem.ts';
import type { Choice, SiteProblem } from './site-problem.ts';
import { completeGreedily, swapSearch } from './swap-search.ts';

type CoverRows = ServiceProblem & Pick<SiteProblem, 'keep'>;

/** A row for each group of places that the fixed sites do not reach in time, whatever their weight. */
export function coverRows(siteProblem: SiteProblem, withinMinutes: number, open = siteProblem.fixed.length): CoverRows {
  const rows = uncoveredProblem({ ...siteProblem, weight: siteProblem.weight.map(() => 1) }, open, withinMinutes);
  return { ...rows, keep: siteProblem.keep };
}

function sitesOf({ start, site }: ServiceProblem, row: number): Uint16Array {
  return site.subarray(start[row], start[row + 1]);
}

function missedRows(rows: ServiceProblem, picked: readonly number[]): number[] {
  const isPicked = flags(rows.siteCount, picked);
  return [...rows.cap.keys()].filter((row) => !sitesOf(rows, row).some((site) => isPicked[site]));
}

/** Looks for `pick` sites that cover every row by swaps, and makes the rows that stay uncovered weigh ever more. */
export function coverBySwaps(
  rows: CoverRows,
  from: readonly number[],
  rounds: number,
  deadline: Deadline,
): number[] | undefined {
  // Swaps know no limit on moves.
  if (rows.keep) return undefined;
  const weighted = { ...rows, cap: rows.cap.map(() => 1) };
  let picked = completeGreedily(weighted, from.slice(0, rows.pick), deadline);
  for (let round = 0; round < rounds && !deadline.passed(); round++) {
    picked = swapSearch(weighted, picked, deadline);
    const missed = missedRows(rows, picked);
    if (missed.length === 0) return picked;
    for (const row of missed) weighted.cap[row]++;
  }
  return undefined;
}

/** Adds the sites that cover most for their cost, then drops those that have become needless, dearest first. */
function completeCover(rows: ServiceProblem, costs: readonly number[], some: readonly number[]): number[] {
  const picked = [...some];
  const reach = new Float64Array(rows.siteCount);
  const rowsOf = Array.from(reach, (): number[] => []);
  const coverers = new Int32Array(rows.cap.length);
  for (const row of rows.cap.keys()) for (const site of sitesOf(rows, row)) reach[site] = rowsOf[site].push(row);
  const take = (site: number): void => {
    for (const row of rowsOf[site]) if (coverers[row]++ === 0) for (const other of sitesOf(rows, row)) reach[other]--;
  };
  for (const site of picked) take(site);
  for (let useful = rows.free; ; ) {
    useful = useful.filter((site) => reach[site] > 0);
    if (useful.length === 0) break;
    const best = useful.reduce((a, b) => (costs[b] / reach[b] < costs[a] / reach[a] ? b : a));
    picked.push(best);
    take(best);
  }
  return picked
    .sort((a, b) => costs[b] - costs[a])
    .filter((site) => {
      if (rowsOf[site].some((row) => coverers[row] === 1)) return true;
      for (const row of rowsOf[site]) coverers[row]--;
      return false;
    });
}

const ALL_AT_ONCE_COEFFICIENTS = 20_000;
const ROWS_PER_ROUND = 60;

/** The rows with fewest sites, taking first those that share few sites with the ones taken. */
function hardestRows(rows: ServiceProblem, missed: number[]): number[] {
  if (sum(missed.map((row) => sitesOf(rows, row).length)) <= ALL_AT_ONCE_COEFFICIENTS) return missed;
  missed.sort((a, b) => sitesOf(rows, a).length - sitesOf(rows, b).length);
  const taken = new Set<number>();
  const uses = new Int32Array(rows.siteCount);
  for (let overlap = 1; overlap <= 8 && taken.size < ROWS_PER_ROUND; overlap++) {
    for (const row of missed) {
      if (taken.has(row) || sitesOf(rows, row).some((site) => uses[site] >= overlap)) continue;
      taken.add(row);
      for (const site of sitesOf(rows, row)) uses[site]++;
    }
  }
  return [...taken];
}

export interface Cover {
  picked: number[];
  cost: number;
  bound: number;
}

/**
 * The cheapest set of sites that covers every row. HiGHS is given only the rows that its earlier answers missed; a
 * lower bound for some rows also holds for all. Given `enough`, the search ends as soon as it is known whether a cover
 * can cost that or less.
 */
export async function cheapestCover(
  rows: CoverRows,
  costs: readonly number[],
  { deadline }: Effort,
  watch: { enough?: number; onCover?: (cover: Cover) => void } = {},
): Promise<Cover> {
  const costStep = commonStep(rows.free.map((site) => costs[site]));
  const { keep } = rows;
  const cheapestKept = keep?.sites.map((site) => costs[site]).sort((a, b) => a - b) ?? [];
  const cover: Cover = { picked: [], cost: Infinity, bound: sum(cheapestKept.slice(0, keep?.least)) };
  const offer = (some: number[]): void => {
    const picked = withKept(completeCover(rows, costs, some), keep);
    const cost = sum(picked.map((site) => costs[site]));
    if (cost < cover.cost) Object.assign(cover, { picked, cost });
  };
  const { enough } = watch;
  const isSettled = (): boolean =>
    closesGap(cover.bound, cover.cost) || (enough !== undefined && (cover.cost <= enough || cover.bound > enough));
  const programme = new Programme();
  for (const cost of costs) programme.addColumn({ cost, whole: true });
  offer([]);
  if (keep) {
    programme.addRow(ones(keep.sites), keep.least);
    offer(keep.sites);
  }
  for (let missed = missedRows(rows, []); missed.length > 0 && !isSettled() && !deadline.passed(); ) {
    for (const row of hardestRows(rows, missed)) programme.addRow(ones(sitesOf(rows, row)), 1);
    const { status, values, bound } = await solveProgramme(programme, deadline, {
      start: flags(rows.siteCount, cover.picked),
      onBound: (found) => watch.onCover?.({ ...cover, bound: Math.max(cover.bound, found) }),
      stopAbove: enough === undefined ? undefined : enough + 0.01,
    });
    const picked = rows.free.filter((site) => values !== undefined && values[site] > 0.5);
    if (values) offer(picked);
    cover.bound = Math.min(cover.cost, Math.max(cover.bound, liftBound(bound, costStep)));
    missed = status === 'optimal' ? missedRows(rows, picked) : [];
  }
  return cover;
}

const SWAP_ROUNDS = 3000;

/** Every place must be within reach of some site. */
export async function coverAll(siteProblem: SiteProblem, withinMinutes: number, effort: Effort): Promise<Choice> {
  const { fixed, siteCost } = siteProblem;
  const rows = coverRows(siteProblem, withinMinutes);
  const costOf = (sites: number[]): number => sum(sites.map((site) => siteCost[site]));
  const paid = costOf(fixed);
  const costsAlike = rows.free.every((site) => siteCost[site] === siteCost[rows.free[0]]);
  const onCover = ({ cost, bound }: Cover): void => showGap(effort, 'proving', paid + cost, paid + bound);
  let { picked, bound } = await cheapestCover(rows, siteCost, withShare(effort, costsAlike ? 0.75 : 1), { onCover });
  while (costsAlike && !closesGap(bound, costOf(picked))) {
    const fewer = coverBySwaps({ ...rows, pick: picked.length - 1 }, picked, SWAP_ROUNDS, effort.deadline);
    if (!fewer) break;
    picked = fewer;
  }
  const proven = closesGap(bound, costOf(picked));
  return { open: [...fixed, ...picked], objective: paid + costOf(picked), bound: paid + bound, proven };
}
