import { pack, unpack } from '../core/container.ts';
import type { LatLon } from '../core/geo.ts';
import type { Problem } from '../core/problems.ts';
import type { Lines } from './lines.ts';
import type { MapFeatures } from './map-features.ts';

/** An edge is a stretch of one road between two junctions. Arc 2e runs along edge e, and arc 2e + 1 against it. */
export interface Edges {
  shape: Lines;
  from: Uint32Array;
  to: Uint32Array;
  metres: Float32Array;
  roadClass: Uint8Array;
  flags: Uint8Array;
  limitKmh: Uint8Array;
  /** See `surfaceKmhOf`. Graphs of the first release lack it. */
  surfaceKmh?: Uint8Array;
  /** An index into the graph's `names`, where 0 is the empty name. */
  name: Uint32Array;
}

export const GATE = 1;
export const CROSSING = 2;

/**
 * What a search moves between. Mostly a state is just a junction, and state j is junction j. Near a turn restriction it
 * also matters how the vehicle got there, so that junction has further states, numbered after all the junctions.
 * A link is one allowed move from a state, along one arc.
 */
export interface States {
  junction: Uint32Array;
  linkStart: Uint32Array;
  linkArc: Uint32Array;
  linkTo: Uint32Array;
  linkIsUTurn: Uint8Array;
  /** The state of a vehicle that started on this arc and has come to its end. */
  afterArc: Uint32Array;
}

export interface Networks {
  /** By edge: the length of all the road that is connected to it, ignoring one-way rules. */
  joinedMetres: Float32Array;
  /**
   * By edge: the length of the largest network that can be reached from it, and within which every trip is possible.
   */
  usableMetres: Float32Array;
  /** By edge: the same for the largest network from which it can be reached. Graphs of the first release lack it. */
  enteredMetres?: Float32Array;
}

/** A `bank` is the outline of a water area. The sea lies to the right of a `coast`. */
export const BARRIER_KINDS = ['coast', 'bank', 'river', 'cliff', 'railway', 'motorway'] as const;
export type BarrierKind = (typeof BARRIER_KINDS)[number];

/** The lines that the last stretch cannot cross, in short pieces. */
export interface Barriers {
  shape: Lines;
  kind: Uint8Array;
  /** A Flatbush tree of the pieces' boxes, if there are any. */
  index?: Uint8Array;
}

export interface PlaceName extends LatLon {
  name: string;
  kind: string;
}

export const WATER_KINDS = ['river', 'coastline', 'area'] as const;

/** The roads that a fire engine may use. It holds no speeds, so it outlives a change of travel settings. */
export interface RoadGraph {
  edges: Edges;
  junctionFlags: Uint8Array;
  states: States;
  networks: Networks;
  /** A Flatbush tree of the edges' boxes. */
  index: Uint8Array;
  names: string[];
  placeNames: PlaceName[];
  water: { shape: Lines; kind: Uint8Array };
  /** Graphs of the first release lack them. */
  barriers?: Barriers;
  warnings: Problem[];
  /** Only while a plan is prepared. A stored graph leaves them out, so that it loads quickly for a call. */
  features?: MapFeatures;
}

/** Raised when a change to the road rules or the router makes stored graphs and shards out of date. */
export const ROUTING_REVISION = 2;

export const GRAPH_FORMAT = { magic: 'RCRD', version: 1, name: 'stored-road-graph' };

export const encodeGraph = (graph: RoadGraph): Uint8Array => pack(GRAPH_FORMAT, { ...graph, features: undefined });
export const decodeGraph = (bytes: Uint8Array): RoadGraph => unpack(GRAPH_FORMAT, bytes);

export const arcTail = (edges: Edges, arc: number): number => (arc & 1 ? edges.to : edges.from)[arc >> 1];
export const arcHead = (edges: Edges, arc: number): number => arcTail(edges, arc ^ 1);
/** The flags FORWARD and BACKWARD are bits 0 and 1, as arcs are even and odd. */
export const arcIsOpen = (edges: Edges, arc: number): boolean => (edges.flags[arc >> 1] & (1 << (arc & 1))) !== 0;
