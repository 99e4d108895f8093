import fc from 'fast-check';
import { cellsToMultiPolygon, cellToBoundary, cellToLatLng, getPentagons, gridDisk, latLngToCell } from 'h3-js';
import { describe, expect, it } from 'vitest';
import { metresBetween } from '../../../shared/core/geo.ts';
import { readBoundary } from '../../../shared/readers/garrison/read-boundary.ts';
import { findCrossing } from '../../../shared/readers/garrison/ring-crossing.ts';
import { cellMesh } from '../../../shared/sectors/cell-mesh.ts';
import { boundaryCells } from '../../../shared/sectors/cells.ts';
import { checkRoads } from '../../../shared/sectors/check-roads.ts';
import { cellOutliner } from '../../../shared/sectors/outlines.ts';
import { openWorkspace } from '../../../shared/sectors/workspace.ts';
import { garrisonOf, gridCity, stationAt } from '../../support/garrisons.ts';
import { at, TestMap, type XY } from '../../support/maps.ts';

const pairs = (numbers: number[]) => numbers.flatMap((x, i): XY[] => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
const ring = (...metres: number[]) =>
  pairs([...metres, ...metres.slice(0, 2)]).map((xy) => [at(...xy).lon, at(...xy).lat]);
const square = (from: number, to: number) => ring(from, from, to, from, to, to, from, to);
const boundary = (...polygons: number[][][][]) => readBoundary(polygons, 'b');
const fill = (...polygons: number[][][][]) => boundaryCells(boundary(...polygons), 9).sort();
const cellsAround = (rings: number, resolution = 9) => gridDisk(latLngToCell(50, 30, resolution), rings).sort();

function isInside([lat, lon]: number[], corners: number[][]) {
  const crossings = corners.slice(1).filter(([x2, y2], i) => {
    const [x1, y1] = corners[i];
    return y1 > lat !== y2 > lat && lon < x1 + ((lat - y1) / (y2 - y1)) * (x2 - x1);
  });
  return crossings.length % 2 === 1;
}

describe('a boundary', () => {
  const [outer, hole, island] = [square(0, 4000), square(1000, 3000), square(1500, 2500)];
  const isServed = (point: number[]) => [outer, hole, island].filter((r) => isInside(point, r)).length % 2 === 1;
  const cornerCells = [outer, hole, island].flat().map(([lon, lat]) => latLngToCell(lat, lon, 9));
  const expected = cellsAround(25).filter((cell) => cellToBoundary(cell).some(isServed) || cornerCells.includes(cell));

  it('gets every cell that touches its inside, with holes and islands, either winding or a repeated vertex', () => {
    expect(fill([outer, hole], [island])).toEqual(expected);
    expect(fill([outer.toReversed(), hole.toReversed()], [island.toReversed()])).toEqual(expected);
    expect(fill([outer.toSpliced(1, 0, outer[1]), hole.slice(0, -1)], [island])).toEqual(expected);
  });

  it('gets a cell even when it is smaller than one', () => {
    expect(fill([square(0, 5)])).toEqual([latLngToCell(50, 30, 9)]);
  });

  it('may touch itself', () => {
    expect(fill([outer, ring(0, 0, 2000, 1000, 1000, 2000)]).length).toBeLessThan(fill([outer]).length);
    expect(fill([ring(0, 0, 4000, 0, 4000, 4000, 2000, 0, 0, 4000)]).length).toBeGreaterThan(50);
  });

  it.each([
    ['crosses itself', [ring(0, 0, 900, 900, 900, 0, 0, 900)], /crosses itself near latitude 50.004/],
    ['crosses itself at a vertex', [ring(0, 0, 500, 500, 900, 900, 900, 0, 500, 500, 0, 900)], /crosses itself/],
    ['has a hole that sticks out', [outer, square(3000, 5000)], /crosses itself/],
    ['lists its hole first', [hole, outer], /listed as a hole/],
    ['lists an island as a hole', [outer, square(5000, 6000)], /listed as a hole/],
    ['would give millions of cells', [square(0, 900_000)], /million cells at resolution 9.*resolution 8/],
    ['crosses the antimeridian', [pairs([179, -17, -179, -17, -179, -16, 179, -16])], /antimeridian/],
    ['is in metres', [pairs([5e5, 5e6, 6e5, 5e6, 6e5, 6e6])], /not in degrees/],
    ['has latitude first', [pairs([37, -122, 38, -122, 38, -121])], /swapped/],
  ])('is refused when it %s', (_, rings, message) => {
    expect(() => fill(rings)).toThrow(message);
  });
});

it('points out a station, an object or a boundary with latitude and longitude swapped', () => {
  const source = gridCity({ size: 5 });
  const { stations, objects } = source.garrison;
  for (const point of [stations[1], objects[0]]) [point.lat, point.lon] = [point.lon, point.lat];
  source.garrison.boundary = boundary([square(0, 1000).map(([lon, lat]) => [lat, lon])]);
  expect(checkRoads(source).problems.map(({ file, code }) => `${file} ${code}`)).toEqual(
    ['stations.csv', 'objects.csv', 'boundary.geojson'].map((file) => `${file} swapped-coordinates`),
  );
  expect(() => openWorkspace(source).plan()).toThrow(/Station S2.*swapped/);
});

it.each([7, 8, 10])('plans every cell within 500 m of a road at resolution %d', (resolution) => {
  const map = new TestMap();
  const roads = [pairs([0, -4000, 0, 4000]), pairs([3500, 0, 3500, 10])];
  for (const road of roads) map.road(road);
  const garrison = garrisonOf({ stations: [stationAt('S', [0, 0])] }, { resolution });
  const expected = cellsAround(resolution === 10 ? 50 : 10, resolution).filter((cell) => {
    const [lat, lon] = cellToLatLng(cell);
    return roads.some(([south, north]) => {
      const nearest = Math.min(Math.max(lat, at(...south).lat), at(...north).lat);
      return metresBetween({ lat, lon }, { lat: nearest, lon: at(...south).lon }) <= 500;
    });
  });
  expect(openWorkspace({ garrison, roads: map.osm(), warnings: [] }).plan().places.cells).toEqual(expected);
});

describe('outlines', () => {
  const isAnticlockwise = (corners: number[][]) =>
    corners
      .slice(1)
      .reduce((area, [x, y], i) => area + (corners[i][0] - x) * (corners[i][1] + y - 2 * corners[0][1]), 0) > 0;

  it.each([
    ['hexagons', cellsAround(5)],
    ['the cells round a pentagon', gridDisk(getPentagons(9)[0], 5).sort()],
  ])('of any grouping of %s are valid polygons that hold their own cells and no others', (_, cells) => {
    const groupings = fc.array(fc.constantFrom(0, 0, 0, 1, 1, -1), {
      minLength: cells.length,
      maxLength: cells.length,
    });
    const property = fc.property(groupings, (groups) => {
      for (const [group, { coordinates }] of cellOutliner(cells)(groups, 2).entries()) {
        for (const rings of coordinates) {
          expect(rings.map(isAnticlockwise)).toEqual(rings.map((_, i) => i === 0));
          for (const corners of rings) expect(corners.at(-1)).toEqual(corners[0]);
          expect(findCrossing(rings)).toBeUndefined();
        }
        const corners = coordinates.flat().flatMap((closed) => closed.slice(1).map(String));
        expect(new Set(corners).size).toBe(corners.length);
        const covers = (cell: string) =>
          coordinates.filter(([shell, ...holes]) =>
            [shell, ...holes].every((r) => isInside(cellToLatLng(cell), r) === (r === shell)),
          ).length;
        expect(cells.map(covers)).toEqual(groups.map((own) => Number(own === group)));
        expect(coordinates.length).toBe(cellsToMultiPolygon(cells.filter((_, i) => groups[i] === group)).length);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 15 });
  });

  it("find each cell's neighbours", () => {
    const cells = cellsAround(3);
    const { start, cellOf, twin } = cellMesh(cells);
    for (const [i, cell] of cells.entries()) {
      const found = [...twin.subarray(start[i], start[i + 1])].flatMap((side) => cells[cellOf[side]] ?? []);
      expect(found.sort()).toEqual(cells.filter((other) => other !== cell && gridDisk(cell, 1).includes(other)));
    }
  });
});

it('refuses a resolution so coarse that no cell is by the roads', () => {
  expect(() => openWorkspace(gridCity({ size: 3, settings: { resolution: 4 } })).plan()).toThrow(/finer resolution/);
});
