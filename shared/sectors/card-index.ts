import { GrowingArray } from '../core/growing-array.ts';
import type { RankSectors } from './plan.ts';

/** Gives each distinct ordered list of units a number. */
export class CardIndex {
  readonly #start = new GrowingArray(Uint32Array);
  readonly #units = new GrowingArray(Uint16Array);
  readonly #byHash = new Map<number, number>();

  constructor() {
    this.#start.push(0);
  }

  get count(): number {
    return this.#start.length - 1;
  }

  units(card: number): Uint16Array {
    return this.#units.values.subarray(this.#start.values[card], this.#start.values[card + 1]);
  }

  /** -1 for an empty card. */
  numberOf(units: readonly number[]): number {
    if (units.length === 0) return -1;
    let hash = 0;
    for (let i = 0; i < units.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ (units[i] + 1), 0x2c1b3c6d);
    // Thirty bits keep the keys small integers; a clash moves on to the next key.
    for (let key = hash >>> 2; ; key++) {
      const card = this.#byHash.get(key);
      if (card === undefined) {
        this.#byHash.set(key, this.count);
        this.#units.pushAll(units);
        this.#start.push(this.#units.length);
        return this.count - 1;
      }
      if (this.#holds(card, units)) return card;
    }
  }

  /** Numbers the cards in use by their units, so that sectors with the same first-due unit stand together. */
  sectors(rank: string, cardOfPlace: Int32Array): RankSectors {
    const isUsed = new Uint8Array(this.count);
    cardOfPlace.forEach((card) => {
      if (card >= 0) isUsed[card] = 1;
    });
    const cards = [...isUsed.keys()].filter((card) => isUsed[card]).sort((a, b) => this.#compare(a, b));
    const sectorOfCard = new Int32Array(this.count);
    const cardStart = new Uint32Array(cards.length + 1);
    cards.forEach((card, sector) => {
      sectorOfCard[card] = sector;
      cardStart[sector + 1] = cardStart[sector] + this.#length(card);
    });
    const cardUnits = new Uint16Array(cardStart[cards.length]);
    cards.forEach((card, sector) => {
      cardUnits.set(this.units(card), cardStart[sector]);
    });
    return {
      rank,
      sectorOfPlace: cardOfPlace.map((card) => (card < 0 ? -1 : sectorOfCard[card])),
      cardStart,
      cardUnits,
    };
  }

  #length(card: number): number {
    return this.#start.values[card + 1] - this.#start.values[card];
  }

  #holds(card: number, units: readonly number[]): boolean {
    const stored = this.#units.values;
    const start = this.#start.values[card];
    if (this.#length(card) !== units.length) return false;
    for (let i = 0; i < units.length; i++) if (stored[start + i] !== units[i]) return false;
    return true;
  }

  #compare(a: number, b: number): number {
    const units = this.#units.values;
    const start = this.#start.values;
    const shared = Math.min(this.#length(a), this.#length(b));
    for (let i = 0; i < shared; i++) {
      const difference = units[start[a] + i] - units[start[b] + i];
      if (difference !== 0) return difference;
    }
    return this.#length(a) - this.#length(b);
  }
}
