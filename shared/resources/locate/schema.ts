import * as z from 'zod';
import { callOptionsSchema } from '../../arrival/calls/call-profile.ts';
import { latLonSchema } from '../../core/geo.ts';
import { fileObject } from '../../readiness/unread-input.ts';
import { garrisonShape, placedSchema } from '../solving/garrison-result.ts';
import { noticesShape, proofShape } from '../solving/proof.ts';
import { amountSchema, effortShape, idSchema, minutesSchema } from '../solving/schemas.ts';

const MOST_CANDIDATES = 5000;

const goalSchema = z.enum(['median', 'center', 'cover-most', 'cover-all', 'late-calls', 'vehicle-minutes']);

export type Goal = z.infer<typeof goalSchema>;

const countSchema = z.number().int().min(0).max(MOST_CANDIDATES);

const vehiclesSchema = z.number().int().min(1).max(100);

const candidateShape = {
  id: idSchema,
  cost: amountSchema.optional().describe('For cover-all; 1 if left out'),
  fixed: z.boolean().optional().describe('Must be open'),
};

export const locateProblemSchema = fileObject({
  goal: goalSchema.optional(),
  open: countSchema.optional().describe('How many sites to open, with the fixed ones'),
  withinMinutes: amountSchema.optional(),
  maxMoves: countSchema.optional(),
  candidates: z
    .array(
      fileObject({
        ...candidateShape,
        existing: z.boolean().optional().describe('A station of today, which may move unless it is fixed'),
        vehicles: vehiclesSchema
          .optional()
          .describe('For vehicle-minutes: what a station of today holds; 1 if left out'),
      }),
    )
    .min(1)
    .max(MOST_CANDIDATES),
  demand: z
    .array(
      fileObject({
        id: idSchema,
        weight: amountSchema.default(1),
        minutes: minutesSchema,
        vehicles: vehiclesSchema.optional().describe('For vehicle-minutes: how many a call takes; 1 if left out'),
      }),
    )
    .min(1)
    .max(200_000),
});

export type LocateProblem = z.infer<typeof locateProblemSchema>;

export const locateOptionsSchema = z.object({
  goal: goalSchema
    .optional()
    .describe(
      'Least mean time (median, the default), least worst time, most demand in time, cheapest full cover, fewest late calls, or fewest minutes of all the vehicles sent',
    ),
  add: countSchema.optional().describe('How many stations to add (default 1, or 0 when they are free to move)'),
  open: countSchema.optional().describe('How many stations to have in all, in place of add'),
  existing: z.enum(['fixed', 'free']).optional().describe('Whether today’s stations stay (the default) or may move'),
  maxMoves: countSchema.optional().describe('The most of today’s stations that may move; the curve then runs over it'),
  withinMinutes: amountSchema.optional().describe('The time limit of the cover goals (default: the target time)'),
  candidates: z
    .array(z.object({ ...candidateShape, ...latLonSchema.shape, name: idSchema.optional() }))
    .max(MOST_CANDIDATES)
    .optional()
    .describe('Sites to choose from, as id, lat, lon and perhaps name, cost, fixed (default: along the roads)'),
  candidateCount: countSchema
    .optional()
    .describe('How many candidates to spread along the roads (default 500; 150 with maxMoves or vehicle-minutes)'),
  curve: z.boolean().optional().describe('Also solve for fewer new or moved stations (default: on a garrison)'),
  callsPerYear: callOptionsSchema.shape.callsPerYear,
  ...effortShape,
});

export type LocateOptions = z.infer<typeof locateOptionsSchema>;

export const serviceSchema = z.object({
  meanMinutes: z.number().nullable().describe('Weighted by demand; null when some is not reached'),
  worstMinutes: z.number().nullable(),
  coveredShare: z.number().optional().describe('The demand reached within withinMinutes'),
});

export type Service = z.infer<typeof serviceSchema>;

const answerSchema = serviceSchema.extend({
  open: z.array(z.string()),
  objective: z
    .number()
    .describe(
      'By goal: Σ weight × minutes, the worst minutes, the weight covered, the cost, late calls, or vehicle-minutes',
    ),
  ...proofShape,
});

export const locateResultSchema = answerSchema.extend({
  goal: goalSchema,
  withinMinutes: z.number().optional(),
  maxMoves: z.number().optional(),
  currentObjective: z.number().optional().describe('Today’s, for late-calls and vehicle-minutes'),
  sites: z
    .array(
      placedSchema.extend({
        status: z.enum(['kept', 'new', 'closed']),
        weight: z.number().describe('The demand to which it is nearest'),
        meanMinutes: z.number().nullable(),
        vehicles: z
          .record(z.string(), z.number())
          .optional()
          .describe('Where the goal counts vehicles: what it holds, or held'),
      }),
    )
    .describe('The open sites, and the stations that close'),
  today: serviceSchema.optional().describe('With the existing or fixed sites alone'),
  vehicleMinutesSavedPerYear: z.number().optional().describe('By the first vehicle to each call'),
  curve: z
    .array(answerSchema.extend({ added: z.number(), maxMoves: z.number().optional() }))
    .describe(
      'The best found for each number of added stations, or each limit on moves; for cover-all without that limit, the most that they cover',
    ),
  candidates: z.array(placedSchema).optional().describe('The new sites that were considered'),
  ...garrisonShape,
  ...noticesShape,
});

export type LocateResult = z.infer<typeof locateResultSchema>;
