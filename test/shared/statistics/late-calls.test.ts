import { latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import type { Call } from '../../../shared/model/call-log.ts';
import { openWorkspace } from '../../../shared/sectors/workspace.ts';
import { logStatistics, type StatsOptions, statsSchema } from '../../../shared/statistics/log-statistics.ts';
import { garrisonOf, stationAt } from '../../support/garrisons.ts';
import { at } from '../../support/maps.ts';

const [near, far] = [at(0, 500), at(0, 5000)];
const cellOf = ({ lat, lon }: typeof near) => latLngToCell(lat, lon, 9);
const garrison = garrisonOf(
  {
    stations: [stationAt('A', [0, 0]), stationAt('B', [2000, 0])],
    units: [
      { id: 'EA', station: 'A', type: 'engine', crew: 4 },
      { id: 'EB', station: 'B', type: 'engine', crew: 4, duty: '00:00-12:00' },
    ],
    suppliedTimes: Object.entries({ 'A near': 120, 'B near': 330, 'A far': 400, 'B far': 500 }).map(
      ([pair, seconds]) => ({ station: pair[0], object: cellOf(pair.endsWith('near') ? near : far), seconds }),
    ),
  },
  {
    targetMinutes: 6,
    ranks: [{ id: '1', needs: { engine: 1 } }],
    callTypes: [{ id: 'medical', needs: { engine: 1 }, targetMinutes: 2 }],
  },
);
const plan = openWorkspace({ garrison, warnings: [] }).plan();

/** The unit is alerted at `minute` of 1 March 2026, and is free again half an hour later. */
function call(id: string, minute: number, unit: string, [handling, turnout, travel]: number[], facts = {}): Call {
  const dispatchedMs = Date.UTC(2026, 2, 1, 0, minute);
  const enRouteMs = dispatchedMs + 1000 * turnout;
  const times = {
    dispatchedMs,
    enRouteMs,
    arrivedMs: enRouteMs + 1000 * travel,
    availableMs: dispatchedMs + 1_800_000,
  };
  return { id, ...near, receivedMs: dispatchedMs - 1000 * handling, responses: [{ unit, ...times }], ...facts };
}

const calls = [
  call('turnout', 60, 'EA', [30, 300, 120]),
  call('nearest-busy', 70, 'EB', [30, 60, 330]),
  call('other-unit', 180, 'EB', [30, 60, 330]),
  call('too-far', 240, 'EA', [30, 60, 400], far),
  call('slow-drive', 300, 'EA', [30, 60, 400]),
  call('unknown', 360, 'EA', [30, 60, 400], { lat: undefined, lon: undefined }),
  call('held', 1500, 'EA', [400, 60, 120]),
  call('patient', 1560, 'EA', [30, 70, 40], { kind: 'Medical' }),
  call('neighbour', 1620, 'X', [30, 60, 900]),
];

function statsOf(options: Partial<StatsOptions> = {}) {
  const log = { calls, days: 2, rows: calls.length, badRows: {} };
  const { settings, units } = garrison;
  return statsSchema.parse(logStatistics(log, settings, units, { urgentOnly: false, ...options }, plan));
}

test('each late call gets the cause that it was made with', () => {
  const { lateCalls, arrivals } = statsOf();
  expect(lateCalls?.latest.map(({ cause }) => cause)).toEqual(lateCalls?.latest.map(({ id }) => id));
  expect(lateCalls).toMatchObject({ count: 6, of: 8, fromCall: { causes: { 'call-handling': 1 } } });
  expect(arrivals?.inTimeShare).toBe(0.25);
});

test('utilisation is over the hours of duty, and districts count their own station and overlapping calls', () => {
  expect(statsOf()).toMatchObject({
    byUnit: [
      { unit: 'EA', calls: 6, busyShare: 0.0625 },
      { unit: 'EB', calls: 2, busyShare: 0.041667 },
      { unit: 'X', listed: false },
    ],
    concurrentShare: 0.125,
    byDistrict: [{ station: 'A', calls: 7, reliability: 0.714286 }],
    byZone: [{ zone: 'A', calls: 7, arrivals: null }],
  });
});

test('a period includes both its days', () => {
  expect(statsOf({ to: '2026-03-01' })).toMatchObject({ calls: 6, days: 1, lateCalls: { count: 6 } });
  expect(statsOf({ from: '2026-03-02', to: '2030-01-01' })).toMatchObject({ calls: 3, days: 1 });
  expect(() => statsOf({ from: '2026-04-01' })).toThrow('from 2026-03-01 to 2026-03-02');
});

test('limits judge only the calls that they are meant for, and each type has its own target', () => {
  const limitsOf = (norm: string) => statsOf({ norm }).norms?.[0].limits;
  expect(limitsOf('nfpa-1710')?.filter(({ name }) => name.endsWith('turnout'))).toMatchObject([
    { seconds: 80, count: 8, late: 1 },
    { seconds: 60, count: 1, late: 1 },
  ]);
  expect(limitsOf('target')).toMatchObject([
    { seconds: 360, count: 8 },
    { seconds: 120, count: 1, late: 0 },
  ]);
});

test('a force that is counted in people is whole when their crews add up', () => {
  const both = { ...calls[0], responses: [calls[0].responses[0], call('', 60, 'EB', [0, 60, 800]).responses[0]] };
  const log = { calls: [both], rows: 2, badRows: {} };
  const { norms = [] } = logStatistics(log, garrison.settings, garrison.units, { urgentOnly: false });
  const limitOf = (area: string) => norms.find(({ name }) => name === `nfpa-1720-${area}`)?.limits[0];
  expect([limitOf('rural')?.p90Seconds, limitOf('rural')?.met, limitOf('urban')?.met]).toEqual([860, false, null]);
});

test('a review sets the scheduled, nearest free and actual arrivals side by side', () => {
  expect(statsOf({ incident: 'nearest-busy' }).review).toMatchObject({
    cause: 'nearest-busy',
    firstDue: { unit: 'EA', state: 'busy', incident: expect.any(String) },
    handlingSeconds: expect.any(Number),
    scheduled: [{ unit: 'EA', seconds: 180 }],
    nearest: [{ unit: 'EB', seconds: 390 }],
    actual: [{ unit: 'EB', seconds: 390 }],
  });
  expect(statsOf({ incident: 'other-unit' }).review?.firstDue).toEqual({ unit: 'EA', state: 'not-sent' });
  expect(() => statsOf({ incident: 'none' })).toThrow('no incident "none"');
});
