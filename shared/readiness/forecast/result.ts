import * as z from 'zod';
import { noticeSchema } from '../../core/notices.ts';
import { estimateSchema } from '../estimate.ts';
import { forecastProblemSchema, methodSchema, WORK_STAGES } from './problem.ts';

const curve = z.array(z.number());

const stageSchema = z.enum(['idle', 'inStore', 'out', 'onScene', ...WORK_STAGES, 'returning', 'inRepair', 'used']);
const stageCurvesSchema = z.partialRecord(stageSchema, curve);

const kindSchema = z.object({
  id: z.string(),
  group: z.enum(['personnel', 'vehicles', 'consumables']),
  count: z.number().describe('For a consumable, the opening stock'),
  mean: z.number().describe('The time average of readiness, or of the stock'),
  lowest: z.number(),
  lowestAtHour: z.number(),
  peakOfferedLoad: z.number().nullable().describe('Units that the highest rates would keep busy; null for consumables'),
  runsOutAtHour: z.number().nullable().describe('When the free units first fall below what waiting events need'),
});

const forecastSchema = z.object({
  readiness: z.object({ personnel: curve.optional(), vehicles: curve.optional() }),
  byKind: z.record(z.string(), curve),
  stock: z.record(z.string(), curve),
  mean: z.object({ personnel: z.number().optional(), vehicles: z.number().optional() }),
  kinds: z.array(kindSchema),
  events: z.array(z.object({ id: z.string(), waiting: curve, working: curve })),
  warnings: z.array(noticeSchema),
});

const strengthSchema = z.object({
  id: z.string(),
  group: kindSchema.shape.group,
  count: z.number(),
  needed: z
    .number()
    .describe("For a consumable, the opening stock that lasts. A garrison's crews fill its needed vehicles"),
  lowest: z.number().describe('With the needed count'),
  lowestAtHour: z.number(),
  outOfReach: z
    .object({
      most: z.number().describe('The readiness that no number exceeds'),
      withTwice: z.number().describe("The lowest readiness with twice today's count"),
    })
    .optional()
    .describe('Repairs leave so little room that `needed` is no advice. Also on the crews of such vehicles'),
  simulated: z
    .object({
      readiness: estimateSchema.describe('At lowestAtHour, with the needed counts'),
      confirmed: z.boolean().describe('Whether the simulated readiness reaches the target'),
      holdsWith: z.number().optional().describe('When not confirmed: a larger count that the simulation does confirm'),
    })
    .optional(),
});

export const readinessResultSchema = forecastSchema.extend({
  method: methodSchema,
  hours: curve,
  stages: z.record(z.string(), stageCurvesSchema).optional().describe('By resource: the mean number in each stage'),
  alternatives: z.array(forecastSchema.extend({ id: z.string() })),
  strength: z.object({ target: z.number(), kinds: z.array(strengthSchema) }).optional(),
  assumptions: z.array(noticeSchema),
  problem: forecastProblemSchema.optional().describe('What a garrison was turned into; it can be saved and edited'),
});

export type Stage = z.infer<typeof stageSchema>;
export type StageCurves = z.infer<typeof stageCurvesSchema>;
export type KindSummary = z.infer<typeof kindSchema>;
export type Forecast = z.infer<typeof forecastSchema>;
export type Strength = z.infer<typeof strengthSchema>;
export type ReadinessResult = z.infer<typeof readinessResultSchema>;
