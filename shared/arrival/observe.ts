import { indexById } from '../core/order.ts';
import { known, orElse } from '../model/call-columns.ts';
import { CallList } from '../model/call-list.ts';
import { minuteOfWeek } from '../model/time-of-week.ts';
import { speedFactor } from '../model/travel-model.ts';
import { canServeAs, crewNumbers, hasEnoughCrew, isNight, isOnDuty, turnoutOf } from '../model/units.ts';
import { urgencyTest } from '../model/urgent.ts';
import {
  firstArrivalOf,
  inOrderOfStart,
  type OwnCalls,
  type PlaceOfCall,
  requirementReader,
  startMsOf,
} from './calls/logged-calls.ts';
import type { TimedPlaces } from './model.ts';

/** A unit's way to a call, as the plan has it. */
export interface Leg {
  unit: number;
  station: string;
  statedTurnout: number;
  plannedTravel: number;
}

/** A logged call beside the plan. */
export interface ObservedCall {
  /** Its row in the log's columns. */
  call: number;
  place: number;
  atNight: boolean;
  urgent: boolean;
  several: boolean;
  firstArrivalSeconds?: number;
  /** The listed units that went, with the seconds from their own alert until they arrived. */
  sent: (Leg & { arrivalSeconds?: number })[];
  /** The fastest units of the same types that the log shows free, soonest first. */
  nearestFree: Leg[];
  /** The unit that would have been first if none had been out. */
  firstDue?: Leg;
}

/** The observed ones among some calls, in the order of `observed`. */
export function callsObserved({ columns }: CallList, observed: readonly ObservedCall[]): CallList {
  return new CallList(
    columns,
    Uint32Array.from(observed, ({ call }) => call),
  );
}

const plannedArrival = ({ statedTurnout, plannedTravel }: Leg): number => statedTurnout + plannedTravel;

/**
 * Sets each call that has a time and a place beside the plan. A unit is out from its alert until the log shows it
 * available, and with `untilHome` also for the drive back, as in the simulation.
 */
export function* observeCalls(
  { garrison, nearest }: TimedPlaces,
  own: Pick<OwnCalls, 'calls' | 'namesUnits'>,
  placeOf: PlaceOfCall,
  { untilHome }: { untilHome: boolean },
): Iterable<ObservedCall> {
  const { calls, namesUnits } = own;
  const { columns } = calls;
  const { settings, stations, units } = garrison;
  const [stationIndex, unitIndex] = [indexById(stations), indexById(units)];
  const unitsAt = stations.map((): number[] => []);
  for (const [unit, { station }] of units.entries()) unitsAt[stationIndex.get(station) as number].push(unit);
  const crews = crewNumbers(units);
  const outUntilMs = new Float64Array(units.length).fill(-Infinity);
  const isUrgent = calls.byNature(urgencyTest(settings));
  const requirementOf = requirementReader(garrison, own);

  const legsTo = (place: number, minute: number, atNight: boolean): Leg[] => {
    const when = { weekday: Math.floor(minute / 1440), hour: Math.floor(minute / 60) % 24 };
    const legs: Leg[] = [];
    for (let entry = nearest.start[place]; entry < nearest.start[place + 1]; entry++) {
      const station = stations[nearest.station[entry]];
      for (const unit of unitsAt[nearest.station[entry]]) {
        const plannedTravel = nearest.seconds[entry] / speedFactor(settings.travel, units[unit].type, when);
        legs.push({
          unit,
          station: station.id,
          statedTurnout: turnoutOf(units[unit], station, atNight),
          plannedTravel,
        });
      }
    }
    return legs.sort((a, b) => plannedArrival(a) - plannedArrival(b) || a.unit - b.unit);
  };

  const fastest = (legs: Leg[], needs: Record<string, number>, canGo: (unit: number) => boolean): Leg[] => {
    const open = Object.entries(needs).flatMap(([type, count]) => new Array<string>(count).fill(type));
    const chosen: Leg[] = [];
    for (const leg of legs) {
      if (open.length === 0) break;
      const unit = units[leg.unit];
      const slot = open.includes(unit.type)
        ? open.indexOf(unit.type)
        : open.findIndex((type) => canServeAs(unit, type));
      if (slot < 0 || !canGo(leg.unit) || chosen.some((other) => crews[other.unit] === crews[leg.unit])) continue;
      open.splice(slot, 1);
      chosen.push(leg);
    }
    return chosen;
  };

  const { dispatchedMs, arrivedMs, availableMs, words } = columns;
  const unitOfCode = words.texts.map((id) => unitIndex.get(id ?? ''));
  const unitOf = (response: number): number | undefined => unitOfCode[columns.unit[response]];
  const noteOut = (response: number, leg?: Leg): void => {
    const unit = unitOf(response);
    if (unit !== undefined && !Number.isNaN(availableMs[response]))
      outUntilMs[crews[unit]] = availableMs[response] + (untilHome && leg ? 1000 * leg.plannedTravel : 0);
  };

  for (const call of inOrderOfStart(calls).rows) {
    const place = placeOf(columns, call);
    const responses = columns.responsesOf(call);
    if (place < 0 || nearest.start[place] === nearest.start[place + 1]) {
      for (const response of responses) noteOut(response);
      continue;
    }
    const startMs = startMsOf(columns, call);
    const minute = minuteOfWeek(startMs, settings.timeZone);
    const atNight = isNight(settings, minute);
    const legs = legsTo(place, minute, atNight);
    const { needs } = requirementOf(call);
    const went = responses.map(unitOf);
    const canGoFrom = (freeMs: number, unit: number): boolean =>
      (freeMs <= startMs && isOnDuty(units[unit], minute) && hasEnoughCrew(units[unit])) ||
      // A unit that went was free, whatever its last call's record says.
      (!untilHome && went.includes(unit));
    const nearestFree = fastest(legs, needs, (unit) => canGoFrom(outUntilMs[crews[unit]], unit));
    const sent: ObservedCall['sent'] = [];
    for (const response of responses) {
      const [unit, station] = [unitOf(response), words.texts[columns.station[response]]];
      const leg = legs.find((one) => (namesUnits ? one.unit === unit : one.station === station));
      noteOut(response, leg);
      const arrivalSeconds = known((arrivedMs[response] - orElse(dispatchedMs[response], startMs)) / 1000);
      if (leg) sent.push({ ...leg, arrivalSeconds });
    }
    if (legs.length === 0) continue;
    yield {
      call,
      place,
      atNight,
      urgent: isUrgent(call),
      several: Object.values(needs).reduce((a, b) => a + b, 0) > 1,
      firstArrivalSeconds: known(firstArrivalOf(columns, call)),
      sent: sent.sort((a, b) => plannedArrival(a) - plannedArrival(b) || a.unit - b.unit),
      nearestFree,
      firstDue: fastest(legs, needs, (unit) => canGoFrom(-Infinity, unit)).at(0),
    };
  }
}
