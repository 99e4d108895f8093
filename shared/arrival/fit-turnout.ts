import { round } from '../core/numbers.ts';
import type { CallList } from '../model/call-list.ts';
import type { Garrison } from '../model/garrison.ts';
import { minuteOfWeek } from '../model/time-of-week.ts';
import { isNight, turnoutOf } from '../model/units.ts';
import type { DayAndNight, TurnoutFit } from './model.ts';
import { median } from './robust-fit.ts';

const FEWEST_TURNOUTS = 30;
/** A station's own median counts for as much as the garrison's once it rests on this many turnouts. */
const PRIOR_TURNOUTS = 10;

interface Turnout {
  station: string;
  atNight: boolean;
  extraSeconds: number;
}

function loggedTurnouts({ settings, stations, units }: Garrison, calls: CallList): Turnout[] {
  const stationById = new Map(stations.map((station) => [station.id, station]));
  const unitById = new Map(units.map((unit) => [unit.id, unit]));
  return [...calls].flatMap(({ responses }) =>
    responses.flatMap(({ unit: id = '', station: stationId = '', dispatchedMs, enRouteMs }) => {
      const unit = unitById.get(id);
      const station = stationById.get(unit?.station ?? stationId);
      if (!station || dispatchedMs === undefined || enRouteMs === undefined) return [];
      const atNight = isNight(settings, minuteOfWeek(dispatchedMs, settings.timeZone));
      const extraSeconds = (enRouteMs - dispatchedMs) / 1000 - turnoutOf(unit ?? {}, station, atNight);
      return { station: station.id, atNight, extraSeconds };
    }),
  );
}

function drawnTowards(prior: number, turnouts: Turnout[]): number {
  if (turnouts.length === 0) return prior;
  const own = median(turnouts.map(({ extraSeconds }) => extraSeconds));
  return prior + ((own - prior) * turnouts.length) / (turnouts.length + PRIOR_TURNOUTS);
}

/** First how a group of turnouts differs from `prior` at all hours, and then by day and by night. */
function byDayAndNight(prior: DayAndNight, turnouts: Turnout[]): DayAndNight {
  const priorOf = (atNight: boolean): number => (atNight ? prior.nightSeconds : prior.daySeconds);
  const beyond = turnouts.map((one) => ({ ...one, extraSeconds: one.extraSeconds - priorOf(one.atNight) }));
  const overall = drawnTowards(0, beyond);
  const at = (night: boolean): number => {
    const ofPeriod = beyond.filter(({ atNight }) => atNight === night);
    return round(priorOf(night) + drawnTowards(overall, ofPeriod), 1);
  };
  return { daySeconds: at(false), nightSeconds: at(true) };
}

/** Median turnouts. Undefined when the log does not say when units set off. */
export function fitTurnout(garrison: Garrison, calls: CallList): TurnoutFit | undefined {
  const turnouts = loggedTurnouts(garrison, calls);
  if (turnouts.length < FEWEST_TURNOUTS) return undefined;
  const usual = byDayAndNight({ daySeconds: 0, nightSeconds: 0 }, turnouts);
  const ofStation = new Map(garrison.stations.map(({ id }): [string, Turnout[]] => [id, []]));
  for (const turnout of turnouts) ofStation.get(turnout.station)?.push(turnout);
  return { ...usual, stations: [...ofStation].map(([id, own]) => ({ id, ...byDayAndNight(usual, own) })) };
}
