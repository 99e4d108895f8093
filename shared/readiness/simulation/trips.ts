import type { Circumstances } from '../../arrival/scatter.ts';
import type { SimulatedCall } from './calls.ts';
import { shareOf, USES } from './calls.ts';
import type { Roster } from './roster.ts';

/** Units on one call are late together. In San Francisco's log their rank correlation is about this. */
const SHARED_LUCK = 0.3;

/** The units that are being sent to one call. A run fills it millions of times, so it makes no objects. */
export class Trips {
  count = 0;
  /** By trip. */
  readonly unit: Int32Array;
  readonly travelSeconds: Float64Array;
  /** Until it is on scene, once `drawArrivals` has been called. */
  readonly arrivalSeconds: Float64Array;
  readonly #turnoutSeconds: Float64Array;
  readonly #roster: Roster;
  /** By unit: whether its crew is on one of the trips. */
  readonly #isTaken: Uint8Array;
  readonly #circumstances: Circumstances = { urgent: true, several: false, atNight: false };
  /** The trip that is planned to arrive first. */
  #lead = 0;
  #leadSeconds = Infinity;

  constructor(roster: Roster) {
    const { length } = roster.units;
    this.#roster = roster;
    this.unit = new Int32Array(length);
    this.travelSeconds = new Float64Array(length);
    this.arrivalSeconds = new Float64Array(length);
    this.#turnoutSeconds = new Float64Array(length);
    this.#isTaken = new Uint8Array(length);
  }

  takesCrewOf(unit: number): boolean {
    return this.#isTaken[unit] === 1;
  }

  /** The dispatcher reckons with `delaySeconds`: the stated turnout, or the rest of the way home. `turnoutSeconds` is real. */
  add(unit: number, delaySeconds: number, turnoutSeconds: number, travelSeconds: number): void {
    const trip = this.count++;
    this.unit[trip] = unit;
    this.#turnoutSeconds[trip] = turnoutSeconds;
    this.travelSeconds[trip] = travelSeconds;
    this.#markCrew(unit, 1);
    if (trip > 0 && delaySeconds + travelSeconds >= this.#leadSeconds) return;
    this.#lead = trip;
    this.#leadSeconds = delaySeconds + travelSeconds;
  }

  clear(): void {
    while (this.count > 0) this.#markCrew(this.unit[--this.count], 0);
  }

  /**
   * A call's first arrival is one draw, timed as its nearest unit, and no other unit comes sooner: the least of
   * independent draws would be too hopeful.
   */
  drawArrivals({ urgent, draw, kind }: SimulatedCall, isFirst: boolean, atNight: boolean): void {
    const { times, stationSeeds, needsSeveral } = this.#roster;
    const circumstances = this.#circumstances;
    circumstances.urgent = urgent;
    circumstances.several = needsSeveral[kind];
    circumstances.atNight = atNight;
    const luck = shareOf(draw, USES.trips);
    const lead = isFirst ? this.#lead : -1;
    const firstSeconds = isFirst ? this.#timeOf(lead, times.deviations('call', circumstances), luck) : 0;
    const ofUnits = times.deviations('unit', circumstances);
    for (let trip = 0; trip < this.count; trip++) {
      const seed = stationSeeds[this.unit[trip]];
      const own = shareOf(draw, seed);
      const isShared = own < SHARED_LUCK || (isFirst && seed === stationSeeds[this.unit[lead]]);
      const share = isShared ? luck : (own - SHARED_LUCK) / (1 - SHARED_LUCK);
      this.arrivalSeconds[trip] =
        trip === lead ? firstSeconds : Math.max(firstSeconds, this.#timeOf(trip, ofUnits, share));
    }
  }

  #timeOf(trip: number, deviations: Float32Array, share: number): number {
    const { times } = this.#roster;
    const travel = times.travel(this.travelSeconds[trip], this.#circumstances.urgent);
    return times.quantile(deviations, this.#turnoutSeconds[trip], travel, share);
  }

  #markCrew(unit: number, isTaken: number): void {
    const mates = this.#roster.matesOf[unit];
    this.#isTaken[unit] = isTaken;
    for (let i = 0; i < mates.length; i++) this.#isTaken[mates[i]] = isTaken;
  }
}
