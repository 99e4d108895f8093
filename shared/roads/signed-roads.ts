import type { Edges, States } from './graph.ts';
import { pieceOfJunction } from './networks.ts';
import { SIGNED } from './road-rules.ts';

/** By edge: 1 for a signed road, and for any that only signed roads link to the main part of their network. */
function behindSigns(edges: Edges, junctionCount: number): Uint8Array {
  const isSigned = (edge: number): boolean => (edges.flags[edge] & SIGNED) !== 0;
  const network = pieceOfJunction(edges, junctionCount);
  const part = pieceOfJunction(edges, junctionCount, (edge) => !isSigned(edge));
  const metres = new Float64Array(junctionCount);
  edges.from.forEach((from, edge) => {
    if (!isSigned(edge)) metres[part[from]] += edges.metres[edge];
  });
  const mainPart = network.slice();
  for (let junction = 0; junction < junctionCount; junction++) {
    if (metres[junction] > metres[mainPart[network[junction]]]) mainPart[network[junction]] = junction;
  }
  return new Uint8Array(edges.from.length).map((_, edge) =>
    Number(isSigned(edge) || part[edges.from[edge]] !== mainPart[network[edges.from[edge]]]),
  );
}

/**
 * Makes signed roads no way through. The states behind the signs get copies, for a vehicle that has come in past a sign,
 * and no link leads out of the copies. A vehicle that starts there is in the originals, and can leave.
 */
export function withoutSignedShortCuts(edges: Edges, junctionCount: number, states: States): States {
  if (!edges.flags.some((flags) => flags & SIGNED)) return states;
  const isBehind = behindSigns(edges, junctionCount);
  const [isInside, isOutside] = [0, 1].map(() => new Uint8Array(junctionCount));
  isBehind.forEach((behind, edge) => {
    const side = behind ? isInside : isOutside;
    side[edges.from[edge]] = 1;
    side[edges.to[edge]] = 1;
  });
  const copied: number[] = [];
  const stateCount = states.junction.length;
  const copyOf = states.junction.map((junction, state) =>
    isInside[junction] ? stateCount + copied.push(state) - 1 : 0,
  );
  const sources = new Uint32Array(stateCount + copied.length).map((_, state) =>
    state < stateCount ? state : copied[state - stateCount],
  );

  const linkStart = new Uint32Array(sources.length + 1);
  // No state has more than one copy.
  const [linkArc, linkTo] = [0, 1].map(() => new Uint32Array(2 * states.linkArc.length));
  const linkIsUTurn = new Uint8Array(linkArc.length);
  let links = 0;
  sources.forEach((source, state) => {
    const isCopy = state !== source;
    const hasPassedSign = isCopy || isOutside[states.junction[source]];
    for (let link = states.linkStart[source]; link < states.linkStart[source + 1]; link++) {
      const leadsBehind = isBehind[states.linkArc[link] >> 1];
      if (isCopy && !leadsBehind) continue;
      linkArc[links] = states.linkArc[link];
      linkTo[links] = leadsBehind && hasPassedSign ? copyOf[states.linkTo[link]] : states.linkTo[link];
      linkIsUTurn[links++] = states.linkIsUTurn[link];
    }
    linkStart[state + 1] = links;
  });
  return {
    junction: sources.map((source) => states.junction[source]),
    linkStart,
    linkArc: linkArc.slice(0, links),
    linkTo: linkTo.slice(0, links),
    linkIsUTurn: linkIsUTurn.slice(0, links),
    afterArc: states.afterArc,
  };
}
