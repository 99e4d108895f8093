import { expect, test } from 'vitest';
import { overallKinds } from '../../../shared/arrival/calls/call-profile.ts';
import { readinessStudy } from '../../../shared/readiness/forecast/study.ts';
import { simulateStudy } from '../../../shared/readiness/simulation/study.ts';
import { callProfile } from '../../../shared/sectors/arrival.ts';
import { openWorkspace } from '../../../shared/sectors/workspace.ts';
import { gridCity } from '../../support/garrisons.ts';
import { at } from '../../support/maps.ts';
import { loggedCall, onGarrison, onProblem, tableWorkspace } from '../../support/readiness.ts';

const large = tableWorkspace({ seconds: { a: [300] }, engines: [40], callsPerHour: { a: 10 } });
const codes = ({ assumptions }: { assumptions: { code: string }[] }) => assumptions.map(({ code }) => code);

test('the simulation agrees with the forecast for a large fleet', async () => {
  const options = { serviceMinutes: 55, failuresPerYear: 10, repairHours: 12 };
  const { byKind } = await onGarrison(readinessStudy, large, { ...options, horizonHours: 200 });
  const [{ units }] = (await onGarrison(simulateStudy, large, { ...options, years: 1 })).runs;
  const away = units.reduce((total, unit) => total + unit.busyShare.value! + unit.repairShare, 0);
  const returning = (10 * 300) / 3600;
  expect(1 - (away - returning) / 40).toBeCloseTo(byKind.engine.at(-1)!, 2);
});

test('the strength for a target is confirmed by simulation', async () => {
  const { strength } = await onGarrison(readinessStudy, large, { serviceMinutes: 55, target: 0.79 });
  const engine = strength!.kinds.find(({ id }) => id === 'engine')!;
  expect(engine).toMatchObject({ count: 40, needed: 48, simulated: { confirmed: true } });
  expect(engine.simulated!.readiness.value).toBeCloseTo(1 - 10 / 48, 2);
});

test('the simulation refutes a strength that only the mean values bear out', async () => {
  // With one engine at the near station, others come from far away, which the forecast does not see.
  const workspace = tableWorkspace({ seconds: { a: [60, 3000] }, engines: [1, 30], callsPerHour: { a: 5 } });
  const { warnings, strength, text } = await onGarrison(readinessStudy, workspace, { serviceMinutes: 30, target: 0.7 });
  const { needed, simulated } = strength!.kinds.find(({ id }) => id === 'engine')!;
  expect(simulated!.holdsWith).toBeGreaterThan(needed);
  expect(text).toContain(`no, but ${simulated!.holdsWith} hold`);
  expect(warnings.map(({ code }) => code)).toContain('target-not-confirmed');
});

test('a forecast starts from the live board', async () => {
  const statuses = ['dispatched', 'on-scene', 'on-scene', 'returning', 'out-of-service'] as const;
  const liveUnits = statuses.map((status, i) => ({ id: `E1-${i + 1}`, status }));
  const result = await onGarrison(readinessStudy, large, {}, { liveUnits });
  expect([result.byKind.engine[0], result.byKind.crew[0]]).toEqual([36 / 40, 37 / 40]);
  expect(result.events[0]).toMatchObject({ waiting: { 0: 1 }, working: { 0: 2 } });
  expect(codes(result)).toContain('assumed-repair-time');
});

const ladderOfRanks = [1, 4, 13].map((engine, i) => ({ id: String(i + 1), needs: { engine } }));
const town = (settings = {}) =>
  tableWorkspace({
    seconds: { a: [300] },
    engines: [20],
    callsPerHour: { a: 0.01 },
    settings: { ranks: ladderOfRanks, ...settings },
  });
const atFire = (status: 'on-scene' | 'dispatched') =>
  Array.from({ length: 13 }, (_, i) => ({ id: `E1-${i + 1}`, status, incident: 'fire' }));

test.each([[{ rank: '3' }], [{}]])('one large fire stays one event, and lasts as its rank does: %o', async (stated) => {
  const live = { liveUnits: atFire('on-scene'), liveIncidents: [{ id: 'fire', ...stated }] };
  const { events, byKind, stages, problem } = await onGarrison(readinessStudy, town(), { rankShares: [1] }, live);
  expect(events.map(({ id, working }) => [id, working[0]])).toEqual([
    ['1', 0],
    ['3', 1],
  ]);
  expect(byKind.engine[1]).toBeCloseTo(1 - (13 / 20) * Math.exp(-60 / 90), 2);
  expect(stages!.engine).toMatchObject({ idle: { 0: 7 }, onScene: { 0: 13 } });
  expect(Object.values(stages!.crew).reduce((total, curve) => total + curve[1], 0)).toBeCloseTo(80, 2);
  expect((await onProblem(readinessStudy, problem)).byKind).toEqual(byKind);
});

test('units on their way are not asked for again, so the idle ones do not run out', async () => {
  const { kinds, events } = await onGarrison(readinessStudy, town(), {}, { liveUnits: atFire('dispatched') });
  expect(kinds.map(({ runsOutAtHour }) => runsOutAtHour)).toEqual([null, null]);
  expect(events[2].waiting[0]).toBe(1);
});

test('every call type is forecast', async () => {
  const calls = [0, 600].map((minute) => loggedCall(minute, ['E1-1'], 20, { kind: 'medical' }));
  const settings = { callTypes: [{ id: 'medical', needs: { engine: 1 } }] };
  const workspace = tableWorkspace({ seconds: { a: [300] }, engines: [9], calls, days: 1, settings });
  expect((await onGarrison(readinessStudy, workspace)).events.map(({ id }) => id)).toContain('medical');
});

test('with breakdowns, the usual number is in repair from the start', async () => {
  const options = { failuresPerYear: 6, repairHours: 168 };
  const { byKind } = await onGarrison(readinessStudy, town(), options);
  const settled = await onGarrison(readinessStudy, town(), { ...options, horizonHours: 2000, stepMinutes: 6000 });
  expect(byKind.engine[0]).toBeCloseTo(1 / (1 + (6 * 168) / 8760), 3);
  expect(byKind.engine[24]).toBeCloseTo(settled.byKind.engine.at(-1)!, 3);
});

test('a target is confirmed only when it is reached, and its crews fill its vehicles', async () => {
  const workspace = tableWorkspace({ seconds: { a: [300] }, engines: [9], callsPerHour: { a: 1 } });
  const { strength } = await onGarrison(readinessStudy, workspace, {
    serviceMinutes: 54.9,
    target: 0.9,
    horizonHours: 6,
    failuresPerYear: 20,
    repairHours: 4,
  });
  const [crew, { needed, simulated }] = strength!.kinds;
  expect(simulated!.confirmed).toBe(simulated!.readiness.value! >= 0.9);
  expect(crew.needed).toBe(4 * (simulated!.holdsWith ?? needed));
});

test('units that the equations count too simply are named', async () => {
  const source = gridCity({ stations: 4 });
  const { units } = source.garrison;
  const traits = [{ crewGroup: 'a' }, { crewGroup: 'a', also: ['boat'] }, { duty: 'Mo-Fr 07:00-19:00' }, { crew: 0 }];
  for (const [i, trait] of traits.entries()) Object.assign(units[i], trait);
  const { warnings } = await onGarrison(readinessStudy, openWorkspace(source));
  const named = warnings
    .filter(({ code }) => code === 'forecast-ignores')
    .map(({ message }) => [0, 1, 2, 3].filter((i) => message.includes(units[i].id)));
  expect(named).toEqual([[0, 1], [2], [3], [1]]);
});

test('every assumed value is listed, and the derived problem gives the same forecast', async () => {
  const consumables = [{ id: 'foam', stock: 500, perVehicle: 20 }];
  const result = await onGarrison(readinessStudy, openWorkspace(gridCity()), { consumables });
  expect(codes(result)).toEqual(
    expect.arrayContaining(
      ['call-volume', 'call-places', 'rank-shares', 'work-time', 'crew'].map((name) => `assumed-${name}`),
    ),
  );
  expect(await onProblem(readinessStudy, result.problem)).toMatchObject({ byKind: result.byKind, stock: result.stock });
  expect(result.stock.foam.at(-1)).toBeLessThan(500);
});

test("stations' own figures give the call volume, each in its district", () => {
  const source = gridCity({ stations: 2 });
  source.garrison.stations[0].callsPerYear = 900;
  source.garrison.stations[1].callsPerYear = 100;
  const workspace = openWorkspace(source);
  const { callsPerYear, placeWeights } = callProfile(workspace);
  const { start, station } = workspace.plan().nearest;
  expect(callsPerYear).toBe(1000);
  expect(
    placeWeights.reduce((total, share, place) => total + (station[start[place]] === 0 ? share : 0), 0),
  ).toBeCloseTo(0.9);
});

test("an object's least rank raises its calls", () => {
  const objects = [
    { id: 'a', ...at(0, 0), callsPerYear: 300 },
    { id: 'b', ...at(0, 900), callsPerYear: 100, minRank: '2' },
  ];
  const ranks = [1, 3].map((engine, i) => ({ id: String(i + 1), needs: { engine } }));
  const workspace = tableWorkspace({
    seconds: { a: [60], b: [60] },
    engines: [4],
    parts: { objects },
    settings: { ranks },
  });
  const kinds = overallKinds(callProfile(workspace, { rankShares: [1] }));
  expect(kinds.map(({ rank, share }) => [rank, share])).toEqual([
    [0, 0.75],
    [1, 0.25],
  ]);
});

test('a log gives the rate, the local hours, the units and the time on scene', async () => {
  const evenings = Array.from({ length: 700 }, (_, i) => (i % 14) * 1440 + 18 * 60 + Math.floor(i / 14));
  const calls = [
    ...evenings.map((minute, i) => loggedCall(minute, i % 2 ? ['E1-1', 'E1-2', 'ambulance'] : ['E1-1'], 20)),
    loggedCall(5, ['ambulance'], 99),
  ];
  const workspace = tableWorkspace({
    seconds: { a: [240] },
    engines: [60],
    calls,
    days: 14,
    settings: { timeZone: 'Europe/Kyiv' },
  });
  const { problem, kinds, ...rest } = await onGarrison(
    readinessStudy,
    workspace,
    {},
    { liveAtMs: Date.UTC(2024, 0, 3, 13) },
  );
  expect(callProfile(workspace).callsPerYear).toBe(50 * 365);
  expect(problem?.events[0]).toMatchObject({ needs: { engine: 1.5 }, minutes: { travel: 4, suppression: 20 } });
  expect(kinds[1].lowestAtHour).toBeCloseTo(6, 1);
  expect(rest.text).toContain('Hour 0 is 15:00 on wednesday');
  expect(codes(rest)).toContain('unlisted-calls');
});
