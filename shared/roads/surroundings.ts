import type Flatbush from 'flatbush';
import type { LatLon } from '../core/geo.ts';
import { BARRIER_KINDS, type BarrierKind, type Barriers } from './graph.ts';
import type { Lines } from './lines.ts';
import { eastScale, METRES_PER_UNIT } from './lines.ts';
import { UNITS_PER_DEGREE } from './osm/elements.ts';

/** A line this near either end of a walk is touched and not crossed: a road may be drawn on the very bank. */
const TOUCH_METRES = 0.5;

export const RAYS = 128;
const RAYS_PER_RADIAN = RAYS / (2 * Math.PI);
export const RAY_EAST = Float64Array.from({ length: RAYS }, (_, ray) => Math.cos(ray / RAYS_PER_RADIAN));
export const RAY_NORTH = Float64Array.from({ length: RAYS }, (_, ray) => Math.sin(ray / RAYS_PER_RADIAN));

export interface Crossing {
  kind: BarrierKind;
  metres: number;
  /** For a coast: whether the place is on the side of the sea. */
  isFromRight: boolean;
}

export interface IndexedBarriers extends Barriers {
  tree: Flatbush;
}

/** The barriers within some distance of one place, on a plane of metres east and north of it. */
export class Surroundings {
  readonly #barriers: IndexedBarriers | undefined;
  readonly #pieces: number[];
  readonly #lat: number;
  readonly #lon: number;
  readonly #metresPerLon: number;

  constructor(barriers: IndexedBarriers | undefined, { lat, lon }: LatLon, metres: number) {
    this.#barriers = barriers;
    this.#lat = Math.round(lat * UNITS_PER_DEGREE);
    this.#lon = Math.round(lon * UNITS_PER_DEGREE);
    this.#metresPerLon = METRES_PER_UNIT * Math.max(1e-6, eastScale(this.#lat));
    const east = metres / this.#metresPerLon + 1;
    const north = metres / METRES_PER_UNIT + 1;
    this.#pieces =
      barriers?.tree.search(this.#lon - east, this.#lat - north, this.#lon + east, this.#lat + north) ?? [];
  }

  /** The first barrier on the straight way to a point. */
  crossing(point: LatLon): Crossing | undefined {
    if (!this.#barriers || this.#pieces.length === 0) return undefined;
    const { shape, kind } = this.#barriers;
    const x = this.#east(point.lon * UNITS_PER_DEGREE);
    const y = this.#north(point.lat * UNITS_PER_DEGREE);
    const length = Math.sqrt(x * x + y * y);
    let first: Crossing | undefined;
    for (const piece of this.#pieces) {
      let x1 = this.#east(shape.lon[shape.start[piece]]);
      let y1 = this.#north(shape.lat[shape.start[piece]]);
      for (let corner = shape.start[piece] + 1; corner < shape.start[piece + 1]; corner++) {
        const x2 = this.#east(shape.lon[corner]);
        const y2 = this.#north(shape.lat[corner]);
        const side1 = x * y1 - y * x1;
        const side2 = x * y2 - y * x2;
        if (side1 > 0 !== side2 > 0) {
          const metres = (length * (x1 * y2 - y1 * x2)) / (side2 - side1);
          if (metres > TOUCH_METRES && metres < (first?.metres ?? length - TOUCH_METRES)) {
            first = { kind: BARRIER_KINDS[kind[piece]], metres, isFromRight: side1 > 0 };
          }
        }
        x1 = x2;
        y1 = y2;
      }
    }
    return first;
  }

  /** By ray: how far it runs before it meets a barrier, or `metres`. */
  depths(metres: number): Float64Array {
    const depths = new Float64Array(RAYS).fill(metres);
    const meet = (ray: number, distance: number): void => {
      if (distance > TOUCH_METRES && distance < depths[ray]) depths[ray] = distance;
    };
    if (this.#barriers) for (const piece of this.#pieces) this.sweep(this.#barriers.shape, piece, meet);
    return depths;
  }

  /** Tells of each ray that meets a line: how far off, in which segment, and how far along that. */
  sweep(
    { start, lat, lon }: Lines,
    line: number,
    meet: (ray: number, metres: number, segment: number, share: number) => void,
  ): void {
    let x1 = this.#east(lon[start[line]]);
    let y1 = this.#north(lat[start[line]]);
    let angle1 = Math.atan2(y1, x1) * RAYS_PER_RADIAN;
    for (let segment = start[line]; segment < start[line + 1] - 1; segment++) {
      const x2 = this.#east(lon[segment + 1]);
      const y2 = this.#north(lat[segment + 1]);
      const angle2 = Math.atan2(y2, x2) * RAYS_PER_RADIAN;
      const area = x1 * y2 - y1 * x2;
      const from = area > 0 ? angle1 : angle2;
      const to = area > 0 ? angle2 : angle1;
      for (let step = Math.ceil(from); area !== 0 && step <= (to < from ? to + RAYS : to); step++) {
        const ray = (step + RAYS) % RAYS;
        const side1 = RAY_EAST[ray] * y1 - RAY_NORTH[ray] * x1;
        const side2 = RAY_EAST[ray] * y2 - RAY_NORTH[ray] * x2;
        meet(ray, area / (side2 - side1), segment, Math.min(1, Math.max(0, side1 / (side1 - side2))));
      }
      x1 = x2;
      y1 = y2;
      angle1 = angle2;
    }
  }

  /** The farther of the depths of the rays on either side of a point. */
  depthTowards(depths: Float64Array, { lat, lon }: LatLon): number {
    const angle = Math.atan2(this.#north(lat * UNITS_PER_DEGREE), this.#east(lon * UNITS_PER_DEGREE));
    const ray = Math.floor(angle * RAYS_PER_RADIAN) + RAYS;
    return Math.max(depths[ray % RAYS], depths[(ray + 1) % RAYS]);
  }

  along(ray: number, metres: number): LatLon {
    return {
      lat: (this.#lat + (RAY_NORTH[ray] * metres) / METRES_PER_UNIT) / UNITS_PER_DEGREE,
      lon: (this.#lon + (RAY_EAST[ray] * metres) / this.#metresPerLon) / UNITS_PER_DEGREE,
    };
  }

  #east(lon: number): number {
    return (lon - this.#lon) * this.#metresPerLon;
  }

  #north(lat: number): number {
    return (lat - this.#lat) * METRES_PER_UNIT;
  }
}
