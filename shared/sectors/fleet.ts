import { largest, sum } from '../core/numbers.ts';
import { indexById } from '../core/order.ts';
import { allRanks, type TypedRank } from '../model/call-types.ts';
import type { Garrison, Unit } from '../model/garrison.ts';
import { speedFactor } from '../model/travel-model.ts';
import { hasEnoughCrew, turnoutOf, typesOf } from '../model/units.ts';
import { assign, isPlain } from './assignment.ts';

const NO_UNITS: readonly number[] = [];

/** The most that any rank needs of each type. */
export function mostNeeded({ settings }: Garrison): Map<string, number> {
  const most = new Map<string, number>();
  for (const [type, count] of allRanks(settings).flatMap((rank) => Object.entries(rank.needs))) {
    if (count > (most.get(type) ?? 0)) most.set(type, count);
  }
  return most;
}

/** A card is a standing order, so only a stated least crew keeps a unit off it. */
export function mayBeOnCards(unit: Unit): boolean {
  return unit.minCrew === undefined || hasEnoughCrew(unit);
}

/** A unit with its time to one place. */
export interface CardOffer {
  index: number;
  unit: Unit;
  arrivalSeconds: number;
}

/** A garrison's units and ranks as numbers, for loops over every place. */
export class Fleet {
  readonly units: Unit[];
  readonly types: string[];
  /** Of every call type. */
  readonly ranks: TypedRank[];
  /** By rank, then type. */
  readonly needs: Int32Array[];
  /** By rank. */
  readonly unitsNeeded: number[];
  /** By unit: its own type, or -1 if no rank needs that. */
  readonly typeOf: Int32Array;
  readonly stationOf: Int32Array;
  /** By station: its units that can be on a card. */
  readonly unitsAt: number[][];
  /** By unit; the day's. */
  readonly turnoutSeconds: Float64Array;
  /** By rank: whether its types are apart, so that the first units of each are the best card. */
  readonly isPlain: boolean[];
  readonly hasSharedCrews: boolean;
  readonly #speedFactor: Float64Array;
  readonly #leastTurnout: number;
  readonly #greatestSpeed: number;
  /** Scratch memory, by type and by unit. */
  readonly #left: Int32Array;
  readonly #isKept: Uint8Array;
  /** By rank, then unit. */
  readonly #canServe: boolean[][];

  constructor(garrison: Garrison) {
    const { stations, units, settings } = garrison;
    const stationIndex = indexById(stations);
    this.units = units;
    this.types = [...mostNeeded(garrison).keys()];
    this.ranks = allRanks(settings);
    this.needs = this.ranks.map(({ needs }) => {
      const counts = new Map(Object.entries(needs));
      return Int32Array.from(this.types, (type) => counts.get(type) ?? 0);
    });
    this.unitsNeeded = this.needs.map(sum);
    this.typeOf = Int32Array.from(units, (unit) => this.types.indexOf(unit.type));
    this.stationOf = Int32Array.from(units, (unit) => stationIndex.get(unit.station) as number);
    this.unitsAt = stations.map(() => []);
    for (const [index, unit] of units.entries()) {
      if (mayBeOnCards(unit) && typesOf(unit).some((type) => this.types.includes(type)))
        this.unitsAt[this.stationOf[index]].push(index);
    }
    this.#canServe = this.needs.map((needs) =>
      units.map((unit) => typesOf(unit).some((type) => needs[this.types.indexOf(type)] > 0)),
    );
    const entangled = this.unitsAt.flat().filter((unit) => !isPlain(units[unit]));
    this.isPlain = this.ranks.map((_, rank) => !entangled.some((unit) => this.canServe(unit, rank)));
    this.hasSharedCrews = entangled.some((unit) => units[unit].crewGroup !== undefined);
    this.turnoutSeconds = Float64Array.from(units, (unit, i) => turnoutOf(unit, stations[this.stationOf[i]]));
    this.#speedFactor = Float64Array.from(units, (unit) => speedFactor(settings.travel, unit.type));
    this.#leastTurnout = this.turnoutSeconds.reduce((least, seconds) => Math.min(least, seconds), Infinity);
    this.#greatestSpeed = largest(this.#speedFactor);
    this.#isKept = new Uint8Array(units.length);
    this.#left = new Int32Array(this.types.length);
  }

  /** Whether a rank needs any type that the unit can go as. */
  canServe(unit: number, rank: number): boolean {
    return this.#canServe[rank][unit];
  }

  /** To a hundredth of a second, so that equal sums tie whatever their binary fractions. */
  arrivalSeconds(unit: number, travelSeconds: number): number {
    return Math.floor((this.turnoutSeconds[unit] + travelSeconds / this.#speedFactor[unit]) * 100 + 0.5) / 100;
  }

  /** No unit that has this far to travel, or farther, arrives sooner. */
  soonestArrival(travelSeconds: number): number {
    return this.#leastTurnout + travelSeconds / this.#greatestSpeed - 0.01;
  }

  /** The first units of each type in `order` that a rank needs. It is the card only for a rank that `isPlain`. */
  firstOfEachType(order: ArrayLike<number>, rank: number): number[] {
    const left = this.#left;
    left.set(this.needs[rank]);
    const card: number[] = [];
    for (let i = 0; i < order.length && card.length < this.unitsNeeded[rank]; i++) {
      const type = this.typeOf[order[i]];
      if (type >= 0 && left[type]-- > 0) card.push(order[i]);
    }
    return card;
  }

  /** The best card that keeps the units of the card below it, in the order of the offers. */
  card(offers: readonly CardOffer[], rank: number, lower: readonly number[] = NO_UNITS): number[] {
    const isKept = this.#isKept.fill(0);
    for (const unit of lower) isKept[unit] = 1;
    const others = lower.length > 0 ? offers.filter(({ index }) => !isKept[index]) : offers;
    const kept = lower.map((unit) => this.units[unit]);
    const { chosen } = assign(this.ranks[rank].needs, others, kept);
    const card: number[] = [];
    for (let i = 0, next = 0; i < offers.length && card.length < lower.length + chosen.length; i++) {
      if (offers[i] === chosen[next]) card.push(chosen[next++].index);
      else if (isKept[offers[i].index]) card.push(offers[i].index);
    }
    return card;
  }

  /** A card for each rank from `from` to the top of its call type. `lower` is the card below the first. */
  cardsFrom(offers: readonly CardOffer[], from: number, lower: readonly number[] = NO_UNITS): number[][] {
    const cards: number[][] = [];
    for (let rank = from; this.ranks[rank]?.callType === this.ranks[from].callType; rank++)
      cards.push(this.card(offers, rank, cards.at(-1) ?? lower));
    return cards;
  }

  /** The type that each unit of a card goes as. */
  fills(card: ArrayLike<number>, rank: number): string[] {
    const units = Array.from(card, (unit) => this.units[unit]);
    const assigned = this.isPlain[rank] ? [] : assign(this.ranks[rank].needs, [], units).keptFills;
    return units.map(({ type }, i) => assigned[i] ?? type);
  }

  shortfall(card: ArrayLike<number>, rank: number): Record<string, number> {
    if (card.length === this.unitsNeeded[rank]) return {};
    const left = Array.from(this.needs[rank]);
    for (const type of this.fills(card, rank)) left[this.types.indexOf(type)]--;
    return Object.fromEntries(this.types.flatMap((type, i) => (left[i] > 0 ? [[type, left[i]]] : [])));
  }
}

const fleets = new WeakMap<Garrison, Fleet>();

export function fleetOf(garrison: Garrison): Fleet {
  const fleet = fleets.get(garrison) ?? new Fleet(garrison);
  fleets.set(garrison, fleet);
  return fleet;
}
