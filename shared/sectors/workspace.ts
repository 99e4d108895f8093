import { isDeepStrictEqual } from 'node:util';
import { buildPlaceIndex } from '../addresses/build-index.ts';
import type { PlaceIndex } from '../addresses/index-format.ts';
import { withLocatedCalls } from '../addresses/locate-calls.ts';
import { type AddressSearch, searchOf } from '../addresses/place-finder.ts';
import { once } from '../core/once.ts';
import type { OnProgress } from '../core/progress.ts';
import { type CallLog, revisedLog } from '../model/call-log.ts';
import { garrisonAsLogged } from '../model/earlier-roster.ts';
import type { Garrison, GarrisonSource, Station } from '../model/garrison.ts';
import type { RoadGraph } from '../roads/graph.ts';
import { readRoads } from '../roads/read-roads.ts';
import { createTravel, stationOrigins } from '../travel/create-travel.ts';
import type { ClosedRoad, Travel } from '../travel/travel.ts';
import { withArrivalModel } from './arrival.ts';
import { withBuildings } from './buildings.ts';
import { MOST_STATIONS_ROUTED_IN_FULL } from './horizon.ts';
import { finiteTimes, type StationTimes, timesOfStations } from './nearest-stations.ts';
import { placeTargets } from './places.ts';
import type { Plan } from './plan.ts';
import { assemblePlan, planFromTimes, prepare, routeShard } from './stages.ts';

/** A garrison with all that follows from it, each part worked out on first use. */
export interface Workspace {
  readonly garrison: Garrison;
  readonly log?: CallLog;
  graph(): RoadGraph | undefined;
  travel(): Travel;
  plan(): Plan;
  placeIndex(): PlaceIndex;
  /** Finds houses, junctions, buildings and streets by a caller's words. */
  addresses(): AddressSearch;
  /** The same roads, places and demand under other stations, units or travel settings, or with roads shut. */
  revised(garrison: Garrison, closures?: readonly ClosedRoad[]): Workspace;
}

interface Parts {
  garrison: Garrison;
  log?: CallLog;
  closures?: readonly ClosedRoad[];
  graph: () => RoadGraph | undefined;
  plan: (travel: () => Travel) => Plan;
  placeIndex?: () => PlaceIndex;
}

/** Keeps every matrix to some tens of megabytes. */
const MATRIX_ENTRIES = 16_000_000;

function withClosures(travel: Travel, closures: readonly ClosedRoad[]): Travel {
  const also = (more: readonly ClosedRoad[] = []): ClosedRoad[] => [...closures, ...more];
  return {
    hasRoads: travel.hasRoads,
    approach: (target, origins, options) =>
      travel.approach(target, origins, { ...options, closures: also(options?.closures) }),
    matrix: (origins, targets, options) =>
      travel.matrix(origins, targets, { ...options, closures: also(options?.closures) }),
    drives: (origin, targets) => travel.drives(origin, targets),
    roadside: (point) => travel.roadside(point),
  };
}

const siteKey = ({ id, lat, lon }: Station): string => `${lat} ${lon} ${id}`;

function revisedPlan(base: Plan, garrison: Garrison, travel: Travel, sameRoads: boolean): Plan {
  const before = base.garrison;
  // A large region's plan leaves out far stations (see horizon.ts), and other units might need those times.
  const isComplete = before.stations.length <= MOST_STATIONS_ROUTED_IN_FULL;
  const canReuse = sameRoads && isComplete && isDeepStrictEqual(before.settings.travel, garrison.settings.travel);
  const reusable = canReuse ? timesOfStations(base.nearest, before.stations.length) : [];
  const known = new Map<string, StationTimes>(reusable.map((times, i) => [siteKey(before.stations[i]), times]));

  const targets = placeTargets(base.places, before);
  const origins = stationOrigins(garrison);
  const changed = [...origins.keys()].filter((station) => !known.has(siteKey(garrison.stations[station])));
  while (changed.length > 0) {
    const batch = changed.splice(0, Math.ceil(MATRIX_ENTRIES / targets.length));
    const seconds = travel.matrix(
      batch.map((station) => origins[station]),
      targets,
    );
    batch.forEach((station, row) => {
      const times = finiteTimes(seconds.subarray(row * targets.length, (row + 1) * targets.length));
      known.set(siteKey(garrison.stations[station]), times);
    });
  }
  const ofStation = garrison.stations.map((station) => known.get(siteKey(station)) as StationTimes);
  return { ...planFromTimes({ ...base, garrison, warnings: [] }, ofStation), arrival: base.arrival };
}

/** The plan with its arrival model, which is fitted to the stations and units that answered the log's calls. */
export function fittedPlan(plan: Plan, graph: RoadGraph | undefined, log: CallLog | undefined): Plan {
  const earlier = garrisonAsLogged(plan.garrison, log);
  if (earlier === plan.garrison) return withArrivalModel(plan, log);
  const { arrival } = withArrivalModel(revisedPlan(plan, earlier, createTravel(earlier, graph), true), log);
  // When the earlier units were out says nothing of today's.
  return { ...plan, arrival: { ...arrival, busy: undefined } };
}

/** For studies of what has happened: the workspace of the stations and units that answered the log's calls. */
export function asLogged(workspace: Workspace): Workspace {
  const { garrison, log } = workspace;
  const earlier = garrisonAsLogged(garrison, log);
  if (earlier === garrison || !log) return workspace;
  return { ...workspace.revised(earlier), log: revisedLog(log, { earlierRoster: undefined }) };
}

function workspaceOf({ garrison, log, closures = [], graph, plan: makePlan, ...parts }: Parts): Workspace {
  const placeIndex = parts.placeIndex ?? once(() => buildPlaceIndex({ garrison }, graph()));
  const travel = once(() => {
    const open = createTravel(garrison, graph());
    return closures.length > 0 ? withClosures(open, closures) : open;
  });
  const plan = once(() => makePlan(travel));
  return {
    garrison,
    log,
    graph,
    travel,
    plan,
    placeIndex,
    addresses: once(() => searchOf(placeIndex(), garrison.settings.name)),
    revised: (other, moreClosures = []) =>
      workspaceOf({
        garrison: other,
        log,
        graph,
        placeIndex,
        closures: [...closures, ...moreClosures],
        plan: (otherTravel) => revisedPlan(plan(), other, otherTravel(), moreClosures.length === 0),
      }),
  };
}

/** The source with its calls located and its buildings added, and what is read from its map on first use. */
export function openSource(
  given: GarrisonSource,
  onProgress: OnProgress,
): { source: GarrisonSource } & Pick<Workspace, 'graph' | 'placeIndex'> {
  const { roads } = given;
  const graph = once(() => {
    if (roads) onProgress({ stage: 'reading-roads' });
    return roads && readRoads(roads, given.garrison.settings.travel);
  });
  const placeIndex = once(() => buildPlaceIndex(given, graph()));
  const located = withLocatedCalls(given, () => searchOf(placeIndex(), given.garrison.settings.name));
  const source = given.garrison.settings.planBuildings ? withBuildings(located, graph()) : located;
  return { source, graph, placeIndex };
}

export function openWorkspace(given: GarrisonSource, onProgress: OnProgress = () => {}): Workspace {
  const { source, graph, placeIndex } = openSource(given, onProgress);
  const { garrison, log } = source;
  const plan = (): Plan => {
    const roadGraph = graph();
    onProgress({ stage: 'choosing-places' });
    const prepared = prepare(source, roadGraph);
    const shards = Array.from({ length: prepared.shardCount }, (_, index) => {
      onProgress({ stage: 'routing', done: index, total: prepared.shardCount });
      return routeShard(prepared, roadGraph, index);
    });
    onProgress({ stage: 'forming-sectors' });
    return fittedPlan(assemblePlan(prepared, shards), roadGraph, log);
  };
  return workspaceOf({ garrison, log, graph, plan, placeIndex });
}

export function storedWorkspace({ plan, graph, log }: { plan: Plan; graph?: RoadGraph; log?: CallLog }): Workspace {
  return workspaceOf({
    garrison: plan.garrison,
    log,
    graph: () => graph,
    plan: () => (plan.arrival ? plan : fittedPlan(plan, graph, log)),
  });
}
