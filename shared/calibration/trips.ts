import type { LatLon } from '../core/geo.ts';
import { type Call, type CallLog, callsOf, type UnitResponse } from '../model/call-log.ts';
import type { Garrison, Station } from '../model/garrison.ts';
import { timeOfWeek } from '../model/time-of-week.ts';
import type { TimeOfWeek } from '../model/travel-model.ts';
import { urgencyTest } from '../model/urgent.ts';
import type { Drive, Travel } from '../travel/travel.ts';

/** A shorter trip means that the crew reported leaving and arriving at once; a longer one, that it reported late. */
const SHORTEST_TRIP_SECONDS = 10;
const LONGEST_TRIP_SECONDS = 7200;
/** More trips would only slow the fit, without changing it. */
const MOST_TRIPS = 20_000;
export const FEWEST_TRIPS = 30;

/** An observed drive from a station to a call. */
export interface Trip extends LatLon {
  /** The index of its call in the log. */
  call: number;
  station: Station;
  type?: string;
  when: TimeOfWeek;
  observedSeconds: number;
}

export interface RoutedTrip extends Trip {
  drive: Drive;
}

export type Cause =
  'not-urgent' | 'no-position' | 'unknown-station' | 'no-times' | 'implausible-time' | 'not-sampled' | 'no-route';

export interface Observations {
  trips: Trip[];
  /** Units sent that give no trip, by cause. */
  leftOut: Partial<Record<Cause, number>>;
  /** The log does not say when units set off, so the stated turnout was taken from the time since dispatch. */
  turnoutAssumed: boolean;
}

type StartOf = (response: UnitResponse, station: Station) => number | undefined;
const whenEnRoute: StartOf = ({ enRouteMs }) => enRouteMs;
const afterTurnout: StartOf = ({ dispatchedMs }, { turnoutSeconds }) =>
  dispatchedMs && dispatchedMs + turnoutSeconds * 1000;

function gather(
  log: CallLog,
  { settings, stations, units }: Garrison,
  startOf: StartOf,
): Omit<Observations, 'turnoutAssumed'> {
  const isUrgent = urgencyTest(settings);
  const stationById = new Map(stations.map((station) => [station.id, station]));
  const typeById = new Map(units.map(({ id, type }) => [id, type]));
  const tripOf = ({ lat, lon }: Call, call: number, response: UnitResponse): Trip | Cause => {
    const station = stationById.get(response.station ?? '');
    if (!station || response.isIndirect) return 'unknown-station';
    if (lat === undefined || lon === undefined) return 'no-position';
    const startMs = startOf(response, station);
    if (startMs === undefined || response.arrivedMs === undefined) return 'no-times';
    const observedSeconds = (response.arrivedMs - startMs) / 1000;
    if (observedSeconds < SHORTEST_TRIP_SECONDS || observedSeconds > LONGEST_TRIP_SECONDS) return 'implausible-time';
    const type = typeById.get(response.unit ?? '');
    return { call, lat, lon, station, type, when: timeOfWeek(startMs, settings.timeZone), observedSeconds };
  };
  const trips: Trip[] = [];
  const leftOut: Observations['leftOut'] = {};
  let index = -1;
  for (const call of callsOf(log)) {
    index++;
    const urgent = isUrgent(call);
    for (const response of call.responses) {
      const trip = urgent ? tripOf(call, index, response) : 'not-urgent';
      if (typeof trip === 'string') leftOut[trip] = (leftOut[trip] ?? 0) + 1;
      else trips.push(trip);
    }
  }
  if (trips.length <= MOST_TRIPS) return { trips, leftOut };
  const sample = Array.from({ length: MOST_TRIPS }, (_, i) => trips[Math.floor((i * trips.length) / MOST_TRIPS)]);
  return { trips: sample, leftOut: { ...leftOut, 'not-sampled': trips.length - MOST_TRIPS } };
}

export function observedTrips(log: CallLog, garrison: Garrison): Observations {
  const timed = gather(log, garrison, whenEnRoute);
  const inferred = timed.trips.length < FEWEST_TRIPS ? gather(log, garrison, afterTurnout) : undefined;
  return inferred && inferred.trips.length >= FEWEST_TRIPS
    ? { ...inferred, turnoutAssumed: true }
    : { ...timed, turnoutAssumed: false };
}

/** Routes the trips, with one road search for each station. Trips with no route are dropped. */
export function routed(trips: readonly Trip[], travel: Travel): RoutedTrip[] {
  const byStation = new Map<Station, Trip[]>();
  for (const trip of trips) {
    const ofStation = byStation.get(trip.station) ?? [];
    byStation.set(trip.station, ofStation);
    ofStation.push(trip);
  }
  return [...byStation].flatMap(([{ lat, lon }, ofStation]) =>
    travel.drives({ lat, lon }, ofStation).flatMap((drive, i) => (drive ? { ...ofStation[i], drive } : [])),
  );
}
