import { notice } from '../../core/notices.ts';
import { sum } from '../../core/numbers.ts';
import { inputError, unanswerable } from '../../core/problems.ts';
import { unreadKeys, unusedOptions } from '../../readiness/unread-input.ts';
import type { StudyContext } from '../../study/study.ts';
import { lateChancesOfMinutes } from '../solving/late-chances.ts';
import { idFinder, idsOf, minutesMatrix, startEffort } from '../solving/schemas.ts';
import { inLateCalls, leadingType } from './late-calls.ts';
import { type AllocationModel, approachesOf, type Need, type Reach, wantedBeyond } from './model.ts';
import { allocate, type NamedSite } from './outcome.ts';
import { type AllocateOptions, type AllocateProblem, type AllocateResult, allocateProblemSchema } from './schema.ts';

function countOf(counts: Record<string, number> | undefined, type: string): number {
  return counts && Object.hasOwn(counts, type) ? counts[type] : 0;
}

/** The least that each station must hold of a type, under the options that hold some vehicles in place. */
export function leastHeld(type: string, pinned: number[], current: number[], options: AllocateOptions): number[] {
  const stays = options.types !== undefined && !options.types.includes(type);
  return pinned.map((count, s) => Math.max(count, stays ? current[s] : 0, countOf(options.minPerStation, type)));
}

function refuseUnknownType(types: string[], id: string, field: string): void {
  if (!types.includes(id)) throw inputError('unknown-id/fleet-type', { field, id, types });
}

export function refuseUnknownTypes(types: string[], { types: chosen = [], minPerStation = {} }: AllocateOptions): void {
  for (const type of chosen) refuseUnknownType(types, type, 'types');
  for (const type of Object.keys(minPerStation)) refuseUnknownType(types, type, 'minPerStation');
}

function checkedCounts(problem: AllocateProblem, key: 'current' | 'pinned'): (type: string) => number[] {
  const findStation = idFinder(idsOf(problem.stations), 'stations');
  const types = Object.keys(problem.fleet);
  const counts = new Map(Object.entries(problem[key] ?? {}));
  for (const [station, held] of counts) {
    findStation(station, key);
    for (const type of Object.keys(held)) refuseUnknownType(types, type, `${key}.${station}`);
  }
  return (type) => problem.stations.map(({ id }) => countOf(counts.get(id), type));
}

function refuseShortFleet({ sites, fleet }: AllocateProblem): void {
  let worst: { site: string; type: string; count: number } | undefined;
  for (const { id, fires } of sites) {
    for (const [type, count] of fires.flatMap(({ perYear, needs }) => (perYear > 0 ? Object.entries(needs) : []))) {
      if (count > countOf(fleet, type) && count > (worst?.count ?? 0)) worst = { site: id, type, count };
    }
  }
  if (!worst) return;
  const { site, type, count } = worst;
  const values = { place: site, type, fleet: countOf(fleet, type), smallestFleet: count };
  throw unanswerable('too-few-vehicles/for-fire', values, { places: [site], type, smallestFleet: count });
}

function reachOf({ sites, stations }: AllocateProblem, needs: Need[][]): Reach[] {
  const bySet = new Map<string, Reach>();
  for (const [site, { id, minutes }] of sites.entries()) {
    const least = needs[site].reduce((most, { perYear, vehicles }) => Math.max(most, perYear > 0 ? vehicles : 0), 0);
    if (least === 0 || !minutes.includes(null)) continue;
    const reaching = [...stations.keys()].filter((station) => minutes[station] !== null);
    if (reaching.length === 0) throw unanswerable('unreachable-place/from-stations', { place: id }, { places: [id] });
    const key = reaching.join();
    if (least > (bySet.get(key)?.least ?? 0)) bySet.set(key, { place: id, stations: reaching, least });
  }
  return [...bySet.values()];
}

export function allocationModel(problem: AllocateProblem, options: AllocateOptions): AllocationModel {
  const { stations, sites } = problem;
  const maxMoves = options.maxMoves ?? problem.maxMoves;
  const busyShare = options.busyShare ?? problem.busyShare ?? 0;
  if (!problem.current && (maxMoves !== undefined || options.types)) {
    throw inputError('missing-value/current-placement', {});
  }
  if (options.busyAware && busyShare === 0) throw inputError('missing-value/busy-share', {});
  refuseUnknownTypes(Object.keys(problem.fleet), options);
  const [currentOf, pinnedOf] = [checkedCounts(problem, 'current'), checkedCounts(problem, 'pinned')];
  const minutes = minutesMatrix(sites, stations.length, { places: 'sites', origins: 'stations' });
  refuseShortFleet(problem);
  const longest = minutes.reduce((most, time) => (time > most && time < Infinity ? time : most), 0);
  const approaches = approachesOf(minutes, stations.length, longest);
  const types = Object.entries(problem.fleet).map(([id, fleet]) => {
    const needs = sites.map(({ fires }) => fires.map((fire) => ({ ...fire, vehicles: countOf(fire.needs, id) })));
    return {
      id,
      fleet,
      pinned: leastHeld(id, pinnedOf(id), currentOf(id), options),
      current: problem.current && currentOf(id),
      busyShare,
      approaches,
      scale: sites.map(() => 1),
      wanted: needs.map((ofSite) => wantedBeyond(ofSite, fleet, busyShare)),
      reach: reachOf(problem, needs),
    };
  });
  return { stationIds: idsOf(stations), bays: stations.map(({ bays = Infinity }) => bays), types, maxMoves };
}

function lateModel(
  { sites, stations }: AllocateProblem,
  model: AllocationModel,
  withinMinutes?: number,
): AllocationModel {
  if (withinMinutes === undefined) throw inputError('missing-value/within-minutes', { goal: 'late-calls' });
  const minutes = minutesMatrix(sites, stations.length, { places: 'sites', origins: 'stations' });
  const chances = lateChancesOfMinutes(minutes, withinMinutes);
  const types = model.types.map((type) => {
    const leads = (needs: Record<string, number>): boolean =>
      leadingType(model.types, (id) => countOf(needs, id)) === type.id;
    const calls = sites.map(({ fires }) => sum(fires.map(({ perYear, needs }) => (leads(needs) ? perYear : 0))));
    return inLateCalls(type, chances, calls);
  });
  return { ...model, types };
}

function namedSite({ id, fires }: AllocateProblem['sites'][number]): NamedSite {
  const needs = (type: string): number =>
    fires.reduce((most, fire) => Math.max(most, fire.perYear > 0 ? countOf(fire.needs, type) : 0), 0);
  return { id, needs };
}

export async function allocateProblem(
  problem: AllocateProblem,
  options: AllocateOptions,
  context: StudyContext,
): Promise<AllocateResult> {
  const effort = startEffort(options, context);
  const model = allocationModel(problem, options);
  const late = options.goal === 'late-calls' ? lateModel(problem, model, options.withinMinutes) : undefined;
  const { result } = await allocate({ model, late, sites: problem.sites.map(namedSite) }, effort);
  if (late) result.assumptions.push(notice('assumed-file-scatter', {}), notice('assumed-leading-type', {}));
  else if (options.withinMinutes !== undefined) result.warnings.push(notice('unused-option/within-minutes', {}));
  const unused = unusedOptions(options, ['pinned', 'callsPerYear', 'rankShares'], 'with a problem file');
  return { ...result, warnings: [...result.warnings, ...unreadKeys(allocateProblemSchema, problem), ...unused] };
}
