import Flatbush from 'flatbush';
import type { LatLon } from '../core/geo.ts';
import type { Edges, RoadGraph } from './graph.ts';
import type { Lines } from './lines.ts';
import { eastScale, METRES_PER_UNIT, segmentMetres } from './lines.ts';
import { UNITS_PER_DEGREE } from './osm/elements.ts';

const FIRST_RADIUS_METRES = 80;

export interface RoadPoint extends LatLon {
  edge: number;
  /** How far along the edge, by length, from 0 to 1. */
  fraction: number;
  gapMetres: number;
}

export const byGap = (a: RoadPoint, b: RoadPoint): number => a.gapMetres - b.gapMetres || a.edge - b.edge;

/** For a handful of points, setting up the built-in sort takes longer than sorting by insertion. */
function sortByGap(points: RoadPoint[]): RoadPoint[] {
  if (points.length > 16) return points.sort(byGap);
  for (let i = 1; i < points.length; i++) {
    const point = points[i];
    let at = i;
    for (; at > 0 && byGap(points[at - 1], point) > 0; at--) points[at] = points[at - 1];
    points[at] = point;
  }
  return points;
}

export function indexLines({ start, lat, lon }: Lines): Uint8Array {
  const tree = new Flatbush(start.length - 1, 8, Int32Array);
  for (let edge = 0; edge < start.length - 1; edge++) {
    let west = lon[start[edge]];
    let east = west;
    let south = lat[start[edge]];
    let north = south;
    for (let point = start[edge] + 1; point < start[edge + 1]; point++) {
      west = Math.min(west, lon[point]);
      east = Math.max(east, lon[point]);
      south = Math.min(south, lat[point]);
      north = Math.max(north, lat[point]);
    }
    tree.add(west, south, east, north);
  }
  tree.finish();
  return new Uint8Array(tree.data);
}

/** Finds roads near a point, measuring on a plane that touches the earth there. */
export class RoadIndex {
  readonly #tree: Flatbush;
  readonly #edges: Edges;
  #lat = 0;
  #lon = 0;
  #eastScale = 1;
  #lastWithin = 0;
  #gaps = new Float64Array(256);

  constructor({ index, edges }: RoadGraph) {
    this.#tree = Flatbush.from(index.buffer, index.byteOffset);
    this.#edges = edges;
  }

  /** The least and greatest degrees of any road. */
  get bounds(): { lat: number[]; lon: number[] } {
    const { minX, minY, maxX, maxY } = this.#tree;
    const degrees = (units: number): number => units / UNITS_PER_DEGREE;
    return { lat: [minY, maxY].map(degrees), lon: [minX, maxX].map(degrees) };
  }

  nearest(point: LatLon, maxMetres: number, accept: (edge: number) => boolean): RoadPoint | undefined {
    return this.nearestFew(point, maxMetres, 0, accept)[0];
  }

  /** Wherever a road comes nearest to the point, if no more than `marginMetres` farther than the nearest of all. */
  nearestFew(point: LatLon, maxMetres: number, marginMetres: number, accept: (edge: number) => boolean): RoadPoint[] {
    this.#centreOn(point);
    for (let radius = Math.min(FIRST_RADIUS_METRES, maxMetres); ; ) {
      const edges = this.#edgesAround(radius);
      if (this.#gaps.length < edges.length) this.#gaps = new Float64Array(2 * edges.length);
      const gaps = this.#gaps;
      let limit = maxMetres;
      for (let i = 0; i < edges.length; i++) {
        gaps[i] = accept(edges[i]) ? Math.sqrt(this.#squaredGap(edges[i])) * METRES_PER_UNIT : Infinity;
        limit = Math.min(limit, gaps[i] + marginMetres);
      }
      if (limit <= radius) {
        const found: RoadPoint[] = [];
        for (let i = 0; i < edges.length; i++) if (gaps[i] <= limit) this.#addApproaches(edges[i], limit, found);
        return sortByGap(found);
      }
      radius = limit < maxMetres ? limit : Math.min(radius * 3, maxMetres);
    }
  }

  /** Wherever one of these edges comes nearest to the point, within a distance. A hairpin does so twice. */
  approaches(point: LatLon, edges: Iterable<number>, metres: number): RoadPoint[] {
    this.#centreOn(point);
    const found: RoadPoint[] = [];
    for (const edge of edges) this.#addApproaches(edge, metres, found);
    return found;
  }

  /** The edges whose boxes meet this one, given in metres east and north of a point. */
  edgesInBox(point: LatLon, west: number, south: number, east: number, north: number): number[] {
    this.#centreOn(point);
    const lonOf = (metres: number): number => this.#lon + metres / METRES_PER_UNIT / this.#eastScale;
    const latOf = (metres: number): number => this.#lat + metres / METRES_PER_UNIT;
    return this.#tree.search(lonOf(west) - 1, latOf(south) - 1, lonOf(east) + 1, latOf(north) + 1);
  }

  /** The point this far along an edge, with its gap to `from`. */
  pointAlong(from: LatLon, edge: number, fraction: number): RoadPoint {
    const { shape, metres } = this.#edges;
    let segment = shape.start[edge];
    let rest = fraction * metres[edge];
    for (; segment < shape.start[edge + 1] - 2 && rest > segmentMetres(shape, segment); segment++) {
      rest -= segmentMetres(shape, segment);
    }
    const share = Math.min(1, rest / segmentMetres(shape, segment) || 0);
    const point = this.pointOfSegment(from, edge, segment, share);
    point.fraction = fraction;
    return point;
  }

  pointOfSegment(from: LatLon, edge: number, segment: number, share: number): RoadPoint {
    this.#centreOn(from);
    return this.#pointAt(edge, segment, share);
  }

  anyWithin(point: LatLon, metres: number): boolean {
    this.#centreOn(point);
    const squaredLimit = (metres / METRES_PER_UNIT) ** 2;
    // Points are mostly asked about in rows, and the road that was near the last is near the next.
    if (this.#squaredGap(this.#lastWithin) <= squaredLimit) return true;
    const north = Math.ceil(metres / METRES_PER_UNIT + 1);
    const east = Math.ceil(north / this.#eastScale);
    return this.#tree.collides(this.#lon - east, this.#lat - north, this.#lon + east, this.#lat + north, (edge) => {
      this.#lastWithin = edge;
      return this.#squaredGap(edge) <= squaredLimit;
    });
  }

  /** Wherever a road comes nearest to the point, within a distance; the nearest first. */
  within(point: LatLon, metres: number, accept: (edge: number) => boolean): RoadPoint[] {
    return this.nearestFew(point, metres, Infinity, accept);
  }

  /** Every stretch of road inside a circle, by fractions of its edge. */
  stretchesWithin(point: LatLon, metres: number): { edge: number; from: number; to: number }[] {
    this.#centreOn(point);
    const { shape } = this.#edges;
    const stretches = [];
    for (const edge of this.#edgesAround(metres)) {
      for (let segment = shape.start[edge]; segment < shape.start[edge + 1] - 1; segment++) {
        const x = (shape.lon[segment] - this.#lon) * this.#eastScale;
        const y = shape.lat[segment] - this.#lat;
        const dx = (shape.lon[segment + 1] - shape.lon[segment]) * this.#eastScale;
        const dy = shape.lat[segment + 1] - shape.lat[segment];
        const squaredLength = dx * dx + dy * dy;
        const middle = -(x * dx + y * dy) / squaredLength;
        const half = Math.sqrt(middle ** 2 - (x * x + y * y - (metres / METRES_PER_UNIT) ** 2) / squaredLength);
        if (!(middle - half <= 1 && middle + half >= 0)) continue;
        const from = this.#fractionAt(edge, segment, Math.max(0, middle - half));
        stretches.push({ edge, from, to: this.#fractionAt(edge, segment, Math.min(1, middle + half)) });
      }
    }
    return stretches;
  }

  #centreOn({ lat, lon }: LatLon): void {
    this.#lat = Math.round(lat * UNITS_PER_DEGREE);
    this.#lon = Math.round(lon * UNITS_PER_DEGREE);
    this.#eastScale = Math.max(1e-6, eastScale(this.#lat));
  }

  #edgesAround(metres: number): number[] {
    const north = Math.ceil(metres / METRES_PER_UNIT + 1);
    const east = Math.ceil(north / this.#eastScale);
    return this.#tree.search(this.#lon - east, this.#lat - north, this.#lon + east, this.#lat + north);
  }

  #squaredGap(edge: number): number {
    const { start, lat, lon } = this.#edges.shape;
    let least = Infinity;
    let x = (lon[start[edge]] - this.#lon) * this.#eastScale;
    let y = lat[start[edge]] - this.#lat;
    for (let segment = start[edge]; segment < start[edge + 1] - 1; segment++) {
      const nextX = (lon[segment + 1] - this.#lon) * this.#eastScale;
      const nextY = lat[segment + 1] - this.#lat;
      const dx = nextX - x;
      const dy = nextY - y;
      const along = -(x * dx + y * dy);
      const share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
      const squared = (x + share * dx) ** 2 + (y + share * dy) ** 2;
      if (squared < least) least = squared;
      x = nextX;
      y = nextY;
    }
    return least;
  }

  #fractionAt(edge: number, segment: number, share: number): number {
    const { shape, metres } = this.#edges;
    if (share === 1 && segment === shape.start[edge + 1] - 2) return 1;
    let along = share * segmentMetres(shape, segment);
    for (let before = shape.start[edge]; before < segment; before++) along += segmentMetres(shape, before);
    return along === 0 ? 0 : Math.min(1, along / metres[edge]);
  }

  #addApproaches(edge: number, metres: number, found: RoadPoint[]): void {
    const { start, lat, lon } = this.#edges.shape;
    const last = start[edge + 1] - 2;
    let wasNearing = true;
    for (let segment = start[edge]; segment <= last; segment++) {
      const x = (lon[segment] - this.#lon) * this.#eastScale;
      const y = lat[segment] - this.#lat;
      const dx = (lon[segment + 1] - this.#lon) * this.#eastScale - x;
      const dy = lat[segment + 1] - this.#lat - y;
      const along = -(x * dx + y * dy);
      const share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
      const isNearest = share === 0 ? wasNearing : share < 1 || segment === last;
      wasNearing = share === 1;
      // The allowance is for rounding: the same corner may have been measured from the segment before.
      if (!isNearest || Math.sqrt((x + share * dx) ** 2 + (y + share * dy) ** 2) * METRES_PER_UNIT > metres + 1e-9)
        continue;
      found.push(this.#pointAt(edge, segment, share));
    }
  }

  #pointAt(edge: number, segment: number, share: number): RoadPoint {
    const { lat, lon } = this.#edges.shape;
    const north = lat[segment] - this.#lat + share * (lat[segment + 1] - lat[segment]);
    const east = lon[segment] - this.#lon + share * (lon[segment + 1] - lon[segment]);
    return {
      edge,
      fraction: this.#fractionAt(edge, segment, share),
      gapMetres: Math.sqrt((east * this.#eastScale) ** 2 + north ** 2) * METRES_PER_UNIT,
      lat: (this.#lat + north) / UNITS_PER_DEGREE,
      lon: (this.#lon + east) / UNITS_PER_DEGREE,
    };
  }
}
