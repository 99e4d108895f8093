import { indexById } from '../core/order.ts';
import { speedFactor } from '../model/travel-model.ts';
import { canServeAs, crewNumbers, turnoutOf } from '../model/units.ts';
import type { TimedPlaces } from './model.ts';
import type { Shift } from './shifts.ts';
import { arrivalTimes } from './times.ts';

/** A crew that could come to a place. */
export interface Responder {
  /** As `crewNumbers` counts them. */
  crew: number;
  turnout: number;
  plannedTravel: number;
  plannedArrival: number;
}

/** Stations come by travel time, so a responder mostly belongs at the end. */
function insertInOrder(order: Responder[], next: Responder): void {
  let at = order.push(next) - 1;
  for (; at > 0 && (order[at - 1].plannedArrival - next.plannedArrival || order[at - 1].crew - next.crew) > 0; at--) {
    order[at] = order[at - 1];
  }
  order[at] = next;
}

/** The units that are on duty in one shift and can go as one of some types. */
export class Pool {
  readonly crews: number[];
  readonly #nearest: TimedPlaces['nearest'];
  readonly #depth: number;
  readonly #membersAt: { crew: number; stated: number; turnout: number; pace: number }[][];
  readonly #orders = new Map<number, Responder[]>();

  /** `depth` is how many responders to list for a place. */
  constructor(plan: TimedPlaces, shift: Shift, types: readonly string[], depth: number) {
    const { stations, units, settings } = plan.garrison;
    const [stationIndex, crews, times] = [indexById(stations), crewNumbers(units), arrivalTimes(plan)];
    this.#nearest = plan.nearest;
    this.#depth = depth;
    this.#membersAt = stations.map(() => []);
    for (const [index, unit] of units.entries()) {
      if (!shift.onDuty[index] || !types.some((type) => canServeAs(unit, type))) continue;
      const station = stationIndex.get(unit.station) as number;
      const members = this.#membersAt[station];
      if (members.some(({ crew }) => crew === crews[index])) continue;
      const stated = turnoutOf(unit, stations[station], shift.atNight);
      const pace = shift.pace / speedFactor(settings.travel, unit.type);
      members.push({ crew: crews[index], stated, turnout: times.turnout(stated, unit.station, shift.atNight), pace });
    }
    this.crews = this.#membersAt.flat().map(({ crew }) => crew);
  }

  /** In the order in which they would be sent. A pass over every place of a plan must not `remember` them all. */
  orderAt(place: number, remember = true): Responder[] {
    const known = this.#orders.get(place);
    if (known) return known;
    const { start, station, seconds } = this.#nearest;
    const order: Responder[] = [];
    for (let entry = start[place]; entry < start[place + 1] && order.length < this.#depth; entry++) {
      for (const { crew, stated, turnout, pace } of this.#membersAt[station[entry]]) {
        const plannedTravel = seconds[entry] * pace;
        insertInOrder(order, { crew, turnout, plannedTravel, plannedArrival: stated + plannedTravel });
      }
    }
    if (remember) this.#orders.set(place, order);
    return order;
  }
}
