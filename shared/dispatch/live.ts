import * as z from 'zod';
import type { LatLon } from '../core/geo.ts';
import { once } from '../core/once.ts';
import type { Garrison, Unit } from '../model/garrison.ts';
import { minuteOfWeek } from '../model/time-of-week.ts';
import { hasEnoughCrew, isOnDuty } from '../model/units.ts';
import type { ClosedRoad, Origin } from '../travel/travel.ts';

export const unitStatusSchema = z.enum([
  'available',
  'dispatched',
  'en-route',
  'on-scene',
  'returning',
  'out-of-service',
]);
export type UnitStatus = z.infer<typeof unitStatusSchema>;

/** In town a vehicle covers well over a kilometre in this time, so an older position says little. */
export const MAX_POSITION_AGE_SECONDS = 120;

/** A drive to the station at which a unit will stand by. */
interface Trip {
  from?: Origin;
  departedMs: number;
  arrivesMs: number;
}

/** Today's figures, in place of the roster's. */
export type Today = Pick<Unit, 'crew' | 'baCrew' | 'waterLitres'>;

/** A unit without a state is available at its own station, as the roster describes it. */
export interface UnitState {
  status: UnitStatus;
  sinceMs: number;
  /** When `returning` lapses to `available`. */
  untilMs?: number;
  /** The incident that it is on. Type and station are copied here, since a new plan may drop the unit meanwhile. */
  held?: { incident: string; type: string; station: string; sentMs: number; expectedMs?: number };
  /** The station it was moved up to. */
  standBy?: string;
  trip?: Trip;
  today?: Today;
}

export interface Position extends LatLon {
  atMs: number;
}

export interface Closure extends ClosedRoad {
  id: string;
  fromMs: number;
  untilMs: number;
  reason?: string;
}

export interface LiveState {
  units: ReadonlyMap<string, UnitState>;
  positions: ReadonlyMap<string, Position>;
  closures: readonly Closure[];
}

export const ALL_IN_QUARTERS: LiveState = { units: new Map(), positions: new Map(), closures: [] };

/** A unit as it is at one moment. */
export interface LiveUnit {
  /** With today's figures, and with the station at which it stands by. */
  unit: Unit;
  homeStation: string;
  status: UnitStatus;
  incident?: string;
  /** Absent once the unit has arrived. */
  trip?: Trip;
  position?: Position;
  /** Why it cannot be sent, although its status is free. */
  hindrance?: Hindrance;
  /** The vehicle that its crew is out with. */
  crewOutWith?: string;
}

export const hindranceSchema = z.enum(['crew-out', 'off-duty', 'crew-too-small']);
export type Hindrance = z.infer<typeof hindranceSchema>;

export function statusAt(state: UnitState | undefined, nowMs: number): UnitStatus {
  if (!state) return 'available';
  return state.untilMs !== undefined && state.untilMs <= nowMs ? 'available' : state.status;
}

export function isFree({ status }: { status: UnitStatus }): boolean {
  return status === 'available' || status === 'returning';
}

export function canBeSent(live: LiveUnit): boolean {
  return isFree(live) && live.hindrance === undefined;
}

export function isStale(position: Position, nowMs: number): boolean {
  return nowMs - position.atMs > MAX_POSITION_AGE_SECONDS * 1000;
}

export function closuresInForce({ closures }: LiveState, nowMs: number): Closure[] {
  return closures.filter(({ fromMs, untilMs }) => fromMs <= nowMs && nowMs < untilMs);
}

/** How firmly a vehicle holds its crew: 2 on a call, 1 on the road or at another station, and 0 at home. */
function holdOnCrew(live: LiveUnit): number {
  if (live.status === 'out-of-service') return 0;
  if (!isFree(live)) return 2;
  return Number(live.status === 'returning' || live.trip !== undefined || live.unit.station !== live.homeStation);
}

function noteHindrances(units: LiveUnit[], weekMinute: () => number): void {
  const holders = new Map<string | undefined, LiveUnit>();
  for (const live of units) {
    const { crewGroup } = live.unit;
    const holder = holders.get(crewGroup);
    if (crewGroup !== undefined && (!holder || holdOnCrew(live) > holdOnCrew(holder))) holders.set(crewGroup, live);
  }
  for (const live of units.filter(isFree)) {
    const holder = holders.get(live.unit.crewGroup);
    if (holder && holdOnCrew(holder) > holdOnCrew(live)) {
      live.hindrance = 'crew-out';
      live.crewOutWith = holder.unit.id;
    } else if (live.unit.duty !== undefined && !isOnDuty(live.unit, weekMinute())) live.hindrance = 'off-duty';
    else if (!hasEnoughCrew(live.unit)) live.hindrance = 'crew-too-small';
  }
}

/** The board as it is now, with the hours of duty of `atMs`. */
export function liveUnits(garrison: Garrison, live: LiveState, nowMs: number, atMs = nowMs): LiveUnit[] {
  const units = garrison.units.map((listed): LiveUnit => {
    const state = live.units.get(listed.id);
    // A new plan may have dropped the station that the unit was moved up to.
    const standBy = state?.standBy && garrison.stations.find(({ id }) => id === state.standBy)?.id;
    return {
      unit: state?.today || standBy ? { ...listed, ...state?.today, station: standBy ?? listed.station } : listed,
      homeStation: listed.station,
      status: statusAt(state, nowMs),
      incident: state?.held?.incident,
      trip: state?.trip && state.trip.arrivesMs > nowMs ? state.trip : undefined,
      position: live.positions.get(listed.id),
    };
  });
  noteHindrances(
    units,
    once(() => minuteOfWeek(atMs, garrison.settings.timeZone)),
  );
  return units;
}
