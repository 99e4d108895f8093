import type { LatLon } from '../core/geo.ts';
import { matchKey } from '../core/names.ts';
import { cordonWalks } from './cordon-walks.ts';
import type { BarrierKind, RoadGraph } from './graph.ts';
import { LastStretch } from './last-stretch.ts';
import type { OpenRoads } from './open-roads.ts';
import { type ClosedNetworks, closedNetworks, REACHED, REACHED_LOCALLY, Reach, usableFrom } from './reach.ts';
import { byGap, type RoadIndex, type RoadPoint } from './road-index.ts';
import { NO_FRONTAGE } from './road-rules.ts';
import { Search } from './search.ts';
import { NETWORK_CHOICE_METRES, ON_ROAD_METRES, VehicleStarts } from './vehicle-starts.ts';

/** A crew stops across the street, or before a bollard, and walks. */
const ALSO_NEAR_METRES = 30;
/** An address's own street is taken when it is no more than this farther than the nearest road. */
const OWN_STREET_METRES = 100;
/** Of the ways out of the water or off the tracks, this many are tried. */
const WAYS_OFF_TRIED = 6;
/** Where a closure reaches farther than this from a point inside it, only its nearest side is used. */
const EVERY_SIDE_METRES = 3000;

export interface Place extends LatLon {
  /** The point may be on a motorway, bridge or tunnel. */
  onRoad?: boolean;
  street?: string;
}

/** Why a place is not served from its nearest road. */
export type Hindrance = BarrierKind | 'closure' | 'unconnected' | 'no-road';

/** Decides where vehicles join the roads and where they leave them, under one set of closures. */
export class Snapper {
  readonly reach: Reach;
  readonly #graph: RoadGraph;
  readonly #roads: OpenRoads;
  readonly #index: RoadIndex;
  readonly #maxMetres: number;
  readonly #stretch: LastStretch;
  readonly #vehicles: VehicleStarts;
  readonly #closed: ClosedNetworks | undefined;
  /** The snapper for the same roads with no closures. */
  readonly #open: Snapper;
  #search: Search | undefined;

  constructor(
    roads: OpenRoads,
    index: RoadIndex,
    stations: readonly LatLon[],
    maxOffRoadMetres: number,
    open?: Snapper,
  ) {
    this.#graph = roads.timed.graph;
    this.#roads = roads;
    this.#index = index;
    this.#maxMetres = maxOffRoadMetres;
    this.#open = open ?? this;
    this.#stretch = new LastStretch(roads, index);
    this.#vehicles = open ? open.#vehicles : new VehicleStarts(this.#graph, index, this.#stretch, maxOffRoadMetres);
    this.#closed = open && closedNetworks(roads);
    const starts = stations.map((station) => this.starts(station));
    this.reach = new Reach(roads, starts, this.#closed);
  }

  /** Where a vehicle joins the roads; first on the network that has the most road. */
  starts(point: LatLon, isMoving = false): RoadPoint[] {
    return this.outOfClosures(point, this.#vehicles.at(point, isMoving), isMoving);
  }

  /** A vehicle inside a closure is let out, by any of its roads. The first is a side from which it can drive on. */
  outOfClosures(point: LatLon, starts: RoadPoint[], isMoving = false): RoadPoint[] {
    const roads = this.#roads;
    if (!starts.some((start) => roads.isShutAt(start))) return starts;
    const { joinedMetres } = this.#graph.networks;
    const [wayOut] = this.#stretch
      .find(point, {
        maxMetres: this.#maxMetres + roads.depthAt(point),
        marginMetres: NETWORK_CHOICE_METRES,
        edge: (edge) => joinedMetres[edge] === joinedMetres[starts[0].edge] && (isMoving || this.#hasFrontage(edge)),
      })
      .map((road) => ({ road, usable: usableFrom(roads, road, this.#closed) }))
      .sort((a, b) => b.usable - a.usable || byGap(a.road, b.road));
    const span = roads.spanNear(point, starts[0].gapMetres);
    const sides = span <= EVERY_SIDE_METRES ? this.#walks(point, span, 'forward', starts) : [];
    return [...(wayOut ? [wayOut.road] : []), ...starts.filter((start) => !roads.isShutAt(start)), ...sides];
  }

  /** Where units leave the roads for a place; the nearest first. Roads that no station reaches are passed over. */
  ends(place: Place): RoadPoint[] {
    const onIt = place.onRoad && this.roadWithoutFrontage(place);
    if (onIt && !this.#roads.isShutAt(onIt) && this.reach.at(onIt) >= REACHED_LOCALLY) return [onIt];
    const usual = this.#closed ? this.#open.ends(place) : [];
    const metres = this.#farthest(place, usual);
    const near = this.#reached(place, REACHED_LOCALLY, metres);
    const ends = (near[0] && this.#onOwnStreet(place, Math.min(metres, near[0].gapMetres + OWN_STREET_METRES))) ?? near;
    // Each unit comes up to its own side of a closure at the scene, and does not drive round to the nearest one.
    const span =
      usual[0] && this.#roads.isShutAt(usual[0]) ? this.#roads.spanNear(place, usual[0].gapMetres) : Infinity;
    const sides = span <= EVERY_SIDE_METRES ? this.#fromCordons(place, usual, span) : [];
    if (ends.some((end) => this.#reachOf(end) === REACHED)) return sides.length > 0 ? [...ends, ...sides] : ends;
    const farther = near.length > 0 ? this.#reached(place, REACHED, metres) : [];
    if (farther.length > 0 || usual.length === 0) return [...ends, ...farther, ...sides];
    const widest = this.#roads.spanNear(place, usual[0].gapMetres + NETWORK_CHOICE_METRES);
    return [...ends, ...(widest === span ? sides : this.#fromCordons(place, usual, widest))];
  }

  /** For a call in the water, on the tracks or between carriageways, to which no last stretch leads. */
  endsBeside(place: Place): { ends: RoadPoint[]; kind: BarrierKind } | undefined {
    const [best] = this.#stretch
      .waysOff(place, this.#maxMetres)
      .slice(0, WAYS_OFF_TRIED)
      .map(({ lat, lon, metres, kind }) => ({
        kind,
        ends: this.ends({ lat, lon })
          .map((end) => ({ ...end, gapMetres: end.gapMetres + metres }))
          .filter(({ gapMetres }) => gapMetres <= this.#maxMetres),
      }))
      .filter(({ ends }) => ends.length > 0)
      .sort((a, b) => byGap(a.ends[0], b.ends[0]));
    return best;
  }

  /** The nearest road that is no motorway, bridge or tunnel, whether or not anyone can come by it. */
  nearestRoad({ onRoad, ...point }: Place): RoadPoint | undefined {
    return this.#index.nearest(point, this.#maxMetres, (edge) => onRoad || this.#hasFrontage(edge));
  }

  /** A motorway, bridge or tunnel that the point may well be on. */
  roadWithoutFrontage(point: LatLon): RoadPoint | undefined {
    return this.#index.nearest(point, ON_ROAD_METRES, (edge) => !this.#hasFrontage(edge));
  }

  /** What keeps units from the nearest road that they reach, or from any nearer one. */
  hindrance(place: Place): Hindrance {
    if (this.#closed && this.#open.ends(place).length > 0) return 'closure';
    const isReached = (edge: number): boolean => this.#hasFrontage(edge) && this.#open.reach.ofEdge[edge] === REACHED;
    const reached = this.#index.nearest(place, this.#maxMetres, isReached);
    const barrier = reached && this.#stretch.barrierBetween(place, reached);
    return barrier ?? (this.nearestRoad(place) ? 'unconnected' : 'no-road');
  }

  barrierBetween(place: LatLon, road: RoadPoint): BarrierKind | undefined {
    return this.#stretch.barrierBetween(place, road);
  }

  isShutAt(road: RoadPoint): boolean {
    return this.#roads.isShutAt(road);
  }

  #hasFrontage(edge: number): boolean {
    return (this.#graph.edges.flags[edge] & NO_FRONTAGE) === 0;
  }

  #reachOf(point: RoadPoint): number {
    return this.#roads.isShut(point.edge, 0, 1) ? this.reach.at(point) : this.reach.ofEdge[point.edge];
  }

  #reached(place: Place, least: number, maxMetres: number, accept?: (edge: number) => boolean): RoadPoint[] {
    const { ofEdge } = this.reach;
    const { flags } = this.#graph.edges;
    const barred = place.onRoad ? 0 : NO_FRONTAGE;
    return this.#stretch.find(place, {
      maxMetres,
      // A plan of the first release was made with the nearest road alone, and calls must agree with it.
      marginMetres: this.#graph.barriers || this.#closed ? ALSO_NEAR_METRES : 0,
      edge: (edge) => ofEdge[edge] >= least && (flags[edge] & barred) === 0 && (accept?.(edge) ?? true),
      besideClosure: (point) => this.reach.at(point) >= least,
    });
  }

  #farthest(place: Place, usualEnds: readonly RoadPoint[]): number {
    if (this.#closed) {
      // A crew walks through a closure at the scene. One farther back along the only road leaves no way.
      const usual = usualEnds.at(-1)?.gapMetres;
      if (usual === undefined) return 0;
      const metres = usual + NETWORK_CHOICE_METRES;
      return Math.min(metres + this.#roads.spanNear(place, metres), this.#maxMetres + this.#roads.depthAt(place));
    }
    if (this.#graph.barriers) return this.#maxMetres;
    // A graph of the first release knows of no barriers, so a far road may well lie across the sea.
    return Math.min(this.#maxMetres, Math.max((this.nearestRoad(place)?.gapMetres ?? 0) + 1, NETWORK_CHOICE_METRES));
  }

  #fromCordons(place: Place, usual: readonly RoadPoint[], span: number): RoadPoint[] {
    return this.#walks(place, span, 'backward', usual).filter((cordon) => this.reach.at(cordon) >= REACHED_LOCALLY);
  }

  #walks(place: LatLon, span: number, direction: 'forward' | 'backward', points: readonly RoadPoint[]): RoadPoint[] {
    if (span === 0) return [];
    const roads = this.#roads;
    const cordons = roads.shutEdges
      .flatMap((edge) => roads.cordonsOn(edge).map((fraction) => this.#index.pointAlong(place, edge, fraction)))
      .filter((cordon) => cordon.gapMetres <= span + 1);
    this.#search ??= new Search(roads.timed.stateCount);
    return cordonWalks(this.#open.#roads, this.#search, direction, cordons, points, this.#maxMetres + span);
  }

  #onOwnStreet(place: Place, maxMetres: number): RoadPoint[] | undefined {
    if (!place.street) return undefined;
    const { names, edges } = this.#graph;
    const street = matchKey(place.street);
    const isOwn = (edge: number): boolean => edges.name[edge] > 0 && matchKey(names[edges.name[edge]]) === street;
    const own = this.#reached(place, REACHED_LOCALLY, maxMetres, isOwn);
    return own.length > 0 ? own : undefined;
  }
}
