import type { LatLon } from '../../core/geo.ts';
import { largest, sum } from '../../core/numbers.ts';
import { inputError, unanswerable } from '../../core/problems.ts';
import { type Effort, withShare } from '../solving/proof.ts';
import { listSome } from '../solving/schemas.ts';
import { solveCenter } from './center.ts';
import { keeping, swapKeeping, withKept } from './keep.ts';
import { type FirstArrival, firstArrival, type Moves, moveStations } from './move-stations.ts';
import type { Goal } from './schema.ts';
import { costOf, medianProblem, type ServiceProblem, uncoveredProblem } from './service-problem.ts';
import { cheapestCover, coverAll, coverRows } from './set-cover.ts';
import { type Choice, nearestOpen, type SiteProblem } from './site-problem.ts';
import { solveService } from './solve-service.ts';
import { completeGreedily, swapSearch } from './swap-search.ts';

export interface Question {
  goal: Goal;
  /** How many sites to open, counting the fixed ones. */
  open?: number;
  withinMinutes?: number;
  /** The most of the existing sites that may give way to new ones. */
  maxMoves?: number;
}

const ANY_TIME = Number.MAX_VALUE;

interface NamedPlaces {
  values: { places: string; whereabouts: string[] };
  details: { places: string[]; at?: LatLon };
}

/** Names places for a refusal. A cell's id tells a planner nothing, so it also says where the first one lies. */
function namePlaces({ placeIds, coordinatesOf }: SiteProblem, places: number[]): NamedPlaces {
  const ids = places.map((place) => placeIds[place]);
  const at = places.length > 0 ? coordinatesOf?.(places[0]) : undefined;
  return {
    values: { places: listSome(ids), whereabouts: at ? ['place-lies-at'] : [], ...(at && { place: ids[0], ...at }) },
    details: { places: ids.slice(0, 100), ...(at && { at }) },
  };
}

function refuseUnreached(
  siteProblem: SiteProblem,
  limit: number,
  counts: (place: number) => boolean = () => true,
): void {
  const { minutes } = nearestOpen(siteProblem, siteProblem.siteIds.keys());
  const missed = [...minutes.keys()].filter((place) => minutes[place] > limit && counts(place));
  if (missed.length === 0) return;
  const cutOff = missed.filter((place) => minutes[place] === Infinity);
  if (cutOff.length > 0) {
    const { values, details } = namePlaces(siteProblem, cutOff);
    throw unanswerable('unreachable-place/from-sites', values, details);
  }
  const worstFirst = missed.sort((a, b) => minutes[b] - minutes[a]);
  const { values, details } = namePlaces(siteProblem, worstFirst);
  const worst = largest(minutes);
  const nearest = Number(worst.toFixed(3));
  const smallestWithinMinutes = nearest >= worst ? nearest : Number((nearest + 0.001).toFixed(3));
  throw unanswerable(
    'out-of-reach/in-time',
    { ...values, withinMinutes: limit, smallestWithinMinutes },
    { ...details, smallestWithinMinutes },
  );
}

/** Free sites that, with the fixed ones, reach every place at all. */
async function reachingSites(
  siteProblem: SiteProblem,
  open: number,
  byWeight: boolean,
  effort: Effort,
): Promise<number[]> {
  const counts = (place: number): boolean => !byWeight || siteProblem.weight[place] > 0;
  if (open > 0 && !siteProblem.minutes.includes(Infinity)) return withKept([], siteProblem.keep);
  refuseUnreached(siteProblem, ANY_TIME, counts);
  const rows = byWeight ? uncoveredProblem(siteProblem, open, ANY_TIME) : coverRows(siteProblem, ANY_TIME, open);
  const costs = siteProblem.siteCost.map(() => 1);
  const patient = { ...effort, deadline: effort.deadline.atLeast(1) };
  const quick = await cheapestCover(rows, costs, patient, { enough: rows.pick });
  if (quick.cost <= rows.pick) return quick.picked;
  const cover = await cheapestCover(rows, costs, patient);
  if (cover.cost <= rows.pick) return cover.picked;
  const { minutes } = nearestOpen(siteProblem, [...siteProblem.fixed, ...cover.picked.slice(0, rows.pick)]);
  const missed = [...minutes.keys()].filter((place) => minutes[place] === Infinity && counts(place));
  const { values, details } = namePlaces(siteProblem, missed);
  const smallestOpen = siteProblem.fixed.length + cover.cost;
  const isImpossible = Math.max(quick.bound, cover.bound) > rows.pick;
  const remedy = cover.bound >= cover.cost ? 'smallest-site-count' : 'workable-site-count';
  throw unanswerable(
    isImpossible ? 'too-few-sites/to-reach-all' : 'too-few-sites/none-found',
    { ...values, count: open, remedy, smallestOpen },
    { ...details, smallestOpen },
  );
}

export function sitesToOpen({ fixed, siteIds }: SiteProblem, { goal, open }: Question): number {
  if (open === undefined) throw inputError('missing-value/sites-to-open', { goal });
  const [smallestOpen, largestOpen] = [fixed.length, siteIds.length];
  if (open < smallestOpen) throw unanswerable('too-few-sites/below-fixed', { open, smallestOpen }, { smallestOpen });
  if (open > largestOpen) throw unanswerable('too-few-candidates', { open, largestOpen }, { largestOpen });
  return open;
}

/** A cache. Sorting every place's sites is slow, and the points of a curve differ only in how many sites are picked. */
const medianProblems = new WeakMap<SiteProblem, ServiceProblem>();

function medianProblemOf(siteProblem: SiteProblem, open: number): ServiceProblem {
  const problem = medianProblems.get(siteProblem) ?? medianProblem(siteProblem, open);
  medianProblems.set(siteProblem, problem);
  return { ...problem, pick: open - siteProblem.fixed.length };
}

async function leastMean(siteProblem: SiteProblem, open: number, effort: Effort): Promise<Choice> {
  const some = await reachingSites(siteProblem, open, true, effort);
  const { picked, cost, bound, proven } = await solveService(medianProblemOf(siteProblem, open), some, effort);
  return { open: [...siteProblem.fixed, ...picked], objective: cost, bound, proven };
}

/** Many choices have the same worst time. Looks among them for a low mean time, keeping every place within `limit`. */
function shortenMean(
  siteProblem: SiteProblem,
  choice: Choice,
  open: number,
  limit: number,
  { deadline }: Effort,
): Choice {
  const floor = (largest(siteProblem.weight) || 1) * 1e-6;
  const problem = medianProblem(
    { ...siteProblem, weight: siteProblem.weight.map((w) => Math.max(w, floor)) },
    open,
    limit,
  );
  const { fixed, keep } = siteProblem;
  const some = choice.open.slice(fixed.length);
  const picked = keep
    ? swapKeeping(problem, some, keep, deadline)
    : swapSearch(problem, completeGreedily(problem, some, deadline), deadline);
  return { ...choice, open: [...fixed, ...picked] };
}

async function leastWorst(siteProblem: SiteProblem, open: number, effort: Effort, from?: Choice): Promise<Choice> {
  const some = from?.open.slice(siteProblem.fixed.length) ?? (await reachingSites(siteProblem, open, false, effort));
  const found = await solveCenter(siteProblem, open, some, withShare(effort, 0.9));
  const choice = shortenMean(siteProblem, found, open, found.objective, effort);
  return { ...choice, objective: largest(nearestOpen(siteProblem, choice.open).minutes) };
}

/** Many choices cover equally, so the time that is left goes to swaps that lower the mean and cover no less. */
async function mostCovered(siteProblem: SiteProblem, open: number, limit: number, effort: Effort): Promise<Choice> {
  const onProgress: Effort['onProgress'] = ({ stage, detail }) =>
    effort.onProgress({ stage, detail: detail && `left uncovered: ${detail}` });
  const problem = uncoveredProblem(siteProblem, open, limit);
  const answer = await solveService(problem, [], { ...withShare(effort, 0.9), onProgress });
  const { deadline } = effort;
  const picked = deadline.passed()
    ? answer.picked
    : swapSearch(medianProblemOf(siteProblem, open), answer.picked, deadline, problem);
  const sites = [...siteProblem.fixed, ...picked];
  const { minutes } = nearestOpen(siteProblem, sites);
  const objective = sum(siteProblem.weight.filter((_, place) => minutes[place] <= limit));
  // A swap made for the mean may also cover more, when the search was cut short.
  const gap = Math.max(0, costOf(problem, picked) - answer.bound);
  return { open: sites, objective, bound: objective + gap, proven: answer.proven };
}

async function cheapestFullCover(
  siteProblem: SiteProblem,
  limit: number | undefined,
  effort: Effort,
  from?: Choice,
): Promise<Choice> {
  if (limit === undefined) throw inputError('missing-value/within-minutes', { goal: 'cover-all' });
  refuseUnreached(siteProblem, limit);
  const found = await coverAll(siteProblem, limit, effort);
  // A move that saves nothing is not worth making.
  return from && from.objective <= found.objective ? { ...found, open: from.open, objective: from.objective } : found;
}

/** The problem with chances of being late in place of minutes, whose least mean is the fewest late calls. */
const lateProblems = new WeakMap<SiteProblem, SiteProblem>();

function lateProblemOf(siteProblem: SiteProblem): SiteProblem {
  const { lateChances } = siteProblem;
  if (!lateChances) throw inputError('missing-value/within-minutes', { goal: 'late-calls' });
  const problem = lateProblems.get(siteProblem) ?? { ...siteProblem, minutes: lateChances };
  lateProblems.set(siteProblem, problem);
  return problem;
}

/** A cache, as `medianProblems` is. A problem is only ever asked about one goal with moves. */
const firstArrivals = new WeakMap<SiteProblem, FirstArrival>();

function firstCostsOf(siteProblem: SiteProblem, { goal, withinMinutes: limit }: Question): Float64Array {
  if (goal === 'late-calls') return lateProblemOf(siteProblem).minutes;
  if (goal === 'median') return siteProblem.minutes;
  if (limit === undefined) throw inputError('missing-value/within-minutes', { goal });
  return siteProblem.minutes.map((minutes) => Number(minutes > limit));
}

async function withMoves(siteProblem: SiteProblem, question: Question, effort: Effort, from?: Choice): Promise<Choice> {
  const { goal, maxMoves } = question;
  const { response, weight } = siteProblem;
  const movesOf = (): Moves => ({ open: sitesToOpen(siteProblem, question), maxMoves, from });
  if (response) return moveStations(siteProblem, response, movesOf(), effort);
  const aim = firstArrivals.get(siteProblem) ?? firstArrival(siteProblem, firstCostsOf(siteProblem, question));
  firstArrivals.set(siteProblem, aim);
  const moves = movesOf();
  if (goal === 'median') await reachingSites(siteProblem, moves.open, true, effort);
  const choice = await moveStations(siteProblem, aim, moves, effort);
  if (goal !== 'cover-most') return choice;
  return { ...choice, objective: sum(weight) - choice.objective, bound: sum(weight) - choice.bound };
}

/** `from` is an answer under a lower limit on moves, which this one will not be worse than. */
export async function chooseSites(
  siteProblem: SiteProblem,
  question: Question,
  effort: Effort,
  from?: Choice,
): Promise<Choice> {
  const { goal, withinMinutes: limit, maxMoves = Infinity } = question;
  if (goal === 'center') {
    const open = sitesToOpen(siteProblem, question);
    return leastWorst(keeping(siteProblem, maxMoves, open), open, effort, from);
  }
  if (goal === 'cover-all') return cheapestFullCover(keeping(siteProblem, maxMoves), limit, effort, from);
  if (siteProblem.response || question.maxMoves !== undefined) return withMoves(siteProblem, question, effort, from);
  if (goal === 'late-calls') return leastMean(lateProblemOf(siteProblem), sitesToOpen(siteProblem, question), effort);
  if (goal === 'median') return leastMean(siteProblem, sitesToOpen(siteProblem, question), effort);
  if (limit === undefined) throw inputError('missing-value/within-minutes', { goal });
  return mostCovered(siteProblem, sitesToOpen(siteProblem, question), limit, effort);
}
