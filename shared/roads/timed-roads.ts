import { groupByKey } from '../core/growing-array.ts';
import { CLASS_SPEEDS_KMH, ROAD_CLASSES, type RoadClass } from '../model/road-classes.ts';
import { CROSSING, GATE, type RoadGraph } from './graph.ts';
import { type Links, NEVER } from './search.ts';

const MS_PER_METRE_AT_1_KMH = 3600;
const TRACK = ROAD_CLASSES.indexOf('track');
const OFF_ROAD_KMH = 15;
/** Easing off for a side road, on average. */
const CROSSING_MS = 1000;
/** A three-point turn in a heavy vehicle. */
const U_TURN_MS = 30_000;

export interface RoadSpeeds {
  speedKmh?: number;
  classSpeedsKmh?: Partial<Record<RoadClass, number>>;
  gateSeconds: number;
}

export const offRoadMs = (metres: number): number => Math.round((metres * MS_PER_METRE_AT_1_KMH) / OFF_ROAD_KMH);

/** A limit caps the usual speed of a class; a higher one hints at a better road, and adds a little. */
function temperedKmh(usualKmh: number, limitKmh: number): number {
  if (limitKmh === 0) return usualKmh;
  return limitKmh < usualKmh ? limitKmh : Math.min(usualKmh * 1.2, usualKmh + (limitKmh - usualKmh) / 4);
}

const msAt = (metres: number, kmh: number): number =>
  Math.min(NEVER, Math.round((metres * MS_PER_METRE_AT_1_KMH) / kmh));

function edgeTimes({ edges }: RoadGraph, { speedKmh, classSpeedsKmh }: RoadSpeeds): Int32Array {
  const { metres, roadClass: classOf, limitKmh, surfaceKmh: surfaceOf = new Uint8Array(metres.length) } = edges;
  if (speedKmh !== undefined) return Int32Array.from(metres, (length) => msAt(length, speedKmh));
  const usual = ROAD_CLASSES.map((name) => CLASS_SPEEDS_KMH[name]);
  // A class's own speed scales all its roads alike, so that calibration can solve for it directly.
  const scale = ROAD_CLASSES.map((name, i) => (classSpeedsKmh?.[name] ?? usual[i]) / usual[i]);
  const edgeMs = new Int32Array(metres.length);
  for (let edge = 0; edge < edgeMs.length; edge++) {
    const roadClass = classOf[edge];
    const surfaceKmh = surfaceOf[edge] || Infinity;
    const usualKmh = roadClass === TRACK && surfaceKmh < Infinity ? surfaceKmh : usual[roadClass];
    edgeMs[edge] = msAt(metres[edge], Math.min(surfaceKmh, temperedKmh(usualKmh, limitKmh[edge])) * scale[roadClass]);
  }
  return edgeMs;
}

/** The links turned round, for searching from a target. */
export interface BackwardLinks extends Links {
  forwardLink: Uint32Array;
}

/** A graph with a time on every link. */
export class TimedRoads {
  readonly graph: RoadGraph;
  readonly edgeMs: Int32Array;
  readonly forward: Links;
  readonly linkFrom: Uint32Array;
  readonly #rememberingStates = new Map<number, number[]>();
  #backward: BackwardLinks | undefined;

  constructor(graph: RoadGraph, speeds: RoadSpeeds) {
    const { junction, linkStart, linkArc, linkTo, linkIsUTurn } = graph.states;
    this.graph = graph;
    const edgeMs = edgeTimes(graph, speeds);
    const linkFrom = new Uint32Array(linkArc.length);
    const ms = new Int32Array(linkArc.length);
    const crossingMs = speeds.speedKmh === undefined ? CROSSING_MS : 0;
    const gateMs = Math.round(speeds.gateSeconds * 1000);
    for (let state = 0; state < junction.length; state++) {
      const flags = graph.junctionFlags[junction[state]];
      const delay = (flags & GATE ? gateMs : 0) + (flags & CROSSING ? crossingMs : 0);
      for (let link = linkStart[state]; link < linkStart[state + 1]; link++) {
        ms[link] = delay + linkIsUTurn[link] * U_TURN_MS + edgeMs[linkArc[link] >> 1];
        linkFrom[link] = state;
      }
    }
    for (let state = graph.junctionFlags.length; state < junction.length; state++)
      this.#rememberingStates.set(junction[state], [...this.statesAt(junction[state]), state]);
    this.edgeMs = edgeMs;
    this.linkFrom = linkFrom;
    this.forward = { start: linkStart, to: linkTo, ms };
  }

  get stateCount(): number {
    return this.graph.states.junction.length;
  }

  get backward(): BackwardLinks {
    if (!this.#backward) {
      const { start, members } = groupByKey(this.forward.to, this.stateCount);
      const { linkFrom, forward } = this;
      const to = new Uint32Array(members.length);
      const ms = new Int32Array(members.length);
      for (let link = 0; link < members.length; link++) {
        to[link] = linkFrom[members[link]];
        ms[link] = forward.ms[members[link]];
      }
      this.#backward = { start, to, ms, forwardLink: members };
    }
    return this.#backward;
  }

  statesAt(junction: number): number[] {
    return this.#rememberingStates.get(junction) ?? [junction];
  }
}
