import type { PlaceOfCall } from '../arrival/calls/logged-calls.ts';
import { findPlace } from './places.ts';
import type { Plan } from './plan.ts';

/** By a plan's places and a log's latitudes: for each call 0 until it is asked about, and then its place plus 2. */
const found = new WeakMap<Plan['places'], WeakMap<Float64Array, Uint32Array>>();

/** Finding a place takes microseconds, and the demand, the arrival model and the statistics all ask for every call's. */
export function placeFinder(plan: Pick<Plan, 'places' | 'garrison'>): PlaceOfCall {
  const ofLogs = found.get(plan.places) ?? new WeakMap<Float64Array, Uint32Array>();
  found.set(plan.places, ofLogs);
  return ({ lat, lon, calls }, call) => {
    if (Number.isNaN(lat[call] + lon[call])) return -1;
    const places = ofLogs.get(lat) ?? (ofLogs.set(lat, new Uint32Array(calls)).get(lat) as Uint32Array);
    places[call] ||= findPlace(plan, { lat: lat[call], lon: lon[call] }) + 2;
    return places[call] - 2;
  };
}
