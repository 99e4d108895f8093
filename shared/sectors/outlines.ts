import type { FeatureCollection, MultiPolygon } from 'geojson';
import { groupByKey } from '../core/growing-array.ts';
import { round } from '../core/numbers.ts';
import { type CellMesh, cellMesh, cornerPosition, nextSide } from './cell-mesh.ts';
import { fleetOf } from './fleet.ts';
import { cardOf, type Plan, sectorCount, sectorLabel } from './plan.ts';
import { sectorTimes } from './sector-cards.ts';

/** Polygons of closed rings of the mesh's corners: the outer ring first and anticlockwise, then holes, clockwise. */
export type CornerRings = number[][][];

function isAnticlockwise({ lon, lat }: CellMesh, ring: number[]): boolean {
  const x0 = lon[ring[0]];
  const y0 = lat[ring[0]];
  let area = 0;
  for (let i = 1; i < ring.length - 1; i++) {
    area += (lon[ring[i]] - x0) * (lat[ring[i + 1]] - y0) - (lon[ring[i + 1]] - x0) * (lat[ring[i]] - y0);
  }
  return area > 0;
}

/** Three cells meet at every corner, so rings never touch and each joined patch of cells is one valid polygon. */
export function* traceGroups(
  mesh: CellMesh,
  groupOfCell: ArrayLike<number>,
  groupCount: number,
): Iterable<CornerRings> {
  const { start, cellOf, corner, twin } = mesh;
  const cellCount = start.length - 1;
  const groups = groupByKey(
    new Int32Array(cellCount).map((_, cell) => groupOfCell[cell]),
    groupCount,
  );
  const isInner = (side: number): boolean =>
    twin[side] >= 0 && groupOfCell[cellOf[twin[side]]] === groupOfCell[cellOf[side]];
  const cellSeen = new Uint8Array(cellCount);
  const sideSeen = new Uint8Array(twin.length);

  const ringFrom = (first: number): number[] => {
    const ring: number[] = [];
    for (let side = first; !sideSeen[side]; ) {
      sideSeen[side] = 1;
      ring.push(corner[side]);
      side = nextSide(mesh, side);
      if (isInner(side)) side = nextSide(mesh, twin[side]);
    }
    ring.push(ring[0]);
    return ring;
  };

  const patchAround = (first: number): number[][] => {
    const rings: number[][] = [];
    const waiting = [first];
    cellSeen[first] = 1;
    for (let cell = waiting.pop(); cell !== undefined; cell = waiting.pop()) {
      for (let side = start[cell]; side < start[cell + 1]; side++) {
        if (!isInner(side)) {
          if (!sideSeen[side]) rings.push(ringFrom(side));
        } else if (!cellSeen[cellOf[twin[side]]]) {
          cellSeen[cellOf[twin[side]]] = 1;
          waiting.push(cellOf[twin[side]]);
        }
      }
    }
    const outer = rings.length === 1 ? 0 : rings.findIndex((ring) => isAnticlockwise(mesh, ring));
    if (outer > 0) rings.unshift(...rings.splice(outer, 1));
    return rings;
  };

  for (let group = 0; group < groupCount; group++) {
    const polygons: CornerRings = [];
    for (let i = groups.start[group]; i < groups.start[group + 1]; i++) {
      if (!cellSeen[groups.members[i]]) polygons.push(patchAround(groups.members[i]));
    }
    yield polygons;
  }
}

/** Gives the outline of each group of cells, by group number; -1 is in no group, and an empty group has no polygon. */
export function cellOutliner(
  cells: readonly string[],
): (groupOfCell: ArrayLike<number>, groupCount: number) => MultiPolygon[] {
  const mesh = cellMesh(cells);
  return (groupOfCell, groupCount) =>
    Array.from(traceGroups(mesh, groupOfCell, groupCount), (polygons) => ({
      type: 'MultiPolygon',
      coordinates: polygons.map((rings) => rings.map((ring) => ring.map((corner) => cornerPosition(mesh, corner)))),
    }));
}

export interface SectorProperties {
  sector: string;
  rank: string;
  cells: number;
  firstStation: string;
  /** Means over the sector's places. */
  firstArrivalSeconds: number;
  assemblySeconds: number;
  /** Present when the card is short. */
  shortfall?: Record<string, number>;
}

export function sectorProperties(plan: Plan, rank: number, sector: number): SectorProperties {
  const sectors = plan.ranks[rank];
  const times = sectorTimes(plan, rank);
  const card = cardOf(sectors, sector);
  const fleet = fleetOf(plan.garrison);
  return {
    sector: sectorLabel(sector),
    rank: sectors.rank,
    cells: times.cells[sector],
    firstStation: plan.garrison.units[card[0]].station,
    firstArrivalSeconds: round(times.meanArrival[sectors.cardStart[sector]], 1),
    assemblySeconds: round(times.meanAssembly[sector], 1),
    shortfall: card.length < fleet.unitsNeeded[rank] ? fleet.shortfall(card, rank) : undefined,
  };
}

/** A sector that holds objects alone has no outline. */
export function sectorOutlines(plan: Plan, rank: number): FeatureCollection<MultiPolygon, SectorProperties> {
  const sectors = plan.ranks[rank];
  const outlines = cellOutliner(plan.places.cells)(sectors.sectorOfPlace, sectorCount(sectors));
  return {
    type: 'FeatureCollection',
    features: outlines.flatMap((geometry, sector) =>
      geometry.coordinates.length > 0
        ? { type: 'Feature', properties: sectorProperties(plan, rank, sector), geometry }
        : [],
    ),
  };
}
