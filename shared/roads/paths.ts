import type { Edges } from './graph.ts';
import { segmentMetres } from './lines.ts';
import type { OpenRoads } from './open-roads.ts';
import type { RoadPoint } from './road-index.ts';
import { type Line, lineOf } from './road-lines.ts';
import { type Anchor, NEVER, type Search } from './search.ts';

/** A stretch of one edge, between two fractions in the order driven. */
interface Leg {
  edge: number;
  from: number;
  to: number;
}

export interface Path {
  ms: number;
  legs: Leg[];
  start: RoadPoint;
  end: RoadPoint;
}

type End = Anchor & { point: RoadPoint };

function bestAnchor(anchors: End[], cost: (anchor: Anchor) => number): End | undefined {
  return anchors.reduce<End | undefined>(
    (best, anchor) => (!best || cost(anchor) < cost(best) ? anchor : best),
    undefined,
  );
}

/** The fastest path, read from a search that began at the origin (`forward`) or at the target (`backward`). */
export function tracePath(
  roads: OpenRoads,
  search: Search,
  direction: 'forward' | 'backward',
  origin: readonly RoadPoint[],
  target: readonly RoadPoint[],
): Path | undefined {
  const { timed } = roads;
  const isForward = direction === 'forward';
  const leaving = origin.flatMap((point) => roads.leaving(point).map((anchor) => ({ ...anchor, point })));
  const arriving = target.flatMap((point) => roads.arriving(point).map((anchor) => ({ ...anchor, point })));
  const [nearEnds, farEnds] = isForward ? [leaving, arriving] : [arriving, leaving];
  const far = bestAnchor(farEnds, ({ state, ms }) => search.ms[state] + ms);
  const ms = far ? search.ms[far.state] + far.ms : NEVER;
  const direct = roads.quickestDirect(origin, target);
  if (direct && direct.ms <= ms) {
    return { ...direct, legs: [{ edge: direct.start.edge, from: direct.start.fraction, to: direct.end.fraction }] };
  }
  if (!far || ms >= NEVER) return undefined;

  const arcs: number[] = [];
  let state = far.state;
  while (search.via[state] >= 0) {
    const link = isForward ? search.via[state] : timed.backward.forwardLink[search.via[state]];
    arcs.push(timed.graph.states.linkArc[link]);
    state = isForward ? timed.linkFrom[link] : timed.forward.to[link];
  }
  const near = bestAnchor(nearEnds, (anchor) => (anchor.state === state ? anchor.ms : Infinity)) ?? far;
  const [first, last] = isForward ? [near, far] : [far, near];
  if (isForward) arcs.reverse();
  const legs = arcs.map((arc): Leg => ({ edge: arc >> 1, from: arc & 1, to: 1 - (arc & 1) }));
  const [start, end] = [first.point, last.point];
  if (first.arc >= 0) legs.unshift({ edge: start.edge, from: start.fraction, to: 1 - (first.arc & 1) });
  if (last.arc >= 0) legs.push({ edge: end.edge, from: last.arc & 1, to: end.fraction });
  return { ms, legs, start, end };
}

export function pathMetres(edges: Edges, { legs }: Path): number {
  return legs.reduce((metres, { edge, from, to }) => metres + Math.abs(to - from) * edges.metres[edge], 0);
}

/** The bends and junctions passed, without the two ends. */
export function pathBends(edges: Edges, { legs }: Path): Line {
  return legs.flatMap(({ edge, from, to }, index) => {
    const line = lineOf(edges.shape, edge);
    let metres = 0;
    const bends = line.slice(1, -1).filter((_, i) => {
      metres += segmentMetres(edges.shape, edges.shape.start[edge] + i);
      const fraction = metres / edges.metres[edge];
      return fraction > Math.min(from, to) && fraction < Math.max(from, to);
    });
    if (to < from) bends.reverse();
    return index === legs.length - 1 ? bends : [...bends, line[to === 0 ? 0 : line.length - 1]];
  });
}
