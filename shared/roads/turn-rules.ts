import { RADIANS_PER_DEGREE } from '../core/geo.ts';
import { groupByKey } from '../core/growing-array.ts';
import type { BuiltEdges } from './build-edges.ts';
import { arcHead, arcIsOpen, arcTail, type Edges } from './graph.ts';
import { bearingOf } from './lines.ts';
import type { MapCollector, Restriction } from './map-collector.ts';

/** Real restrictions run over a handful of edges; this stops a malformed one from being followed for ever. */
const MAX_PATHS = 500;

/** A path of arcs that may not be driven to its end or, with `only`, may not be left once begun. */
export interface TurnRule {
  arcs: number[];
  only: boolean;
}

/** Whether a path turns as a restriction's value says. True for `no_entry` and others that name no turn. */
function makesTurn(edges: Edges, arcs: number[], value: string): boolean {
  const turn = bearingOf(edges.shape, arcs[arcs.length - 1]) - bearingOf(edges.shape, arcs[0] ^ 1) - Math.PI;
  const degreesLeft = Math.atan2(Math.sin(turn), Math.cos(turn)) / RADIANS_PER_DEGREE;
  const sharpness = Math.abs(degreesLeft);
  if (value.endsWith('u_turn')) return sharpness > 135;
  if (value.endsWith('straight_on')) return sharpness < 45;
  if (!/(left|right)_turn$/.test(value)) return true;
  return sharpness > 15 && sharpness < 179 && degreesLeft > 0 === value.endsWith('left_turn');
}

/** Restrictions whose roads are closed or missing, or do not meet, give no rule. */
export function turnRules(map: MapCollector, { edges, roadOfEdge, junctionOfNode }: BuiltEdges): TurnRule[] {
  const named = new Set(map.restrictions.flatMap(({ members }) => members.map((member) => member.ref)));
  const edgesOfRoad = groupByKey(roadOfEdge, map.roads.length);
  const arcsOfWay = new Map<number, number[]>();
  map.roads.forEach(({ id }, road) => {
    if (!named.has(id)) return;
    const own = [...edgesOfRoad.members.subarray(edgesOfRoad.start[road], edgesOfRoad.start[road + 1])];
    const arcs = own.flatMap((edge) => [2 * edge, 2 * edge + 1]);
    arcsOfWay.set(id, [...(arcsOfWay.get(id) ?? []), ...arcs]);
  });

  const pathsOf = ({ value, members }: Restriction): number[][] => {
    const ways = (role: string): number[][] =>
      members.filter((m) => m.role === role && m.type === 'way').map((m) => arcsOfWay.get(m.ref) ?? []);
    const onward = (path: number[], arcs: number[]): number[][] =>
      arcs.filter((arc) => arcTail(edges, arc) === arcHead(edges, path[path.length - 1])).map((arc) => [...path, arc]);
    const [from, via, to] = [ways('from').flat(), ways('via'), ways('to').flat()];
    const viaNode = members.find((member) => member.role === 'via' && member.type === 'node');
    if (viaNode) {
      const junction = junctionOfNode[map.nodes.find(viaNode.ref)];
      return from
        .filter((arc) => arcHead(edges, arc) === junction)
        .flatMap((arc) => onward([arc], to))
        .filter(([a, b]) => roadOfEdge[a >> 1] !== roadOfEdge[b >> 1] || (a === (b ^ 1)) === value.endsWith('u_turn'));
    }
    if (via.length === 0) return [];
    const paths = from.map((arc) => [arc]);
    for (let i = 0; i < paths.length && i < MAX_PATHS; i++) {
      const path = paths[i];
      const unused = via.flat().filter((arc) => !path.includes(arc) && !path.includes(arc ^ 1));
      paths.push(...onward(path, unused));
    }
    return paths
      .filter((path) => via.every((arcs) => arcs.some((arc) => path.includes(arc))))
      .flatMap((path) => onward(path, to));
  };

  return map.restrictions.flatMap((restriction) => {
    const { value, members } = restriction;
    const paths = pathsOf(restriction);
    // Ways that run on through the junction give several paths, and only the turn's name tells which is meant.
    const isAmbiguous = paths.length > 1 && members.filter(({ role }) => role === 'from' || role === 'to').length === 2;
    const isDrivable = (arcs: number[]): boolean => arcs.every((arc) => arcIsOpen(edges, arc));
    const meant = isAmbiguous ? paths.filter((arcs) => makesTurn(edges, arcs, value)) : paths;
    // Where no path fits the name, the roads' own directions may still leave just one.
    const chosen = meant.length === 0 && paths.filter(isDrivable).length === 1 ? paths : meant;
    return chosen.filter(isDrivable).map((arcs) => ({ arcs, only: value.startsWith('only_') }));
  });
}
