import { describe, expect, test } from 'vitest';
import { simulateStudy } from '../../../shared/readiness/simulation/study.ts';
import { applyScenario } from '../../../shared/scenarios/apply-scenario.ts';
import { openWorkspace, type Workspace } from '../../../shared/sectors/workspace.ts';
import { gridCity } from '../../support/garrisons.ts';
import { loggedCall, onGarrison, tableWorkspace } from '../../support/readiness.ts';
import { simulateGarrisons } from '../../support/simulate-garrisons.ts';

const simulate = (workspace: Workspace, options: object) => onGarrison(simulateStudy, workspace, options);
const city = openWorkspace(gridCity({ stations: 6, settings: { travel: { erlangShape: 8 } } }));
const twoRanks = { ranks: [1, 3].map((engine, i) => ({ id: String(i + 1), needs: { engine } })) };
const near = (value: number, margin: number) =>
  expect.toSatisfy((actual: number) => Math.abs(actual - value) <= margin, `within ${margin} of ${value}`);

describe('against queueing theory', () => {
  test('waits follow Erlang C under every policy', async () => {
    const workspace = tableWorkspace({ seconds: { a: [0] }, engines: [3], callsPerHour: { a: 2 } });
    const { runs } = await simulate(workspace, { years: 10, serviceMinutes: 60, policies: ['sectors', 'live'] });
    const waiting = 4 / 9;
    for (const { waitedShare, firstArrival } of runs) {
      expect(waitedShare.value).toEqual(near(waiting, 0.012));
      expect(firstArrival.meanSeconds.value).toEqual(near(waiting * 3600, 110));
      // Only a first-come queue has this tail.
      expect(firstArrival.p90Seconds.value).toEqual(near(3600 * Math.log(waiting / 0.1), 300));
    }
  });

  test("busy shares match Larson and Odoni's hypercube example", async () => {
    const workspace = tableWorkspace({
      seconds: { a: [1, 2, 3], b: [1, 3, 2], c: [2, 1, 3], d: [2, 3, 1] },
      engines: [1, 1, 1],
      callsPerHour: { a: 0.5, b: 0.25, c: 0.35, d: 0.4 },
    });
    const { busy } = await simulate(workspace, { years: 20, serviceMinutes: 60 });
    expect(Object.values(busy)).toEqual([0.5574, 0.4734, 0.4693].map((share) => near(share, 0.01)));
  });

  test('the intervals hold the true value about 19 times in 20', async () => {
    const workspace = tableWorkspace({ seconds: { a: [0] }, engines: [1], callsPerHour: { a: 0.3 } });
    let held = 0;
    for (let seed = 0; seed < 60; seed++) {
      const { low, high } = (await simulate(workspace, { years: 0.5, serviceMinutes: 60, seed })).runs[0].units[0]
        .busyShare;
      held += Number(low! <= 0.3 && 0.3 <= high!);
      expect(high! - low!).toBeLessThan(0.12);
    }
    expect(held).toBeGreaterThanOrEqual(53);
  });

  test('trips scatter around their mean', async () => {
    const settings = { travel: { erlangShape: 1 } };
    const workspace = tableWorkspace({ seconds: { a: [100] }, engines: [9], callsPerHour: { a: 1 }, settings });
    const { meanSeconds, p90Seconds } = (await simulate(workspace, { years: 2 })).runs[0].firstArrival;
    expect([meanSeconds.value, p90Seconds.value]).toEqual([near(100, 3), near(100 * Math.log(10), 12)]);
  });
});

describe('comparisons', () => {
  test('a seed fixes the result, and a scenario changes nothing in the other runs', async () => {
    const options = { years: 2, seed: 5, failuresPerYear: 4 };
    const [alone, beside] = [await simulate(city, options), await simulate(city, { ...options, callsFactor: 2.5 })];
    expect(beside.runs[0]).toEqual(alone.runs[0]);
    expect(beside.runs[1].calls / alone.runs[0].calls).toEqual(near(2.5, 0.1));
    expect((await simulate(city, { ...options, seed: 6 })).busy).not.toEqual(alone.busy);
  });

  test('the same garrison twice differs by exactly nothing, and an added unit helps', () => {
    const garrison = applyScenario(city.garrison, { addUnits: [{ station: 'S2', type: 'engine' }] });
    const garrisons = [city.garrison, { ...city.garrison }, garrison].map((one, i) => ({ id: `g${i}`, garrison: one }));
    const { runs } = simulateGarrisons(city, garrisons, { years: 3, failuresPerYear: 4 });
    expect(runs[1].change?.assembly.meanSeconds).toEqual({ value: 0, low: 0, high: 0 });
    expect(runs[2].change?.assembly.meanSeconds.high).toBeLessThan(0);
  });

  test('sector cards beat district orders, and the live choice beats both when units are often out', async () => {
    const { runs, text } = await simulate(city, {
      years: 2,
      callsPerYear: 15_000,
      policies: ['sectors', 'districts', 'live'],
    });
    expect(runs[1].change?.sumOfArrivalsSeconds.low).toBeGreaterThan(0);
    expect(runs[2].change?.sumOfArrivalsSeconds.high).toBeLessThan(0);
    expect(text).toContain('Change from "today, sectors"');
  });

  test("the district policy follows the garrison's own schedule", async () => {
    const schedule = [{ place: 'S1', rank: '1', units: ['E2-1'] }];
    const table = { seconds: { a: [100, 400] }, engines: [1, 1], callsPerHour: { a: 0.01 }, parts: { schedule } };
    const { runs } = await simulate(tableWorkspace(table), { years: 5, policies: ['sectors', 'districts'] });
    expect(runs.map((run) => run.firstArrival.meanSeconds.value)).toEqual([near(100, 5), near(400, 20)]);
  });

  test('the live policy follows its strategy', async () => {
    const units = [1000, 2000, 3000, 9000].map((waterLitres, i) => {
      return { id: `E${i + 1}`, station: `S${i + 1}`, type: 'engine', waterLitres, condition: i === 0 ? 0.2 : 1 };
    });
    const table = { seconds: { a: [50, 100, 150, 200] }, engines: [1, 1, 1, 1], callsPerHour: { a: 0.01 } };
    const workspace = tableWorkspace({ ...table, settings: twoRanks, parts: { units } });
    const options = { years: 5, policies: ['live'], rankShares: [0, 1] };
    const idle = async (strategy?: object) =>
      (await simulate(workspace, { ...options, strategy })).runs[0].units.find((unit) => unit.tripsPerYear < 9)?.id;
    expect([await idle(), await idle({ preset: 'no-water-supply' }), await idle({ minCondition: 0.5 })]).toEqual([
      'E4',
      'E2',
      'E1',
    ]);
  });
});

describe('hard cases', () => {
  test('overload, unreachable calls and short cards are said so', async () => {
    const table = { seconds: { a: [60], b: [null] }, engines: [2], callsPerHour: { a: 9, b: 1 }, settings: twoRanks };
    const { warnings, runs, busy } = await simulate(tableWorkspace(table), { years: 1, replications: 2 });
    expect(warnings.map(({ code }) => code)).toEqual(['overload', 'unreached-calls', 'short-cards']);
    expect(runs[0].unreachedShare.value).toEqual(near(0.1, 0.01));
    expect(busy['E1-1']).toBeCloseTo(1, 3);
  });

  test('a unit that comes free passes over calls that it cannot reach', async () => {
    const table = { seconds: { a: [0, null], b: [null, 0] }, engines: [1, 1], callsPerHour: { a: 0.7, b: 0.4 } };
    const { busy } = await simulate(tableWorkspace(table), { years: 5, serviceMinutes: 60 });
    expect(Object.values(busy)).toEqual([near(0.7, 0.02), near(0.4, 0.02)]);
  });

  test.each([
    [{ years: 10_000, callsPerYear: 1e6 }, /the limit is 50000000/],
    [{ replay: true }, /no call log/],
    [{ rankShares: [1, 1, 1] }, /rankShares needs up to 2/],
    [{ strategy: { preset: 'fastest' } }, /only by the live policy/],
    [{ scenarios: [{ id: 'today' }] }, /Two scenarios are called "today"/],
  ])('refuses %j', async (options, message) => {
    await expect(simulate(city, options)).rejects.toThrow(message);
  });
});

test('a replay takes the logged calls, escalates, queues, and sets the result beside the log', async () => {
  const source = gridCity({ settings: { ...twoRanks, urgentPriorities: ['3'], travel: { erlangShape: 1000 } } });
  const [{ lat, lon }] = source.garrison.stations;
  const workspace = openWorkspace(source);
  const { cells } = workspace.plan().places;
  const suppliedTimes = cells.map((object) => ({ station: 'S1', object, seconds: 120 }));
  const units = ['A', 'B'].map((id) => ({ id, station: 'S1', type: 'engine' }));
  const calls = [
    loggedCall(0, ['A', 'B'], 30, { lat, lon, rank: '2', priority: '3' }),
    loggedCall(20, ['A'], 10, { lat, lon, rank: '1' }),
    loggedCall(99, ['A'], 10),
  ];
  const garrison = { ...source.garrison, stations: source.garrison.stations.slice(0, 1), units, suppliedTimes };
  const replayed = openWorkspace({ ...source, garrison, log: { calls, days: 1, rows: 4, badRows: {} } });
  const { runs, assumptions } = await simulate(replayed, {
    replay: true,
    replications: 1,
    policies: ['sectors', 'live'],
  });
  // A is clear at minute 33 and home at 35. From there it turns out anew, unless it is called on the way.
  expect(runs.map((run) => run.ranks[0].assembly.meanSeconds)).toEqual([near(18 * 60, 10), near(17 * 60, 10)]);
  expect(runs[0].ranks[1].assembly.meanSeconds).toEqual(near(180, 10));
  expect(runs[0].busy).toEqual({ A: near(50 / 1440, 2e-4), B: near(35 / 1440, 2e-4) });
  expect(runs[0].againstLog).toMatchObject([
    { calls: 'all', count: 2, observed: { meanSeconds: 300 }, simulated: { meanSeconds: near(630, 10) } },
    { calls: 'urgent', count: 1, simulated: { meanSeconds: near(180, 10) } },
  ]);
  expect(assumptions.map(({ code }) => code)).toContain('unplaced-calls');
});
