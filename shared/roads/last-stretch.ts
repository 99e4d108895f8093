import Flatbush from 'flatbush';
import type { LatLon } from '../core/geo.ts';
import type { BarrierKind, RoadGraph } from './graph.ts';
import type { OpenRoads } from './open-roads.ts';
import { byGap, type RoadIndex, type RoadPoint } from './road-index.ts';
import { type IndexedBarriers, RAY_EAST, RAY_NORTH, RAYS, Surroundings } from './surroundings.ts';

const RAYS_PER_WEDGE = 8;
/** How much farther the first look goes once the nearest road has proved to be out of reach. */
const SECOND_LOOK_METRES = 60;
/** A call this near a railway or a motorway may be on it. */
const ON_BARRIER_METRES = 12;
const STEP_OFF_METRES = 1;

type WayOff = LatLon & { metres: number; kind: BarrierKind };

export interface Wanted {
  maxMetres: number;
  /** Roads this much farther than the nearest count too. */
  marginMetres: number;
  edge: (edge: number) => boolean;
  /** Asked only of the open points of an edge that a closure touches. */
  besideClosure?: (point: RoadPoint) => boolean;
}

/** Finds the open points of road from which one can walk straight to a place without crossing a barrier. */
export class LastStretch {
  readonly #graph: RoadGraph;
  readonly #roads: OpenRoads;
  readonly #index: RoadIndex;
  readonly #barriers: IndexedBarriers | undefined;

  constructor(roads: OpenRoads, index: RoadIndex) {
    this.#graph = roads.timed.graph;
    this.#roads = roads;
    this.#index = index;
    const { barriers } = this.#graph;
    this.#barriers = barriers?.index && {
      ...barriers,
      tree: Flatbush.from(barriers.index.buffer, barriers.index.byteOffset),
    };
  }

  around(place: LatLon, metres: number): Surroundings {
    return new Surroundings(this.#barriers, place, metres);
  }

  barrierBetween(place: LatLon, road: RoadPoint): BarrierKind | undefined {
    return this.around(place, road.gapMetres).crossing(road)?.kind;
  }

  /** The nearest first. */
  find(place: LatLon, wanted: Wanted): RoadPoint[] {
    const { maxMetres, marginMetres } = wanted;
    const near = this.#index.nearestFew(place, maxMetres, marginMetres, wanted.edge);
    if (near.length === 0) return near;
    const around = this.around(place, near[near.length - 1].gapMetres);
    const crossing = around.crossing(near[0]);
    if (!crossing && !near.some(({ edge }) => this.#roads.isShut(edge, 0, 1))) {
      return near.filter((point, i) => i === 0 || !around.crossing(point));
    }
    const isAtSea = crossing?.kind === 'coast' && crossing.isFromRight;
    for (let metres = near[0].gapMetres + marginMetres + SECOND_LOOK_METRES; ; metres *= 2.5) {
      const { points, isEnclosed } = this.#inSight(place, Math.min(metres, maxMetres), wanted);
      const isComplete = points.length > 0 && points[0].gapMetres + marginMetres <= metres;
      if (isComplete || isEnclosed || isAtSea || metres >= maxMetres) return points;
    }
  }

  /**
   * For a place in the water, on the tracks or between carriageways: the points just clear of that, the nearest first.
   * From an island they lie in the water, and so lead nowhere.
   */
  waysOff(place: LatLon, maxMetres: number): WayOff[] {
    const around = this.around(place, maxMetres);
    const depths = around.depths(maxMetres);
    const isNearest = (ray: number): boolean =>
      depths[ray] < maxMetres && depths[ray] <= Math.min(depths[(ray + 1) % RAYS], depths[(ray + RAYS - 1) % RAYS]);
    return [...depths.keys()]
      .filter(isNearest)
      .flatMap((ray): WayOff[] => {
        const metres = depths[ray] + STEP_OFF_METRES;
        const { kind, isFromRight } = around.crossing(around.along(ray, metres)) ?? {};
        if (kind === 'bank' || (kind === 'coast' && isFromRight))
          return [{ ...around.along(ray, metres), metres, kind }];
        if ((kind !== 'railway' && kind !== 'motorway') || metres > ON_BARRIER_METRES) return [];
        // There may be several tracks side by side, but nothing else may be stepped over with them.
        let clear = metres;
        for (;;) {
          const next = this.around(around.along(ray, clear), ON_BARRIER_METRES).crossing(
            around.along(ray, ON_BARRIER_METRES),
          );
          if (next?.kind !== kind) return [{ ...around.along(ray, clear), metres: clear, kind }];
          clear = Math.min(ON_BARRIER_METRES, clear + next.metres + STEP_OFF_METRES);
        }
      })
      .sort((a, b) => a.metres - b.metres);
  }

  /** Looks all round, for a road whose nearest point is out of reach may be open to the place farther along. */
  #inSight(place: LatLon, metres: number, wanted: Wanted): { points: RoadPoint[]; isEnclosed: boolean } {
    const around = this.around(place, metres);
    const depths = around.depths(metres);
    const edges = [...this.#edgesInSight(place, depths)].filter(wanted.edge);
    const cordons = edges.flatMap((edge) =>
      this.#roads.cordonsOn(edge).map((fraction) => this.#index.pointAlong(place, edge, fraction)),
    );
    const nearest = [...this.#index.approaches(place, edges, metres), ...cordons].filter(
      (point) => point.gapMetres <= Math.min(metres, around.depthTowards(depths, point) + SECOND_LOOK_METRES),
    );
    const glimpses = new Set(edges.flatMap((edge) => this.#glimpses(place, around, depths, edge)));

    const points: RoadPoint[] = [];
    for (const point of [...nearest, ...glimpses].sort(byGap)) {
      if (points.length > 0 && point.gapMetres > points[0].gapMetres + wanted.marginMetres) break;
      if (glimpses.has(point) && points.some((other) => other.edge === point.edge && !glimpses.has(other))) continue;
      if (this.#isOpen(point, wanted) && !around.crossing(point)) points.push(point);
    }
    return { points, isEnclosed: depths.every((depth) => depth < metres) };
  }

  #isOpen(point: RoadPoint, { besideClosure }: Wanted): boolean {
    if (!this.#roads.isShut(point.edge, 0, 1)) return true;
    return !this.#roads.isShutAt(point) && (besideClosure?.(point) ?? true);
  }

  #edgesInSight(place: LatLon, depths: Float64Array): Set<number> {
    const edges = new Set<number>();
    for (let first = 0; first < RAYS; first += RAYS_PER_WEDGE) {
      const box = { west: 0, south: 0, east: 0, north: 0 };
      for (let step = first; step <= first + RAYS_PER_WEDGE; step++) {
        const x = RAY_EAST[step % RAYS] * (depths[step % RAYS] + 1);
        const y = RAY_NORTH[step % RAYS] * (depths[step % RAYS] + 1);
        box.west = Math.min(box.west, x);
        box.south = Math.min(box.south, y);
        box.east = Math.max(box.east, x);
        box.north = Math.max(box.north, y);
      }
      for (const edge of this.#index.edgesInBox(place, box.west, box.south, box.east, box.north)) edges.add(edge);
    }
    return edges;
  }

  /** For each part of an edge that can be seen between barriers: the nearest point at which a ray meets it. */
  #glimpses(place: LatLon, around: Surroundings, depths: Float64Array, edge: number): RoadPoint[] {
    const seen = new Map<number, { metres: number; segment: number; share: number }>();
    around.sweep(this.#graph.edges.shape, edge, (ray, metres, segment, share) => {
      if (metres < (seen.get(ray)?.metres ?? depths[ray])) seen.set(ray, { metres, segment, share });
    });
    const metresAt = (ray: number): number => seen.get((ray + RAYS) % RAYS)?.metres ?? Infinity;
    return [...seen]
      .filter(([ray, { metres }]) => metres <= Math.min(metresAt(ray - 1), metresAt(ray + 1)))
      .map(([, { segment, share }]) => this.#index.pointOfSegment(place, edge, segment, share));
  }
}
