import { compareText, indexById } from '../core/order.ts';
import { type CallType, callTypesOf } from '../model/call-types.ts';
import type { Unit } from '../model/garrison.ts';
import { typesOf } from '../model/units.ts';
import { arrivalsAt } from '../sectors/cards.ts';
import { fleetOf } from '../sectors/fleet.ts';
import { cardOf, type Plan } from '../sectors/plan.ts';
import type { MapCard, MapPlace, Responder } from './place-chunks.ts';
import { type UsualTimes, usualTimesOf } from './usual-times.ts';

/** What colours the map, by place. Times are Infinity where no unit can come. */
export interface Measures {
  /** For each call type, by its lowest rank. */
  first: { callType: CallType; station: Int32Array; arrivalSeconds: Float64Array; usual?: UsualTimes }[];
  /** For each rank; NaN where the card is short. */
  assemblySeconds: Float32Array[];
}

/** The first arrivals that colour the map: the usual ones where they are known, or else the planned ones. */
export function shownSeconds({ arrivalSeconds, usual }: Measures['first'][number]): Float64Array {
  return arrivalSeconds.map((planned, place) => (planned < Infinity && usual?.medianSeconds[place]) || planned);
}

/** Units of one station and one kind cannot be told apart on the map. */
function kindOf({ type, duty, turnoutSeconds }: Unit, fills: string): string {
  return JSON.stringify([fills, type, duty, turnoutSeconds]);
}

/** Turns a plan's places into what the public may know of them, and takes the measures of each place that it reads. */
export class PlaceReader {
  readonly unitTypes: string[];
  readonly unitHours?: (string | null)[];
  readonly measures: Measures;
  readonly #plan: Plan;
  /** By unit, then the type that it goes as. */
  readonly #respondersOfUnit: Map<string, Responder>[];
  readonly #unitOfResponder: number[] = [];
  readonly #cards: Map<number, MapCard>[];
  readonly #needed: number[];

  constructor(plan: Plan) {
    const { units, stations, settings } = plan.garrison;
    const stationIndex = indexById(stations);
    const count = plan.places.lat.length;
    this.#plan = plan;
    const byKind = new Map(
      units.flatMap((unit) => typesOf(unit).map((fills) => [kindOf(unit, fills), { unit, fills }])),
    );
    const kinds = [...byKind].sort(([a, ofA], [b, ofB]) => compareText(ofA.fills, ofB.fills) || compareText(a, b));
    const kindIndex = new Map(kinds.map(([kind], index) => [kind, index]));
    this.unitTypes = kinds.map(([, { fills }]) => fills);
    if (units.some(({ duty }) => duty)) this.unitHours = kinds.map(([, { unit }]) => unit.duty ?? null);
    this.#respondersOfUnit = units.map((unit) => {
      const first = (stationIndex.get(unit.station) ?? 0) * kinds.length;
      return new Map(typesOf(unit).map((fills) => [fills, first + (kindIndex.get(kindOf(unit, fills)) ?? 0)]));
    });
    for (const [unit, responders] of this.#respondersOfUnit.entries())
      for (const responder of responders.values()) this.#unitOfResponder[responder] = unit;
    this.#cards = plan.ranks.map(() => new Map());
    this.#needed = fleetOf(plan.garrison).unitsNeeded;
    this.measures = {
      first: callTypesOf(settings).map((callType) => ({
        callType,
        station: new Int32Array(count).fill(-1),
        arrivalSeconds: new Float64Array(count).fill(Infinity),
        usual: usualTimesOf(plan, callType),
      })),
      assemblySeconds: plan.ranks.map(() => new Float32Array(count).fill(Infinity)),
    };
  }

  read(places: number[]): MapPlace[] {
    for (const cards of this.#cards) cards.clear();
    return places.map((place) => this.#readPlace(place));
  }

  #readPlace(place: number): MapPlace {
    const cards = this.#plan.ranks.map(({ sectorOfPlace }, rank) => this.#card(rank, sectorOfPlace[place]));
    const seconds = new Map<Responder, number>();
    for (const card of cards) for (const responder of card.responders) seconds.set(responder, 0);
    const responders = [...seconds.keys()];
    const units = responders.map((responder) => this.#unitOfResponder[responder]);
    const arrivals = arrivalsAt(this.#plan, place, units);
    for (const [i, responder] of responders.entries()) seconds.set(responder, arrivals[i]);
    this.#measure(place, cards, seconds);
    for (const [i, responder] of responders.entries()) seconds.set(responder, Math.round(arrivals[i]));
    const [{ callType, arrivalSeconds }] = this.measures.first;
    const withinTarget = arrivalSeconds[place] <= callType.targetMinutes * 60;
    const usual = this.measures.first.flatMap(({ callType: { firstRank }, usual: times }) =>
      times?.medianSeconds[place]
        ? { firstRank, medianSeconds: times.medianSeconds[place], p90Seconds: times.p90Seconds[place] }
        : [],
    );
    return { at: this.#whereIs(place), withinTarget, cards, arrivalSeconds: seconds, usual };
  }

  #card(rank: number, sector: number): MapCard {
    let card = this.#cards[rank].get(sector);
    if (!card) {
      card = { sector, responders: [] };
      if (sector >= 0) {
        const units = cardOf(this.#plan.ranks[rank], sector);
        const fills = fleetOf(this.#plan.garrison).fills(units, rank);
        card.responders = fills.map((type, i) => this.#respondersOfUnit[units[i]].get(type) as Responder);
      }
      this.#cards[rank].set(sector, card);
    }
    return card;
  }

  #measure(place: number, cards: MapCard[], seconds: Map<Responder, number>): void {
    const { first, assemblySeconds } = this.measures;
    for (const { callType, station, arrivalSeconds } of first) {
      for (const responder of cards[callType.firstRank].responders) {
        const arrival = seconds.get(responder) ?? Infinity;
        if (arrival >= arrivalSeconds[place]) continue;
        arrivalSeconds[place] = arrival;
        station[place] = Math.floor(responder / this.unitTypes.length);
      }
    }
    cards.forEach(({ responders }, rank) => {
      if (responders.length === 0) return;
      let latest = 0;
      for (const responder of responders) latest = Math.max(latest, seconds.get(responder) ?? Infinity);
      assemblySeconds[rank][place] = responders.length < this.#needed[rank] ? Number.NaN : latest;
    });
  }

  #whereIs(place: number): MapPlace['at'] {
    const { cells } = this.#plan.places;
    if (place < cells.length) return cells[place];
    const { id, name = id, lat, lon, minRank } = this.#plan.garrison.objects[place - cells.length];
    return { name, lat, lon, minRank };
  }
}
