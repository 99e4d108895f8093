import { groupByKey } from '../core/growing-array.ts';
import { arcIsOpen, type Edges, type Networks, type States } from './graph.ts';
import { SIGNED } from './road-rules.ts';

function rootOf(parent: Uint32Array, junction: number): number {
  let at = junction;
  while (parent[at] !== at) {
    parent[at] = parent[parent[at]];
    at = parent[at];
  }
  return at;
}

/** By junction: one junction that stands for all those that the chosen edges join to it, in either direction. */
export function pieceOfJunction(
  { from, to }: Edges,
  junctionCount: number,
  joins?: (edge: number) => boolean,
): Uint32Array {
  const parent = new Uint32Array(junctionCount);
  for (let junction = 0; junction < junctionCount; junction++) parent[junction] = junction;
  for (let edge = 0; edge < from.length; edge++) {
    if (!joins || joins(edge)) parent[rootOf(parent, to[edge])] = rootOf(parent, from[edge]);
  }
  for (let junction = 0; junction < junctionCount; junction++) parent[junction] = rootOf(parent, junction);
  return parent;
}

function joinedMetres(edges: Edges, junctionCount: number): Float32Array {
  const piece = pieceOfJunction(edges, junctionCount);
  const metres = new Float64Array(junctionCount);
  for (let edge = 0; edge < edges.from.length; edge++) metres[piece[edges.from[edge]]] += edges.metres[edge];
  return edges.metres.map((_, edge) => metres[piece[edges.from[edge]]]);
}

/** Tarjan's strongly connected components, without recursion. Links lead only to the same or a lower number. */
function strongComponents(states: States, isShut: Uint8Array): { ofState: Int32Array; count: number } {
  const { junction, linkStart, linkTo } = states;
  const ofState = new Int32Array(junction.length).fill(-1);
  const [seenAt, lowest, path, waiting] = [0, 1, 2, 3].map(() => new Uint32Array(junction.length));
  const nextLink = linkStart.slice();
  let count = 0;
  let seen = 0;
  let waitingCount = 0;
  for (let root = 0; root < junction.length; root++) {
    if (seenAt[root] > 0) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const state = path[depth];
      if (seenAt[state] === 0) {
        seenAt[state] = ++seen;
        lowest[state] = seen;
        waiting[waitingCount++] = state;
      }
      if (nextLink[state] < linkStart[state + 1]) {
        const link = nextLink[state]++;
        if (isShut[link]) continue;
        const next = linkTo[link];
        if (seenAt[next] === 0) path[++depth] = next;
        else if (ofState[next] < 0) lowest[state] = Math.min(lowest[state], seenAt[next]);
        continue;
      }
      if (lowest[state] === seenAt[state]) {
        while (ofState[state] < 0) ofState[waiting[--waitingCount]] = count;
        count++;
      }
      if (--depth >= 0) lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[state]);
    }
  }
  return { ofState, count };
}

/** By state: the lengths of the largest networks that it leads to and is reached from. `isShut` goes by link. */
export function networksOfStates(
  edges: Edges,
  states: States,
  isShut: Uint8Array = new Uint8Array(states.linkArc.length),
): { usable: Float32Array; entered: Float32Array } {
  const { ofState, count } = strongComponents(states, isShut);
  const { start, members } = groupByKey(ofState, count);
  const eachLink = (component: number, visit: (link: number, next: number) => void): void => {
    for (let member = start[component]; member < start[component + 1]; member++) {
      const state = members[member];
      for (let link = states.linkStart[state]; link < states.linkStart[state + 1]; link++) {
        if (!isShut[link]) visit(link, ofState[states.linkTo[link]]);
      }
    }
  };
  const [usable, entered] = [0, 1].map(() => new Float64Array(count));
  for (let component = 0; component < count; component++) {
    eachLink(component, (link, next) => {
      const edge = states.linkArc[link] >> 1;
      // Forest roads can outweigh a small town's streets, yet a vehicle that has entered them cannot come out.
      if (next === component && !(edges.flags[edge] & SIGNED)) entered[component] += edges.metres[edge];
      else usable[component] = Math.max(usable[component], usable[next]);
    });
    usable[component] = Math.max(usable[component], entered[component]);
  }
  for (let component = count - 1; component >= 0; component--) {
    eachLink(component, (_, next) => {
      entered[next] = Math.max(entered[next], entered[component]);
    });
  }
  const byState = (metres: Float64Array): Float32Array =>
    new Float32Array(ofState.length).map((_, state) => metres[ofState[state]]);
  return { usable: byState(usable), entered: byState(entered) };
}

export function measureNetworks(edges: Edges, junctionCount: number, states: States): Networks {
  const { usable, entered } = networksOfStates(edges, states);
  const afterArc = (arc: number): number => (arcIsOpen(edges, arc) ? usable[states.afterArc[arc]] : 0);
  const enteredMetres = new Float32Array(edges.metres.length);
  for (let state = 0; state < entered.length; state++) {
    for (let link = states.linkStart[state]; link < states.linkStart[state + 1]; link++) {
      const edge = states.linkArc[link] >> 1;
      enteredMetres[edge] = Math.max(enteredMetres[edge], entered[state]);
    }
  }
  return {
    joinedMetres: joinedMetres(edges, junctionCount),
    usableMetres: edges.metres.map((_, edge) => Math.max(afterArc(2 * edge), afterArc(2 * edge + 1))),
    enteredMetres,
  };
}
