import * as z from 'zod';
import { type Notice, notice, noticeSchema } from '../core/notices.ts';
import { sum } from '../core/numbers.ts';
import { compareText } from '../core/order.ts';
import { inputError, unanswerable } from '../core/problems.ts';
import type { Tally } from '../core/tally.ts';
import type { CallList } from '../model/call-list.ts';
import { type CallLog, callsOf } from '../model/call-log.ts';
import { callClassifier, callTypesOf } from '../model/call-types.ts';
import type { Unit } from '../model/garrison.ts';
import type { Interval, Limit } from '../model/norms.ts';
import type { Settings } from '../model/settings.ts';
import { urgencyTest } from '../model/urgent.ts';
import type { Plan } from '../sectors/plan.ts';
import { answeredCalls } from './answered.ts';
import { complianceOf, complianceSchema } from './compliance.ts';
import { describeDurations, durationsSchema } from './durations.ts';
import { type Fleet, measure } from './intervals.ts';
import { performanceOf, performanceSchema } from './performance.ts';
import { daysCovered, logWithin } from './period.ts';
import { type Escalation, escalationOf, escalationSchema } from './poisson.ts';
import { reviewIncident, reviewSchema } from './review.ts';
import { scopeTests } from './scopes.ts';
import { volumesOf, volumesSchema } from './volumes.ts';
import { byUnit, workloadSchema } from './workload.ts';

const INTERVALS = {
  callHandling: { from: 'received', to: 'dispatched', of: 'first-unit' },
  turnout: { from: 'dispatched', to: 'enRoute', of: 'each-unit' },
  travel: { from: 'enRoute', to: 'arrived', of: 'each-unit' },
  firstArrival: { from: 'received', to: 'arrived', of: 'first-unit' },
  assembly: { from: 'dispatched', to: 'arrived', of: 'last-unit' },
  busy: { from: 'dispatched', to: 'available', of: 'each-unit' },
} as const satisfies Record<string, Interval>;

export type IntervalName = keyof typeof INTERVALS;
export const INTERVAL_NAMES = Object.keys(INTERVALS) as IntervalName[];

/** A column with more different values than this holds something other than ranks. */
const MOST_RANKS = 20;

export const statsOptionsSchema = z.object({
  norm: z
    .string()
    .optional()
    .describe(
      "Only this norm: nfpa-1710, nfpa-1720-urban (-suburban, -rural), urban-10, rural-20, target, or one of the garrison's own",
    ),
  kind: z.string().optional().describe('Only calls whose kind contains this text, in any case'),
  urgentOnly: z.boolean().default(false).describe('Only calls whose priority is among urgentPriorities'),
  from: z.iso.date().optional().describe('Only calls from this local day on, as YYYY-MM-DD'),
  to: z.iso.date().optional().describe('Only calls up to and including this day'),
  incident: z.string().optional().describe('Review this incident: its scheduled, nearest and actual arrivals'),
});

export type StatsOptions = z.infer<typeof statsOptionsSchema>;

const logFiguresSchema = volumesSchema.extend({
  calls: z.number().int(),
  rows: z.number().int().describe('In the whole log'),
  badRows: z.record(z.string(), z.number().int()).describe('Left out or read in part, by cause'),
  period: z.object({ from: z.string(), to: z.string() }).optional().describe('The first and the last day'),
  days: z.number().nullable(),
  daysByWeekday: z.array(z.number().int()).optional().describe('The days behind each count of `byWeekday`'),
  daysByYear: z.record(z.string(), z.number().int()).optional(),
  callsPerYear: z.number().nullable(),
  ranks: z.array(z.string()).describe('What each count of escalations stands for'),
  intervals: z.record(z.enum(INTERVAL_NAMES), durationsSchema.nullable()),
  listedIntervals: z
    .record(z.enum(INTERVAL_NAMES), durationsSchema.nullable())
    .optional()
    .describe('Over the listed units, where the log has others too'),
  norms: z.array(complianceSchema).describe('Over every unit in the log'),
  listedNorms: z.array(complianceSchema).optional().describe('Over the listed units, where the log has others too'),
  byUnit: workloadSchema.shape.byUnit,
  review: reviewSchema.optional(),
  ...performanceSchema.shape,
});

/** A problem file of counts gives only the escalation figures. A log without ranks gives all but those. */
export const statsSchema = z.object({
  ...escalationSchema.partial().shape,
  ...logFiguresSchema.partial().shape,
  warnings: z.array(noticeSchema),
});

export type Stats = z.infer<typeof statsSchema>;

export function escalationWarnings(escalation: Escalation | undefined): Notice[] {
  return escalation?.poissonFits === false ? [notice('poisson-does-not-fit', {})] : [];
}

/** Without the garrison's list, the ranks that occur are put in order. Whole numbers count from 1 and leave no gaps. */
function inferredRanks(written: string[]): string[] {
  const highest = Math.max(...written.slice(0, MOST_RANKS + 1).map(Number));
  if (written.length <= MOST_RANKS && highest <= MOST_RANKS && written.every((rank) => /^(0|[1-9]\d*)$/.test(rank))) {
    const lowest = written.includes('0') ? 0 : 1;
    return Array.from({ length: highest - lowest + 1 }, (_, i) => String(lowest + i));
  }
  const inOrder = written.sort((a, b) => Number.parseFloat(a) - Number.parseFloat(b) || compareText(a, b));
  return inOrder.length <= MOST_RANKS ? inOrder : [];
}

function escalationsIn(calls: CallList, settings: Partial<Settings>): Partial<Stats> & Pick<Stats, 'warnings'> {
  const counts = new Map<string, number>();
  const classOf = callClassifier(settings);
  // The other call types have ladders of their own.
  const rankOf = calls.byNature((call) =>
    classOf(call).callType === callTypesOf(settings)[0] ? call.rank : undefined,
  );
  calls.forEachRow((call) => {
    const rank = rankOf(call);
    if (rank !== undefined) counts.set(rank, (counts.get(rank) ?? 0) + 1);
  });
  if (counts.size === 0) return { ranks: [], warnings: [] };
  const ranks = settings.ranks?.map(({ id }) => id) ?? inferredRanks([...counts.keys()]);
  const fires = ranks.map((rank) => counts.get(rank) ?? 0);
  const escalation = sum(fires) > 0 ? escalationOf(fires) : undefined;
  const warnings = escalationWarnings(escalation);
  if (!settings.ranks && ranks.length > 0) warnings.push(notice('ranks-inferred', { ranks }));
  const strays = [...counts.keys()].filter((rank) => !ranks.includes(rank)).slice(0, MOST_RANKS);
  if (strays.length > 0) {
    warnings.push(notice('unknown-ranks', { calls: sum(counts.values()) - sum(fires), ranks: strays }));
  }
  return { ...escalation, ranks, warnings };
}

function chosenCalls(calls: CallList, settings: Partial<Settings>, { kind, urgentOnly }: StatsOptions): CallList {
  if (urgentOnly && !settings.urgentPriorities?.length) throw inputError('no-urgent-priorities', {});
  const isUrgent = urgencyTest(urgentOnly ? settings : {});
  const text = kind?.toLowerCase();
  const chosen = calls.where(
    calls.byNature(
      (call) => isUrgent(call) && (text === undefined || call.kind?.toLowerCase().includes(text) === true),
    ),
  );
  if (chosen.length > 0) return chosen;
  if (kind) throw unanswerable(urgentOnly ? 'no-calls/urgent-of-kind' : 'no-calls/of-kind', { kind });
  throw unanswerable(urgentOnly ? 'no-calls/urgent' : 'no-calls/at-all', {});
}

/** The engine is the type that the lowest rank needs most of, whatever the garrison calls it. */
function fleetOf(calls: CallList, { ranks }: Partial<Settings>, units: readonly Unit[]): Fleet {
  const needs = Object.entries(ranks?.[0].needs ?? {}).sort(([, a], [, b]) => b - a);
  const engines = new Set(units.filter(({ type }) => type === needs[0]?.[0]).map(({ id }) => id));
  const { columns } = calls;
  const isEngine = (one: number): boolean => engines.has(columns.words.texts[columns.unit[one]] ?? '');
  const areLogged = engines.size > 0 && calls.someRow((call) => columns.someResponse(call, isEngine));
  const knowsCrews = areLogged && units.every(({ crew }) => crew !== undefined);
  return {
    engines: areLogged ? engines : undefined,
    alarmSize: needs.length > 0 ? sum(needs.map(([, count]) => count)) : 2,
    crews: knowsCrews ? new Map(units.map(({ id, crew = 0 }) => [id, crew])) : undefined,
  };
}

function engineWarnings(calls: CallList, fleet: Fleet, norms: Stats['norms'] = []): Notice[] {
  const isJudged = norms.some(({ limits }) => limits.some(({ of, count }) => of === 'first-engine' && count > 0));
  if (fleet.engines || !isJudged || !calls.someRow((call) => calls.columns.responseCount(call) > 1)) return [];
  return [notice('engines-unknown', {})];
}

/** Gives the times of an interval at the calls that it is meant for. Many limits share theirs, so each is kept. */
function timesAt(
  calls: CallList,
  testOf: ReturnType<typeof scopeTests>,
  fleet: Fleet,
): (interval: Interval & Partial<Limit>) => Tally {
  const measured = new Map<string, Tally>();
  return (interval) => {
    const { from, to, of, people, calls: scope, callTypes } = interval;
    const key = JSON.stringify([from, to, of, people, scope, callTypes]);
    const times = measured.get(key) ?? measure(calls, testOf(interval), interval, fleet);
    measured.set(key, times);
    return times;
  };
}

function responsesIn({ columns, rows }: CallList): number {
  return rows.reduce((all, call) => all + columns.responseCount(call), 0);
}

/** Without a plan, a late call's cause is known only if it lies in call handling or turnout. */
export function logStatistics(
  log: CallLog,
  settings: Partial<Settings>,
  units: readonly Unit[],
  options: StatsOptions,
  plan?: Plan,
): Stats {
  const all = callsOf(log);
  const { rows, badRows } = log;
  const within = logWithin({ calls: all, days: log.days }, settings.timeZone, options);
  const { days, period } = within;
  const calls = chosenCalls(within.calls, settings, options);
  const answered = answeredCalls(all, { settings, units, plan }, calls);
  const review = options.incident === undefined ? undefined : reviewIncident(answered, all, options.incident);
  const testOf = scopeTests(all, settings);
  const fleet = fleetOf(calls, settings, units);
  const timesOf = timesAt(calls, testOf, fleet);
  const listedTimesOf =
    answered.calls !== calls && responsesIn(answered.calls) < responsesIn(calls)
      ? timesAt(answered.calls, testOf, fleet)
      : undefined;
  const intervalsBy = (times: typeof timesOf): Stats['intervals'] =>
    Object.fromEntries(
      INTERVAL_NAMES.map((name) => [name, describeDurations(times(INTERVALS[name]))]),
    ) as Stats['intervals'];
  const knowsCrews = fleet.crews !== undefined;
  const norms = complianceOf(settings, options.norm, knowsCrews, timesOf);
  const listedNorms = listedTimesOf && complianceOf(settings, options.norm, knowsCrews, listedTimesOf);
  const escalations = escalationsIn(calls, settings);
  return {
    calls: calls.length,
    rows,
    badRows,
    period,
    days: days ?? null,
    ...daysCovered(all, settings.timeZone, within),
    callsPerYear: days ? Math.round((calls.length * 365) / days) : null,
    norms,
    listedNorms,
    intervals: intervalsBy(timesOf),
    listedIntervals: listedTimesOf && intervalsBy(listedTimesOf),
    ...volumesOf(calls, days, settings.timeZone),
    byUnit: byUnit(calls, units, days),
    ...performanceOf(answered),
    review,
    ...escalations,
    warnings: [...escalations.warnings, ...engineWarnings(calls, fleet, norms)],
  };
}
