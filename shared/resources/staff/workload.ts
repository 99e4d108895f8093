import { type Notice, notice } from '../../core/notices.ts';
import { sum } from '../../core/numbers.ts';
import type { Garrison } from '../../model/garrison.ts';
import { crewNumbers } from '../../model/units.ts';
import type { GarrisonResult } from '../solving/garrison-result.ts';
import type { StaffOptions } from './schema.ts';

const USUAL_TURNOUTS = 500;

export interface Trade {
  id: string;
  vehiclesPerCall: number;
  crew: number;
  /** By station: the calls a year to which it is the nearest that has this type. */
  calls: number[];
}

/** Turnouts a year of one shift's crew. */
export interface Workload {
  turnoutsPerCrew: number;
  /** Today, if every call went to its nearest station. */
  busiest: number;
}

export function turnoutLimit(
  { stations, units }: Garrison,
  trades: Trade[],
  { turnoutsPerCrew: given, busiestAsLimit, shifts = 1 }: StaffOptions,
  assumptions: Notice[],
): Workload {
  const loads = trades.flatMap(({ id, vehiclesPerCall, calls }) =>
    stations.map((station, s) => {
      const vehicles = units.filter((unit) => unit.type === id && unit.station === station.id).length;
      return (calls[s] * vehiclesPerCall) / Math.max(1, vehicles) / shifts;
    }),
  );
  // Above the load and never on it, or rounding could add a crew.
  const busiest = 10 * (Math.floor(Math.max(0, ...loads) / 10) + 1);
  if (given !== undefined) return { turnoutsPerCrew: given, busiest };
  const isRaised = busiestAsLimit && busiest > USUAL_TURNOUTS;
  const turnoutsPerCrew = isRaised ? busiest : USUAL_TURNOUTS;
  assumptions.push(
    notice(isRaised ? 'assumed-turnouts-per-crew/busiest' : 'assumed-turnouts-per-crew', { turnoutsPerCrew }),
  );
  return { turnoutsPerCrew, busiest };
}

/** Vehicles that share a crew count once, with the largest crew among them. */
export function currentHeadCount({ units }: Garrison, trades: Trade[], shifts: number): number {
  const sizes = new Map<number, number>();
  for (const [unit, crew] of crewNumbers(units).entries()) {
    const size = trades.find(({ id }) => id === units[unit].type)?.crew ?? 0;
    sizes.set(crew, Math.max(size, sizes.get(crew) ?? 0));
  }
  return shifts * sum([...sizes.values()]);
}

export function spareCrewWarnings(
  { stations, units }: Garrison,
  crews: Record<string, Record<string, number>>,
  { moveUnits }: GarrisonResult['scenario'],
  workload: Workload,
): Notice[] {
  const movedTo = new Map(moveUnits.map(({ id, station }) => [id, station]));
  const vehiclesAt = (station: string, type: string): number =>
    units.filter((unit) => unit.type === type && (movedTo.get(unit.id) ?? unit.station) === station).length;
  const crowded = Object.entries(crews)
    .filter(([station, byType]) => Object.entries(byType).some(([type, count]) => count > vehiclesAt(station, type)))
    .map(([station]) => stations.find(({ id }) => id === station)?.name ?? station);
  return crowded.length > 0 ? [notice('more-crews-than-vehicles', { stations: crowded, ...workload })] : [];
}
