import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../../../shared/core/numbers.ts';
import { UnanswerableError } from '../../../../shared/core/problems.ts';
import { locateStudy } from '../../../../shared/resources/locate/study.ts';
import { dice, hurried, lateChance, orRefusal, solve, subsets, times } from '../problems.ts';

const runs = { seed: 11, numRuns: 30 };

function randomProblem(seed: number, goal: string) {
  const { random, whole, chance } = dice(seed);
  const [today, gaps] = [whole(1, 4), chance(0.3) ? 0.3 : 0];
  const sites = today + whole(1, 3);
  return {
    goal,
    open: today + whole(goal === 'vehicle-minutes' || today === 1 ? 0 : -1, 1),
    maxMoves: chance(0.2) ? undefined : whole(0, 3),
    withinMinutes: whole(4, 12) + (goal === 'cover-all' ? 7 : 0),
    candidates: times(sites, (site) =>
      site < today
        ? { id: `${site}`, existing: true, fixed: site === 0 && chance(0.3), vehicles: whole(1, 3) }
        : { id: `${site}` },
    ),
    demand: times(whole(1, 15), (place) => ({
      id: `d${place}`,
      weight: whole(0, 9),
      vehicles: whole(1, 4),
      minutes: times(sites, () => (chance(gaps) ? null : 1 + random() * 19)),
    })),
  };
}

type Problem = ReturnType<typeof randomProblem>;

/** `held` is by site, with 0 where it is shut. Less is better, so the weight covered is negated. */
function score({ goal, demand, withinMinutes }: Problem, held: number[]) {
  const firsts = demand.map(({ minutes }) =>
    Math.min(...minutes.map((time, site) => (held[site] && time) || Infinity)),
  );
  if (goal === 'center') return Math.max(...firsts);
  if (goal === 'cover-all') return Math.max(...firsts) <= withinMinutes ? held.filter(Boolean).length : Infinity;
  const costs = demand.map(({ weight, vehicles, minutes }) => {
    const coming = held.flatMap((count, site) => times(count, () => minutes[site] ?? Infinity)).sort((a, b) => a - b);
    if (goal === 'vehicle-minutes') return weight * sum(times(vehicles, (k) => Math.min(60, coming[k] ?? 60)));
    if (goal === 'late-calls') return weight * lateChance(coming[0], withinMinutes);
    if (goal === 'cover-most') return coming[0] <= withinMinutes ? -weight : 0;
    return weight && weight * coming[0];
  });
  return sum(costs);
}

const orders = (items: number[]): number[][] =>
  items.length < 2 ? [items] : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

/** Tries every set of sites, and every way to share the closed stations' vehicles among the new ones. */
function optimumOf(problem: Problem, maxMoves = Infinity) {
  const { candidates, open } = problem;
  const scores = [...subsets(candidates.length)].flatMap((chosen) => {
    const closed = candidates.filter(({ existing }, site) => existing && !chosen.includes(site));
    const opened = chosen.filter((site) => !candidates[site].existing);
    const isCounted = problem.goal !== 'cover-all';
    if ((isCounted && chosen.length !== open) || closed.some(({ fixed }) => fixed)) return [];
    if (Math.min(closed.length, isCounted ? opened.length : Infinity) > maxMoves) return [];
    return orders(opened).map((order) => {
      const heldAt = (site: number) => candidates[site].vehicles ?? closed[order.indexOf(site)]?.vehicles ?? 1;
      return score(
        problem,
        times(candidates.length, (site) => (chosen.includes(site) ? heldAt(site) : 0)),
      );
    });
  });
  return Math.min(...scores);
}

describe.each(['median', 'cover-most', 'late-calls', 'vehicle-minutes', 'center', 'cover-all'])('%s', (goal) => {
  const sign = goal === 'cover-most' ? -1 : 1;

  test('the answer and each point of its curve are the optimum of brute force', async () => {
    const property = fc.asyncProperty(fc.nat(), async (seed) => {
      const problem = randomProblem(seed, goal);
      const [optimum, result] = [
        optimumOf(problem, problem.maxMoves),
        await solve(locateStudy, problem).catch(orRefusal),
      ];
      if (result instanceof UnanswerableError) return void expect(optimum).toBe(Infinity);
      const held = problem.candidates.map(({ id }) =>
        result.open.includes(id) ? (result.sites.find((site) => site.id === id)!.vehicles?.vehicle ?? 1) : 0,
      );
      const [closed, opened] = ['closed', 'new'].map((is) => result.sites.filter(({ status }) => status === is).length);
      expect(goal === 'cover-all' ? closed : Math.min(closed, opened)).toBeLessThanOrEqual(problem.maxMoves ?? 9);
      if (goal !== 'cover-all') expect(result.open).toHaveLength(problem.open);
      expect(score(problem, held)).toBeCloseTo(optimum, 5);
      expect(result).toMatchObject({ proven: true, objective: expect.closeTo(sign * optimum, 5) });
      for (const { maxMoves, objective } of result.curve)
        expect(sign * objective).toBeCloseTo(optimumOf(problem, maxMoves), 5);
    });
    await fc.assert(property, runs);
  });

  test('keeps a valid bound and claims no false proof wherever it is stopped', async () => {
    const property = fc.asyncProperty(fc.nat(), fc.integer({ min: 1, max: 40 }), async (seed, tenths) => {
      const problem = randomProblem(seed, goal);
      const optimum = optimumOf(problem, problem.maxMoves);
      fc.pre(optimum < Infinity);
      const result = await solve(locateStudy, problem, { seconds: tenths ** 2 / 400 }, hurried());
      expect(sign * result.bound).toBeLessThanOrEqual(optimum + 1e-5);
      expect(sign * result.objective).toBeGreaterThanOrEqual(optimum - 1e-5);
      if (result.proven) expect(sign * result.objective).toBeCloseTo(optimum, 5);
    });
    await fc.assert(property, runs);
  });
});

const street = {
  candidates: [{ id: 'west', existing: true }, { id: 'east' }],
  demand: [{ id: 'town', minutes: [9, 2] }],
};

test('a file needs no goal of its own', async () => {
  expect(await solve(locateStudy, street, { goal: 'center', open: 1 })).toMatchObject({ open: ['east'] });
});

test.each([
  [{ goal: 'late-calls', open: 1 }, /needs withinMinutes/],
  [{ goal: 'vehicle-minutes', open: 0 }, /must be at least 1/],
])('refuses %j', async (options, message) => {
  await expect(solve(locateStudy, street, options)).rejects.toThrow(message);
});
