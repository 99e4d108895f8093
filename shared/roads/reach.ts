import { reachedStates } from './flood.ts';
import type { Networks } from './graph.ts';
import { networksOfStates } from './networks.ts';
import type { OpenRoads, RoadSpot } from './open-roads.ts';
import { NEVER } from './search.ts';

export const UNREACHED = 0;
/** Only from a station that stands on the same scrap of road, or behind the same one-way street or closure. */
export const REACHED_LOCALLY = 1;
export const REACHED = 2;

/** The networks that are left under closures, by state. */
export type ClosedNetworks = ReturnType<typeof networksOfStates>;

export function closedNetworks({ timed: { graph }, forward }: OpenRoads): ClosedNetworks {
  const isShut = new Uint8Array(forward.ms.length).map((_, link) => Number(forward.ms[link] >= NEVER));
  return networksOfStates(graph.edges, graph.states, isShut);
}

/** The length of the largest network that a vehicle can get to from here, and within which every trip is possible. */
export function usableFrom(roads: OpenRoads, spot: RoadSpot, closed: ClosedNetworks | undefined): number {
  if (!closed) return roads.timed.graph.networks.usableMetres[spot.edge];
  return Math.max(-1, ...roads.leaving(spot).map(({ state }) => closed.usable[state]));
}

/** How well the stations reach each road. */
export class Reach {
  /** On an edge that a closure touches, this holds for its best part. */
  readonly ofEdge: Uint8Array;
  readonly #roads: OpenRoads;
  readonly #networks: Networks;
  readonly #closed: ClosedNetworks | undefined;
  readonly #starts: RoadSpot[];
  readonly #isReached: Uint8Array;
  /** By a network's joined length, which serves as its name: the length of the part that its stations drive about in. */
  readonly #mainMetres = new Map<number, number>();

  // Nearly every edge is on the same network as the one before, and the first call waits for them all.
  #lastNetwork = -1;
  #lastMainMetres = 0;

  /** The first of each station's spots is the one on its main network. */
  constructor(roads: OpenRoads, stations: readonly RoadSpot[][], closed?: ClosedNetworks) {
    const { graph, linkFrom } = roads.timed;
    this.#roads = roads;
    this.#networks = graph.networks;
    this.#closed = closed;
    this.#starts = stations.flat();
    for (const [main] of stations) {
      if (!main) continue;
      const network = graph.networks.joinedMetres[main.edge];
      this.#mainMetres.set(network, Math.max(this.#mainMetres.get(network) ?? 0, usableFrom(roads, main, closed)));
    }
    this.#isReached = reachedStates(roads.forward, roads.leavingAny(this.#starts));
    this.ofEdge = new Uint8Array(graph.edges.from.length);
    for (const { edge } of this.#starts) this.ofEdge[edge] = REACHED_LOCALLY;
    const { linkArc } = graph.states;
    const { ofEdge } = this;
    for (let link = 0; link < linkFrom.length; link++) {
      const edge = linkArc[link] >> 1;
      if (ofEdge[edge] < REACHED) ofEdge[edge] = Math.max(ofEdge[edge], this.#from(linkFrom[link], edge));
    }
  }

  /** The length of the part of an edge's network that its stations drive about in; 0 if it has none. */
  mainMetres(edge: number): number {
    return this.#mainMetres.get(this.#networks.joinedMetres[edge]) ?? 0;
  }

  /** For a point on an edge that a closure touches. */
  at(spot: RoadSpot): number {
    const direct = this.#roads.quickestDirect(this.#starts, [spot]) ? REACHED_LOCALLY : UNREACHED;
    return Math.max(direct, ...this.#roads.arriving(spot).map(({ state }) => this.#from(state, spot.edge)));
  }

  #from(state: number, edge: number): number {
    if (this.#isReached[state] === 0) return UNREACHED;
    const { joinedMetres, enteredMetres } = this.#networks;
    if (joinedMetres[edge] !== this.#lastNetwork) {
      this.#lastNetwork = joinedMetres[edge];
      this.#lastMainMetres = this.#mainMetres.get(this.#lastNetwork) ?? Infinity;
    }
    const entered = this.#closed ? this.#closed.entered[state] : enteredMetres ? enteredMetres[edge] : Infinity;
    return entered >= this.#lastMainMetres ? REACHED : REACHED_LOCALLY;
  }
}
