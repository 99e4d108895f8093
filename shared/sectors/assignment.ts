import type { Unit } from '../model/garrison.ts';

/** A count of units by type. */
export type Needs = Readonly<Record<string, number>>;

/** All that decides which places a unit can fill. */
export type Serving = Pick<Unit, 'type' | 'also' | 'crewGroup'>;

export interface Offer {
  unit: Serving;
  /** Finite. */
  arrivalSeconds: number;
}

export interface Assignment<O extends Offer> {
  /** In the order offered. */
  chosen: O[];
  /** The type that each of `chosen` goes as. */
  fills: string[];
  /** The same for the units that had gone already; undefined for one that is not needed. */
  keptFills: (string | undefined)[];
  /** Only the types that fall short. */
  shortfall: Map<string, number>;
}

/** Whether choosing a unit can never stand in the way of another type. */
export function isPlain({ also, crewGroup }: Serving): boolean {
  return also === undefined && crewGroup === undefined;
}

/** One way for a crew to go: in its soonest vehicle that can serve as this type. */
interface Way {
  crew: Crew;
  type: number;
  /** An index into the offers, or for a unit that has gone already, into those. */
  index: number;
  /** Whole milliseconds, so that sums are exact. */
  ms: number;
  /** Decides between equal sums. */
  tie: number;
}

interface Crew {
  ways: Way[];
  taken?: Way;
  isKept: boolean;
}

function indexOfType(types: string[], name: string): number {
  for (let type = 0; type < types.length; type++) if (types[type] === name) return type;
  return -1;
}

/** The most room that any of a unit's types has; -1 if none is needed. */
function mostRoom({ type, also }: Serving, types: string[], room: number[]): number {
  let most = -1;
  for (let i = 0; i < types.length; i++)
    if (room[i] > most && (types[i] === type || also?.includes(types[i]))) most = room[i];
  return most;
}

/** By type: the ways to fill one of its places, soonest first. */
function waysByType(types: string[], counts: number[], inOrder: readonly Offer[], kept: readonly Serving[]): Way[][] {
  const places = counts.reduce((total, count) => total + count, 0);
  const byType = types.map((): Way[] => []);
  const crews = new Map<string, Crew>();
  // Whatever the other types take, a type is served from among this many more crews.
  const room = types.map(() => places + kept.length);
  const uncontested = [...counts];
  let openTypes = types.length;
  let position = 0;

  const addWay = (crew: Crew, unit: Serving, name: string, index: number, ms: number): void => {
    const type = indexOfType(types, name);
    if (type < 0 || (room[type] === 0 && !crew.isKept) || crew.ways.some((way) => way.type === type)) return;
    // The earlier offer wins a tie. After that, a unit goes as its own type.
    const way = { crew, type, index, ms, tie: position * (places + 1) + (name === unit.type ? 0 : 1) };
    crew.ways.push(way);
    byType[type].push(way);
    if (crew.isKept) return;
    room[type] = isPlain(unit) && --uncontested[type] === 0 ? 0 : room[type] - 1;
    if (room[type] === 0) openTypes--;
  };
  const addWays = (crew: Crew, unit: Serving, index: number, ms: number): void => {
    addWay(crew, unit, unit.type, index, ms);
    if (unit.also) for (const name of unit.also) addWay(crew, unit, name, index, ms);
  };

  for (let index = 0; index < kept.length; index++) {
    const unit = kept[index];
    const crew = { ways: [], taken: undefined, isKept: true };
    if (unit.crewGroup !== undefined) crews.set(unit.crewGroup, crew);
    addWays(crew, unit, index, -1);
  }
  if (kept.some(({ also }) => also)) for (const ways of byType) ways.sort((a, b) => a.tie - b.tie);
  for (let index = 0; index < inOrder.length && openTypes > 0; index++) {
    const { unit, arrivalSeconds } = inOrder[index];
    const most = mostRoom(unit, types, room);
    if (most < 0) continue;
    const shared = unit.crewGroup === undefined ? undefined : crews.get(unit.crewGroup);
    if (shared?.isKept) continue;
    position++;
    if (most === 0) continue;
    const crew = shared ?? { ways: [], taken: undefined, isKept: false };
    if (unit.crewGroup !== undefined && !shared) crews.set(unit.crewGroup, crew);
    addWays(crew, unit, index, Math.round(arrivalSeconds * 1000));
  }
  return byType;
}

/**
 * Fills one place after another, each in the cheapest way: by a crew that is still free, or by a chosen crew that
 * changes its type and leaves its old place to another. This is the method of successive shortest paths, so the
 * result is the best one. `left` counts down.
 */
function fillPlaces(byType: Way[][], left: number[]): Crew[] {
  const going: Crew[] = [];
  const versatile: Crew[] = [];
  const nextFree = byType.map(() => 0);
  const ms = byType.map(() => 0);
  const tie = byType.map(() => 0);
  const via = byType.map((): Way | undefined => undefined);
  const isCheaper = (someMs: number, someTie: number, type: number): boolean =>
    someMs < ms[type] || (someMs === ms[type] && someTie < tie[type]);

  while (left.some((count) => count > 0)) {
    for (let type = 0; type < byType.length; type++) {
      const ways = byType[type];
      while (nextFree[type] < ways.length && ways[nextFree[type]].crew.taken) nextFree[type]++;
      const way = nextFree[type] < ways.length ? ways[nextFree[type]] : undefined;
      via[type] = way;
      ms[type] = way ? way.ms : Infinity;
      tie[type] = way ? way.tie : 0;
    }
    for (let changed = true; changed; ) {
      changed = false;
      for (const crew of versatile) {
        const from = crew.taken as Way;
        if (!via[from.type]) continue;
        for (const way of crew.ways) {
          const movedMs = ms[from.type] + way.ms - from.ms;
          const movedTie = tie[from.type] + way.tie - from.tie;
          if (!isCheaper(movedMs, movedTie, way.type)) continue;
          via[way.type] = way;
          ms[way.type] = movedMs;
          tie[way.type] = movedTie;
          changed = true;
        }
      }
    }
    let best = -1;
    for (let type = 0; type < left.length; type++) {
      if (left[type] > 0 && via[type] && (best < 0 || isCheaper(ms[type], tie[type], best))) best = type;
    }
    if (best < 0) break;
    left[best]--;
    for (let way = via[best]; way; ) {
      const { crew } = way;
      const before = crew.taken;
      crew.taken = way;
      if (!before) going.push(crew);
      if (!before && crew.ways.length > 1) versatile.push(crew);
      way = before && via[before.type];
    }
  }
  return going;
}

/**
 * Fills as many places as possible, with the least sum of arrivals. A unit fills one place, and a crew takes one
 * vehicle. `inOrder` is by arrival, then id. The `kept` units have gone already, and count as whatever helps most.
 */
export function assign<O extends Offer>(
  needs: Needs,
  inOrder: readonly O[],
  kept: readonly Serving[] = [],
): Assignment<O> {
  const types = Object.keys(needs).filter((type) => needs[type] > 0);
  const left = types.map((type) => needs[type]);
  const going = fillPlaces(waysByType(types, left, inOrder, kept), left);
  const keptFills = kept.map((): string | undefined => undefined);
  const ways: Way[] = [];
  for (const { taken, isKept } of going) {
    if (taken && isKept) keptFills[taken.index] = types[taken.type];
    else if (taken) ways.push(taken);
  }
  ways.sort((a, b) => a.index - b.index);
  const shortfall = new Map<string, number>();
  for (const [type, count] of left.entries()) if (count > 0) shortfall.set(types[type], count);
  return {
    chosen: ways.map(({ index }) => inOrder[index]),
    fills: ways.map(({ type }) => types[type]),
    keptFills,
    shortfall,
  };
}
