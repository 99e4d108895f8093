import { groupByKey } from '../core/growing-array.ts';
import { arcHead, arcIsOpen, arcTail, type Edges, type States } from './graph.ts';
import type { TurnRule } from './turn-rules.ts';

/**
 * A U-turn is only ever the fastest way when it gets round a turn restriction. So U-turns are tracked, and charged for,
 * only within this distance of one; farther out, the drive there and back costs more than the turn.
 */
const U_TURN_WATCH_METRES = 100;

/** A path of arcs whose last turns matter to what may follow. */
interface Memory {
  state: number;
  arcs: number[];
  banned: Set<number>;
  only: Set<number>;
}

class Memories {
  readonly byPath = new Map<string, Memory>();
  readonly #firstState: number;

  constructor(firstState: number) {
    this.#firstState = firstState;
  }

  remember(arcs: number[]): Memory {
    const key = arcs.join();
    const memory = this.byPath.get(key) ?? {
      state: this.#firstState + this.byPath.size,
      arcs,
      banned: new Set(),
      only: new Set(),
    };
    this.byPath.set(key, memory);
    return memory;
  }

  /** Those that the path ends with, longest first. */
  endingOf(arcs: number[]): Memory[] {
    return arcs.flatMap((_, from) => this.byPath.get(arcs.slice(from).join()) ?? []);
  }
}

export function buildStates(edges: Edges, junctionCount: number, rules: TurnRule[]): States {
  const tails = new Int32Array(2 * edges.from.length).map((_, arc) =>
    arcIsOpen(edges, arc) ? arcTail(edges, arc) : -1,
  );
  const leaving = groupByKey(tails, junctionCount);
  const arcsAfter = (arc: number): Uint32Array =>
    leaving.members.subarray(leaving.start[arcHead(edges, arc)], leaving.start[arcHead(edges, arc) + 1]);

  const memories = new Memories(junctionCount);
  for (const { arcs, only } of rules) {
    for (let length = 1; length < arcs.length; length++) {
      const memory = memories.remember(arcs.slice(0, length));
      if (only) memory.only.add(arcs[length]);
      else if (length === arcs.length - 1) memory.banned.add(arcs[length]);
    }
    const watched = new Map([[arcs[arcs.length - 2], 0]]);
    for (const [arc, metres] of watched) {
      if (arcIsOpen(edges, arc ^ 1)) memories.remember([arc]);
      if (metres > U_TURN_WATCH_METRES) continue;
      for (const next of arcsAfter(arc)) {
        if (next !== (arc ^ 1) && !watched.has(next)) watched.set(next, metres + edges.metres[next >> 1]);
      }
    }
  }

  const afterArc = new Uint32Array(tails.length).map((_, arc) => arcHead(edges, arc));
  for (const { arcs, state } of memories.byPath.values()) if (arcs.length === 1) afterArc[arcs[0]] = state;

  const junction = new Uint32Array(junctionCount + memories.byPath.size).map((_, state) => state);
  const linkStart = new Uint32Array(junction.length + 1);
  linkStart.set(leaving.start);
  // The junctions' own links come first, and then these.
  const linkArc: number[] = [];
  const linkTo: number[] = [];
  const linkIsUTurn: number[] = [];
  const plainLinks = leaving.members.length;
  for (const { arcs, state } of memories.byPath.values()) {
    const last = arcs[arcs.length - 1];
    const binding = memories.endingOf(arcs);
    junction[state] = arcHead(edges, last);
    for (const next of arcsAfter(last)) {
      if (binding.some(({ banned, only }) => banned.has(next) || (only.size > 0 && !only.has(next)))) continue;
      linkArc.push(next);
      linkTo.push(memories.endingOf([...arcs, next])[0]?.state ?? afterArc[next]);
      linkIsUTurn.push(Number(next === (last ^ 1)));
    }
    linkStart[state + 1] = plainLinks + linkArc.length;
  }
  const column = (ofJunctions: Uint32Array, ofMemories: number[]): Uint32Array => {
    const all = new Uint32Array(plainLinks + ofMemories.length);
    all.set(ofJunctions);
    all.set(ofMemories, plainLinks);
    return all;
  };
  return {
    junction,
    linkStart,
    linkArc: column(leaving.members, linkArc),
    linkTo: column(
      leaving.members.map((arc) => afterArc[arc]),
      linkTo,
    ),
    linkIsUTurn: new Uint8Array(column(new Uint32Array(0), linkIsUTurn)),
    afterArc,
  };
}
