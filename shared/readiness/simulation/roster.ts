import type { CallKind } from '../../arrival/calls/call-profile.ts';
import { HOURS_A_WEEK } from '../../arrival/calls/week.ts';
import { type ArrivalTimes, arrivalTimes } from '../../arrival/times.ts';
import { sum } from '../../core/numbers.ts';
import { indexById } from '../../core/order.ts';
import { allRanks } from '../../model/call-types.ts';
import type { Unit } from '../../model/garrison.ts';
import { WEEK_MINUTES } from '../../model/hours.ts';
import { speedFactor } from '../../model/travel-model.ts';
import { crewNumbers, hasEnoughCrew, isNight, isOnDuty, turnoutOf, typesOf } from '../../model/units.ts';
import { assign } from '../../sectors/assignment.ts';
import { fleetOf } from '../../sectors/fleet.ts';
import type { Plan } from '../../sectors/plan.ts';
import { seedOf } from './calls.ts';

/** By minute of the week: how long it is until these hours of duty begin; 0 within them. */
function minutesUntil(duty: string): Uint16Array {
  const minutes = new Uint16Array(WEEK_MINUTES);
  for (let minute = 2 * WEEK_MINUTES - 1, left = 0; minute >= 0; minute--) {
    left = isOnDuty({ duty }, minute) ? 0 : left + 1;
    minutes[minute % WEEK_MINUTES] = left;
  }
  return minutes;
}

/** A garrison in the flat form that a run reads. Units, stations and types are indexes; nothing here changes. */
export class Roster {
  readonly plan: Plan;
  readonly units: Unit[];
  readonly types: string[];
  readonly typeOf: Int32Array;
  readonly stationOf: Int32Array;
  /** By unit: the types that it can go as, its own first. */
  readonly typesOf: number[][];
  /** By unit: the other vehicles of its crew. */
  readonly matesOf: number[][];
  /** Whether any unit has a second type or shares its crew, so that filling one place can empty another. */
  readonly #isFlexible: boolean;
  /** By unit, then minute of the week. Absent for a unit that is always on duty. */
  readonly minutesToDuty: (Uint16Array | undefined)[];
  /** By minute of the week. */
  readonly nights: Uint8Array;
  readonly times: ArrivalTimes;
  /** By unit. It is the same for all units of a station, and in every scenario. */
  readonly stationSeeds: Int32Array;
  /** Only the units that may be sent. */
  readonly unitsAt: number[][];
  readonly unitsOfType: number[][];
  readonly usable: boolean[];
  /** By kind of call, then type. */
  readonly needs: Int32Array[];
  readonly needsSeveral: boolean[];
  readonly rankNeeds: Int32Array[];
  /** By rank: the highest rank of its call type. */
  readonly topRanks: number[];
  readonly #speeds: Float64Array;
  /** By day and by night, then unit. */
  readonly #turnouts: Float64Array[];
  readonly #realTurnouts: Float64Array[];
  readonly #reaching: Int32Array;
  readonly #fills = new WeakMap<ArrayLike<number>, number[][]>();
  readonly #possible = new Map<number, Int32Array>();

  constructor(plan: Plan, kinds: readonly CallKind[], mayGo: (unit: Unit) => boolean = () => true) {
    const { stations, units, settings } = plan.garrison;
    const stationIndex = indexById(stations);
    const types = [...new Set([...kinds.flatMap(({ needs }) => Object.keys(needs)), ...units.flatMap(typesOf)])];
    const byType = ({ needs }: Pick<CallKind, 'needs'>): Int32Array =>
      Int32Array.from(types, (type) => (Object.hasOwn(needs, type) ? needs[type] : 0));
    this.plan = plan;
    this.units = units;
    this.types = types;
    this.typeOf = Int32Array.from(units, (unit) => types.indexOf(unit.type));
    this.stationOf = Int32Array.from(units, (unit) => stationIndex.get(unit.station) as number);
    this.typesOf = units.map((unit) => typesOf(unit).map((type) => types.indexOf(type)));
    this.#turnouts = [false, true].map((atNight) =>
      Float64Array.from(units, (unit, index) => turnoutOf(unit, stations[this.stationOf[index]], atNight)),
    );
    this.usable = units.map((unit) => hasEnoughCrew(unit) && mayGo(unit));
    const crews = crewNumbers(units);
    this.matesOf = units.map(({ crewGroup }, unit) =>
      crewGroup === undefined
        ? []
        : [...units.keys()].filter((other) => other !== unit && crews[other] === crews[unit]),
    );
    this.#isFlexible = units.some((_, unit) => this.typesOf[unit].length > 1 || this.matesOf[unit].length > 0);
    const duties = new Map(
      [...new Set(units.flatMap(({ duty }) => duty ?? []))].map((duty) => [duty, minutesUntil(duty)]),
    );
    this.minutesToDuty = units.map(({ duty }) => (duty === undefined ? undefined : duties.get(duty)));
    this.nights = Uint8Array.from({ length: WEEK_MINUTES }, (_, minute) => Number(isNight(settings, minute)));
    this.unitsAt = stations.map(() => []);
    this.unitsOfType = types.map(() => []);
    for (const unit of [...units.keys()].filter((one) => this.usable[one])) {
      this.unitsAt[this.stationOf[unit]].push(unit);
      for (const type of this.typesOf[unit]) this.unitsOfType[type].push(unit);
    }
    this.needs = kinds.map(byType);
    this.needsSeveral = this.needs.map((needs) => sum(needs) > 1);
    this.rankNeeds = allRanks(settings).map(byType);
    this.topRanks = allRanks(settings).map(({ callType }) => callType.firstRank + callType.ranks.length - 1);
    this.#speeds = Float64Array.from({ length: types.length * HOURS_A_WEEK }, (_, i) => {
      const when = { weekday: Math.floor((i % HOURS_A_WEEK) / 24), hour: i % 24 };
      return speedFactor(settings.travel, types[Math.floor(i / HOURS_A_WEEK)], when);
    });
    this.times = arrivalTimes(plan);
    this.#realTurnouts = this.#turnouts.map((stated, night) =>
      stated.map((seconds, unit) => this.times.turnout(seconds, units[unit].station, night === 1)),
    );
    this.stationSeeds = Int32Array.from(units, (unit) => seedOf(unit.station));
    this.#reaching = new Int32Array(plan.places.lat.length * types.length).fill(-1);
  }

  speed(type: number, hourOfWeek: number): number {
    return this.#speeds[type * HOURS_A_WEEK + hourOfWeek];
  }

  /** As planned, without turnout; Infinity where there is no way. */
  travelSeconds(unit: number, place: number, hourOfWeek: number): number {
    const { start, station, seconds } = this.plan.nearest;
    const home = this.stationOf[unit];
    for (let entry = start[place], end = start[place + 1]; entry < end; entry++) {
      if (station[entry] === home) return seconds[entry] / this.speed(this.typeOf[unit], hourOfWeek);
    }
    return Number.POSITIVE_INFINITY;
  }

  /** As stated. */
  turnout(unit: number, atNight: boolean): number {
    return this.#turnouts[atNight ? 1 : 0][unit];
  }

  /** As the arrival model has it. */
  realTurnout(unit: number, atNight: boolean): number {
    return this.#realTurnouts[atNight ? 1 : 0][unit];
  }

  /** The type that each unit of a card goes as; undefined where all go as their own. */
  fillsOf(card: ArrayLike<number>, rank: number): number[] | undefined {
    if (!this.#isFlexible) return undefined;
    const byRank = this.#fills.get(card) ?? [];
    if (byRank.length === 0) this.#fills.set(card, byRank);
    byRank[rank] ??= fleetOf(this.plan.garrison)
      .fills(card, rank)
      .map((type) => this.types.indexOf(type));
    return byRank[rank];
  }

  /** How many of the units of a type that a kind of call needs could ever come to a place, with all its others. */
  possible(place: number, kind: number, type: number): number {
    const needs = this.needs[kind];
    if (!this.#isFlexible || needs[type] === 0) return Math.min(needs[type], this.#reachOf(place, type));
    return this.#possibleTogether(place, kind)[type];
  }

  #possibleTogether(place: number, kind: number): Int32Array {
    const needs = this.needs[kind];
    const key = place * this.needs.length + kind;
    const known = this.#possible.get(key);
    if (known) return known;
    const { start, station, seconds } = this.plan.nearest;
    const offers = Array.from(station.subarray(start[place], start[place + 1])).flatMap((home, i) =>
      this.unitsAt[home].map((unit) => ({ unit: this.units[unit], arrivalSeconds: seconds[start[place] + i] })),
    );
    const { shortfall } = assign(Object.fromEntries(this.types.map((name, i) => [name, needs[i]])), offers);
    const possible = needs.map((count, i) => count - (shortfall.get(this.types[i]) ?? 0));
    this.#possible.set(key, possible);
    return possible;
  }

  #reachOf(place: number, type: number): number {
    const at = place * this.types.length;
    if (this.#reaching[at] < 0) {
      const { start, station } = this.plan.nearest;
      this.#reaching.fill(0, at, at + this.types.length);
      for (let entry = start[place]; entry < start[place + 1]; entry++) {
        for (const unit of this.unitsAt[station[entry]])
          for (const one of this.typesOf[unit]) this.#reaching[at + one]++;
      }
    }
    return this.#reaching[at + type];
  }
}
