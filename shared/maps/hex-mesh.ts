import { cellMesh, nextSide } from '../sectors/cell-mesh.ts';
import { worldX, worldY } from './tile-grid.ts';

/** A CellMesh in Web Mercator. By side: where it begins, the side after it, and the cell across it or -1. */
export interface HexMesh {
  start: Uint32Array;
  twin: Int32Array;
  x: Float64Array;
  y: Float64Array;
  next: Uint32Array;
  neighbour: Int32Array;
}

export function hexMesh(cells: readonly string[]): HexMesh {
  const mesh = cellMesh(cells);
  const { start, twin, corner, cellOf, lon, lat } = mesh;
  const cornerY = lat.map((degrees) => worldY(degrees));
  return {
    start,
    twin,
    x: new Float64Array(corner).map((index) => worldX(lon[index])),
    y: new Float64Array(corner).map((index) => cornerY[index]),
    next: corner.map((_, side) => nextSide(mesh, side)),
    neighbour: twin.map((side) => (side < 0 ? -1 : cellOf[side])),
  };
}

/** Splits cells into connected pieces of one group each. `pieceOf` must be -1 at these cells and at no others. */
export function findPieces(
  mesh: HexMesh,
  cells: Iterable<number>,
  groupOf: Int32Array,
  pieceOf: Int32Array,
): number[][] {
  const pieces: number[][] = [];
  for (const seed of cells) {
    if (pieceOf[seed] !== -1) continue;
    const piece = [seed];
    pieceOf[seed] = pieces.length;
    for (const cell of piece) {
      for (let side = mesh.start[cell]; side < mesh.start[cell + 1]; side++) {
        const other = mesh.neighbour[side];
        if (other < 0 || pieceOf[other] !== -1 || groupOf[other] !== groupOf[seed]) continue;
        pieceOf[other] = pieces.length;
        piece.push(other);
      }
    }
    pieces.push(piece);
  }
  return pieces;
}
