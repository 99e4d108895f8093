import type { TravelModel } from '../model/travel-model.ts';
import { type Departure, type Destinations, msToTargets } from '../roads/destinations.ts';
import { type Links, NEVER, type Search } from '../roads/search.ts';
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

export function timeStation(work: TimingWork, index: number, search: Search): StationTimes {
  const station = work.stations[index];
  const horizon = station.isExempt ? undefined : work.horizon;
  return reachedPlaces(msToTargets(work, station, search, horizon?.ms), work.model, horizon?.sureWithinMs);
}

function reachedPlaces(ms: Int32Array, model: TravelModel, sureWithinMs: Int32Array | undefined): StationTimes {
  const isReached = (i: number): boolean => ms[i] < NEVER && (!sureWithinMs || ms[i] <= sureWithinMs[i]);
  let count = 0;
  for (let i = 0; i < ms.length; i++) if (isReached(i)) count++;
  const place = new Uint32Array(count);
  const seconds = new Float32Array(count);
  for (let i = 0, at = 0; at < count; i++) {
    if (!isReached(i)) continue;
    place[at] = i;
    seconds[at++] = secondsOfDriveMs(model, ms[i]);
  }
  return { place, seconds };
}
