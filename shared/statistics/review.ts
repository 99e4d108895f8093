import * as z from 'zod';
import { firstArrivalOf, requirementReader, startMsOf } from '../arrival/calls/logged-calls.ts';
import type { Leg, ObservedCall } from '../arrival/observe.ts';
import { arrivalTimes } from '../arrival/times.ts';
import { round } from '../core/numbers.ts';
import { unanswerable } from '../core/problems.ts';
import { known } from '../model/call-columns.ts';
import type { CallList } from '../model/call-list.ts';
import { timeOfWeek } from '../model/time-of-week.ts';
import { speedFactor } from '../model/travel-model.ts';
import { turnoutOf, typesOf } from '../model/units.ts';
import { baselineOf } from '../sectors/baseline.ts';
import type { Plan } from '../sectors/plan.ts';
import type { Answered } from './answered.ts';
import { causeSchema, compareWithPlan, mainCause } from './late-calls.ts';

const arrivalsSchema = z.array(z.object({ unit: z.string(), seconds: z.number().nullable() }));

export const reviewSchema = z
  .object({
    id: z.string(),
    kind: z.string().optional(),
    address: z.string().optional(),
    zone: z.string().optional(),
    lat: z.number().optional(),
    lon: z.number().optional(),
    handlingSeconds: z.number().optional().describe('From the call until the first alert of a unit in `actual`'),
    firstDue: z
      .object({
        unit: z.string(),
        state: z.enum(['sent', 'busy', 'not-sent']).describe('`not-sent`: the log shows it on no call'),
        incident: z.string().optional().describe('The call that kept it busy'),
      })
      .optional()
      .describe('The unit that would have been first with all free. Absent if the log does not name units'),
    startedAt: z.iso.datetime().optional(),
    targetSeconds: z.number(),
    firstArrivalSeconds: z.number().optional().describe('Of a listed unit'),
    cause: causeSchema.optional().describe('Only for a late call'),
    scheduled: arrivalsSchema.describe("Modelled: by schedule.csv, or else by the order of the place's district"),
    nearest: arrivalsSchema.describe('Modelled: the fastest units that the log shows free'),
    actual: arrivalsSchema.describe("Measured: the listed units, or others' if none went. Null if one never arrived"),
  })
  .describe('One incident, in seconds from the first alert. The modelled lists hold the types of unit that went');

export type Review = z.infer<typeof reviewSchema>;

function scheduledLegs(plan: Plan, { call, place, atNight }: ObservedCall, own: Answered['own']): Leg[] {
  const { garrison, nearest } = plan;
  const { settings, stations, units } = garrison;
  const { rank, needs } = requirementReader(garrison, own)(call);
  const open = new Map(Object.entries(needs));
  const when = timeOfWeek(startMsOf(own.calls.columns, call), settings.timeZone);
  const reaching = nearest.station.subarray(nearest.start[place], nearest.start[place + 1]);
  return Array.from(baselineOf(plan).cardAt(place, rank) ?? []).flatMap((unit) => {
    const type = typesOf(units[unit]).find((one) => (open.get(one) ?? 0) > 0);
    const entry = reaching.findIndex((station) => stations[station].id === units[unit].station);
    if (type === undefined || entry < 0) return [];
    open.set(type, (open.get(type) as number) - 1);
    const station = stations[reaching[entry]];
    const factor = speedFactor(settings.travel, units[unit].type, when);
    const plannedTravel = nearest.seconds[nearest.start[place] + entry] / factor;
    return { unit, station: station.id, statedTurnout: turnoutOf(units[unit], station, atNight), plannedTravel };
  });
}

function firstDueOf({ plan, own }: Answered, { call, firstDue, sent, nearestFree }: ObservedCall): Review['firstDue'] {
  if (!plan || !firstDue || !own.namesUnits) return undefined;
  const unit = plan.garrison.units[firstDue.unit].id;
  const isAmong = (legs: Leg[]): boolean => legs.some((leg) => leg.unit === firstDue.unit);
  if (isAmong(sent)) return { unit, state: 'sent' };
  if (isAmong(nearestFree)) return { unit, state: 'not-sent' };
  const { columns, rows } = own.calls;
  const startMs = startMsOf(columns, call);
  const isOut = (one: number): boolean =>
    columns.words.texts[columns.unit[one]] === unit && columns.availableMs[one] > startMs;
  const holder = rows.findLast((other) => startMsOf(columns, other) <= startMs && columns.someResponse(other, isOut));
  return { unit, state: 'busy', incident: holder === undefined ? undefined : columns.ids.at(holder) };
}

const soonestFirst = (arrivals: Review['actual']): Review['actual'] =>
  arrivals.sort((a, b) => (a.seconds ?? Number.MAX_VALUE) - (b.seconds ?? Number.MAX_VALUE));

export function reviewIncident(answered: Answered, all: CallList, id: string): Review {
  const { plan, own } = answered;
  const hasId = (one: number): boolean => all.columns.ids.at(one) === id;
  const ownCall = own.calls.rows.findLast(hasId);
  const row = ownCall ?? all.rows.findLast(hasId);
  if (row === undefined) throw unanswerable('no-calls/with-id', { id });
  const { columns } = ownCall === undefined ? all : own.calls;
  const call = columns.callAt(row);
  const [compared]: Iterable<ObservedCall | undefined> = compareWithPlan(answered, (one) => one === row);
  const modelled = (legs: Leg[] = []): Review['actual'] => {
    if (!plan || !compared) return [];
    const times = arrivalTimes(plan);
    const secondsOf = ({ statedTurnout, station, plannedTravel }: Leg): number =>
      times.turnout(statedTurnout, station, compared.atNight) + times.travel(plannedTravel, compared.urgent);
    return legs.map((leg) => ({ unit: plan.garrison.units[leg.unit].id, seconds: round(secondsOf(leg)) }));
  };
  const startMs = startMsOf(columns, row);
  const actual = call.responses.map(({ unit, station, arrivedMs = Number.NaN }) => ({
    unit: unit ?? station ?? '?',
    seconds: Number.isNaN(arrivedMs - startMs) ? null : round((arrivedMs - startMs) / 1000),
  }));
  const handlingSeconds = round((startMs - (call.receivedMs ?? Number.NaN)) / 1000);
  const wasAlerted = call.responses.some(({ dispatchedMs }) => dispatchedMs !== undefined);
  const { kind, address, zone, lat, lon } = call;
  return {
    ...{ id, kind, address, zone, lat, lon },
    handlingSeconds: wasAlerted && handlingSeconds >= 0 ? handlingSeconds : undefined,
    firstDue: compared && firstDueOf(answered, compared),
    startedAt: Number.isNaN(startMs) ? undefined : new Date(startMs).toISOString(),
    targetSeconds: answered.targetOf(row),
    firstArrivalSeconds: ownCall && known(firstArrivalOf(columns, row)),
    cause: ownCall && answered.isLate(row) ? mainCause(answered, row, compared) : undefined,
    scheduled: soonestFirst(modelled(plan && compared && scheduledLegs(plan, compared, own))),
    nearest: soonestFirst(modelled(compared?.nearestFree)),
    actual: soonestFirst(actual),
  };
}
