import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { readFolder } from '../../cli/garrison-folder.ts';
import { sum } from '../../shared/core/numbers.ts';
import { readGarrison } from '../../shared/readers/garrison/read-garrison.ts';
import { advised } from '../../shared/readiness/forecast/advised.ts';
import { readinessStudy } from '../../shared/readiness/forecast/study.ts';
import type { SimulationResult } from '../../shared/readiness/simulation/result.ts';
import { simulateStudy } from '../../shared/readiness/simulation/study.ts';
import { openWorkspace, type Workspace } from '../../shared/sectors/workspace.ts';
import { folderWith, runcard } from '../support/cli.ts';
import { onGarrison } from '../support/readiness.ts';
import { realData } from '../support/real-data.ts';

const readCase = (...parts: string[]) => JSON.parse(readFileSync(realData('cases', ...parts), 'utf8'));

async function json(...args: string[]) {
  const { code, stdout, stderr } = await runcard([...args, '--json']);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

function within(expected: unknown, margin: (value: number) => number): unknown {
  if (typeof expected === 'number') {
    return expect.toSatisfy((actual: number) => Math.abs(actual - expected) <= margin(expected), `about ${expected}`);
  }
  if (Array.isArray(expected)) return expected.map((item) => within(item, margin));
  return Object.fromEntries(Object.entries(expected as object).map(([key, item]) => [key, within(item, margin)]));
}

test.each(readdirSync(realData('cases', 'readiness')))('the forecast matches %s', async (name) => {
  const expected = within(readCase('readiness', name).expected, (value) => Math.max(1e-6, value * 1e-5));
  expect(await json('readiness', realData('cases', 'readiness', name))).toMatchObject(expected as object);
});

test.each(readdirSync(realData('cases', 'pods')))('the pod fleet matches %s', async (name) => {
  expect(await json('pods', realData('cases', 'pods', name))).toMatchObject(readCase('pods', name).expected);
});

test('busy shares match the hypercube model', async () => {
  const flags = ['--years', '20', '--seed', '1', '--service-minutes', '60'];
  const { busy } = await json('simulate', realData('cases', 'hypercube'), ...flags);
  expect(busy).toEqual(within(readCase('hypercube', 'expected.json').busy, () => 0.01));
});

test("San Francisco's week replays much as it happened, calibrated or not", async () => {
  const folder = folderWith(await readFolder(realData('data', 'garrisons', 'san-francisco')));
  const replay = async () => {
    const { runs }: SimulationResult = await json('simulate', folder, '--replay', '--policies', 'live');
    return runs[0].againstLog!;
  };
  const before = await replay();
  await json('calibrate', folder);
  for (const { count, observed, simulated } of [...before, ...(await replay())]) {
    expect(count).toBeGreaterThan(1500);
    for (const figure of ['medianSeconds', 'p90Seconds'] as const)
      expect(Math.abs(simulated[figure]! / observed[figure]! - 1)).toBeLessThan(0.03);
  }
});

const garrison = async (name: string) =>
  openWorkspace(await readGarrison(await readFolder(realData('data', 'garrisons', name))));

describe.each(['san-francisco', 'porto', 'malta', 'liechtenstein'])('the forecast for %s', (name) => {
  let workspace: Workspace;
  beforeAll(async () => {
    workspace = await garrison(name);
  });

  test.each(['on-scene', 'dispatched'] as const)('keeps one large fire whole, with units %s', async (status) => {
    const { units, settings } = workspace.garrison;
    const engines = units.filter(({ type }) => type === 'engine');
    const rank = settings.ranks.find(({ id }) => id === '3') ?? settings.ranks.at(-1)!;
    const held = rank.needs.engine;
    const liveUnits = engines.slice(0, held).map(({ id }) => ({ id, status, incident: 'fire' }));
    const live = { liveUnits, liveIncidents: [{ id: 'fire', rank: rank.id }] };
    const { events, byKind, kinds, stages, problem } = await onGarrison(readinessStudy, workspace, {}, live);
    const open = events.map(({ id, waiting, working }) => [id, waiting[0] + working[0]]);
    expect(open.filter(([, count]) => count !== 0)).toEqual([[rank.id, 1]]);
    const { suppression } = problem!.events.find(({ id }) => id === rank.id)!.minutes;
    const most = 1 - (held / engines.length) * Math.exp(-60 / suppression);
    expect(byKind.engine[1]).toBeLessThanOrEqual(most);
    expect(kinds.find(({ id }) => id === 'engine')!.runsOutAtHour).toBeNull();
    expect(stages!.engine.idle![0]).toBe(engines.length - held);
    for (const { id, count } of kinds)
      expect(sum(Object.values(stages![id]).map((curve) => curve[1]))).toBeCloseTo(count, 2);
  });

  test('has as many in repair as the simulation, from its first hour', async () => {
    const options = { failuresPerYear: 6, repairHours: 168 };
    const { stages } = await onGarrison(readinessStudy, workspace, options);
    const { runs } = await onGarrison(simulateStudy, workspace, {
      ...options,
      years: name === 'san-francisco' ? 4 : 10,
    });
    const engines = new Set(workspace.garrison.units.filter(({ type }) => type === 'engine').map(({ id }) => id));
    const simulated = sum(runs[0].units.filter(({ id }) => engines.has(id)).map((unit) => unit.repairShare));
    expect(Math.abs(stages!.engine.inRepair![0] - simulated) / engines.size).toBeLessThan(0.01);
  });

  test('confirms only a strength that reaches the target, and crews all of it', async () => {
    const { strength } = await onGarrison(readinessStudy, workspace, { target: 0.9 });
    const [crew, ...vehicles] = strength!.kinds;
    for (const { simulated } of vehicles) expect(simulated!.confirmed).toBe(simulated!.readiness.value! >= 0.9);
    expect(crew.needed).toBeGreaterThanOrEqual(4 * sum(vehicles.map(advised)));
  });
});

test('San Francisco is not told to buy hundreds of engines to outrun its repairs', async () => {
  const options = { target: 0.9, failuresPerYear: 12, repairHours: 72 };
  const { text, strength } = await onGarrison(readinessStudy, await garrison('san-francisco'), options);
  expect(text).toMatch(/crew +248 +out of reach.*\nengine +42 +out of reach/);
  expect(strength!.kinds[1].outOfReach!.most).toBeCloseTo(1 / (1 + (12 * 72) / 8760), 3);
});
