import type { LatLon } from '../core/geo.ts';
import { round } from '../core/numbers.ts';
import { type UnanswerableError, unanswerable } from '../core/problems.ts';
import { ROAD_CLASSES } from '../model/road-classes.ts';
import { type TravelModel, travelSecondsOfDrive } from '../model/travel-model.ts';
import { pathsIgnoringClosures, walkMetres } from '../roads/cordon-walks.ts';
import { departuresOf, destinationsOf, roadSpotsOf, targetTimer } from '../roads/destinations.ts';
import { InboundSearch } from '../roads/inbound-search.ts';
import type { OpenRoads } from '../roads/open-roads.ts';
import { type Path, pathBends, pathMetres, tracePath } from '../roads/paths.ts';
import type { RoadPoint } from '../roads/road-index.ts';
import type { Router } from '../roads/router.ts';
import { NEVER } from '../roads/search.ts';
import type { Snapper } from '../roads/snapping.ts';
import { offRoadMs } from '../roads/timed-roads.ts';
import { placeWarnings } from './place-warnings.ts';
import type { Approach, Drive, Origin, Route, Target, Travel, TravelOptions } from './travel.ts';

/** To a tenth of a second, so that the times we print are the times we sorted by. */
export function secondsOfDriveMs(model: TravelModel, ms: number): number {
  // Math.round gives the same, but takes several times as long.
  return ms >= NEVER ? Infinity : Math.floor(travelSecondsOfDrive(model, ms / 1000) * 10 + 0.5) / 10;
}

export class RoadTravel implements Travel {
  readonly hasRoads = true;
  readonly #router: Router;
  readonly #model: TravelModel;
  readonly #originPoints = new WeakMap<Origin, RoadPoint[]>();

  constructor(router: Router, model: TravelModel) {
    this.#router = router;
    this.#model = model;
  }

  approach(target: Target, origins: readonly Origin[], { closures }: TravelOptions = {}): Approach {
    const { roads, snapper } = this.#router.under(closures);
    const found = snapper.ends(target);
    if (found.length === 0 && !snapper.nearestRoad(target)) throw this.#farFromRoads(target);
    const beside = found.length === 0 ? snapper.endsBeside(target) : undefined;
    const ends = beside?.ends ?? found;
    const starts = origins.map((origin) => this.#starts(origin, snapper));
    const inside = origins.map((origin) => this.#insideClosure(roads, origin, [target]).get(0));
    const inbound = new InboundSearch(
      roads,
      this.#router.search,
      ends,
      starts,
      inside.map((path) => path?.ms),
    );
    return {
      warnings: placeWarnings(this.#router, snapper, target, { ends, within: beside?.kind }),
      next: () => {
        const next = inbound.next();
        return next && { origin: next.origin, seconds: secondsOfDriveMs(this.#model, next.ms) };
      },
      route: (origin) => this.#route(roads, starts[origin], ends, inside[origin]),
    };
  }

  matrix(origins: readonly Origin[], targets: readonly Target[], options: TravelOptions = {}): Float32Array {
    const { roads, snapper } = this.#router.under(options.closures);
    const spots = roadSpotsOf(targets.length, (target) => snapper.ends(targets[target]));
    const msToTargets = targetTimer(roads.forward, destinationsOf(roads, spots), this.#router.search);
    const departures = departuresOf(
      roads,
      origins.map((origin) => this.#starts(origin, snapper)),
      spots,
    );
    const seconds = new Float32Array(origins.length * targets.length).fill(Infinity);
    origins.forEach((origin, row) => {
      const times = msToTargets(departures[row]);
      for (const [target, { ms }] of this.#insideClosure(roads, origin, targets)) {
        times[target] = Math.min(times[target], ms);
      }
      for (let target = 0; target < times.length; target++) {
        seconds[row * targets.length + target] = secondsOfDriveMs(this.#model, times[target]);
      }
      options.onProgress?.({ stage: 'routing', done: row + 1, total: origins.length });
    });
    return seconds;
  }

  drives(origin: Origin, targets: readonly Target[]): (Drive | undefined)[] {
    const { search, graph, timed, snapper } = this.#router;
    const roads = this.#router.open();
    const start = this.#starts(origin, snapper);
    if (start.length === 0) return targets.map(() => undefined);
    search.begin(roads.forward, roads.leavingAny(start)).advance();
    return targets.map((target) => {
      const path = tracePath(roads, search, 'forward', start, snapper.ends(target));
      if (!path) return undefined;
      const secondsByClass = ROAD_CLASSES.map(() => 0);
      for (const { edge, from, to } of path.legs) {
        secondsByClass[graph.edges.roadClass[edge]] += (Math.abs(to - from) * timed.edgeMs[edge]) / 1000;
      }
      return { seconds: path.ms / 1000, metres: pathMetres(graph.edges, path), secondsByClass };
    });
  }

  roadside(point: LatLon): ReturnType<Travel['roadside']> {
    const { snapper } = this.#router;
    const found = snapper.ends(point)[0] ?? snapper.nearestRoad(point);
    return (
      found && { lat: found.lat, lon: found.lon, gapMetres: found.gapMetres, street: this.#router.streetAt(found) }
    );
  }

  #starts(origin: Origin, snapper: Snapper): RoadPoint[] {
    const starts = this.#originPoints.get(origin) ?? this.#router.snapper.starts(origin, origin.moving);
    this.#originPoints.set(origin, starts);
    return snapper.outOfClosures(origin, starts, origin.moving);
  }

  /** By target: a vehicle that is in the same closure follows the closed road, at the pace of the last stretch. */
  #insideClosure(roads: OpenRoads, origin: Origin, targets: readonly Target[]): Map<number, Path> {
    const { search, snapper } = this.#router;
    const open = this.#router.open();
    const starts = roads === open ? [] : this.#starts(origin, snapper);
    const shut = starts.find((start) => roads.isShutAt(start));
    if (!shut) return new Map();
    const inside = targets
      .map((target, index) => ({ index, ends: snapper.ends(target) }))
      .filter(({ ends }) => ends.some((end) => roads.enclosesBoth(shut, end)));
    const paths = pathsIgnoringClosures(
      open,
      search,
      'forward',
      starts,
      inside.map(({ ends }) => ends),
    );
    return new Map(
      paths.flatMap((path, i): [number, Path][] =>
        path ? [[inside[i].index, { ...path, ms: Math.max(path.ms, offRoadMs(walkMetres(open, path))) }]] : [],
      ),
    );
  }

  #route(roads: OpenRoads, starts: RoadPoint[], ends: RoadPoint[], inside?: Path): Route | undefined {
    const { search, graph } = this.#router;
    const byOpenRoads = tracePath(roads, search, 'backward', starts, ends);
    const path = inside && inside.ms <= (byOpenRoads?.ms ?? NEVER) ? inside : byOpenRoads;
    if (!path) return undefined;
    const { start, end } = path;
    const line = [[start.lon, start.lat], ...pathBends(graph.edges, path), [end.lon, end.lat]];
    return {
      metres: round(pathMetres(graph.edges, path)),
      line: line.map(([lon, lat]) => [round(lon, 6), round(lat, 6)]),
    };
  }

  #farFromRoads({ lat, lon }: Target): UnanswerableError {
    const { maxOffRoadMetres } = this.#model;
    const looksSwapped = Math.abs(lon) <= 90 && this.#router.snapper.nearestRoad({ lat: lon, lon: lat }) !== undefined;
    const key = looksSwapped ? 'far-from-roads/swapped' : 'far-from-roads/place';
    return unanswerable(key, { maxOffRoadMetres, lat, lon }, { maxOffRoadMetres, looksSwapped });
  }
}
