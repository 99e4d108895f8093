import fc from 'fast-check';
import { cellToLatLng, gridDisk, latLngToCell } from 'h3-js';
import { describe, expect, test } from 'vitest';
import { placeSample } from '../../../shared/arrival/call-mix.ts';
import { expectationOf } from '../../../shared/arrival/expected.ts';
import { arrivalBands } from '../../../shared/maps/bands.ts';
import { cellTiles } from '../../../shared/maps/cell-tiles.ts';
import { colourGroups } from '../../../shared/maps/colouring.ts';
import { hexMesh } from '../../../shared/maps/hex-mesh.ts';
import { mapFiles } from '../../../shared/maps/map-files.ts';
import { COLOUR_COUNT, SEARCH_PATH, SHORT_CARD, UNREACHABLE } from '../../../shared/maps/map-format.ts';
import { arrivalsAt } from '../../../shared/sectors/cards.ts';
import { cardOf } from '../../../shared/sectors/plan.ts';
import { summarisePlan } from '../../../shared/sectors/summary.ts';
import { openWorkspace } from '../../../shared/sectors/workspace.ts';
import { garrisonOf, gridCity, stationAt } from '../../support/garrisons.ts';
import { madeUpLog } from '../../support/made-up-log.ts';
import { at } from '../../support/maps.ts';
import { readMap } from './read-map.ts';

describe.each([0, 45])('a city with mergeSeconds %i', (mergeSeconds) => {
  const settings = {
    resolution: 10,
    targetMinutes: 4,
    mergeSeconds,
    travel: { factors: { vehicleType: { ladder: 0.8 } } },
  };
  const workspace = openWorkspace(gridCity({ size: 12, stations: 6, settings }));
  const plan = workspace.plan();
  const { units, objects } = plan.garrison;
  const map = readMap(mapFiles(plan, workspace.graph()));
  const { index } = map;

  test('every place has the stations, order and times of its own card', () => {
    const places = map.places();
    expect(places).toHaveLength(plan.places.lat.length);
    for (const { at: where, cards, arrivalSeconds } of places) {
      const place =
        typeof where === 'string'
          ? plan.places.cells.indexOf(where)
          : plan.places.cells.length + objects.findIndex(({ id }) => id === where.name);
      plan.ranks.forEach((sectors, rank) => {
        const card = cardOf(sectors, sectors.sectorOfPlace[place]);
        const seconds = arrivalsAt(plan, place, card);
        const types = index.unitTypes;
        expect(cards[rank].sector).toBe(sectors.sectorOfPlace[place]);
        expect(
          cards[rank].responders.map((r) => [
            index.stations[Math.floor(r / types.length)].id,
            types[r % types.length],
            arrivalSeconds.get(r),
          ]),
        ).toEqual(Array.from(card, (unit, i) => [units[unit].station, units[unit].type, Math.round(seconds[i])]));
      });
    }
  });

  test('the tiles put each cell in its own sector and time band, and in no other', () => {
    const sectors = plan.ranks[1];
    for (const place of plan.places.cells.keys()) {
      const centre = { lat: plan.places.lat[place], lon: plan.places.lon[place] };
      const sector = sectors.sectorOfPlace[place];
      expect(map.polygonsAt('rank-1', 'sectors', centre).map(({ group }) => group)).toEqual([sector]);
      const assembly = Math.max(...arrivalsAt(plan, place, cardOf(sectors, sector)));
      const shade = index.ranks[1].assemblyBandsSeconds.filter((edge) => edge < assembly).length;
      expect(map.polygonsAt('rank-1', 'assembly', centre)).toEqual([{ shade }]);
    }
  });

  test('it counts the places within the target as the summary does', () => {
    expect(index.places.withinTarget).toBe(summarisePlan(plan).coverage.placesInTime);
    expect(map.places().filter((place) => place.withinTarget)).toHaveLength(index.places.withinTarget);
  });
});

test('with a fitted model, cards, colours and the legend all give the usual times', () => {
  const source = gridCity({ settings: { targetMinutes: 4, ranks: [{ id: '1', needs: { engine: 1 } }] } });
  const bare = openWorkspace(source).plan();
  expect(readMap(mapFiles(bare, undefined)).index.usual).toBeUndefined();
  const plan = openWorkspace({ ...source, log: madeUpLog(bare) }).plan();
  const map = readMap(mapFiles(plan, undefined));
  const inTime = map.places().filter(({ usual }) => usual![0].medianSeconds <= 240);
  expect(map.index.usual).toEqual({ from: 'dispatch', withinTarget: inTime.length });
  expect(inTime.length).toBeLessThan(map.index.places.withinTarget);
  for (const { at: cell, usual } of map.places().filter((_, i) => i % 7 === 0)) {
    if (typeof cell !== 'string') continue;
    const place = plan.places.cells.indexOf(cell);
    const exact = expectationOf(plan)!.over(placeSample(plan.places.lat.map((_, i) => Number(i === place))))!;
    const [{ medianSeconds, p90Seconds }] = usual!;
    expect(Math.abs(medianSeconds - 5 - exact.medianSeconds)).toBeLessThan(10);
    expect(Math.abs(p90Seconds / exact.p90Seconds - 1)).toBeLessThan(0.06);
    const shade = map.index.arrivalBandsSeconds.filter((edge) => edge < medianSeconds).length;
    const centre = { lat: plan.places.lat[place], lon: plan.places.lon[place] };
    expect(map.polygonsAt('first', 'arrival', centre)).toEqual([{ shade }]);
  }
});

describe('what is made public', () => {
  const source = gridCity();
  source.garrison.units = source.garrison.units.map((unit) => ({ ...unit, id: `secret-${unit.id}`, crew: 5 }));
  source.garrison.stations[0].callsPerYear = 987_654;
  source.garrison.objects[0].callsPerYear = 987_654;
  const workspace = openWorkspace(source);
  const open = (options = {}) => readMap(mapFiles(workspace.plan(), workspace.graph(), options));
  const allText = (map: ReturnType<typeof open>) => [...map.content.values()].join('\n');

  test('no file names a unit, a crew or a count of calls', () => {
    expect(allText(open())).not.toMatch(/secret-|crew|987654|demand|callsPerYear/);
  });

  test('hideStations leaves their positions out and keeps their names', () => {
    const { lat } = source.garrison.stations[0];
    expect(allText(open())).toContain(String(lat));
    const hidden = open({ hideStations: true });
    expect(allText(hidden)).not.toContain(String(lat));
    expect(hidden.index.stations[0]).toEqual({ id: 'S1', name: 'S1' });
  });

  test('streets are named on the map and in the search, each once', () => {
    const map = open();
    expect(map.properties('base', 'roads')).toContainEqual({ level: 2, name: 'East Avenue 4' });
    const entries: string[][] = JSON.parse(map.content.get(SEARCH_PATH)!.toString());
    expect(entries.filter(([name]) => name === 'East Avenue 4')).toHaveLength(1);
    expect(entries.filter(([, kind]) => kind === 'object').map(([name]) => name)).toEqual(['depot', 'school']);
  });

  test('the same plan gives the same bytes', () => {
    expect(allText(open())).toBe(allText(open()));
  });
});

test('supplied times alone give a map of objects, which marks short cards and no way', () => {
  const garrison = garrisonOf({
    stations: [stationAt('A', [0, 0])],
    units: ['1', '2'].map((id) => ({ id, station: 'A', type: 'engine' })),
    objects: [
      { id: 'mill', ...at(900, 0) },
      { id: 'island', ...at(0, 900) },
    ],
    suppliedTimes: [
      { station: 'A', object: 'island', seconds: null },
      { station: 'A', object: 'mill', seconds: 200 },
    ],
  });
  const map = readMap(mapFiles(openWorkspace({ garrison, warnings: [] }).plan(), undefined));
  expect(Object.keys(map.index.tileSets)).toEqual(['objects']);
  expect(map.index.ranks.map((rank) => rank.shortPlaces)).toEqual([0, 1]);
  const shades = map.properties('objects', 'objects').map((object) => [object.name, object['rank-1/assembly']]);
  expect(Object.fromEntries(shades)).toEqual({ island: UNREACHABLE, mill: SHORT_CARD });
});

test('touching groups never share a colour, however they are scattered', () => {
  const cells = gridDisk(latLngToCell(50, 30, 9), 7);
  const mesh = hexMesh(cells);
  const pairs = cells
    .flatMap((cell, a) => gridDisk(cell, 1).map((other) => [a, cells.indexOf(other)]))
    .filter(([, b]) => b >= 0);
  const groupings = fc
    .integer({ min: 1, max: 200 })
    .chain((max) => fc.int32Array({ min: -1, max, minLength: cells.length, maxLength: cells.length }));
  const isProper = (groups: Int32Array) => {
    const colours = colourGroups(mesh, groups);
    const inRange = colours.every((colour, cell) =>
      groups[cell] < 0 ? colour === UNREACHABLE : colour >= 0 && colour < COLOUR_COUNT,
    );
    return inRange && pairs.every(([a, b]) => (groups[a] === groups[b]) === (colours[a] === colours[b]));
  };
  fc.assert(fc.property(groupings, isProper), { seed: 1, numRuns: 200 });
});

test('an overview of very many cells is drawn with fewer and larger ones', () => {
  const cells = gridDisk(latLngToCell(50, 30, 10), 90).sort();
  const shade = Int32Array.from(cells, (cell) => Math.floor(cellToLatLng(cell)[0] * 1e6) % 6);
  const corners = new Map<number, number>();
  for (const { z, layers } of cellTiles(
    cells,
    hexMesh(cells),
    [{ set: 'first', layer: 'arrival', shade }],
    [29.8, 49.9, 30.2, 50.1],
  )) {
    corners.set(z, (corners.get(z) ?? 0) + layers.arrival.flatMap(({ geometry }) => geometry.flat()).length);
  }
  expect(corners.get(Math.min(...corners.keys()))).toBeLessThan(corners.get(Math.max(...corners.keys()))! / 5);
});

test.each([45, 240, 450, 600, 1200, 86_400])('a target of %i s is an edge of the arrival bands', (target) => {
  expect(arrivalBands(target).at(-3)).toBe(target);
  expect(arrivalBands(target)[0]).toBeGreaterThan(0);
});
