import { sum } from '../../core/numbers.ts';
import { compareText } from '../../core/order.ts';
import { type AllocationModel, approachesOf, type VehicleType } from './model.ts';

/** Of the types that a call needs, the most numerous, which is nearly always the first to come. */
export function leadingType(
  types: readonly Pick<VehicleType, 'id' | 'fleet'>[],
  needs: (type: string) => number,
): string | undefined {
  return types
    .filter(({ id }) => needs(id) > 0)
    .sort((a, b) => b.fleet - a.fleet || compareText(a.id, b.id))
    .at(0)?.id;
}

/** The chances that a call finds its nearest vehicle away, and each further one when all before it are. */
export interface Away {
  first: number;
  /** At least `first`, which keeps the cost convex. */
  next: number;
}

/** A call that must pass over so many vehicles this seldom is counted as late, which keeps the search short. */
const RARE = 1e-9;
const RARE_TOGETHER = 1e-4;

/** By m: the chance that the m nearest vehicles are away, and a farther one goes. */
function passedOver({ first, next }: Away, fleet: number): Float64Array {
  const allAway = [1, first];
  const rare = next > first ? RARE_TOGETHER : RARE;
  while (allAway.length <= fleet && allAway[allAway.length - 1] >= rare)
    allAway.push(first * next ** (allAway.length - 1));
  const chances = allAway.slice(0, fleet + 1);
  return Float64Array.from(chances, (chance) => chance - chances[chances.length - 1]);
}

/**
 * A late call costs as a minute does: each call takes the first free vehicle, and pays its chance of being late. So the
 * search and the bounds of vehicle-minutes serve. `calls` are those that this type leads, by place.
 */
export function inLateCalls(
  type: VehicleType,
  chances: Float64Array,
  calls: ArrayLike<number>,
  away: Away = { first: type.busyShare, next: type.busyShare },
): VehicleType {
  const first = passedOver(away, type.fleet);
  const approaches = approachesOf(chances, type.pinned.length, 1);
  return { ...type, approaches, scale: calls, wanted: type.wanted.map(() => first) };
}

/** The calls that find no vehicle, which are late under any placement. */
export function lateWithAllAway({ types }: AllocationModel): number {
  return sum(types.flatMap(({ scale, wanted }) => wanted.map((chances, place) => scale[place] * (1 - chances[0]))));
}
