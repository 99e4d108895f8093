import * as z from 'zod';
import { type Notice, notice } from '../../core/notices.ts';
import { round, sum } from '../../core/numbers.ts';
import { InputError, type Problem } from '../../core/problems.ts';
import { rule } from '../../core/schema-rules.ts';
import { fileObject } from '../unread-input.ts';

export const WORK_STAGES = ['reconnaissance', 'rescue', 'deployment', 'suppression', 'specialWork'] as const;

const MOST_SAMPLES = 20_000;
const MOST_RATE_CHANGES = 20_000;
/** Stops × event kinds × resource kinds × solutions: some twenty seconds of work. */
const MOST_WORK = 3_000_000;
const SOLUTIONS_FOR_A_TARGET = 15;
const MOST_HOURS = 8784;

const id = z.string().min(1).max(200);
const name = z.string().optional().describe('A note for the reader of the file');
const amount = z.number().min(0).max(1e12);
const stageMinutes = z.number().min(0).max(1e7).default(0);

export const methodSchema = z.enum(['separate', 'published']);
export const targetSchema = z
  .number()
  .gt(0, rule('invalid-value/readiness-too-low', {}))
  .lt(1, rule('invalid-value/readiness-too-high', {}));

const eventSchema = z.strictObject({
  id,
  name,
  minutes: z.strictObject({
    travel: stageMinutes,
    reconnaissance: stageMinutes,
    rescue: stageMinutes,
    deployment: stageMinutes,
    suppression: stageMinutes,
    specialWork: stageMinutes,
  }),
  // The signs are checked later, where the message can name the event.
  rates: z
    .array(z.object({ fromHour: z.number().min(0), perHour: z.number().max(1e6) }))
    .min(1)
    .max(MOST_RATE_CHANGES),
  needs: z.record(id, z.number().max(1e9)),
  open: z
    .strictObject({ waiting: amount.default(0), working: amount.default(0) })
    .optional()
    .describe('Events at hour 0 whose units are on the way, and at work. Else they follow from the first vehicle kind'),
});

const startSchema = z.strictObject({
  out: amount.default(0),
  onScene: amount.default(0),
  returning: amount.default(0),
  inRepair: amount.default(0),
  byEvent: z
    .record(id, z.strictObject({ out: amount.default(0), onScene: amount.default(0) }))
    .optional()
    .describe('Further units that are away, at events of a known kind'),
});

const personnelSchema = z.strictObject({
  id,
  name,
  count: z.number().max(1e9),
  start: startSchema.omit({ inRepair: true }).optional(),
});

const vehicleSchema = personnelSchema.extend({
  failuresPerHour: z.number().max(1e6).default(0),
  repairHours: z.number().max(1e7).optional(),
  independentFailures: z
    .boolean()
    .optional()
    .describe('An idle vehicle fails as often however many are in repair; in the paper it then fails less often'),
  usualRepairs: z.boolean().optional().describe('Without a start: as many begin in repair as usually are'),
  start: startSchema.optional(),
});

const consumableSchema = z.strictObject({
  id,
  name,
  stock: z.number().max(1e12),
  refillPerHour: z.number().max(1e12).default(0),
});

export const alternativeSchema = z.strictObject({
  id,
  counts: z.record(id, z.number()).optional().describe('Other head counts, fleet sizes or stocks, by resource'),
  surge: z
    .strictObject({
      factor: z.number().min(0).max(1000),
      fromHour: z.number().min(0).default(0),
      toHour: z.number().min(0).optional(),
      events: z.array(id).optional().describe('All of them, if left out'),
    })
    .optional(),
});

export const forecastProblemSchema = fileObject({
  horizonHours: z.number().positive().max(MOST_HOURS),
  stepMinutes: z.number().positive().default(60),
  method: methodSchema.default('separate'),
  events: z.array(eventSchema).min(1).max(50),
  personnel: z.array(personnelSchema).max(100).default([]),
  vehicles: z.array(vehicleSchema).max(100).default([]),
  consumables: z.array(consumableSchema).max(100).default([]),
  alternatives: z.array(alternativeSchema).max(20).optional(),
  target: targetSchema.optional(),
});

export type ForecastProblem = z.infer<typeof forecastProblemSchema>;
export type EventKind = z.infer<typeof eventSchema>;
export type Alternative = z.infer<typeof alternativeSchema>;
export type Start = z.infer<typeof startSchema>;

export function needOf(event: EventKind, resource: string): number {
  return Object.hasOwn(event.needs, resource) ? event.needs[resource] : 0;
}

/** A rate holds from its hour until the next; before the first there are no events. */
export function rateAt({ rates }: EventKind, hour: number): number {
  let latest: EventKind['rates'][number] | undefined;
  for (const rate of rates) {
    if (rate.fromHour <= hour && (!latest || rate.fromHour > latest.fromHour)) latest = rate;
  }
  return latest?.perHour ?? 0;
}

export function resourceIds(problem: ForecastProblem): string[] {
  return [...problem.personnel, ...problem.vehicles, ...problem.consumables].map((resource) => resource.id);
}

function repeated<Value>(values: Value[]): Value[] {
  const seen = new Set<Value>();
  return [...new Set(values.filter((value) => seen.size === seen.add(value).size))];
}

function* eventFaults(event: EventKind, resources: string[]): Iterable<Notice> {
  for (const { fromHour, perHour } of event.rates.filter((rate) => rate.perHour < 0)) {
    yield notice('negative-rate', { event: event.id, perHour, fromHour });
  }
  for (const hour of repeated(event.rates.map((rate) => rate.fromHour))) {
    yield notice('repeated-rate', { event: event.id, hour });
  }
  for (const [resource, need] of Object.entries(event.needs)) {
    if (need < 0) yield notice('negative-need', { event: event.id, resource, need });
    if (!resources.includes(resource)) {
      yield notice('unknown-resource/event', { event: event.id, resource });
    }
  }
}

function* resourceFaults({ events, personnel, vehicles, consumables }: ForecastProblem): Iterable<Notice> {
  for (const resource of [...personnel, ...vehicles, ...consumables]) {
    if (resource.id === '__proto__') yield notice('reserved-id/resource', { id: resource.id });
    for (const [field, value] of Object.entries(resource)) {
      if (typeof value === 'number' && value < 0) {
        yield notice('negative-value/resource', { resource: resource.id, field, value });
      }
    }
  }
  for (const { id, count, start } of [...personnel, ...vehicles]) {
    const { byEvent = {}, ...unplaced } = start ?? {};
    const away = sum([unplaced, ...Object.values(byEvent)].flatMap((phases) => Object.values<number>(phases)));
    const known = events.map((event) => event.id);
    for (const name of Object.keys(byEvent).filter((event) => !known.includes(event))) {
      yield notice('unknown-event/start', { resource: id, name, known });
    }
    if (count === 0) yield notice('no-strength', { resource: id });
    if (count > 0 && away > count) yield notice('start-too-large', { resource: id, away, count });
  }
  for (const { id, failuresPerHour, repairHours, start } of vehicles) {
    if ((failuresPerHour > 0 || start?.inRepair) && repairHours === undefined) {
      yield notice('no-repair-time', { resource: id });
    }
  }
}

function workOf(problem: ForecastProblem): number {
  const { events, horizonHours, stepMinutes, alternatives = [], target } = problem;
  const changes = new Set(
    events.flatMap(({ rates }) => rates.map((rate) => rate.fromHour).filter((hour) => hour < horizonHours)),
  );
  // A sample costs one step, and a change of rates about five.
  const stops = changes.size + (horizonHours * 60) / stepMinutes / 5;
  const solutions = 1 + alternatives.length + (target === undefined ? 0 : SOLUTIONS_FOR_A_TARGET);
  return stops * events.length * resourceIds(problem).length * solutions;
}

function* faults(problem: ForecastProblem): Iterable<Notice> {
  const resources = resourceIds(problem);
  if (resources.length === 0) yield notice('no-resources', {});
  for (const name of repeated(resources)) yield notice('repeated-id/resource', { id: name });
  for (const name of repeated(problem.events.map((event) => event.id))) {
    yield notice('repeated-id/event', { id: name });
  }
  if ((problem.horizonHours * 60) / problem.stepMinutes > MOST_SAMPLES) {
    yield notice('too-large/samples', { limit: MOST_SAMPLES });
  }
  const excess = workOf(problem) / MOST_WORK;
  if (excess > 1) yield notice('too-large/forecast', { excess: round(excess, 1) });
  for (const event of problem.events) yield* eventFaults(event, resources);
  yield* resourceFaults(problem);
}

/** Throws an InputError that names everything the schema cannot see. */
export function checkProblem(problem: ForecastProblem): void {
  const problems = [...faults(problem)].map((fault): Problem => ({ severity: 'error', ...fault }));
  if (problems.length > 0) throw new InputError(problems);
}
