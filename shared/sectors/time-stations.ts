import { isDeepStrictEqual } from 'node:util';
import type { TravelModel } from '../model/travel-model.ts';
import { type Departure, type Destinations, targetTimer } from '../roads/destinations.ts';
import { type Links, NEVER, Search } from '../roads/search.ts';
import { secondsOfDriveMs } from '../travel/road-travel.ts';
import type { StationTimes } from './nearest-stations.ts';

/** All that timing some stations to every place needs. It is plain data, so other threads can take a share. */
export interface TimingWork {
  links: Links;
  destinations: Destinations;
  model: TravelModel;
  stations: (Departure & { isExempt: boolean })[];
  /** See `findHorizon`. `ms` goes by state, and `sureWithinMs` by place. */
  horizon?: { ms: Int32Array; sureWithinMs: Int32Array };
}

/** Writes the places that are reached into the start of `found`, and counts them. */
function findReached(ms: Int32Array, sureWithinMs: Int32Array | undefined, found: Uint32Array): number {
  let count = 0;
  for (let i = 0; i < ms.length; i++)
    if (ms[i] < NEVER && (!sureWithinMs || ms[i] <= sureWithinMs[i])) found[count++] = i;
  return count;
}

function secondsAt(place: Uint32Array, ms: Int32Array, model: TravelModel): Float32Array {
  const seconds = new Float32Array(place.length);
  for (let i = 0; i < place.length; i++) seconds[i] = secondsOfDriveMs(model, ms[place[i]]);
  return seconds;
}

/** Times any of the work's stations, by index. */
export function stationTimer({
  links,
  destinations,
  model,
  stations,
  horizon,
}: TimingWork): (index: number) => StationTimes {
  const msToPlaces = targetTimer(links, destinations, new Search(links.start.length - 1));
  const found = new Uint32Array(destinations.start.length - 1);
  let place = new Uint32Array(0);
  return (index) => {
    const limit = stations[index].isExempt ? undefined : horizon;
    const ms = msToPlaces(stations[index], limit?.ms);
    const reached = found.subarray(0, findReached(ms, limit?.sureWithinMs, found));
    // Most stations reach the same places, and then share one list of them.
    if (!isDeepStrictEqual(reached, place)) place = reached.slice();
    return { place, seconds: secondsAt(place, ms, model) };
  };
}
