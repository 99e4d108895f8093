import type { MultiPolygon, Position } from 'geojson';
import {
  cellToChildren,
  cellToLatLng,
  getHexagonAreaAvg,
  getHexagonEdgeLengthAvg,
  gridDisk,
  latLngToCell,
  POLYGON_TO_CELLS_FLAGS,
  polygonToCellsExperimental,
} from 'h3-js';
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../core/geo.ts';
import { round, sum } from '../core/numbers.ts';
import { inputError } from '../core/problems.ts';
import type { Lines } from '../roads/lines.ts';
import { UNITS_PER_DEGREE } from '../roads/osm/elements.ts';
import type { Router } from '../roads/router.ts';

const MAX_CELLS = 1_500_000;
const ROADSIDE_METRES = 500;
/** The roadside is found in cells this coarse, about 1.4 km a side, and then cut finer. */
const SCOUT_RESOLUTION = 7;

/** Latitude and longitude of each cell's centre. */
export type CellCentres = Map<string, [number, number]>;

function checkCellCount(squareMetres: number, resolution: number, file?: string): void {
  const cells = squareMetres / getHexagonAreaAvg(resolution, 'm2');
  if (cells <= MAX_CELLS) return;
  const coarser = resolution - Math.ceil(Math.log(cells / MAX_CELLS) / Math.log(7));
  const sizes = { millions: round(cells / 1e6, 1), limitMillions: MAX_CELLS / 1e6 };
  throw inputError('too-many-cells/area', { ...sizes, resolution, coarser }, { file });
}

/** Positive when the ring runs anticlockwise. */
function ringSquareMetres(ring: Position[]): number {
  const height = ([, lat]: Position): number => Math.sin(lat * RADIANS_PER_DEGREE) / RADIANS_PER_DEGREE;
  const strips = ring.slice(1).map((end, i) => ((ring[i][0] - end[0]) * (height(ring[i]) + height(end))) / 2);
  return sum(strips) * METRES_PER_DEGREE ** 2;
}

function polygonSquareMetres(rings: Position[][]): number {
  const [outer, ...holes] = rings.map((ring) => Math.abs(ringSquareMetres(ring)));
  return outer - sum(holes);
}

export function checkBoundarySize(boundary: MultiPolygon, resolution: number): void {
  checkCellCount(sum(boundary.coordinates.map(polygonSquareMetres)), resolution, 'boundary.geojson');
}

/** The cells that touch the inside. */
export function boundaryCells(boundary: MultiPolygon, resolution: number): string[] {
  checkBoundarySize(boundary, resolution);
  const { containmentOverlapping } = POLYGON_TO_CELLS_FLAGS;
  const ofParts = boundary.coordinates.map((rings) =>
    polygonToCellsExperimental(rings, resolution, containmentOverlapping, true),
  );
  return [...new Set(ofParts.flat())];
}

export function centresOf(cells: readonly string[]): CellCentres {
  return new Map(cells.map((cell) => [cell, cellToLatLng(cell)]));
}

/** Enough cells that every road lies in one of them, or is joined to one by neighbours that have roads too. */
function cellsOnRoads({ start, lat, lon }: Lines, resolution: number): Set<string> {
  const cells = new Set<string>();
  let lastLat = Infinity;
  let lastLon = Infinity;
  for (let edge = 0; edge < start.length - 1; edge++) {
    const edgeLat = lat[start[edge]] / UNITS_PER_DEGREE;
    const edgeLon = lon[start[edge]] / UNITS_PER_DEGREE;
    // Edges are sorted by place, so most lie close to the last one.
    if (Math.abs(edgeLat - lastLat) + Math.abs(edgeLon - lastLon) < 0.008) continue;
    lastLat = edgeLat;
    lastLon = edgeLon;
    cells.add(latLngToCell(edgeLat, edgeLon, resolution));
  }
  return cells;
}

/** Every cell whose centre is within 500 m of a road. */
export function roadsideCells({ graph, index }: Router, resolution: number): CellCentres {
  const anyRoadWithin = (centre: [number, number], metres: number): boolean =>
    index.anyWithin({ lat: centre[0], lon: centre[1] }, metres);
  const scoutResolution = Math.min(resolution, SCOUT_RESOLUTION);
  const scouts = cellsOnRoads(graph.edges.shape, scoutResolution);
  let cells: string[] = [];
  // No part of a cell or of its descendants is farther from its centre than this.
  const reach = (level: number): number => 1.5 * getHexagonEdgeLengthAvg(level, 'm');
  for (const cell of scouts) {
    if (!anyRoadWithin(cellToLatLng(cell), ROADSIDE_METRES + reach(scoutResolution))) continue;
    cells.push(cell);
    for (const neighbour of gridDisk(cell, 1)) scouts.add(neighbour);
  }
  const sureCells = cells.filter((cell) => anyRoadWithin(cellToLatLng(cell), ROADSIDE_METRES)).length;
  checkCellCount(sureCells * getHexagonAreaAvg(scoutResolution, 'm2'), resolution);
  // Children come in order, so this leaves next to nothing for a later sort to do.
  cells.sort();
  for (let level = scoutResolution + 1; level < resolution; level++) {
    const metres = ROADSIDE_METRES + reach(level);
    cells = cells
      .flatMap((cell) => cellToChildren(cell, level))
      .filter((cell) => anyRoadWithin(cellToLatLng(cell), metres));
  }
  const centres: CellCentres = new Map();
  const keepIfRoadside = (cell: string): void => {
    const centre = cellToLatLng(cell);
    if (anyRoadWithin(centre, ROADSIDE_METRES)) centres.set(cell, centre);
  };
  for (const cell of cells) cellToChildren(cell, resolution).forEach(keepIfRoadside);
  return centres;
}
