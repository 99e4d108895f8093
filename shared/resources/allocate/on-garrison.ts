import { HOURS_A_YEAR, overallKinds } from '../../arrival/calls/call-profile.ts';
import { metresBetween } from '../../core/geo.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { round, sum } from '../../core/numbers.ts';
import { inputError } from '../../core/problems.ts';
import type { Garrison } from '../../model/garrison.ts';
import { speedFactor } from '../../model/travel-model.ts';
import { canServeAs, crewMates } from '../../model/units.ts';
import type { Workspace } from '../../sectors/workspace.ts';
import type { StudyContext } from '../../study/study.ts';
import { stationOrigins } from '../../travel/create-travel.ts';
import {
  ABOUT_WORK,
  arrivalMinutes,
  byPlanPlace,
  type GarrisonDemand,
  garrisonDemand,
} from '../solving/garrison-demand.ts';
import { callsAt, fleetTypes, needCounter } from '../solving/garrison-needs.ts';
import { placed, zonesOf } from '../solving/garrison-result.ts';
import { travelSeconds } from '../solving/garrison-times.ts';
import { lateChances } from '../solving/late-chances.ts';
import { withPrice } from '../solving/price.ts';
import { afterRouting, idFinder, idsOf, startEffort } from '../solving/schemas.ts';
import { leastHeld, refuseUnknownTypes } from './allocate.ts';
import { awayOf, MOST_BUSY_SHARE } from './away.ts';
import { inLateCalls, leadingType } from './late-calls.ts';
import {
  type AllocationModel,
  type Approaches,
  approachesOf,
  type Placement,
  type VehicleType,
  vehicleMinutes,
  wantedBeyond,
} from './model.ts';
import { allocate, firstDueStations, type NamedSite, type Question } from './outcome.ts';
import { type AllocateOptions, type AllocateResult, MOST_STATIONS } from './schema.ts';

/** Charged for a vehicle that has no road to a fire, as when an island's rank needs more than the island holds. */
export const MISSING_MINUTES = 60;

/** The `wanted` of a type, by place, for one call there. */
export function wantedByPlace(
  { profile, places, plan }: GarrisonDemand,
  { id, fleet, busyShare }: Pick<VehicleType, 'id' | 'fleet' | 'busyShare'>,
): Float64Array[] {
  const countIn = needCounter(plan.garrison);
  const byRank = profile.rankKinds.map((_, rank) => {
    const needs = callsAt(profile, rank).map((call) => ({ perYear: call.share, vehicles: countIn(call.needs, id) }));
    return wantedBeyond(needs, fleet, busyShare);
  });
  return places.map((place) => byRank[profile.minRanks[place]]);
}

function withBusyShare(type: VehicleType, demand: GarrisonDemand, busyShare: number): VehicleType {
  return { ...type, busyShare, wanted: wantedByPlace(demand, { ...type, busyShare }) };
}

/** The minutes that a type spends on the way out, on scene and on the way back today, as a share of the year. */
function estimateBusyShare(type: VehicleType, { profile, summary, plan }: GarrisonDemand): number {
  const countIn = needCounter(plan.garrison);
  const sceneSeconds = overallKinds(profile).map(
    ({ share, needs, workSeconds }) => share * Math.min(type.fleet, countIn(needs, type.id)) * workSeconds,
  );
  const minutes = (summary.callsPerYear * sum(sceneSeconds)) / 60 + 2 * vehicleMinutes(type, type.current ?? []);
  return Math.min(MOST_BUSY_SHARE, round(minutes / 60 / HOURS_A_YEAR / type.fleet, 4));
}

function modelOf(demand: GarrisonDemand, seconds: Float32Array, options: AllocateOptions): AllocationModel {
  const { garrison } = demand.plan;
  const { stations, units } = garrison;
  const pinned = new Set(options.pinned);
  const bySpeed = new Map<number, Approaches>();
  const types = fleetTypes(garrison).map((id): VehicleType => {
    const speed = speedFactor(garrison.settings.travel, id);
    const approaches =
      bySpeed.get(speed) ??
      approachesOf(arrivalMinutes(garrison, id, stations, seconds), stations.length, MISSING_MINUTES);
    bySpeed.set(speed, approaches);
    const held = stations.map((station) => units.filter((unit) => unit.type === id && unit.station === station.id));
    const current = held.map((here) => here.length);
    const staying = held.map((here) => here.filter((unit) => pinned.has(unit.id)).length);
    const least = leastHeld(id, staying, current, options);
    const counts = { id, fleet: sum(current), pinned: least, current, reach: [] };
    const scale = options.types?.includes(id) === false ? demand.callsPerYear.map(() => 0) : demand.callsPerYear;
    const plain = withBusyShare({ ...counts, approaches, scale, busyShare: 0, wanted: [] }, demand, 0);
    const busyShare =
      options.busyShare ??
      (options.busyAware ? estimateBusyShare({ ...plain, scale: demand.callsPerYear }, demand) : 0);
    return withBusyShare(plain, demand, busyShare);
  });
  const bays = stations.map((station) => station.bays ?? Infinity);
  return { stationIds: idsOf(stations), bays, types, maxMoves: options.maxMoves };
}

function lateModel(
  demand: GarrisonDemand,
  seconds: Float32Array,
  model: AllocationModel,
  options: AllocateOptions,
): AllocationModel {
  const { garrison } = demand.plan;
  const countIn = needCounter(garrison);
  const types = model.types.map((type) => {
    const { share, chances } = lateChances(
      demand,
      { type: type.id, sites: garrison.stations, seconds },
      ({ needs }) => leadingType(model.types, (id) => countIn(needs, id)) === type.id,
    );
    return inLateCalls(
      type,
      chances,
      Float64Array.from(type.scale, (calls) => calls * share),
      options.busyAware && options.busyShare === undefined ? awayOf(type, demand) : undefined,
    );
  });
  return { ...model, types };
}

/** The listed objects among the demand's places, with what each gets at its opening rank. */
function namedSites({ plan, profile, places }: GarrisonDemand): (NamedSite | undefined)[] {
  const countIn = needCounter(plan.garrison);
  return places.map((place) => {
    const object = plan.garrison.objects[place - plan.places.cells.length];
    const { needs } = profile.rankKinds[profile.minRanks[place]];
    return object && { id: object.id, needs: (type) => countIn(needs, type) };
  });
}

/** A vehicle cannot leave the crew that it shares, nor part-time hours the people who keep them. */
function tiedUnits({ units }: Garrison): string[] {
  return idsOf(units.filter((unit) => unit.duty !== undefined || crewMates(unit, units).length > 0));
}

/** Names the unit of each move: the last by id of those that may leave. */
function withUnits(
  { units }: Garrison,
  moves: AllocateResult['moves'],
  pinned: string[] = [],
): AllocateResult['moves'] {
  const movable = units.filter(({ id }) => !pinned.includes(id));
  return moves.map((move) => {
    const index = movable.findLastIndex(({ station, type }) => station === move.from && type === move.type);
    return { ...move, unit: movable.splice(index, 1)[0].id };
  });
}

function modelNotices({ types, bays }: AllocationModel, seconds: Float32Array, options: AllocateOptions): Notice[] {
  const notices: Notice[] = [];
  const unlimited = bays.filter((count) => count === Infinity).length;
  if (unlimited > 0) notices.push(notice('assumed-unlimited-bays', { stations: unlimited }));
  if (seconds.includes(Infinity)) notices.push(notice('assumed-missing-minutes', { minutes: MISSING_MINUTES }));
  if (options.goal === 'late-calls' && types.length > 1) notices.push(notice('assumed-leading-type', {}));
  if (options.busyAware && options.busyShare === undefined) {
    const shares = types.map(({ id, busyShare }) => `${id} ${round(busyShare * 100, 1)} %`);
    notices.push(notice('assumed-busy-share', { shares }));
  }
  return notices;
}

function shortFleetWarnings({ profile, plan }: GarrisonDemand): Notice[] {
  const needs = overallKinds(profile).flatMap((kind) => Object.entries(kind.needs));
  const short = needs.filter(
    ([type, count]) => count > plan.garrison.units.filter((unit) => canServeAs(unit, type)).length,
  );
  const types = [...new Set(short.map(([type]) => type))];
  return types.length > 0 ? [notice('fleet-too-small', { types })] : [];
}

function checkOptions(garrison: Garrison, options: AllocateOptions): void {
  if (garrison.stations.length > MOST_STATIONS) {
    throw inputError('too-large/stations-to-allocate', { limit: MOST_STATIONS, stations: garrison.stations.length });
  }
  refuseUnknownTypes(fleetTypes(garrison), options);
  const findUnit = idFinder(idsOf(garrison.units), 'units');
  for (const id of options.pinned ?? []) findUnit(id, 'pinned');
}

export async function allocateOnGarrison(
  workspace: Workspace,
  given: AllocateOptions,
  context: StudyContext,
): Promise<AllocateResult> {
  const effort = startEffort(given, context);
  const { garrison } = workspace;
  const { stations } = garrison;
  checkOptions(garrison, given);
  const forLateCalls = given.goal === 'late-calls';
  const tied = tiedUnits(garrison);
  const options = { ...given, busyAware: given.busyAware ?? forLateCalls, pinned: [...(given.pinned ?? []), ...tied] };
  const demand = garrisonDemand(
    workspace,
    options,
    options.busyAware && options.busyShare === undefined ? [] : ABOUT_WORK,
  );
  const seconds = travelSeconds(workspace, demand, stationOrigins(garrison), effort);
  const model = modelOf(demand, seconds, options);
  const question: Question = {
    model,
    late: forLateCalls ? lateModel(demand, seconds, model, options) : undefined,
    sites: namedSites(demand),
    distance: (from, to) => metresBetween(stations[from], stations[to]),
  };
  const { result, placement } = await allocate(question, afterRouting(effort, options));
  const moves = withUnits(garrison, result.moves, options.pinned);
  const zonings = model.types.map((type, t) => ({
    type: type.id,
    stationOfPlace: byPlanPlace(demand, firstDueStations(type, placement[t])),
  }));
  const advice: AllocateResult = {
    ...result,
    moves,
    stations: stations.map(placed),
    demand: demand.summary,
    zones: zonesOf(demand.plan, model.stationIds, zonings),
    scenario: {
      openStations: [],
      closeStations: [],
      moveUnits: moves.map(({ unit, to }) => ({ id: unit as string, station: to })),
    },
    assumptions: [
      ...demand.assumptions,
      ...modelNotices(model, seconds, options),
      ...(tied.length > 0 ? [notice('assumed-tied-units', { units: tied })] : []),
    ],
    warnings: [
      ...demand.warnings,
      ...shortFleetWarnings(demand),
      ...result.warnings,
      ...emptiedWarnings(model, placement),
      ...allPinnedWarnings(garrison, given),
      ...(options.withinMinutes === undefined ? [] : [notice('unused-option/within-minutes', {})]),
    ],
  };
  return withPrice(advice, workspace, options, context);
}

function allPinnedWarnings(garrison: Garrison, { pinned = [], types }: AllocateOptions): Notice[] {
  return (types ?? fleetTypes(garrison))
    .filter((type) => garrison.units.every((unit) => unit.type !== type || pinned.includes(unit.id)))
    .map((type) => notice('all-pinned', { type }));
}

function emptiedWarnings({ stationIds, types }: AllocationModel, placement: Placement): Notice[] {
  const stations = stationIds.filter(
    (_, s) => types.some(({ current }) => current?.[s]) && placement.every((held) => held[s] === 0),
  );
  return stations.length > 0 ? [notice('stations-emptied', { stations })] : [];
}
