import { cardChanceOf, knowsScatter } from '../arrival/card-chance.ts';
import { allRanks } from '../model/call-types.ts';
import type { Unit } from '../model/garrison.ts';
import { ArrivalReader } from '../sectors/cards.ts';
import { cardOf, type Plan, sectorLabel } from '../sectors/plan.ts';
import { chanceMet } from '../sectors/sector-cards.ts';
import { StandInReader } from '../sectors/stand-ins.ts';

export interface Arrival {
  unit: Unit;
  /** The type that it goes as. */
  fills: string;
  arrivalSeconds: number;
}

/** What a rank sends beyond the exported rank below it in its call type. */
export interface RankStep {
  sector: string;
  added: Arrival[];
  /** Units of the rank below that now go as another type. */
  recast: Arrival[];
  /** For each part-time unit that is added, or whose stand-in is now another. */
  standIns: { unit: Unit; standIn?: Arrival }[];
  /** The type that each unit of the whole card goes as. */
  fills: string[];
  assemblySeconds: number;
  /** That the rank's whole card is free. */
  chanceMet?: number;
  shortfall: Record<string, number>;
}

/** The cards of every exported rank, for places that share them all. Times are means over those places. */
export interface CardRow {
  steps: RankStep[];
  /** For the first exported call type. */
  chanceInTime?: number;
}

/** Places that share a card, with its stand-ins, at every exported rank. */
interface Zone {
  /** The sector of the `numberingRank`. One such sector can have several other cards: 12.1, 12.2. */
  label: string;
  places: number[];
}

export interface Zones {
  list: Zone[];
  /** -1 where no unit can come. */
  ofPlace: Int32Array;
}

/** For each exported rank: whether it adds to the one before it, which is so within a call type. */
export function addsToLower({ garrison }: Plan, ranks: readonly number[]): boolean[] {
  const all = allRanks(garrison.settings);
  return ranks.map((rank, i) => i > 0 && all[rank].callType === all[ranks[i - 1]].callType);
}

/** The highest exported rank of the first exported call type. */
export function numberingRank(plan: Plan, ranks: readonly number[]): number {
  const next = addsToLower(plan, ranks).indexOf(false, 1);
  return ranks[(next < 0 ? ranks.length : next) - 1];
}

export function zonesOf(plan: Plan, ranks: readonly number[]): Zones {
  const numbering = plan.ranks[numberingRank(plan, ranks)].sectorOfPlace;
  const standIns = new StandInReader(plan);
  const groups = new Map<string, { sector: number; places: number[] }>();
  numbering.forEach((sector, place) => {
    const sectors = ranks.map((rank) => plan.ranks[rank].sectorOfPlace[place]);
    if (sectors.every((ofRank) => ofRank < 0)) return;
    const others = standIns.isNeeded
      ? ranks.flatMap((rank) => standIns.at(place, rank).map(({ standIn }) => standIn))
      : [];
    const key = `${sectors} ${others}`;
    const group = groups.get(key) ?? { sector, places: [] };
    if (group.places.push(place) === 1) groups.set(key, group);
  });
  const sorted = [...groups.values()].sort((a, b) => a.sector - b.sector);
  const ofPlace = new Int32Array(numbering.length).fill(-1);
  let part = 0;
  const list = sorted.map(({ sector, places }, zone): Zone => {
    for (const place of places) ofPlace[place] = zone;
    part = sorted[zone - 1]?.sector === sector ? part + 1 : 1;
    const isSplit = part > 1 || sorted[zone + 1]?.sector === sector;
    return { label: isSplit ? `${sectorLabel(sector)}.${part}` : sectorLabel(sector), places };
  });
  return { list, ofPlace };
}

/** Gives the row for some places of one zone. */
export function cardRowReader(plan: Plan, ranks: readonly number[]): (places: readonly number[]) => CardRow {
  const reader = new ArrivalReader(plan);
  const standInReader = new StandInReader(plan);
  const { fleet } = reader;
  const chanceOf = knowsScatter(plan) ? cardChanceOf(plan) : undefined;
  const { callType } = fleet.ranks[ranks[0]];
  const adds = addsToLower(plan, ranks);
  return (places) => {
    const timed: [unit: number, Arrival][] = [];
    const arrivalOf = (unit: number, fills: string): Arrival => {
      const arrival = { unit: fleet.units[unit], fills, arrivalSeconds: 0 };
      timed.push([unit, arrival]);
      return arrival;
    };
    const cards = ranks.map((rank) => {
      const sector = plan.ranks[rank].sectorOfPlace[places[0]];
      const units = sector < 0 ? [] : [...cardOf(plan.ranks[rank], sector)];
      return { rank, sector, units, fills: fleet.fills(units, rank), standIns: standInReader.at(places[0], rank) };
    });
    const steps = cards.map(({ rank, sector, units, fills, standIns }, i): RankStep => {
      const lower = adds[i] ? cards[i - 1] : undefined;
      const [added, recast]: Arrival[][] = [[], []];
      for (const [position, unit] of units.entries()) {
        const before = lower?.fills[lower.units.indexOf(unit)];
        if (before !== fills[position]) (before === undefined ? added : recast).push(arrivalOf(unit, fills[position]));
      }
      return {
        sector: sector < 0 ? '' : sectorLabel(sector),
        added,
        recast,
        standIns: standIns
          .filter(
            ({ unit, standIn }) => !lower?.standIns.some((same) => same.unit === unit && same.standIn === standIn),
          )
          .map(({ unit, standIn }) => ({
            unit: fleet.units[unit],
            standIn: standIn < 0 ? undefined : arrivalOf(standIn, fills[units.indexOf(unit)]),
          })),
        fills,
        assemblySeconds: 0,
        chanceMet: chanceMet(plan, units),
        shortfall: fleet.shortfall(units, rank),
      };
    });
    const lowest = cards.find(({ rank, units }) => units.length > 0 && fleet.ranks[rank].callType === callType);
    let chance = 0;
    for (const place of places) {
      reader.moveTo(place);
      for (const [unit, arrival] of timed) arrival.arrivalSeconds += reader.arrival(unit) / places.length;
      for (const [i, step] of steps.entries()) step.assemblySeconds += reader.assembly(cards[i].units) / places.length;
      if (chanceOf && lowest)
        chance += chanceOf(lowest.rank, lowest.units[0], reader.arrival(lowest.units[0])) / places.length;
    }
    return { steps, chanceInTime: chanceOf && chance };
  };
}
