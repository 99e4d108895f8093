import { GrowingArray } from '../core/growing-array.ts';
import type { OpenRoads, RoadSpot } from './open-roads.ts';
import { type Anchor, type Links, NEVER, type Search } from './search.ts';

/** With more targets, some lie at the far end of the map, and looking at them after each step is wasted. */
const FEW_TARGETS = 200;
const STEP_MS = 30_000;

/** Where `count` targets join the roads, as columns in the order of the targets. One may join at several spots, or none. */
export interface RoadSpots {
  count: number;
  target: Uint32Array;
  edge: Int32Array;
  fraction: Float64Array;
  gapMetres: Float64Array;
}

export function roadSpotsOf(count: number, snap: (index: number) => readonly RoadSpot[]): RoadSpots {
  const target = new GrowingArray(Uint32Array);
  const edge = new GrowingArray(Int32Array);
  const [fraction, gapMetres] = [0, 1].map(() => new GrowingArray(Float64Array));
  for (let i = 0; i < count; i++) {
    for (const spot of snap(i)) {
      target.push(i);
      edge.push(spot.edge);
      fraction.push(spot.fraction);
      gapMetres.push(spot.gapMetres);
    }
  }
  return {
    count,
    target: target.toArray(),
    edge: edge.toArray(),
    fraction: fraction.toArray(),
    gapMetres: gapMetres.toArray(),
  };
}

/** Target t is reached from the states from `start[t]` up to `start[t + 1]`, each in its further `ms`. */
export interface Destinations {
  start: Uint32Array;
  state: Uint32Array;
  ms: Int32Array;
}

/** How a vehicle sets out: into the search, or straight to a target on its own stretch of road. */
export interface Departure {
  anchors: Anchor[];
  direct: { target: number; ms: number }[];
}

function spotAt({ edge, fraction, gapMetres }: RoadSpots, index: number): RoadSpot {
  return { edge: edge[index], fraction: fraction[index], gapMetres: gapMetres[index] };
}

/** Lays out many targets so that one search times them all in a single pass. */
export function destinationsOf(roads: OpenRoads, spots: RoadSpots): Destinations {
  const start = new Uint32Array(spots.count + 1);
  const states = new GrowingArray(Uint32Array);
  const times = new GrowingArray(Int32Array);
  for (let target = 0, spot = 0; target < spots.count; target++) {
    for (; spot < spots.target.length && spots.target[spot] === target; spot++) {
      for (const { state, ms } of roads.arriving(spotAt(spots, spot))) {
        // Neighbouring spots share junctions, and only the quickest way on from each matters.
        let known = start[target];
        while (known < states.length && states.values[known] !== state) known++;
        if (known < states.length) times.values[known] = Math.min(times.values[known], ms);
        else {
          states.push(state);
          times.push(ms);
        }
      }
    }
    start[target + 1] = states.length;
  }
  return { start, state: states.toArray(), ms: times.toArray() };
}

export function departuresOf(roads: OpenRoads, origins: readonly RoadSpot[][], spots: RoadSpots): Departure[] {
  const spotsOnEdge = new Map(origins.flat().map(({ edge }): [number, number[]] => [edge, []]));
  for (let spot = 0; spot < spots.edge.length; spot++) spotsOnEdge.get(spots.edge[spot])?.push(spot);
  return origins.map((origin) => ({
    anchors: roads.leavingAny(origin),
    direct: origin.flatMap((start) =>
      (spotsOnEdge.get(start.edge) ?? []).map((spot) => ({
        target: spots.target[spot],
        ms: roads.direct(start, spotAt(spots, spot)),
      })),
    ),
  }));
}

/** From the time at which each state is reached, gives the time at which each target is. */
export function msBeyond(
  { start, state, ms }: Destinations,
  stateMs: Int32Array,
  times: Int32Array = new Int32Array(start.length - 1),
): Int32Array {
  for (let target = 0, anchor = 0; target < times.length; target++) {
    let least = NEVER;
    for (const end = start[target + 1]; anchor < end; anchor++) {
      const gain = stateMs[state[anchor]] + ms[anchor] - least;
      // The lesser of the two, without a branch that the processor would guess wrongly half the time.
      least += gain & (gain >> 31);
    }
    times[target] = least;
  }
  return times;
}

/**
 * Gives the milliseconds to each target, or NEVER, in an array that the next call fills again. With a horizon, a time
 * later than `msBeyond` it may be too long.
 */
export function targetTimer(
  links: Links,
  destinations: Destinations,
  search: Search,
): (departure: Departure, horizon?: Int32Array) => Int32Array {
  const times = new Int32Array(destinations.start.length - 1);
  // The search ends at the farthest target. Units that go home need no more.
  const stepMs = times.length <= FEW_TARGETS ? STEP_MS : NEVER;
  return ({ anchors, direct }, horizon) => {
    search.begin(links, anchors, horizon);
    for (;;) {
      const { finalBelow, ms: stateMs } = search.advance(Math.min(NEVER, search.finalBelow + stepMs));
      msBeyond(destinations, stateMs, times);
      for (const { target, ms } of direct) times[target] = Math.min(times[target], ms);
      if (finalBelow === NEVER || times.every((ms) => ms < finalBelow)) return times;
    }
  };
}
