import { cellToBoundary } from 'h3-js';
import { GrowingArray, groupByKey } from '../core/growing-array.ts';

const UNITS_PER_DEGREE = 1e6;
/** Two cells work out a shared corner separately, and agree to far better than this part of a unit. */
const ROUNDING_DOUBT = 1e-4;

/**
 * Cells as sides that know their neighbours. Cell c has the sides from `start[c]` up to `start[c + 1]`, anticlockwise;
 * side s begins at corner `corner[s]`, and `twin[s]` is the same side seen from the next cell, or -1.
 */
export interface CellMesh {
  start: Uint32Array;
  cellOf: Uint32Array;
  corner: Uint32Array;
  twin: Int32Array;
  /** By corner, to six decimals. */
  lon: Float64Array;
  lat: Float64Array;
}

export function nextSide({ start, cellOf }: Pick<CellMesh, 'start' | 'cellOf'>, side: number): number {
  return side + 1 < start[cellOf[side] + 1] ? side + 1 : start[cellOf[side]];
}

export const cornerPosition = ({ lon, lat }: CellMesh, corner: number): [number, number] => [lon[corner], lat[corner]];

/** Gives each distinct corner a number. They are filed by their longitude, in whole units. */
class Corners {
  readonly x = new GrowingArray(Int32Array);
  readonly y = new GrowingArray(Int32Array);
  readonly #latestInSlot: Int32Array;
  readonly #earlierInSlot = new GrowingArray(Int32Array);

  constructor(cellCount: number) {
    this.#latestInSlot = new Int32Array(2 ** Math.ceil(Math.log2(4 * cellCount + 1))).fill(-1);
  }

  numberOf(lat: number, lon: number): number {
    const x = lon * UNITS_PER_DEGREE;
    const y = lat * UNITS_PER_DEGREE;
    const west = Math.round(x - ROUNDING_DOUBT);
    const east = Math.round(x + ROUNDING_DOUBT);
    const known = west === east ? this.#find(west, y) : Math.max(this.#find(west, y), this.#find(east, y));
    if (known >= 0) return known;
    const slot = this.#slotOf(Math.round(x));
    this.#earlierInSlot.push(this.#latestInSlot[slot]);
    this.#latestInSlot[slot] = this.x.length;
    this.x.push(Math.round(x));
    this.y.push(Math.round(y));
    return this.x.length - 1;
  }

  #slotOf(column: number): number {
    return column & (this.#latestInSlot.length - 1);
  }

  #find(column: number, y: number): number {
    let corner = this.#latestInSlot[this.#slotOf(column)];
    while (corner >= 0 && !(this.x.values[corner] === column && Math.abs(this.y.values[corner] - y) < 1)) {
      corner = this.#earlierInSlot.values[corner];
    }
    return corner;
  }
}

function buildMesh(cells: readonly string[]): CellMesh {
  const known = new Corners(cells.length);
  const start = new Uint32Array(cells.length + 1);
  const corners = new GrowingArray(Uint32Array);
  const owners = new GrowingArray(Uint32Array);
  cells.forEach((cell, index) => {
    for (const point of cellToBoundary(cell)) {
      corners.push(known.numberOf(point[0], point[1]));
      owners.push(index);
    }
    start[index + 1] = corners.length;
  });
  const [lon, lat] = [known.x, known.y].map((axis) =>
    new Float64Array(axis.toArray()).map((units) => units / UNITS_PER_DEGREE),
  );
  const mesh = {
    start,
    cellOf: owners.toArray(),
    corner: corners.toArray(),
    twin: new Int32Array(corners.length),
    lon,
    lat,
  };
  const leaving = groupByKey(mesh.corner, lon.length);
  const twinOf = (side: number): number => {
    const end = mesh.corner[nextSide(mesh, side)];
    for (let i = leaving.start[end]; i < leaving.start[end + 1]; i++) {
      if (mesh.corner[nextSide(mesh, leaving.members[i])] === mesh.corner[side]) return leaving.members[i];
    }
    return -1;
  };
  for (let side = 0; side < mesh.twin.length; side++) mesh.twin[side] = twinOf(side);
  return mesh;
}

const meshes = new WeakMap<readonly string[], CellMesh>();

export function cellMesh(cells: readonly string[]): CellMesh {
  const mesh = meshes.get(cells) ?? buildMesh(cells);
  meshes.set(cells, mesh);
  return mesh;
}
