import { type CardOffer, type Fleet, fleetOf } from './fleet.ts';
import type { NearestStations, Plan } from './plan.ts';

type TimedPlaces = Pick<Plan, 'garrison' | 'nearest'>;

/** Every unit's arrival at one place after another. */
export class ArrivalReader {
  readonly fleet: Fleet;
  readonly #nearest: NearestStations;
  readonly #travelSeconds: Float64Array;
  readonly #order: Uint16Array;
  readonly #orderSeconds: Float64Array;
  readonly #offers: CardOffer[];
  #place = -1;
  #orderHere: Uint16Array | undefined;

  constructor({ garrison, nearest }: TimedPlaces) {
    this.fleet = fleetOf(garrison);
    this.#nearest = nearest;
    this.#offers = garrison.units.map((unit, index) => ({ index, unit, arrivalSeconds: Infinity }));
    this.#travelSeconds = new Float64Array(garrison.stations.length).fill(Infinity);
    this.#order = new Uint16Array(garrison.units.length);
    this.#orderSeconds = new Float64Array(garrison.units.length);
  }

  moveTo(place: number): this {
    if (place === this.#place) return this;
    this.#orderHere = undefined;
    const { start, station, seconds } = this.#nearest;
    const travel = this.#travelSeconds;
    if (this.#place >= 0)
      for (let i = start[this.#place]; i < start[this.#place + 1]; i++) travel[station[i]] = Infinity;
    for (let i = start[place]; i < start[place + 1]; i++) travel[station[i]] = seconds[i];
    this.#place = place;
    return this;
  }

  eachPlace(visit: (place: number) => void): void {
    for (let place = 0; place < this.#nearest.start.length - 1; place++) {
      this.moveTo(place);
      visit(place);
    }
  }

  /** Infinity for a unit that cannot come. */
  arrival(unit: number): number {
    return this.fleet.arrivalSeconds(unit, this.#travelSeconds[this.fleet.stationOf[unit]]);
  }

  /** When the last of these units arrives. */
  assembly(units: ArrayLike<number>): number {
    let latest = 0;
    for (let i = 0; i < units.length; i++) latest = Math.max(latest, this.arrival(units[i]));
    return latest;
  }

  /** The units of the needed types by arrival, then id. Good until the reader moves. */
  order(): Uint16Array {
    this.#orderHere ??= this.#sortUnits();
    return this.#orderHere;
  }

  #sortUnits(): Uint16Array {
    const { start, station, seconds } = this.#nearest;
    const { fleet } = this;
    const order = this.#order;
    const times = this.#orderSeconds;
    let count = 0;
    // Stations come by travel time, so the units are nearly in order already and insertion is the quickest sort.
    for (let i = start[this.#place]; i < start[this.#place + 1]; i++) {
      const units = fleet.unitsAt[station[i]];
      for (let k = 0; k < units.length; k++) {
        const unit = units[k];
        const time = fleet.arrivalSeconds(unit, seconds[i]);
        let at = count++;
        for (; at > 0 && (times[at - 1] > time || (times[at - 1] === time && order[at - 1] > unit)); at--) {
          times[at] = times[at - 1];
          order[at] = order[at - 1];
        }
        times[at] = time;
        order[at] = unit;
      }
    }
    return order.subarray(0, count);
  }

  /** The same order, with times, of the units that a rank can use. Good until the reader moves. */
  offers(rank: number): CardOffer[] {
    const order = this.order();
    const offers: CardOffer[] = [];
    for (let i = 0; i < order.length; i++) {
      if (!this.fleet.canServe(order[i], rank)) continue;
      const offer = this.#offers[order[i]];
      offer.arrivalSeconds = this.#orderSeconds[i];
      offers.push(offer);
    }
    return offers;
  }
}

const readers = new WeakMap<TimedPlaces, ArrivalReader>();

export function arrivalsAt(plan: TimedPlaces, place: number, units: ArrayLike<number>): number[] {
  const reader = readers.get(plan) ?? new ArrivalReader(plan);
  readers.set(plan, reader.moveTo(place));
  return Array.from(units, (unit) => reader.arrival(unit));
}
