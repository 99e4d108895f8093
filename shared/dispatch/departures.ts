import { type LatLon, metresBetween } from '../core/geo.ts';
import type { Station } from '../model/garrison.ts';
import { turnoutOf } from '../model/units.ts';
import type { Origin, Travel } from '../travel/travel.ts';
import { isFree, isStale, type LiveUnit, type Position } from './live.ts';

/** An available unit this near its station is in quarters, and needs its turnout. */
const IN_QUARTERS_METRES = 150;
/** After this, the last position of a unit that is not under way is no longer worth a warning. */
const FORGOTTEN_AFTER_MS = 15 * 60_000;

/** One way for a unit to start: it leaves `origin` after `delaySeconds`. */
interface Start {
  origin: Origin;
  delaySeconds: number;
}

export interface Departure {
  /** The unit takes whichever brings it sooner. */
  starts: Start[];
  timedFrom: 'station' | 'position' | 'estimate';
  doubt?: 'stale-position' | 'position-unusable' | 'position-unknown';
}

export interface Quarters {
  station: Station;
  origin: Origin;
}

export const underWayAt = ({ lat, lon }: LatLon): Origin => ({ lat, lon, moving: true });

/** We do not know how far along its trip the unit is. At worst it finishes the trip, or drives back to its start. */
function tripStarts({ trip, status }: LiveUnit, { origin }: Quarters, turnoutSeconds: number, nowMs: number): Start[] {
  if (!trip) return [{ origin, delaySeconds: turnoutSeconds }];
  const onward = { origin, delaySeconds: Math.max(turnoutSeconds, (trip.arrivesMs - nowMs) / 1000) };
  if (!trip.from) return [onward];
  const drivenSeconds = Math.max(0, (nowMs - trip.departedMs) / 1000);
  const delaySeconds = status === 'returning' ? drivenSeconds : Math.max(turnoutSeconds, drivenSeconds);
  return [onward, { origin: trip.from, delaySeconds }];
}

function suggestsAbsence(position: Position, station: Station, nowMs: number): boolean {
  return nowMs - position.atMs < FORGOTTEN_AFTER_MS && metresBetween(position, station) > IN_QUARTERS_METRES;
}

/** A busy unit is timed from its station, only to show what it would have given. */
export function departureOf(
  live: LiveUnit,
  quarters: Quarters,
  travel: Travel,
  nowMs: number,
  atNight: boolean,
): Departure {
  const turnoutSeconds = turnoutOf(live.unit, quarters.station, atNight);
  const { position } = live;
  const fromStation: Departure = {
    starts: [{ origin: quarters.origin, delaySeconds: turnoutSeconds }],
    timedFrom: 'station',
  };
  if (!isFree(live)) return fromStation;
  const underWay = live.status === 'returning' || live.trip !== undefined;
  const isAway = position && (underWay || suggestsAbsence(position, quarters.station, nowMs));
  const unplaced = (doubt: Departure['doubt']): Departure =>
    underWay
      ? { starts: tripStarts(live, quarters, turnoutSeconds, nowMs), timedFrom: 'estimate', doubt }
      : { ...fromStation, doubt };

  if (!position || !isAway) return underWay ? unplaced('position-unknown') : fromStation;
  if (isStale(position, nowMs)) return unplaced('stale-position');
  if (!travel.hasRoads || !travel.roadside(position)) return unplaced('position-unusable');
  return { starts: [{ origin: underWayAt(position), delaySeconds: 0 }], timedFrom: 'position' };
}
