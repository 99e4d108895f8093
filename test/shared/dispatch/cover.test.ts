import { expect, test } from 'vitest';
import { coverByType, coverNow, gapsOf } from '../../../shared/dispatch/cover.ts';
import { gapOutlines } from '../../../shared/dispatch/gap-outlines.ts';
import { liveUnits, type UnitState } from '../../../shared/dispatch/live.ts';
import { suggestMoveUps } from '../../../shared/dispatch/move-ups.ts';
import { movedUp } from '../../../shared/dispatch/trips.ts';
import { contextOf, strip } from '../../support/dispatch.ts';
import { at } from '../../support/maps.ts';

const town = contextOf(strip());
const options = { limit: 3, maxDriveSeconds: 1800 };

function without(busy: string[], others: Record<string, UnitState> = {}) {
  const states = busy.map((id): [string, UnitState] => [id, { status: 'on-scene', sinceMs: 0 }]);
  return { ...town, live: { ...town.live, units: new Map([...states, ...Object.entries(others)]) } };
}

test('no cover is lost while every station keeps a unit', () => {
  expect(coverNow(without(['A1', 'C2'])).types).toMatchObject([
    { type: 'engine', freeUnits: 3, lostShare: 0, gaps: [] },
  ]);
  expect(suggestMoveUps(without(['A1', 'C2']), options).moves).toEqual([]);
});

test('an empty station loses exactly the demand that only it reaches in time', () => {
  const { nearest, demand } = town.plan;
  const onlyFromB = demand.ofPlace.filter((_, place) => {
    const inTime = nearest.station
      .slice(nearest.start[place], nearest.start[place + 1])
      .filter((__, i) => nearest.seconds[nearest.start[place] + i] <= 300);
    return inTime.join() === '1';
  });
  const [engines] = coverNow(without(['B1'])).types;
  expect(engines.lostShare).toBeCloseTo(
    onlyFromB.reduce((a, b) => a + b),
    5,
  );
  expect(engines.gaps).toEqual([
    { station: 'B', demandShare: expect.closeTo(engines.lostShare, 5), cells: onlyFromB.length - 1, objects: 1 },
  ]);
});

test('a ladder at the station is no cover for engines, and has cover of its own', () => {
  expect(coverNow(without(['A1', 'A2'])).types[0].gaps).toMatchObject([{ station: 'A' }]);
  expect(coverNow(without(['A1', 'A2']), 'Ladder').types).toMatchObject([{ type: 'ladder', lostShare: 0 }]);
  expect(() => coverNow(town, 'boat')).toThrow('no type of unit "boat"');
});

test('gaps are drawn as an outline of their cells and a point for each object', () => {
  const [area, hospital] = gapOutlines(without(['B1'])).features;
  const longitudes = area.geometry.coordinates.flat(3).filter((_, i) => i % 2 === 0);
  expect(Math.min(...longitudes)).toBeCloseTo(at(3000, 0).lon, 2);
  expect(Math.max(...longitudes)).toBeCloseTo(at(9000, 0).lon, 2);
  expect(hospital).toMatchObject({ properties: { object: 'hospital', station: 'B' }, geometry: { type: 'Point' } });
});

test('a move-up takes a spare unit, not the last of a station, and restores what it says', () => {
  const { moves, types } = suggestMoveUps(without(['B1', 'A1']), options);
  expect(moves).toEqual([
    { unit: 'C1', type: 'engine', from: 'C', to: 'B', driveSeconds: 600, restoredShare: types[0].lostShare },
  ]);
  expect(types[0].lostShareAfter).toBe(0);
  const moved = without(['B1', 'A1'], { C1: { status: 'available', sinceMs: 0, standBy: 'B' } });
  expect(coverNow(moved).types[0].lostShare).toBe(0);
});

test('a moved unit covers its old district until it leaves, its new one on arrival, and its gap is not offered again', () => {
  const busy = ['B1', 'A1', 'C2'];
  const { garrison } = town.plan;
  const mover = liveUnits(garrison, town.live, town.nowMs).filter(({ unit }) => unit.id === 'C1')[0];
  const moved = without(busy, { C1: movedUp(mover, undefined, 'B', { ...town, garrison }) });
  const after = (seconds: number) => ({ ...moved, nowMs: town.nowMs + seconds * 1000 });
  const { lostShare, gaps } = coverNow(without(busy)).types[0];
  const [arrived] = coverNow(after(3600)).types;
  expect(arrived).toMatchObject({ gaps: [{ station: 'C' }], now: { gaps: arrived.gaps, underWay: [] } });
  expect(coverNow(after(0)).types[0]).toEqual({ ...arrived, now: { lostShare, gaps, underWay: ['C1'] } });
  expect(coverNow(after(300)).types[0].now.lostShare).toBe(coverNow(without([...busy, 'C1'])).types[0].lostShare);
  expect(gapOutlines(after(0), undefined, 'now')).toEqual(gapOutlines(without(busy)));
  expect(gapOutlines(after(0))).toEqual(gapOutlines(after(3600)));
  expect(suggestMoveUps(after(0), options).moves.map(({ to }) => to)).not.toContain('B');
});

test('a sliver of demand is not worth a trip, though it is all that was lost', () => {
  const lostAtB = new Set(gapsOf(town.plan, coverByType(without(['B1']))[0])[0].places);
  const movesWith = (weight: number) => {
    const ofPlace = town.plan.demand.ofPlace.map((demand, place) => (lostAtB.has(place) ? demand * weight : demand));
    const plan = { ...town.plan, demand: { ...town.plan.demand, ofPlace } };
    return suggestMoveUps({ ...without(['B1']), plan }, options).moves;
  };
  expect(movesWith(0.5)).toMatchObject([{ to: 'B' }]);
  expect(movesWith(0.005)).toEqual([]);
});

test('move-ups keep to the limits on their number and their drive', () => {
  const context = without(['B1', 'C1', 'C2']);
  expect(suggestMoveUps(context, { ...options, limit: 1 }).moves).toMatchObject([{ from: 'A', to: 'B' }]);
  expect(suggestMoveUps(context, { ...options, maxDriveSeconds: 599 }).moves).toEqual([]);
});

test('a closure takes the cover beyond it, and a move-up restores it from the side that is open', () => {
  const closed = (context: typeof town, east: number) => {
    const closure = { id: 'c', at: at(east, 0), radiusMetres: 20, fromMs: 0, untilMs: town.nowMs + 1 };
    return { ...context, live: { ...context.live, closures: [closure] } };
  };
  const [area] = gapOutlines(closed(town, 5000)).features;
  const longitudes = area.geometry.coordinates.flat(3).filter((_, i) => i % 2 === 0);
  expect(Math.min(...longitudes)).toBeCloseTo(at(3000, 0).lon, 2);
  expect(Math.max(...longitudes)).toBeLessThan(at(5300, 0).lon);
  expect(coverNow(closed(town, 5000))).toMatchObject({ types: [{ gaps: [{ station: 'B' }] }], warnings: [] });
  expect(coverNow({ ...closed(town, 5000), nowMs: town.nowMs + 2 }).types[0].lostShare).toBe(0);

  const { moves, types } = suggestMoveUps(closed(without(['B1']), 5000), options);
  expect(moves).toMatchObject([{ from: 'C', to: 'B' }]);
  expect(types[0].lostShareAfter).toBeCloseTo(coverNow(closed(town, 5000)).types[0].lostShare, 5);
  expect(types[0].lostShareAfter).toBeGreaterThan(0.05);
});
