import { groupByKey } from '../core/growing-array.ts';
import { type CallType, topRankOf } from '../model/call-types.ts';
import { CardIndex } from './card-index.ts';
import type { ArrivalReader } from './cards.ts';
import { cardOf, type RankSectors } from './plan.ts';

const NO_UNITS = new Uint16Array(0);
const MOST_TESTS_KEPT = 1_000_000;

export interface Merging {
  reader: ArrivalReader;
  slackSeconds: number;
  /** The call type's unmerged sectors, where the first units of each type are not the best card. */
  exact?: RankSectors[];
}

function cardAt(sectors: RankSectors | undefined, place: number): Uint16Array {
  const sector = sectors?.sectorOfPlace[place] ?? -1;
  return sectors && sector >= 0 ? cardOf(sectors, sector) : NO_UNITS;
}

/** One rank's merging: every place takes a card that is kept already if one is good enough, and else keeps its own. */
class RankMerger {
  readonly #cards = new CardIndex();
  readonly #reader: ArrivalReader;
  readonly #rank: number;
  /** The highest rank of the same call type. */
  readonly #top: number;
  /** From this rank upward. */
  readonly #exact: RankSectors[] | undefined;
  readonly #lower: RankSectors | undefined;
  readonly #slackSeconds: number;
  /** The kept cards, by their first unit. */
  readonly #kept: { card: number; units: Uint16Array }[][];
  readonly #safety = new Map<number, boolean>();
  readonly #isOnLowerCard: Uint8Array;

  constructor({ reader, slackSeconds, exact }: Merging, rank: number, lower: RankSectors | undefined) {
    const { units, ranks } = reader.fleet;
    this.#top = topRankOf(ranks[rank].callType);
    this.#exact = exact?.slice(ranks[rank].level);
    this.#reader = reader;
    this.#rank = rank;
    this.#lower = lower;
    this.#slackSeconds = slackSeconds;
    this.#kept = units.map(() => []);
    this.#isOnLowerCard = new Uint8Array(units.length);
  }

  merge(rankId: string, placeCount: number): RankSectors {
    const ownCard = new Int32Array(placeCount).map((_, place) => this.#cards.numberOf(this.#ownCard(place)));
    const { start, members } = groupByKey(ownCard, this.#cards.count);
    const size = (card: number): number => start[card + 1] - start[card];
    for (const card of [...Array(this.#cards.count).keys()].sort((a, b) => size(b) - size(a))) {
      const places = members.subarray(start[card], start[card + 1]);
      if (places.every((place) => this.#keptCardFor(place, 'any') >= 0)) continue;
      const units = this.#cards.units(card);
      this.#kept[units[0]].push({ card, units });
    }
    const cardOfPlace = ownCard.map((own, place) => (own < 0 ? -1 : this.#keptCardFor(place, 'best', own)));
    return this.#cards.sectors(rankId, cardOfPlace);
  }

  /** Marks the units of the place's card for the rank below, and counts them. */
  #markLowerCard(place: number): number {
    const units = cardAt(this.#lower, place);
    this.#isOnLowerCard.fill(0);
    for (const unit of units) this.#isOnLowerCard[unit] = 1;
    return units.length;
  }

  /**
   * The place's card for the rank below, plus the fastest other units. That card is within `mergeSeconds`, so this is
   * too.
   */
  #ownCard(place: number): number[] {
    const reader = this.#reader.moveTo(place);
    if (this.#exact) return reader.fleet.card(reader.offers(this.#top), this.#rank, [...cardAt(this.#lower, place)]);
    const order = reader.order();
    const { needs, typeOf } = reader.fleet;
    const isKept = this.#isOnLowerCard;
    this.#markLowerCard(place);
    const left = Array.from(needs[this.#rank]);
    for (let i = 0; i < order.length; i++) left[typeOf[order[i]]] -= isKept[order[i]];
    const card: number[] = [];
    for (let i = 0; i < order.length; i++) if (isKept[order[i]] || left[typeOf[order[i]]]-- > 0) card.push(order[i]);
    return card;
  }

  #keptCardFor(place: number, choice: 'any' | 'best', fallback = -1): number {
    const reader = this.#reader.moveTo(place);
    const { fleet } = reader;
    const order = reader.order();
    const exact = this.#exact?.map((sectors) => cardAt(sectors, place));
    const fastest = exact?.[0] ?? fleet.firstOfEachType(order, this.#rank);
    const firstLimit = reader.arrival(fastest[0]) + this.#slackSeconds;
    const lastLimit = reader.assembly(fastest) + this.#slackSeconds;
    const lowerCount = this.#markLowerCard(place);
    const isSafe = (card: number): boolean =>
      card === fallback || !exact || !fleet.hasSharedCrews || this.#isSafeAt(place, card, exact);
    const inTime: { card: number; seconds: number }[] = [];
    for (let i = 0; i < order.length && !(reader.arrival(order[i]) > firstLimit); i++) {
      for (const { card, units } of this.#kept[order[i]]) {
        // Each unit can come here, so a card of the same length fills as many places.
        const seconds = units.length === fastest.length ? this.#secondsOf(units, lastLimit, lowerCount) : Infinity;
        if (seconds === Infinity) continue;
        if (choice === 'best') inTime.push({ card, seconds });
        else if (isSafe(card)) return card;
      }
    }
    return inTime.sort((a, b) => a.seconds - b.seconds).find(({ card }) => isSafe(card))?.card ?? fallback;
  }

  /** The test is slow, and a place is asked about twice: whether any card will do, and then which is best. */
  #isSafeAt(place: number, card: number, exact: Uint16Array[]): boolean {
    const key = place * this.#cards.count + card;
    const isSafe = this.#safety.get(key) ?? this.#leavesRoom(this.#cards.units(card), exact);
    if (this.#safety.size < MOST_TESTS_KEPT) this.#safety.set(key, isSafe);
    return isSafe;
  }

  /** A neighbour's card can take the very crew that a higher rank needs here for another vehicle. */
  #leavesRoom(units: Uint16Array, [own, ...exactAbove]: Uint16Array[]): boolean {
    if (exactAbove.length === 0 || units.every((unit) => own.includes(unit))) return true;
    const reader = this.#reader;
    const offers = reader.offers(this.#top);
    let card = Array.from(units);
    return exactAbove.every((exact, i) => {
      card = reader.fleet.card(offers, this.#rank + 1 + i, card);
      return (
        card.length === exact.length &&
        reader.arrival(card[0]) <= reader.arrival(exact[0]) + this.#slackSeconds &&
        reader.assembly(card) <= reader.assembly(exact) + this.#slackSeconds
      );
    });
  }

  /** First arrival plus the mean of all; Infinity if the card is too late or drops a unit of the lower one. */
  #secondsOf(units: Uint16Array, lastLimit: number, lowerCount: number): number {
    let total = 0;
    let kept = 0;
    for (let i = units.length - 1; i >= 0; i--) {
      const arrival = this.#reader.arrival(units[i]);
      if (arrival > lastLimit) return Infinity;
      total += arrival;
      kept += this.#isOnLowerCard[units[i]];
    }
    return kept === lowerCount ? this.#reader.arrival(units[0]) + total / units.length : Infinity;
  }
}

/**
 * Fewer sectors, with no place's first arrival or assembly more than `mergeSeconds` after its own best, and each
 * card holding the place's cards for the lower ranks. Greedy: the cards that most places want are kept first.
 */
export function mergedSectors(merging: Merging, callType: CallType, placeCount: number): RankSectors[] {
  const merged: RankSectors[] = [];
  for (const [level, { id }] of callType.ranks.entries()) {
    merged.push(new RankMerger(merging, callType.firstRank + level, merged.at(-1)).merge(id, placeCount));
  }
  return merged;
}
