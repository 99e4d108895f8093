import { GrowingArray, groupByKey } from '../core/growing-array.ts';
import { inputError } from '../core/problems.ts';
import { CROSSING, type Edges, GATE } from './graph.ts';
import type { Lines } from './lines.ts';
import { bearingOf, segmentMetres } from './lines.ts';
import type { MapCollector } from './map-collector.ts';
import { UNITS_PER_DEGREE } from './osm/elements.ts';
import type { Obstacle } from './road-rules.ts';
import { type RoadEnd, throughRoad } from './through-roads.ts';

export interface BuiltEdges {
  edges: Edges;
  junctionFlags: Uint8Array;
  names: string[];
  /** By edge: the way it was cut from, as an index into the collector's roads. */
  roadOfEdge: Uint32Array;
  /** By index in the map's nodes; -1 for a node that is no junction. */
  junctionOfNode: Int32Array;
  waysWithMissingNodes: number;
}

/** Each edge as a run of the collector's refs. */
interface Pieces {
  road: Uint32Array;
  first: Uint32Array;
  last: Uint32Array;
}

/** By node: how often the roads pass it, up to twice. */
function countUses(nodeOfRef: Int32Array, nodeCount: number): Uint8Array {
  const uses = new Uint8Array(nodeCount);
  for (let ref = 0; ref < nodeOfRef.length; ref++) {
    if (nodeOfRef[ref] >= 0 && uses[nodeOfRef[ref]] < 2) uses[nodeOfRef[ref]]++;
  }
  return uses;
}

function cutWays(map: MapCollector, nodeOfRef: Int32Array, obstacleNodes: Iterable<number>): Pieces {
  const uses = countUses(nodeOfRef, map.nodes.count);
  for (const node of obstacleNodes) uses[node] = 2;
  const [road, first, last] = [0, 1, 2].map(() => new GrowingArray(Uint32Array));
  map.roads.forEach(({ firstRef, endRef }, way) => {
    let from = firstRef;
    for (let ref = firstRef + 1; ref < endRef; ref++) {
      const node = nodeOfRef[ref];
      // A way is broken at a missing node: joining across the gap would invent a road.
      if (node < 0 || nodeOfRef[ref - 1] < 0 || node === nodeOfRef[ref - 1]) from = ref;
      else if (uses[node] > 1 || ref === endRef - 1 || nodeOfRef[ref + 1] < 0) {
        road.push(way);
        first.push(from);
        last.push(ref);
        from = ref;
      }
    }
  });
  return { road: road.toArray(), first: first.toArray(), last: last.toArray() };
}

function spreadBits(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

const STEP_BITS = 13;

/** Along a Z-order curve, so that a search finds neighbours close together in memory. */
function inSpatialOrder(nodes: Uint32Array, lat: Int32Array, lon: Int32Array): Uint32Array {
  const range = 1 << STEP_BITS;
  // Steps of about 180 m, wrapping round every 13 degrees.
  const step = (units: number): number => (units >> 14) & (range - 1);
  const low = new Uint32Array(nodes.length);
  const high = new Uint32Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const key = spreadBits(step(lat[nodes[i]])) * 2 + spreadBits(step(lon[nodes[i]]));
    low[i] = key & (range - 1);
    high[i] = key >> STEP_BITS;
  }
  // Grouping keeps the order within a group, so grouping by each half of the key sorts by the whole.
  const byLow = groupByKey(low, range).members;
  return picked(nodes, picked(byLow, groupByKey(picked(high, byLow), range).members));
}

function picked(values: Uint32Array | Int32Array, indexes: Uint32Array): Uint32Array {
  const result = new Uint32Array(indexes.length);
  for (let i = 0; i < indexes.length; i++) result[i] = values[indexes[i]];
  return result;
}

function numberJunctions(map: MapCollector, pieces: Pieces, nodeOfRef: Int32Array): [Int32Array, number] {
  const junctionOfNode = new Int32Array(map.nodes.count).fill(-1);
  const ends = new GrowingArray(Uint32Array);
  for (const refs of [pieces.first, pieces.last]) {
    for (let piece = 0; piece < refs.length; piece++) {
      const node = nodeOfRef[refs[piece]];
      if (junctionOfNode[node] < 0) ends.push(node);
      junctionOfNode[node] = 0;
    }
  }
  inSpatialOrder(ends.toArray(), map.nodes.lat.values, map.nodes.lon.values).forEach((node, junction) => {
    junctionOfNode[node] = junction;
  });
  return [junctionOfNode, ends.length];
}

function shapesOf(map: MapCollector, { first, last }: Pieces, nodeOfRef: Int32Array): Lines {
  const start = new Uint32Array(first.length + 1);
  for (let edge = 0; edge < first.length; edge++) start[edge + 1] = start[edge] + last[edge] - first[edge] + 1;
  const lat = new Int32Array(start[first.length]);
  const lon = new Int32Array(lat.length);
  for (let edge = 0; edge < first.length; edge++) {
    for (let point = start[edge], ref = first[edge]; ref <= last[edge]; point++, ref++) {
      lat[point] = map.nodes.lat.values[nodeOfRef[ref]];
      lon[point] = map.nodes.lon.values[nodeOfRef[ref]];
      if (point > start[edge] && Math.abs(lon[point] - lon[point - 1]) > 180 * UNITS_PER_DEGREE) {
        throw inputError('antimeridian/road', {});
      }
    }
  }
  return { start, lat, lon };
}

function lengthsOf(shape: Lines): Float32Array {
  const lengths = new Float32Array(shape.start.length - 1);
  for (let edge = 0; edge < lengths.length; edge++) {
    let metres = 0;
    for (let point = shape.start[edge]; point < shape.start[edge + 1] - 1; point++) {
      metres += segmentMetres(shape, point);
    }
    lengths[edge] = metres;
  }
  return lengths;
}

/** By arc: the node that lies so many steps along it. */
function nodesAlongArcs({ first, last }: Pieces, nodeOfRef: Int32Array, steps: number): Uint32Array {
  const nodes = new Uint32Array(2 * first.length);
  for (let edge = 0; edge < first.length; edge++) {
    nodes[2 * edge] = nodeOfRef[first[edge] + steps];
    nodes[2 * edge + 1] = nodeOfRef[last[edge] - steps];
  }
  return nodes;
}

type RoadColumns = Required<Pick<Edges, 'roadClass' | 'flags' | 'limitKmh' | 'surfaceKmh' | 'name'>>;

function roadColumns({ roads }: MapCollector, roadOfEdge: Uint32Array, names: string[]): RoadColumns {
  const nameIndex = new Map(names.map((name, index) => [name, index]));
  const nameOfRoad = new Uint32Array(roads.map((way) => nameIndex.get(way.name) ?? 0));
  const rulesOfRoad = roads.map((way) => way.rules);
  const column = (): Uint8Array => new Uint8Array(roadOfEdge.length);
  const columns = { roadClass: column(), flags: column(), limitKmh: column(), surfaceKmh: column() };
  for (let edge = 0; edge < roadOfEdge.length; edge++) {
    const rules = rulesOfRoad[roadOfEdge[edge]];
    columns.roadClass[edge] = rules.roadClass;
    columns.flags[edge] = rules.flags;
    columns.limitKmh[edge] = rules.limitKmh;
    columns.surfaceKmh[edge] = rules.surfaceKmh;
  }
  return { ...columns, name: picked(nameOfRoad, roadOfEdge) };
}

/** The arcs that a fixed barrier cuts off at their tail. */
function blockedArcs(
  map: MapCollector,
  obstacles: Map<number, Obstacle>,
  tailNodes: Uint32Array,
  endOf: (arc: number) => RoadEnd,
): number[] {
  const arcsAt = new Map<number, number[]>();
  const isFixed = new Uint8Array(map.nodes.count);
  for (const [node, obstacle] of obstacles) if (obstacle !== 'gate' && node >= 0) isFixed[node] = 1;
  tailNodes.forEach((node, arc) => {
    if (isFixed[node]) arcsAt.set(node, [...(arcsAt.get(node) ?? []), arc]);
  });
  const onPaths = new Set<number>();
  map.closedRefs.toArray().forEach((id) => {
    if (map.obstacles.has(id)) onPaths.add(map.nodes.find(id));
  });
  return [...arcsAt].flatMap(([node, arcs]) => {
    const ends = arcs.map((arc) => ({ arc, ...endOf(arc) }));
    const through = obstacles.get(node) === 'bollard' ? throughRoad(ends, onPaths.has(node)) : [];
    return ends.filter((end) => !through.includes(end)).map(({ arc }) => arc);
  });
}

/** A crossing leads to three different nodes, so a bend in a line that is given twice is none. */
function crossingFlags(tails: Uint32Array, junctionCount: number, nodeAfter: Uint32Array): Uint8Array {
  const flags = new Uint8Array(junctionCount);
  const [first, second] = [0, 1].map(() => new Int32Array(junctionCount).fill(-1));
  for (let arc = 0; arc < tails.length; arc++) {
    const junction = tails[arc];
    const node = nodeAfter[arc];
    if (first[junction] < 0 || first[junction] === node) first[junction] = node;
    else if (second[junction] < 0 || second[junction] === node) second[junction] = node;
    else flags[junction] = CROSSING;
  }
  return flags;
}

/** Cuts the collected ways into edges at junctions, barriers and missing nodes. */
export function buildEdges(map: MapCollector): BuiltEdges {
  const nodeOfRef = map.nodes.findAll(map.refs.values.subarray(0, map.refs.length));
  const obstacles = new Map([...map.obstacles].map(([id, obstacle]) => [map.nodes.find(id), obstacle]));
  const cut = cutWays(map, nodeOfRef, obstacles.keys());
  const [junctionOfNode, nodeJunctions] = numberJunctions(map, cut, nodeOfRef);
  const order = groupByKey(picked(junctionOfNode, picked(nodeOfRef, cut.first)), nodeJunctions).members;
  const pieces = { road: picked(cut.road, order), first: picked(cut.first, order), last: picked(cut.last, order) };
  const { road } = pieces;
  const shape = shapesOf(map, pieces, nodeOfRef);

  const tailNodes = nodesAlongArcs(pieces, nodeOfRef, 0);
  const tails = picked(junctionOfNode, tailNodes);
  const endOf = (arc: number): RoadEnd => {
    const { rules, name } = map.roads[road[arc >> 1]];
    return { road: road[arc >> 1], roadClass: rules.roadClass, name, bearing: bearingOf(shape, arc) };
  };
  // Each road that a fixed barrier closes ends at a junction of its own.
  let junctionCount = nodeJunctions;
  for (const arc of blockedArcs(map, obstacles, tailNodes, endOf)) tails[arc] = junctionCount++;
  const [from, to] = [0, 1].map((end) => road.map((_, edge) => tails[2 * edge + end]));
  const junctionFlags = crossingFlags(tails, junctionCount, nodesAlongArcs(pieces, nodeOfRef, 1));
  for (const [node, obstacle] of obstacles) {
    if (obstacle === 'gate' && junctionOfNode[node] >= 0) junctionFlags[junctionOfNode[node]] |= GATE;
  }

  const names = [...new Set(['', ...map.roads.map((way) => way.name)])].sort();
  return {
    edges: { shape, from, to, metres: lengthsOf(shape), ...roadColumns(map, road, names) },
    junctionFlags,
    names,
    roadOfEdge: road,
    junctionOfNode,
    waysWithMissingNodes: nodeOfRef.includes(-1)
      ? map.roads.filter((way) => nodeOfRef.subarray(way.firstRef, way.endRef).includes(-1)).length
      : 0,
  };
}
