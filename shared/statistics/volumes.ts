import * as z from 'zod';
import { round } from '../core/numbers.ts';
import { compareText } from '../core/order.ts';
import { Tally } from '../core/tally.ts';
import { DAY_MS } from '../core/time-zone.ts';
import { NONE } from '../model/call-columns.ts';
import type { CallList } from '../model/call-list.ts';
import { clockOf } from '../model/time-of-week.ts';
import { timerOf } from './intervals.ts';
import { arrivalsOf, arrivalsSchema } from './poisson.ts';

const HOUR_MS = 3_600_000;
const KINDS_LISTED = 30;
const STATIONS_LISTED = 5000;
const countsSchema = z.array(z.number().int());

export const volumesSchema = z.object({
  byHour: countsSchema.describe('By local hour; calls with no time of day are left out'),
  byWeekday: countsSchema.describe('Monday first'),
  byHourOfWeek: countsSchema.describe('168 counts, from Monday 00:00'),
  byMonth: z.array(z.object({ month: z.string(), calls: z.number().int() })),
  byKind: z.array(z.object({ kind: z.string(), calls: z.number().int() })).describe('The 30 commonest'),
  byStation: z.array(
    z.object({
      station: z.string(),
      calls: z.number().int().describe('Calls to which it sent a unit'),
      callsPerYear: z.number().nullable(),
      turnoutP90Seconds: z.number().nullable(),
      travelP90Seconds: z.number().nullable(),
    }),
  ),
  perDay: arrivalsSchema.nullable().describe('Whether calls per day follow a Poisson distribution'),
  perHour: arrivalsSchema.nullable(),
});

type Volumes = z.infer<typeof volumesSchema>;

function tally<Key>(counts: Map<Key, number>, key: Key, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

/** Calls by local day and hour, each counted from 1970. */
function countPeriods(calls: CallList, timeZone: string | undefined): Record<'ofDay' | 'ofHour', Map<number, number>> {
  const clock = clockOf(timeZone);
  const ofDay = new Map<number, number>();
  const ofHour = new Map<number, number>();
  const { columns } = calls;
  calls.forEachRow((call) => {
    const wall = columns.wallMs(call, clock);
    if (Number.isNaN(wall)) return;
    if (columns.hasOnlyDate(call)) tally(ofDay, Math.floor(wall / DAY_MS));
    else tally(ofHour, Math.floor(wall / HOUR_MS));
  });
  for (const [hour, count] of ofHour) tally(ofDay, Math.floor(hour / 24), count);
  return { ofDay, ofHour };
}

/**
 * Adds up the counts by hour of the day, weekday or the like. `offset` is where in that cycle 1970 began: it was a
 * Thursday.
 */
function folded(counts: Map<number, number>, cycle: number, offset: number): number[] {
  const totals = new Array<number>(cycle).fill(0);
  for (const [period, count] of counts) totals[(((period + offset) % cycle) + cycle) % cycle] += count;
  return totals;
}

function byMonth(ofDay: Map<number, number>): Volumes['byMonth'] {
  const months = new Map<string, number>();
  for (const [day, count] of ofDay) tally(months, new Date(day * DAY_MS).toISOString().slice(0, 7), count);
  return [...months].map(([month, calls]) => ({ month, calls })).sort((a, b) => compareText(a.month, b.month));
}

function byKind(calls: CallList): Volumes['byKind'] {
  const { kind: kinds, words } = calls.columns;
  const counts = new Uint32Array(words.texts.length);
  calls.forEachRow((call) => counts[kinds[call]]++);
  return words.texts
    .flatMap((kind, code) => (kind !== undefined && counts[code] > 0 ? { kind, calls: counts[code] } : []))
    .sort((a, b) => b.calls - a.calls || compareText(a.kind, b.kind))
    .slice(0, KINDS_LISTED);
}

const p90Of = (times: Tally): number | null => (times.count === 0 ? null : round(times.quantile(0.9), 1));

function byStation(calls: CallList, days: number | undefined): Volumes['byStation'] {
  const { columns } = calls;
  const { firstResponse, nextResponse, station: codes, words } = columns;
  const turnoutOf = timerOf(columns, { from: 'dispatched', to: 'enRoute' });
  const travelOf = timerOf(columns, { from: 'enRoute', to: 'arrived' });
  const stations = new Map<number, { calls: number; last: number; turnout: Tally; travel: Tally }>();
  calls.forEachRow((call) => {
    for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) {
      if (codes[one] === 0) continue;
      const station = stations.get(codes[one]) ?? { calls: 0, last: NONE, turnout: new Tally(), travel: new Tally() };
      if (station.calls === 0) stations.set(codes[one], station);
      if (station.last !== call) station.calls++;
      station.last = call;
      station.turnout.add(turnoutOf(call, one));
      station.travel.add(travelOf(call, one));
    }
  });
  return [...stations]
    .map(([code, station]) => [words.texts[code] as string, station] as const)
    .sort(([a, ofA], [b, ofB]) => ofB.calls - ofA.calls || compareText(a, b))
    .slice(0, STATIONS_LISTED)
    .map(([station, { calls: count, turnout, travel }]) => ({
      station,
      calls: count,
      callsPerYear: days ? round((count * 365) / days, 1) : null,
      turnoutP90Seconds: p90Of(turnout),
      travelP90Seconds: p90Of(travel),
    }));
}

export function volumesOf(calls: CallList, days: number | undefined, timeZone: string | undefined): Volumes {
  const { ofDay, ofHour } = countPeriods(calls, timeZone);
  return {
    byHour: folded(ofHour, 24, 0),
    byWeekday: folded(ofDay, 7, 3),
    byHourOfWeek: folded(ofHour, 168, 72),
    byMonth: byMonth(ofDay),
    byKind: byKind(calls),
    byStation: byStation(calls, days),
    perDay: days && ofDay.size > 0 ? arrivalsOf([...ofDay.values()], days) : null,
    perHour: days && ofHour.size > 0 ? arrivalsOf([...ofHour.values()], days * 24) : null,
  };
}
