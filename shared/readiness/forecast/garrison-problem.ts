import * as z from 'zod';
import { type CallKind, type CallProfile, HOURS_A_YEAR, overallKinds } from '../../arrival/calls/call-profile.ts';
import { meanArrivalSeconds } from '../../arrival/calls/mean-arrival.ts';
import { HOURS_A_WEEK } from '../../arrival/calls/week.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { round, sum } from '../../core/numbers.ts';
import { unanswerable } from '../../core/problems.ts';
import { allRanks } from '../../model/call-types.ts';
import type { Unit } from '../../model/garrison.ts';
import type { Plan } from '../../sectors/plan.ts';
import type { Reliability } from '../simulation/breakdowns.ts';
import { reliabilityNotice } from '../simulation/notices.ts';
import { type LiveBoard, openAt, openEvents, startOf } from './live-start.ts';
import type { EventKind, ForecastProblem } from './problem.ts';
import type { Seats } from './strength.ts';

const ASSUMED_CREW = 4;

export const storeSchema = z.strictObject({
  id: z.string().min(1).max(200),
  stock: z.number(),
  refillPerHour: z.number().default(0),
  perVehicle: z.number().min(0).describe('What each vehicle that is sent uses'),
});

export interface Setting extends Reliability, LiveBoard {
  horizonHours: number;
  startHourOfWeek: number;
  consumables?: z.infer<typeof storeSchema>[];
}

/** A kind of personnel, and how many of them ride on a unit. */
interface Staff {
  id: string;
  of(unit: Unit): number;
}

const tidy = (value: number): number => Number(value.toPrecision(6));
const needOf = ({ needs }: CallKind, type: string): number => (Object.hasOwn(needs, type) ? needs[type] : 0);
const weighted = (kinds: CallKind[], of: (kind: CallKind) => number): number =>
  sum(kinds.map((kind) => kind.share * of(kind)));

function staffOf(units: Unit[], takenIds: string[], assumptions: Notice[]): Staff[] {
  const known = units.flatMap((unit) => unit.crew ?? []);
  const usual = known.length > 0 ? round(sum(known) / known.length) : ASSUMED_CREW;
  if (known.length < units.length) {
    assumptions.push(notice('assumed-crew/units', { units: units.length - known.length, crew: usual }));
  }
  const staff: Staff[] = [{ id: 'crew', of: (unit) => unit.crew ?? usual }];
  if (units.every((unit) => unit.baCrew !== undefined)) staff.push({ id: 'ba-crew', of: (unit) => unit.baCrew ?? 0 });
  return staff
    .filter(({ of }) => units.some((unit) => of(unit) > 0))
    .map(({ id, of }) => ({ id: takenIds.includes(id) ? `${id} (people)` : id, of }));
}

function hourlyRates({ hourFactors, callsPerYear }: CallProfile, share: number, setting: Setting): EventKind['rates'] {
  const rates = Array.from({ length: Math.ceil(setting.horizonHours) }, (_, fromHour) => ({
    fromHour,
    perHour: tidy(
      (share * callsPerYear * hourFactors[(setting.startHourOfWeek + fromHour) % HOURS_A_WEEK]) / HOURS_A_YEAR,
    ),
  }));
  return rates.filter(({ perHour }, hour) => perHour !== rates[hour - 1]?.perHour);
}

/** The stage times are means over the units sent, which keeps the load that the calls put on the fleet. */
function stageMinutes(plan: Plan, profile: CallProfile, kinds: CallKind[], types: string[]): EventKind['minutes'] {
  const size = (kind: CallKind): number => sum(types.map((type) => needOf(kind, type)));
  const minutes = (seconds: (kind: CallKind) => number): number =>
    tidy(weighted(kinds, (kind) => size(kind) * seconds(kind)) / weighted(kinds, size) / 60 || 0);
  return {
    travel: minutes((kind) => meanArrivalSeconds(plan, profile.placeWeights, kind)),
    ...{ reconnaissance: 0, rescue: 0, deployment: 0, specialWork: 0 },
    suppression: minutes((kind) => kind.workSeconds),
  };
}

/** The types that calls need and the garrison has, the most called first, since its shortage makes events wait. */
function typesInUse(units: Unit[], kinds: CallKind[], assumptions: Notice[]): string[] {
  const use = (type: string): number => weighted(kinds, (kind) => needOf(kind, type));
  const owned = new Set(units.map((unit) => unit.type));
  const all = [...new Set([...owned, ...kinds.flatMap((kind) => Object.keys(kind.needs))])];
  const types = all.filter((type) => owned.has(type) && use(type) > 0).sort((a, b) => use(b) - use(a));
  if (types.length === 0) throw unanswerable('no-units/of-needed-types', {});
  for (const type of all.filter((one) => owned.has(one) !== use(one) > 0)) {
    assumptions.push(notice(owned.has(type) ? 'unused-type' : 'missing-type', { type }));
  }
  return types;
}

function* settingNotices(setting: Setting): Iterable<Notice> {
  yield notice('assumed-one-stage', {});
  yield reliabilityNotice(setting);
  if (!setting.liveUnits)
    yield notice(setting.failuresPerYear > 0 ? 'assumed-idle-start/repairs' : 'assumed-idle-start', {});
  if (setting.liveUnits?.some(({ status }) => status === 'out-of-service')) {
    yield notice('assumed-repair-time', { repairHours: setting.repairHours });
  }
}

/** One event kind for each rank, one vehicle kind for each unit type, and their crews. */
export function garrisonProblem(
  plan: Plan,
  profile: CallProfile,
  setting: Setting,
): { problem: ForecastProblem; assumptions: Notice[]; seats: Seats } {
  const assumptions = [...profile.assumptions];
  const { consumables = [], horizonHours, failuresPerYear, repairHours } = setting;
  const kinds = overallKinds(profile);
  const types = typesInUse(plan.garrison.units, kinds, assumptions);
  const units = plan.garrison.units.filter((unit) => types.includes(unit.type));
  const fleets = types.map((type) => units.filter((unit) => unit.type === type));
  const staff = staffOf(units, types, assumptions);

  const opened = openEvents(plan.garrison.settings, setting);
  const meanCrew = ({ of }: Staff, fleet: Unit[]): number => sum(fleet.map(of)) / fleet.length;

  const events = allRanks(plan.garrison.settings).flatMap(({ id }, rank) => {
    const expected = kinds.filter((kind) => kind.rank === rank);
    const share = weighted(expected, () => 1);
    const open = openAt(id, opened);
    if (share === 0 && !open) return [];
    // A rank that the log has never seen may be open now.
    const ofRank = share > 0 ? expected : [{ ...profile.rankKinds[rank], share: 1 }];
    const vehicles = types.map((type) => weighted(ofRank, (kind) => needOf(kind, type)) / (share || 1));
    const people = (kind: Staff): number => sum(fleets.map((fleet, i) => vehicles[i] * meanCrew(kind, fleet)));
    const needs = Object.fromEntries([
      ...types.map((type, i) => [type, tidy(vehicles[i])]),
      ...staff.map((kind) => [kind.id, tidy(people(kind))]),
      ...consumables.map((store) => [store.id, tidy(store.perVehicle * sum(vehicles))]),
    ]);
    return {
      id,
      minutes: stageMinutes(plan, profile, ofRank, types),
      rates: hourlyRates(profile, share, setting),
      needs,
      open,
    };
  });
  const problem: ForecastProblem = {
    horizonHours,
    stepMinutes: 60,
    method: 'separate',
    events,
    personnel: staff.map(({ id, of }) => {
      const start = startOf(units, of, setting, opened);
      const away = start && {
        out: start.out,
        onScene: start.onScene,
        returning: start.returning,
        byEvent: start.byEvent,
      };
      return { id, count: sum(units.map(of)), start: away };
    }),
    vehicles: types.map((id, i) => ({
      id,
      count: fleets[i].length,
      failuresPerHour: failuresPerYear / HOURS_A_YEAR,
      repairHours,
      independentFailures: failuresPerYear > 0 || undefined,
      usualRepairs: failuresPerYear > 0 || undefined,
      start: startOf(fleets[i], () => 1, setting, opened),
    })),
    consumables: consumables.map(({ id, stock, refillPerHour }) => ({ id, stock, refillPerHour })),
  };
  const seats = new Map(
    staff.map((kind) => [kind.id, new Map(types.map((type, i) => [type, meanCrew(kind, fleets[i])]))]),
  );
  return { problem, seats, assumptions: [...assumptions, ...settingNotices(setting)] };
}
