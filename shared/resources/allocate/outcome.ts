import { type Notice, notice } from '../../core/notices.ts';
import { round, sum } from '../../core/numbers.ts';
import { type Effort, proofOf, tidy } from '../solving/proof.ts';
import { lateWithAllAway } from './late-calls.ts';
import { type AllocationModel, heldAt, isAllowed, type Placement, totalMinutes, type VehicleType } from './model.ts';
import { placeVehicles } from './place-vehicles.ts';
import type { AllocateResult } from './schema.ts';

/** By place, the nearest station that holds a vehicle; -1 for none. */
export function firstDueStations({ approaches: { start, station } }: VehicleType, held: readonly number[]): Int32Array {
  return start
    .subarray(1)
    .map((end, place) => station.subarray(start[place], end - 1).find((one) => held[one] > 0) ?? -1);
}

function byStationAndType({ stationIds, types }: AllocationModel, placement: Placement): AllocateResult['allocation'] {
  return Object.fromEntries(
    stationIds.map((id, station) => [id, Object.fromEntries(types.map((type, t) => [type.id, placement[t][station]]))]),
  );
}

type Distance = (from: number, to: number) => number;

/** Pairs the stations that lose a vehicle with those that gain one, nearest first. */
function movesOf(model: AllocationModel, placement: Placement, distance: Distance): AllocateResult['moves'] {
  const { stationIds } = model;
  return model.types.flatMap(({ id, current = [] }, t) => {
    const spare = current.map((today, station) => today - placement[t][station]);
    const [losing, gaining] = [1, -1].map((sign) => [...spare.keys()].filter((station) => spare[station] * sign > 0));
    return losing
      .flatMap((from) => gaining.map((to) => ({ from, to, apart: distance(from, to) })))
      .sort((a, b) => a.apart - b.apart)
      .flatMap(({ from, to }) => {
        const length = Math.min(spare[from], -spare[to]);
        spare[from] -= length;
        spare[to] += length;
        return Array.from({ length }, () => ({ type: id, from: stationIds[from], to: stationIds[to] }));
      });
  });
}

function serviceZonesOf(
  { stationIds, types }: AllocationModel,
  placement: Placement,
  siteIds: (string | undefined)[],
): AllocateResult['serviceZones'] {
  return types.flatMap((type, t) => {
    const zones = stationIds.map((station) => ({ station, type: type.id, sites: [] as string[] }));
    for (const [place, station] of firstDueStations(type, placement[t]).entries()) {
      const id = siteIds[place];
      if (id !== undefined && station >= 0) zones[station].sites.push(id);
    }
    return zones.filter(({ sites }) => sites.length > 0);
  });
}

/** Today has a cost that can be compared only if it has the same fleet, and serves every site. */
function comparison(model: AllocationModel, cost: number): Partial<AllocateResult> & { warnings: Notice[] } {
  const today = model.types.map(({ current }) => current);
  if (today.length === 0 || !today.every((held) => held !== undefined)) return { warnings: [] };
  const current = byStationAndType(model, today);
  const isComparable = model.types.every(
    ({ fleet, reach }, t) =>
      sum(today[t]) === fleet && reach.every(({ stations, least }) => heldAt(stations, today[t]) >= least),
  );
  if (!isComparable) return { current, warnings: [notice('today-not-comparable', {})] };
  const before = totalMinutes(model, today);
  return {
    current,
    currentVehicleMinutesPerYear: tidy(before),
    vehicleMinutesSavedPerYear: tidy(tidy(before) - tidy(cost)),
    warnings: isAllowed(model, today) ? [] : [notice('today-breaks-rules', {})],
  };
}

/** A place that the answer names, with the vehicles that it is told to expect. */
export interface NamedSite {
  id: string;
  needs(type: string): number;
}

function sendersOf(
  { stationIds, types }: AllocationModel,
  placement: Placement,
  sites: (NamedSite | undefined)[],
): AllocateResult['senders'] {
  return sites.flatMap((site, place) =>
    types.flatMap(({ id: type, approaches: { start, station, minutes } }, t) => {
      let left = site?.needs(type) ?? 0;
      if (!site || left === 0) return [];
      const from: AllocateResult['senders'][number]['from'] = [];
      for (let entry = start[place]; entry < start[place + 1] - 1 && left > 0; entry++) {
        const count = Math.min(left, placement[t][station[entry]]);
        if (count > 0) from.push({ station: stationIds[station[entry]], count, minutes: round(minutes[entry], 2) });
        left -= count;
      }
      return [{ site: site.id, type, from }];
    }),
  );
}

export interface Question {
  /** In minutes. */
  model: AllocationModel;
  /** The same fleet and rules with costs in late calls, when that is the goal. */
  late?: AllocationModel;
  sites: (NamedSite | undefined)[];
  distance?: Distance;
}

export async function allocate(
  { model, late, sites, distance = () => 0 }: Question,
  effort: Effort,
): Promise<{ result: AllocateResult; placement: Placement }> {
  const aim = late ?? model;
  const { placement, cost, bound, proven, exchangeCost } = await placeVehicles(aim, effort);
  const unavoidable = late ? lateWithAllAway(late) : 0;
  const minutes = totalMinutes(model, placement);
  const compared = comparison(model, minutes);
  const today = model.types.map(({ current = [] }) => current);
  const result: AllocateResult = {
    goal: late ? 'late-calls' : 'vehicle-minutes',
    objective: tidy(cost + unavoidable),
    currentObjective: compared.currentVehicleMinutesPerYear && tidy(totalMinutes(aim, today) + unavoidable),
    vehicleMinutesPerYear: tidy(minutes),
    ...proofOf(cost + unavoidable, bound + unavoidable, proven),
    allocation: byStationAndType(model, placement),
    exchangeVehicleMinutesPerYear: late ? undefined : tidy(exchangeCost),
    busyShares: Object.fromEntries(model.types.map(({ id, busyShare }) => [id, busyShare])),
    moves: movesOf(model, placement, distance),
    stations: model.stationIds.map((id) => ({ id })),
    serviceZones: serviceZonesOf(
      model,
      placement,
      sites.map((site) => site?.id),
    ),
    senders: sendersOf(model, placement, sites),
    assumptions: [],
    ...compared,
  };
  return { result, placement };
}
