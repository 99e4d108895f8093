import * as z from 'zod';
import { latLonSchema } from '../../shared/core/geo.ts';
import { inputError } from '../../shared/core/problems.ts';
import { rule } from '../../shared/core/schema-rules.ts';
import { isFree, type Position, statusAt, type Today, unitStatusSchema } from '../../shared/dispatch/live.ts';
import { reportedState } from '../../shared/dispatch/trips.ts';
import { serviceError } from '../service-error.ts';
import type { UnitEntry } from './board.ts';
import { checkFree, lastChangeMs, sweep } from './holding.ts';
import { type Incident, instantOf, instantSchema, type RecordEntry } from './incident.ts';
import { entryOnBoard, incidentOnBoard, record } from './incident-store.ts';
import { CLOCK_SLACK_MS } from './positions.ts';
import type { BoardSnapshot } from './snapshot.ts';
import { viewOfUnit } from './unit-view.ts';
import { noTravel, travelOrNone } from './without-routes.ts';

/*
 * Reports come late, twice and out of order: a crew presses "available" in a tunnel, and by the time that arrives the
 * engine has been sent to the next fire. A report that is older than what the board knows changes nothing.
 */

/** An older report is more likely a wrong clock than news. */
const OLDEST_REPORT_MS = 365 * 86_400_000;
const TODAY_FIELDS = ['crew', 'baCrew', 'waterLitres'] as const;

const reportedAtSchema = instantSchema.optional().describe('When the report was made. Now, if it is left out');
export const positionSchema = latLonSchema.extend({ reportedAt: reportedAtSchema });
const todaySchema = (most: number): z.ZodOptional<z.ZodNullable<z.ZodNumber>> =>
  z
    .number()
    .min(0)
    .max(most)
    .nullable()
    .optional()
    .describe("Holds until it is changed; null restores the roster's figure");

export const statusSchema = z
  .strictObject({
    status: unitStatusSchema.optional().describe("Leave it out to change only today's figures"),
    reportedAt: reportedAtSchema,
    incident: z
      .string()
      .min(1)
      .max(100)
      .nullable()
      .optional()
      .describe('The incident that the report is about; null for none'),
    position: positionSchema.optional(),
    crew: todaySchema(1000),
    baCrew: todaySchema(1000),
    waterLitres: todaySchema(1_000_000),
  })
  .refine(
    (body) => body.status !== undefined || TODAY_FIELDS.some((field) => body[field] !== undefined),
    rule('invalid-value/empty-status', {}),
  );

type StatusBody = z.infer<typeof statusSchema>;

export interface StatusReport {
  unit: string;
  body: StatusBody;
  by: RecordEntry['by'];
  /** When the request came, which may be well before its turn at the board. */
  arrivedMs: number;
}

/** The time on a report, which may be a little ahead of `nowMs`. */
export function stampOf(reportedAt: string | undefined, nowMs: number): number {
  const atMs = reportedAt === undefined ? nowMs : Date.parse(reportedAt);
  if (atMs <= nowMs + CLOCK_SLACK_MS && atMs >= nowMs - OLDEST_REPORT_MS) return atMs;
  const values = { jsonPath: 'reportedAt', reportedAt: String(reportedAt), time: instantOf(nowMs) };
  throw inputError('invalid-value/reported-at', values);
}

function isOutdated(
  { body, arrivedMs }: StatusReport,
  before: UnitEntry | undefined,
  knownMs: number,
  nowMs: number,
): boolean {
  const stampMs = stampOf(body.reportedAt, arrivedMs);
  const { status } = body;
  if (stampMs === before?.aheadMs && status !== undefined) return status !== statusAt(before, nowMs);
  if (Math.min(stampMs, arrivedMs) >= knownMs) return false;
  const isJustSent = before?.held !== undefined && before.reportedMs === undefined;
  const frees = status !== undefined && isFree({ status });
  // Without a time of its own, a report is late only if another has overtaken it, or the unit was sent while it waited.
  if (body.reportedAt === undefined) return knownMs <= nowMs && (isJustSent ? frees : before?.reportedMs !== undefined);
  // A crew that names its incident cannot have spoken before it was sent, so its clock is slow.
  return !(isJustSent && body.incident && !frees && status !== 'out-of-service');
}

/** When the report counts as made. Throws if it is about another incident, or is outdated. */
function checkedTime(snapshot: BoardSnapshot, report: StatusReport): number {
  const { live, nowMs } = snapshot;
  const { unit, body, arrivedMs } = report;
  const before = live.units.get(unit);
  const madeMs = Math.min(stampOf(body.reportedAt, arrivedMs), arrivedMs);
  const details = { incident: before?.held?.incident };
  if (body.incident === null && details.incident !== undefined) checkFree(snapshot, [{ id: unit }]);
  if (body.incident && body.incident !== details.incident) {
    throw serviceError('unit-not-held/report', { unit, incident: body.incident }, details);
  }
  const knownMs = Math.max(lastChangeMs(snapshot, unit), body.status ? 0 : (before?.figuresMs ?? 0));
  // A change from the future was stored while the server's own clock was wrong.
  if (knownMs > nowMs + CLOCK_SLACK_MS) return madeMs;
  if (!isOutdated(report, before, knownMs, nowMs)) return Math.max(madeMs, Math.min(knownMs, nowMs));
  throw serviceError('outdated-report', { unit, reportedAt: instantOf(madeMs), time: instantOf(knownMs) }, details);
}

function figuresAfter(
  before: UnitEntry | undefined,
  body: StatusBody,
  madeMs: number,
): Pick<UnitEntry, 'today' | 'figuresMs'> {
  const { today, figuresMs } = before ?? {};
  const isOvertaken = body.status !== undefined && body.reportedAt !== undefined && madeMs < (figuresMs ?? 0);
  if (isOvertaken || TODAY_FIELDS.every((field) => body[field] === undefined)) return { today, figuresMs };
  const figures = TODAY_FIELDS.map((field) => [field, body[field] === undefined ? today?.[field] : body[field]]);
  const set = figures.filter(([, value]) => typeof value === 'number');
  return { today: set.length > 0 ? (Object.fromEntries(set) as Today) : undefined, figuresMs: madeMs };
}

async function heldBy(snapshot: BoardSnapshot, id: string | undefined): Promise<Incident | undefined> {
  const entry = id && entryOnBoard(snapshot, id);
  return id && entry ? incidentOnBoard(snapshot, id, entry) : undefined;
}

/** Gathers the report's changes on the board. One about a unit that an incident holds goes into that record too. */
export async function applyReport(
  snapshot: BoardSnapshot,
  report: StatusReport,
): Promise<{ state: UnitEntry; madeMs: number; position?: Position }> {
  const { live, garrison } = snapshot;
  const { body, by, arrivedMs } = report;
  const { id, station, type } = viewOfUnit(snapshot, report.unit);
  const position = body.position && {
    lat: body.position.lat,
    lon: body.position.lon,
    atMs: stampOf(body.position.reportedAt ?? body.reportedAt, arrivedMs),
  };
  const madeMs = checkedTime(snapshot, report);
  const before = live.units.get(id);
  const incident = await heldBy(snapshot, before?.held?.incident);
  const unit = garrison.units.find((listed) => listed.id === id);
  // A unit that the plan has dropped has no trip home to be timed.
  const status = !unit && body.status === 'returning' ? 'available' : body.status;
  let reported: UnitEntry = before ?? { status: 'available', sinceMs: madeMs, reportedMs: lastChangeMs(snapshot, id) };
  if (status) {
    // Only the trip home is timed on the roads.
    const travel = status === 'returning' ? await travelOrNone(snapshot) : noTravel(garrison);
    const from = position && { ...position, atMs: Math.min(position.atMs, arrivedMs) };
    const reporting = { unit: unit ?? { id, station, type }, state: before };
    const stampMs = stampOf(body.reportedAt, arrivedMs);
    reported = {
      ...reportedState(
        reporting,
        { status, position: from, scene: incident?.scene },
        { garrison, travel, nowMs: madeMs },
      ),
      reportedMs: madeMs,
      aheadMs: stampMs > arrivedMs ? stampMs : before?.aheadMs,
    };
  }
  const state = { ...reported, ...figuresAfter(before, body, madeMs) };
  sweep(snapshot);
  live.set('unit', id, unit || state.held ? state : undefined);
  if (incident && JSON.stringify([before?.status, before?.today]) !== JSON.stringify([state.status, state.today])) {
    const released = state.held ? [] : [id];
    const request = { unit: id, ...body };
    await record(snapshot, incident, {
      action: 'status',
      reportedAt: instantOf(madeMs),
      by,
      request,
      sent: [],
      released,
    });
  }
  return { state, madeMs, position };
}
