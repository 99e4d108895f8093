import { createHash } from 'node:crypto';
import { addressPoints } from '../addresses/points.ts';
import { indexById } from '../core/order.ts';
import { InputError, inputError, type Problem } from '../core/problems.ts';
import type { Garrison, GarrisonSource, SourceFile } from '../model/garrison.ts';
import {
  type Destinations,
  departuresOf,
  destinationsOf,
  msBeyond,
  type RoadSpots,
  roadSpotsOf,
} from '../roads/destinations.ts';
import { GRAPH_FORMAT, ROUTING_REVISION, type RoadGraph } from '../roads/graph.ts';
import type { RoadSpot } from '../roads/open-roads.ts';
import type { VehicleSize } from '../roads/road-rules.ts';
import type { Router } from '../roads/router.ts';
import { requireTimes, routerFor } from '../travel/create-travel.ts';
import { withBuildings } from './buildings.ts';
import { inOwnFiles, placementProblems } from './check-roads.ts';
import { decompose } from './decompose.ts';
import { estimateDemand } from './demand.ts';
import { findHorizon, type Horizon } from './horizon.ts';
import { finiteTimes, type Memory, nearestStations, type StationTimes, withTimes } from './nearest-stations.ts';
import { choosePlaces, findPlace, timedPoint } from './places.ts';
import type { Demand, Places, Plan } from './plan.ts';
import { planWarnings } from './plan-warnings.ts';
import { stationTimer, type TimingWork } from './time-stations.ts';

/** Routing about this many stations takes long enough to be worth starting another Lambda function for. */
const STATIONS_PER_SHARD = 32;

interface Routing {
  origins: RoadSpot[][];
  targets: RoadSpots;
  horizon?: Horizon;
}

/** All that the shards and the final stage need, apart from the graph. */
export interface Prepared {
  garrison: Garrison;
  places: Places;
  demand: Demand;
  routing?: Routing;
  /** A hash of all that routing depends on. A build with the same key can reuse the stored shards. */
  routingKey: string;
  /** Absent in a build that the first release began. */
  routingRevision?: number;
  shardCount: number;
  warnings: Problem[];
}

/** The road times of a run of stations. */
export type Shard = StationTimes[];

function digest(parts: unknown[]): string {
  const hash = createHash('sha256').update(`${ROUTING_REVISION}`);
  for (const part of parts) hash.update(ArrayBuffer.isView(part) ? (part as Uint8Array) : JSON.stringify(part ?? null));
  return hash.digest('hex').slice(0, 32);
}

/** A hash of all that the graph depends on. A build with the same key can reuse the stored graph. */
export function roadsKey(roads: SourceFile, vehicle: VehicleSize): string {
  const { vehicleHeightMetres, vehicleWidthMetres, vehicleWeightTonnes } = vehicle;
  return digest([GRAPH_FORMAT.version, vehicleHeightMetres, vehicleWidthMetres, vehicleWeightTonnes, roads.bytes]);
}

function routingKey({ settings }: Garrison, router: Router, { origins, targets, horizon }: Routing): string {
  const { startUpSeconds, rightOfWayFactor, factors } = settings.travel;
  const { start, to, ms } = router.timed.forward;
  return digest([
    [STATIONS_PER_SHARD, startUpSeconds, rightOfWayFactor, factors.distance, origins, horizon?.exempt, targets.count],
    ...[start, to, ms, router.timed.edgeMs, router.graph.states.linkArc],
    ...[targets.target, targets.edge, targets.fraction, targets.gapMetres, horizon?.ms],
  ]);
}

function snapEverything(garrison: Garrison, places: Places, router: Router): Routing {
  const origins = garrison.stations.map((station) => router.snapper.starts(station));
  return {
    origins: origins.map((points) => points.map(({ edge, fraction, gapMetres }) => ({ edge, fraction, gapMetres }))),
    targets: roadSpotsOf(places.lat.length, (i) => router.snapper.ends(timedPoint(places, i))),
    horizon: findHorizon(garrison, router, origins),
  };
}

/** The first stage: chooses the places, and finds where they and the stations meet the roads. */
export function prepare(given: GarrisonSource, graph: RoadGraph | undefined): Prepared {
  const source = withBuildings(given, graph);
  const { garrison, log, warnings } = source;
  requireTimes(garrison, graph);
  const router = graph && routerFor(garrison, graph);
  const problems = router ? inOwnFiles(placementProblems(garrison, router), given) : [];
  if (problems.some(({ severity }) => severity === 'error')) throw new InputError(problems);
  const places = choosePlaces(garrison, router, addressPoints(source, graph));
  if (router ? places.cells.length === 0 : places.lat.length === 0) {
    throw inputError(router ? 'no-places/near-roads' : 'no-places/to-plan', {});
  }
  const routing = router && snapEverything(garrison, places, router);
  const estimate = estimateDemand(garrison, places, { log, graph });
  return {
    garrison,
    places,
    demand: estimate.demand,
    routing,
    routingKey: routing ? routingKey(garrison, router, routing) : digest([]),
    routingRevision: ROUTING_REVISION,
    shardCount: routing ? Math.ceil(garrison.stations.length / STATIONS_PER_SHARD) : 0,
    warnings: [...warnings, ...problems, ...estimate.warnings],
  };
}

const laidOut = new WeakMap<Routing, Destinations>();

/** For the stations from `first` up to `end`, or all. Undefined for a garrison without roads. */
export function timingWork(
  { garrison, routing }: Prepared,
  graph: RoadGraph | undefined,
  first = 0,
  end: number = garrison.stations.length,
): TimingWork | undefined {
  if (!routing || !graph) return undefined;
  const roads = routerFor(garrison, graph).open();
  const { origins, targets, horizon } = routing;
  const destinations = laidOut.get(routing) ?? destinationsOf(roads, targets);
  laidOut.set(routing, destinations);
  return {
    links: roads.forward,
    destinations,
    model: garrison.settings.travel,
    stations: departuresOf(roads, origins.slice(first, end), targets).map((departure, i) => ({
      ...departure,
      isExempt: horizon?.exempt.includes(first + i) ?? false,
    })),
    horizon: horizon && { ms: horizon.ms, sureWithinMs: msBeyond(destinations, horizon.ms) },
  };
}

/** The second stage, which can run on many machines at once. */
export function routeShard(prepared: Prepared, graph: RoadGraph | undefined, index: number): Shard {
  const work = timingWork(prepared, graph, index * STATIONS_PER_SHARD, (index + 1) * STATIONS_PER_SHARD);
  return work ? [...work.stations.keys()].map(stationTimer(work)) : [];
}

function withSuppliedTimes({ garrison, places }: Prepared, roadTimes: StationTimes[]): StationTimes[] {
  const stationIndex = indexById(garrison.stations);
  const supplied = garrison.stations.map(() => new Map<number, number>());
  for (const { station, object, seconds } of garrison.suppliedTimes ?? []) {
    const place = findPlace({ places, garrison }, object);
    if (place >= 0) supplied[stationIndex.get(station) as number].set(place, seconds ?? Infinity);
  }
  const none = finiteTimes(new Float32Array(0));
  return supplied.map((times, station) => withTimes(roadTimes[station] ?? none, times, places.lat.length));
}

export function planFromTimes(
  { garrison, places, demand, warnings }: Pick<Plan, 'garrison' | 'places' | 'demand' | 'warnings'>,
  ofStation: readonly StationTimes[],
  Memory?: Memory,
): Plan {
  const nearest = nearestStations(ofStation, places.lat.length, Memory);
  const plan = { garrison, places, nearest, demand, ranks: decompose(garrison, nearest), warnings };
  return { ...plan, warnings: [...warnings, ...planWarnings(plan)] };
}

/** The last stage: joins the shards, lets supplied times replace routed ones, and forms the sectors. */
export function assemblePlan(prepared: Prepared, shards: readonly Shard[], Memory?: Memory): Plan {
  return planFromTimes(prepared, withSuppliedTimes(prepared, shards.flat()), Memory);
}
