import { sum } from '../core/numbers.ts';
import { indexById } from '../core/order.ts';
import { type CallType, callTypesOf } from '../model/call-types.ts';
import type { Garrison, Unit } from '../model/garrison.ts';
import { speedFactor } from '../model/travel-model.ts';
import { canServeAs, crewNumbers, turnoutOf, typesOf } from '../model/units.ts';
import { isPlain } from '../sectors/assignment.ts';
import { demandOf, type Plan } from '../sectors/plan.ts';
import type { Reserve } from './candidate.ts';

/**
 * Places that the same posts reach in time form one zone, so cover is counted over zones and not over places.
 * Each station is a post, under its own index. A unit with a turnout or speed of its own is a further one while at home.
 */
export interface Zones {
  targetSeconds: number;
  zoneOfPlace: Int32Array;
  /** Of the calls that this type of unit is sent to. */
  demandOfPlace: Float32Array;
  demand: number[];
  zonesOfPost: number[][];
  /** Those of them that it still reaches in time under the closures. */
  zonesOfPostNow: number[][];
  stationIndex: Map<string, number>;
  /** By unit id. */
  ownPosts: Map<string, { station: string; post: number }>;
}

interface Post {
  station: number;
  turnoutSeconds: number;
  speedFactor: number;
}

/** The call types whose lowest rank sends this type of unit. */
function callTypesSending({ settings }: Garrison, unitType: string): CallType[] {
  return callTypesOf(settings).filter(
    ({ ranks: [{ needs }] }) => Object.hasOwn(needs, unitType) && needs[unitType] > 0,
  );
}

/** The strictest target among the call types that send this type of unit. */
function targetSecondsOf(garrison: Garrison, unitType: string): number {
  const { settings } = garrison;
  const sending = callTypesSending(garrison, unitType);
  return 60 * (sending.length > 0 ? Math.min(...sending.map((type) => type.targetMinutes)) : settings.targetMinutes);
}

function postsOf(
  { stations, units, settings }: Garrison,
  unitType: string,
  atNight: boolean,
): Pick<Zones, 'stationIndex' | 'ownPosts'> & { posts: Post[] } {
  const stationIndex = indexById(stations);
  const postAt = (station: number, unit: Pick<Unit, 'type' | 'turnoutSeconds' | 'nightTurnoutSeconds'>): Post => ({
    station,
    turnoutSeconds: turnoutOf(unit, stations[station], atNight),
    speedFactor: speedFactor(settings.travel, unit.type),
  });
  const posts = stations.map((_, station) => postAt(station, { type: unitType }));
  const ownPosts: Zones['ownPosts'] = new Map();
  for (const unit of units.filter((listed) => canServeAs(listed, unitType))) {
    const own = postAt(stationIndex.get(unit.station) as number, unit);
    const usual = posts[own.station];
    if (own.turnoutSeconds !== usual.turnoutSeconds || own.speedFactor !== usual.speedFactor)
      ownPosts.set(unit.id, { station: unit.station, post: posts.push(own) - 1 });
  }
  return { posts, ownPosts, stationIndex };
}

type PostZones = Pick<Zones, 'zoneOfPlace' | 'demandOfPlace' | 'demand' | 'zonesOfPost' | 'zonesOfPostNow'>;

function findZones(
  { garrison, nearest }: Plan,
  demandOfPlace: Float32Array,
  posts: Post[],
  targetSeconds: number,
  closedSeconds?: Float32Array,
): PostZones {
  const postsAt = garrison.stations.map((): number[] => []);
  for (const [post, { station }] of posts.entries()) postsAt[station].push(post);
  const farthestSeconds = targetSeconds * posts.reduce((most, post) => Math.max(most, post.speedFactor), 0);
  const zoneOfPlace = new Int32Array(nearest.start.length - 1);
  const zonesOfPost = posts.map((): number[] => []);
  const zonesOfPostNow = closedSeconds ? posts.map((): number[] => []) : zonesOfPost;
  const isInTime = ({ turnoutSeconds, speedFactor: factor }: Post, seconds: number): boolean =>
    turnoutSeconds + seconds / factor <= targetSeconds;
  const demand: number[] = [];
  const zoneOfKey = new Map<string, number>();
  for (let place = 0; place < zoneOfPlace.length; place++) {
    const inTime: number[] = [];
    const delayed: number[] = [];
    for (let entry = nearest.start[place]; entry < nearest.start[place + 1]; entry++) {
      const seconds = nearest.seconds[entry];
      if (seconds > farthestSeconds) break;
      for (const post of postsAt[nearest.station[entry]]) {
        if (!isInTime(posts[post], seconds)) continue;
        inTime.push(post);
        if (closedSeconds && !isInTime(posts[post], closedSeconds[entry])) delayed.push(post);
      }
    }
    const key = String.fromCharCode(...inTime.sort((a, b) => a - b), ...delayed.sort((a, b) => a - b));
    let zone = zoneOfKey.get(key);
    if (zone === undefined) {
      zone = demand.push(0) - 1;
      zoneOfKey.set(key, zone);
      for (const post of inTime) zonesOfPost[post].push(zone);
      for (const post of closedSeconds ? inTime : []) if (!delayed.includes(post)) zonesOfPostNow[post].push(zone);
    }
    zoneOfPlace[place] = zone;
    demand[zone] += demandOfPlace[place];
  }
  return { zoneOfPlace, demandOfPlace, demand, zonesOfPost, zonesOfPostNow };
}

const zonesByPlan = new WeakMap<Plan | Float32Array, { byType: Map<string, Zones>; byPosts: Map<string, PostZones> }>();

/** `closedSeconds` are the plan's times under closures. */
export function zonesOf(plan: Plan, unitType: string, atNight = false, closedSeconds?: Float32Array): Zones {
  const known = zonesByPlan.get(closedSeconds ?? plan) ?? {
    byType: new Map<string, Zones>(),
    byPosts: new Map<string, PostZones>(),
  };
  zonesByPlan.set(closedSeconds ?? plan, known);
  const typeKey = `${atNight} ${unitType}`;
  const ready = known.byType.get(typeKey);
  if (ready) return ready;
  const targetSeconds = targetSecondsOf(plan.garrison, unitType);
  const { posts, ...names } = postsOf(plan.garrison, unitType, atNight);
  // Most types have the same posts, and share the work.
  const sending = callTypesSending(plan.garrison, unitType);
  const postsKey = JSON.stringify([targetSeconds, posts, plan.demand.ofCallType && sending.map(({ id }) => id)]);
  const found =
    known.byPosts.get(postsKey) ?? findZones(plan, demandOf(plan, sending), posts, targetSeconds, closedSeconds);
  const zones = { targetSeconds, ...found, ...names };
  known.byPosts.set(postsKey, found);
  known.byType.set(typeKey, zones);
  return zones;
}

/** The units that can serve as a type, but only one of each crew. */
export function crewsServing(units: readonly Unit[], type: string): Unit[] {
  const able = units.filter((unit) => canServeAs(unit, type));
  return [...new Set(crewNumbers(able))].map((unit) => able[unit]);
}

/** Which zones the free units of one type reach in time, as units come and go. A post is given by its index. */
export class Coverage {
  readonly zones: Zones;
  readonly #unitsAt: Int32Array;
  readonly #postsCovering: Int32Array;
  readonly #losses = new Map<number, number>();

  constructor(zones: Zones, units: readonly Pick<Unit, 'id' | 'station'>[]) {
    this.zones = zones;
    this.#unitsAt = new Int32Array(zones.zonesOfPost.length);
    this.#postsCovering = new Int32Array(zones.demand.length);
    for (const unit of units) this.add(this.postOf(unit), 1);
  }

  postOf({ id, station: stationId }: Pick<Unit, 'id' | 'station'>): number {
    const own = this.zones.ownPosts.get(id);
    if (own?.station === stationId) return own.post;
    const station = this.zones.stationIndex.get(stationId);
    if (station === undefined) throw new RangeError(`The plan has no station ${stationId}.`);
    return station;
  }

  add(post: number, count: 1 | -1): void {
    const wasStaffed = this.#unitsAt[post] > 0;
    this.#unitsAt[post] += count;
    if (wasStaffed === this.#unitsAt[post] > 0) return;
    for (const zone of this.zones.zonesOfPost[post]) this.#postsCovering[zone] += count;
    this.#losses.clear();
  }

  covers(zone: number): boolean {
    return this.#postsCovering[zone] > 0;
  }

  coveredDemand(): number {
    return this.zones.demand.reduce((total, demand, zone) => (this.covers(zone) ? total + demand : total), 0);
  }

  /** The demand that loses cover if one unit leaves this post. */
  lossAt(post: number): number {
    if (this.#unitsAt[post] !== 1) return 0;
    const loss = this.#losses.get(post) ?? this.#demandCoveredBy(post, 1);
    this.#losses.set(post, loss);
    return loss;
  }

  /** The demand that gains cover if a unit comes to this post. */
  gainAt(post: number): number {
    return this.#unitsAt[post] > 0 ? 0 : this.#demandCoveredBy(post, 0);
  }

  #demandCoveredBy(post: number, postCount: number): number {
    let total = 0;
    for (const zone of this.zones.zonesOfPost[post]) {
      if (this.#postsCovering[zone] === postCount) total += this.zones.demand[zone];
    }
    return total;
  }
}

/** `freeUnits` are all the garrison's free units, each with the station at which it now stands by. */
export function createReserve(plan: Plan, freeUnits: readonly Unit[], atNight = false): Reserve {
  const byType = new Map<string, Coverage>();
  const coverageOf = (type: string): Coverage => {
    const coverage = byType.get(type) ?? new Coverage(zonesOf(plan, type, atNight), crewsServing(freeUnits, type));
    byType.set(type, coverage);
    return coverage;
  };
  /** A crew that leaves takes with it the cover of every type that its vehicles can serve as. */
  const postsLeftBy = (unit: Unit): [Coverage, number][] => {
    const vehicles =
      unit.crewGroup === undefined ? [unit] : freeUnits.filter(({ crewGroup }) => crewGroup === unit.crewGroup);
    return [...new Set(vehicles.flatMap(typesOf))].map((type) => {
      const coverage = coverageOf(type);
      return [coverage, coverage.postOf(crewsServing(vehicles, type)[0])];
    });
  };
  return {
    lossWithout(unit) {
      if (!isPlain(unit)) return sum(postsLeftBy(unit).map(([coverage, post]) => coverage.lossAt(post)));
      const coverage = coverageOf(unit.type);
      return coverage.lossAt(coverage.postOf(unit));
    },
    withdraw(unit) {
      for (const [coverage, post] of postsLeftBy(unit)) coverage.add(post, -1);
    },
  };
}
