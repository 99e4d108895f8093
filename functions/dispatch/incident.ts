import * as z from 'zod';
import { latLonSchema } from '../../shared/core/geo.ts';
import { countsSchema, recommendationSchema } from '../../shared/dispatch/answer.ts';
import { unitStatusSchema } from '../../shared/dispatch/live.ts';
import type { RequestedStrategy } from '../../shared/dispatch/presets.ts';
import type { Target } from '../../shared/travel/travel.ts';
import { type CallDetails, callDetailsSchema, outcomeSchema } from './call-details.ts';

export const instantSchema = z.iso.datetime({ offset: true });
export const instantOf = (ms: number): string => new Date(ms).toISOString();

export const answerSchema = recommendationSchema.meta({ id: 'Recommendation' });

const authorSchema = z.object({ keyId: z.string(), name: z.string() });

const recordEntrySchema = z
  .object({
    number: z.number().int().describe('From 1'),
    action: z.enum(['open', 'escalate', 'override', 'status', 'close', 'correct', 'note', 'attach', 'divert']),
    time: instantSchema,
    reportedAt: instantSchema.optional().describe('When a status report counts as made'),
    movedMetres: z.number().optional().describe('How far a correction moved the place'),
    by: authorSchema,
    request: z.record(z.string(), z.unknown()).describe('As it was sent'),
    sent: z.array(z.string()),
    released: z.array(z.string()),
    answer: answerSchema.optional().describe('Without routes'),
  })
  .meta({ id: 'RecordEntry' });

export type RecordEntry = z.infer<typeof recordEntrySchema>;

const factsSchema = z.object({
  id: z.string(),
  number: z.number().int().optional().describe("From 1 in each garrison. The first release's incidents have none"),
  label: z.string().optional(),
  ...callDetailsSchema.shape,
  hold: z.literal(true).optional().describe('It was queued on purpose, and nothing has been sent to it yet'),
  outcome: outcomeSchema.optional(),
  duplicateOf: z.string().optional().describe('The incident that its call was attached to'),
  noteCount: z.number().int().optional().describe('Of the notes added while it was open'),
  callCount: z.number().int().optional().describe('With the first call; absent until a second is attached'),
  openedAt: instantSchema,
  closedAt: instantSchema.optional(),
  at: latLonSchema,
  object: z.string().optional(),
  address: z.string().optional(),
  callType: z.string().optional(),
  rank: z.string().optional(),
  needs: countsSchema,
  sent: z.array(z.string()).describe('Every unit that has been on it'),
  erasedAt: instantSchema.optional().describe("When the caller's details were erased. `at` is then only rough"),
  damaged: z.literal(true).optional().describe('Part of its record is lost, so these facts may be out of date'),
});

const unitTimesSchema = z.object({
  unit: z.string(),
  dispatchedAt: instantSchema,
  enRouteAt: instantSchema.optional(),
  arrivedAt: instantSchema.optional(),
  availableAt: instantSchema.optional().describe('When the incident released it'),
});

export const incidentSchema = factsSchema
  .extend({
    status: z.enum(['open', 'closed']),
    waiting: z.literal(true).optional().describe('It is in the queue: no unit is on it, and none has dealt with it'),
    units: z
      .array(z.object({ id: z.string(), station: z.string(), type: z.string(), status: unitStatusSchema }))
      .describe('The units that it holds now'),
    shortfall: countsSchema.describe('What it needs and does not hold; empty once it is closed'),
  })
  .meta({ id: 'Incident' });

const noteSchema = z.object({ text: z.string(), time: instantSchema, by: authorSchema });
export type Note = z.infer<typeof noteSchema>;

export const fullIncidentSchema = incidentSchema.extend({
  times: z.array(unitTimesSchema).describe('One for each time that a unit was sent'),
  notes: z.array(noteSchema),
  calls: z.array(z.object({ ...callDetailsSchema.shape, duplicate: z.string().optional() })).describe('Attached later'),
  record: z.array(recordEntrySchema),
});

export type FullIncident = z.infer<typeof fullIncidentSchema>;

export const unreadableIncidentSchema = incidentSchema
  .pick({ id: true, units: true })
  .meta({ id: 'UnreadableIncident', description: 'Its whole record is damaged. It can only be closed' });

export type UnreadableIncident = z.infer<typeof unreadableIncidentSchema>;
export type IncidentView = z.infer<typeof incidentSchema>;

/** Digests of an Idempotency-Key and of the request that came with it. */
export interface Claim {
  key: string;
  fingerprint: string;
}

/** One sending of a unit to an incident. A time that nobody reported stays unknown. */
export interface UnitTimes {
  unit: string;
  station?: string;
  dispatchedMs: number;
  enRouteMs?: number;
  arrivedMs?: number;
  /** When the incident released it. */
  availableMs?: number;
  /** It did not drive straight from its own station to the place, so its trip says nothing about that route. */
  isIndirect?: true;
  /** It was on scene before the incident was opened. */
  wasThere?: true;
  isDiverted?: true;
}

/** An incident as one entry of its record leaves it. */
export interface Incident extends z.infer<typeof factsSchema> {
  scene: Target;
  /** These hold for later escalations that give none of their own. */
  strategy?: RequestedStrategy;
  unavailable?: string[];
  /** Absent where the first release opened it. */
  times?: UnitTimes[];
  /** Who made the latest attached calls, so that a search finds them. The record has the calls whole. */
  laterCalls?: Pick<CallDetails, 'externalId' | 'caller'>[];
  /** Set by its first note, so that a search knows whose record to read. */
  hasNotes?: true;
  entryCount: number;
  /** The first entry and the latest ones, by which a repeated request is recognised. */
  receipts: { entry: string; claim?: Claim }[];
}
