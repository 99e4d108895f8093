import { cardChanceOf, knowsScatter } from '../arrival/card-chance.ts';
import { freeUnitsOf } from '../arrival/free-units.ts';
import { round, sum } from '../core/numbers.ts';
import type { Unit } from '../model/garrison.ts';
import { ArrivalReader } from './cards.ts';
import { fleetOf } from './fleet.ts';
import { cardOf, type Plan, sectorCount, sectorLabel } from './plan.ts';
import { sectorStandIns } from './stand-ins.ts';

/** Arrival times over each sector's places. */
export interface SectorTimes {
  /** One for each entry of the rank's `cardUnits`. */
  meanArrival: Float64Array;
  latestArrival: Float64Array;
  /** By sector. */
  cells: Uint32Array;
  objects: Uint32Array;
  meanAssembly: Float64Array;
  latestAssembly: Float64Array;
  /** The mean chance that the first unit comes within the target; only where the scatter is known. */
  chanceInTime?: Float64Array;
}

function measureSectors(plan: Plan): SectorTimes[] {
  const { places, ranks } = plan;
  const reader = new ArrivalReader(plan);
  const chanceOf = knowsScatter(plan) ? cardChanceOf(plan) : undefined;
  const all = ranks.map((sectors): SectorTimes => {
    const count = sectorCount(sectors);
    return {
      meanArrival: new Float64Array(sectors.cardUnits.length),
      latestArrival: new Float64Array(sectors.cardUnits.length),
      cells: new Uint32Array(count),
      objects: new Uint32Array(count),
      meanAssembly: new Float64Array(count),
      latestAssembly: new Float64Array(count),
      chanceInTime: chanceOf && new Float64Array(count),
    };
  });
  reader.eachPlace((place) => {
    for (let rank = 0; rank < ranks.length; rank++) {
      const { sectorOfPlace, cardStart, cardUnits } = ranks[rank];
      const { meanArrival, latestArrival, cells, objects, meanAssembly, latestAssembly, chanceInTime } = all[rank];
      const sector = sectorOfPlace[place];
      if (sector < 0) continue;
      (place < places.cells.length ? cells : objects)[sector]++;
      const weight = 1 / (cells[sector] + objects[sector]);
      let assembly = 0;
      for (let i = cardStart[sector]; i < cardStart[sector + 1]; i++) {
        const arrival = reader.arrival(cardUnits[i]);
        meanArrival[i] += (arrival - meanArrival[i]) * weight;
        if (arrival > latestArrival[i]) latestArrival[i] = arrival;
        if (arrival > assembly) assembly = arrival;
      }
      meanAssembly[sector] += (assembly - meanAssembly[sector]) * weight;
      latestAssembly[sector] = Math.max(latestAssembly[sector], assembly);
      if (chanceInTime && chanceOf) {
        const first = cardUnits[cardStart[sector]];
        chanceInTime[sector] += (chanceOf(rank, first, reader.arrival(first)) - chanceInTime[sector]) * weight;
      }
    }
  });
  return all;
}

const measured = new WeakMap<Plan, SectorTimes[]>();

export function sectorTimes(plan: Plan, rank: number): SectorTimes {
  const all = measured.get(plan) ?? measureSectors(plan);
  measured.set(plan, all);
  return all[rank];
}

/** That none of a card's units is out on another call; undefined where nothing says how busy they are. */
export function chanceMet(plan: Plan, card: ArrayLike<number>): number | undefined {
  const free = freeUnitsOf(plan);
  if (!free.isKnown || card.length === 0) return undefined;
  const chance = free.cardMet(Array.from(card, (unit) => plan.garrison.units[unit]));
  return chance && round(chance, 3);
}

export interface SectorCard {
  sector: number;
  label: string;
  cells: number;
  objects: number;
  /** Arrivals are the mean over the sector's places, and the latest. */
  units: {
    unit: Unit;
    /** The type that it goes as. */
    fills: string;
    /** For a part-time unit: who goes outside its hours. Several, where that differs across the sector. */
    standIns?: Unit[];
    arrivalSeconds: number;
    latestArrivalSeconds: number;
  }[];
  assemblySeconds: number;
  latestAssemblySeconds: number;
  sumOfArrivalsSeconds: number;
  chanceInTime?: number;
  chanceMet?: number;
  shortfall: Record<string, number>;
}

export function sectorCards(plan: Plan, rank: number): SectorCard[] {
  const sectors = plan.ranks[rank];
  const times = sectorTimes(plan, rank);
  const fleet = fleetOf(plan.garrison);
  const standInsOf = sectorStandIns(plan, rank);
  return Array.from({ length: sectorCount(sectors) }, (_, sector) => {
    const start = sectors.cardStart[sector];
    const card = cardOf(sectors, sector);
    const fills = fleet.fills(card, rank);
    return {
      sector,
      label: sectorLabel(sector),
      cells: times.cells[sector],
      objects: times.objects[sector],
      units: Array.from(card, (unit, i) => ({
        unit: fleet.units[unit],
        fills: fills[i],
        standIns: fleet.units[unit].duty ? standInsOf(sector, unit).map((other) => fleet.units[other]) : undefined,
        arrivalSeconds: round(times.meanArrival[start + i], 1),
        latestArrivalSeconds: round(times.latestArrival[start + i], 1),
      })),
      assemblySeconds: round(times.meanAssembly[sector], 1),
      latestAssemblySeconds: round(times.latestAssembly[sector], 1),
      sumOfArrivalsSeconds: round(sum(times.meanArrival.subarray(start, start + card.length)), 1),
      chanceInTime: times.chanceInTime && round(times.chanceInTime[sector], 3),
      chanceMet: chanceMet(plan, card),
      shortfall: fleet.shortfall(card, rank),
    };
  });
}
