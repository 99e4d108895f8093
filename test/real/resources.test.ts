import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFolder } from '../../cli/garrison-folder.ts';
import { readGarrison } from '../../shared/readers/garrison/read-garrison.ts';
import { allocateStudy } from '../../shared/resources/allocate/study.ts';
import { locateStudy } from '../../shared/resources/locate/study.ts';
import { openWorkspace } from '../../shared/sectors/workspace.ts';
import { pmedOptima, pmedProblem, spoptPlaces } from '../shared/resources/benchmarks.ts';
import { solve, solveGarrison } from '../shared/resources/problems.ts';
import { runcard } from '../support/cli.ts';
import { realData } from '../support/real-data.ts';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

test.each(['allocate/small', 'allocate/local-trap', 'staff/small'])('the command gives the case %s', async (name) => {
  const file = realData('cases', `${name}.json`);
  const { stdout } = await runcard([name.split('/')[0], file, '--json']);
  expect(JSON.parse(stdout)).toMatchObject(readJson(file).expected);
});

test.each([
  ['median', 5000, 'p_median_objective'],
  ['center', 5000, 'p_center_objective'],
  ['cover-most', 5000, 'mclp_covered_weight'],
  ['cover-all', 5000, 'lscp_facilities'],
  ['cover-all', 8000, 'lscp_facilities_radius_8000'],
])('%s within %d matches PySAL in San Francisco', async (goal, withinMinutes, key) => {
  const { objective, proven } = await solve(locateStudy, { goal, open: 4, withinMinutes, ...spoptPlaces() });
  expect(objective).toBeCloseTo(readJson(realData('data/benchmarks/spopt-sf/expected.json'))[key], 2);
  expect(proven).toBe(true);
});

test.each(pmedOptima().slice(0, 10))('proves the optimum of $name', async ({ name, optimum }) => {
  expect(await solve(locateStudy, pmedProblem(name))).toMatchObject({ objective: optimum, proven: true });
});

test('Gozo, which has no road to Malta, keeps an engine and a station', async () => {
  const workspace = openWorkspace(await readGarrison(await readFolder(realData('data/garrisons/malta'))));
  const onGozo = ({ lat, lon }: { lat?: number; lon?: number }) => lat! > 36 && lon! < 14.34;
  const { allocation, stations, assumptions } = await solveGarrison(allocateStudy, workspace);
  expect(stations.filter(onGozo).some(({ id }) => allocation[id].engine > 0)).toBe(true);
  expect(assumptions.map(({ code }) => code)).toContain('assumed-missing-minutes');
  const { sites } = await solveGarrison(locateStudy, workspace, { existing: 'free', open: 2, candidateCount: 40 });
  expect(sites.filter((site) => site.status !== 'closed' && onGozo(site))).toHaveLength(1);
});

test('in Porto, whose fires take four engines, the late-call formula is near the simulation', async () => {
  const workspace = openWorkspace(await readGarrison(await readFolder(realData('data/garrisons/porto'))));
  const { currentObjective, demand, effect } = await solveGarrison(allocateStudy, workspace, { goal: 'late-calls' });
  expect(Math.abs(currentObjective! / demand!.callsPerYear - effect!.before.lateShare)).toBeLessThan(0.01);
  expect(effect!.after.lateShare).toBeLessThan(effect!.before.lateShare - 0.005);
});
