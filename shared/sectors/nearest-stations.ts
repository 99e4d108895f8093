import type { NearestStations } from './plan.ts';

/** The places that one station reaches, in rising order, with its travel times. */
export interface StationTimes {
  place: Uint32Array;
  seconds: Float32Array;
}

export function finiteTimes(seconds: Float32Array): StationTimes {
  const place = new Uint32Array(seconds.length);
  let count = 0;
  for (let i = 0; i < seconds.length; i++) if (seconds[i] < Infinity) place[count++] = i;
  const times = { place: place.slice(0, count), seconds: new Float32Array(count) };
  for (let i = 0; i < count; i++) times.seconds[i] = seconds[place[i]];
  return times;
}

export function withTimes(times: StationTimes, replaced: Map<number, number>, placeCount: number): StationTimes {
  if (replaced.size === 0) return times;
  const seconds = new Float32Array(placeCount).fill(Infinity);
  for (let i = 0; i < times.place.length; i++) seconds[times.place[i]] = times.seconds[i];
  for (const [place, value] of replaced) seconds[place] = value;
  return finiteTimes(seconds);
}

export function timesOfStations({ start, station, seconds }: NearestStations, stationCount: number): StationTimes[] {
  const counts = new Uint32Array(stationCount);
  for (let i = 0; i < station.length; i++) counts[station[i]]++;
  const all = Array.from(counts, (count) => ({ place: new Uint32Array(count), seconds: new Float32Array(count) }));
  counts.fill(0);
  for (let place = 0; place < start.length - 1; place++) {
    for (let i = start[place]; i < start[place + 1]; i++) {
      all[station[i]].place[counts[station[i]]] = place;
      all[station[i]].seconds[counts[station[i]]++] = seconds[i];
    }
  }
  return all;
}

/**
 * Neighbouring places order their stations almost alike, so each starts from the order of the one before
 * and an insertion sort finishes it.
 */
function sortEachPlace({ start, station, seconds }: NearestStations, stationCount: number): void {
  const unplaced = new Float32Array(stationCount).fill(-1);
  const candidates = new Uint16Array(2 * stationCount);
  let previousCount = 0;
  for (let place = 0; place < start.length - 1; place++) {
    const first = start[place];
    const count = start[place + 1] - first;
    for (let i = 0; i < count; i++) {
      unplaced[station[first + i]] = seconds[first + i];
      candidates[previousCount + i] = station[first + i];
    }
    for (let i = 0, end = first; end < first + count; i++) {
      const next = candidates[i];
      const time = unplaced[next];
      if (time < 0) continue;
      unplaced[next] = -1;
      let at = end++;
      for (; at > first && (seconds[at - 1] > time || (seconds[at - 1] === time && station[at - 1] > next)); at--) {
        seconds[at] = seconds[at - 1];
        station[at] = station[at - 1];
      }
      seconds[at] = time;
      station[at] = next;
    }
    for (let i = 0; i < count; i++) candidates[i] = station[first + i];
    if (count > 0) previousCount = count;
  }
}

/** Few enough that their entries stay in the processor's cache while each station adds its own. */
const PLACES_AT_ONCE = 512;

function countPlaces(start: Uint32Array, place: Uint32Array): void {
  for (let i = 0; i < place.length; i++) start[place[i] + 1]++;
}

/** Where the bulk of a plan is kept. Other threads can read shared memory without a copy. */
export type Memory = new (bytes: number) => ArrayBufferLike;

export function nearestStations(
  ofStation: readonly StationTimes[],
  placeCount: number,
  Memory: Memory = ArrayBuffer,
): NearestStations {
  const start = new Uint32Array(placeCount + 1);
  for (const { place } of ofStation) countPlaces(start, place);
  for (let place = 0; place < placeCount; place++) start[place + 1] += start[place];
  const nearest = {
    start,
    station: new Uint16Array(new Memory(2 * start[placeCount])),
    seconds: new Float32Array(new Memory(4 * start[placeCount])),
  };
  const next = start.slice();
  const added = new Uint32Array(ofStation.length);
  const addBelow = (end: number, station: number): void => {
    const { place, seconds } = ofStation[station];
    let i = added[station];
    for (; i < place.length && place[i] < end; i++) {
      const at = next[place[i]]++;
      nearest.station[at] = station;
      nearest.seconds[at] = seconds[i];
    }
    added[station] = i;
  };
  for (let first = 0; first < placeCount; first += PLACES_AT_ONCE) {
    for (let station = 0; station < ofStation.length; station++) addBelow(first + PLACES_AT_ONCE, station);
  }
  sortEachPlace(nearest, ofStation.length);
  return nearest;
}
