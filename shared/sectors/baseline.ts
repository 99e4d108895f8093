import { groupByKey } from '../core/growing-array.ts';
import { indexById } from '../core/order.ts';
import { allRanks, callTypesOf } from '../model/call-types.ts';
import { ArrivalReader } from './cards.ts';
import { placeId } from './places.ts';
import type { NearestStations, Plan } from './plan.ts';

export interface DistrictOrders {
  /** The first-due station of each place; -1 where no unit can come. */
  districtOfPlace: Int32Array;
  /** By station: the units of the needed types, in the one order that its whole district uses. */
  orders: Uint16Array[];
  /** By station, then place in its order: the time by which the order was made. */
  seconds: number[][];
}

function firstDueStations(plan: Plan): Int32Array {
  const reader = new ArrivalReader(plan);
  const { fleet } = reader;
  const top = plan.garrison.settings.ranks.length - 1;
  const { start, station, seconds } = plan.nearest;
  const firstRankAt = fleet.unitsAt.map((units) => units.filter((unit) => fleet.canServe(unit, 0)));
  return new Int32Array(plan.places.lat.length).map((_, place) => {
    // Nearly every place has a unit of the first rank, and finding that one needs no sorting.
    let soonest = -1;
    let least = Infinity;
    for (let i = start[place]; i < start[place + 1] && fleet.soonestArrival(seconds[i]) <= least; i++) {
      for (const unit of firstRankAt[station[i]]) {
        const time = fleet.arrivalSeconds(unit, seconds[i]);
        if (time > least || (time === least && unit > soonest)) continue;
        soonest = unit;
        least = time;
      }
    }
    if (soonest >= 0) return fleet.stationOf[soonest];
    const order = reader.moveTo(place).order();
    const first = order.find((unit) => fleet.canServe(unit, top)) ?? order.at(0);
    return first === undefined ? -1 : fleet.stationOf[first];
  });
}

function noteFarthest(nearest: NearestStations, place: number, farthest: Float64Array, reached: Uint32Array): void {
  const { start, station, seconds } = nearest;
  for (let i = start[place]; i < start[place + 1]; i++) {
    if (seconds[i] > farthest[station[i]]) farthest[station[i]] = seconds[i];
    reached[station[i]]++;
  }
}

/** Today's practice: one order for a first-due district, by each station's time to the point farthest from it. */
export function districtOrders(plan: Plan): DistrictOrders {
  const { fleet } = new ArrivalReader(plan);
  const stationCount = plan.garrison.stations.length;
  const districtOfPlace = firstDueStations(plan);
  const districts = groupByKey(districtOfPlace, stationCount);
  const timedOrders = plan.garrison.stations.map((_, district) => {
    const farthest = new Float64Array(stationCount);
    const reached = new Uint32Array(stationCount);
    for (let member = districts.start[district]; member < districts.start[district + 1]; member++) {
      noteFarthest(plan.nearest, districts.members[member], farthest, reached);
    }
    const latest = (unit: number): number => fleet.arrivalSeconds(unit, farthest[fleet.stationOf[unit]]);
    const reach = (unit: number): number => reached[fleet.stationOf[unit]];
    // A station that reaches only part of the district comes after those that reach more of it.
    const order = Uint16Array.from(fleet.unitsAt.filter((_, home) => reached[home] > 0).flat()).sort(
      (a, b) => reach(b) - reach(a) || latest(a) - latest(b) || a - b,
    );
    const times: number[] = [];
    for (const unit of order) times.push(Math.max(latest(unit), times.at(-1) ?? 0));
    return { order, times };
  });
  return {
    districtOfPlace,
    orders: timedOrders.map(({ order }) => order),
    seconds: timedOrders.map(({ times }) => times),
  };
}

export interface Baseline {
  source: 'district-orders' | 'schedule';
  districtOfPlace: Int32Array;
  /** Undefined where the baseline says nothing. */
  cardAt(place: number, rank: number): readonly number[] | undefined;
}

/** What is sent today: the garrison's own schedule if it gave one, and else one order for each district. */
export function baselineOf(plan: Plan): Baseline {
  const { schedule, stations, units, settings } = plan.garrison;
  const { districtOfPlace, orders, seconds } = districtOrders(plan);
  if (!schedule?.length) {
    const { fleet } = new ArrivalReader(plan);
    const cards = orders.map((order, district) => {
      const offers = Array.from(order, (index, i) => ({
        index,
        unit: units[index],
        arrivalSeconds: seconds[district][i],
      }));
      return callTypesOf(settings).flatMap(({ firstRank }) => fleet.cardsFrom(offers, firstRank));
    });
    return {
      source: 'district-orders',
      districtOfPlace,
      cardAt: (place, rank) => cards[districtOfPlace[place]]?.[rank],
    };
  }
  const unitIndex = indexById(units);
  const byRank = allRanks(settings).map(({ id }) => {
    const cards = schedule.filter(({ rank }) => rank === id);
    return new Map(cards.map((card) => [card.place, card.units.flatMap((unit) => unitIndex.get(unit) ?? [])]));
  });
  const stationIds = indexById(stations);
  return {
    source: 'schedule',
    districtOfPlace,
    cardAt: (place, rank) => {
      const id = placeId(plan, place);
      // Where an object and a station share an id, the row is the station's district.
      const own = stationIds.has(id) ? undefined : byRank[rank].get(id);
      return own ?? byRank[rank].get(stations[districtOfPlace[place]]?.id);
    },
  };
}
