import * as z from 'zod';
import { callOptionsSchema } from '../../arrival/calls/call-profile.ts';
import { fileObject } from '../../readiness/unread-input.ts';
import { serviceSchema } from '../locate/schema.ts';
import { garrisonShape, placedSchema } from '../solving/garrison-result.ts';
import { noticesShape, proofShape } from '../solving/proof.ts';
import { amountSchema, effortShape, idSchema, recordById } from '../solving/schemas.ts';

const specialtySchema = fileObject({
  id: idSchema,
  serves: amountSchema.positive().describe('The load that one specialist can take'),
  least: z.number().int().min(0).max(10_000).optional().describe('The fewest that an open site may have'),
  team: z.number().int().min(1).max(10_000).optional().describe('People come in whole teams of this size'),
});

const threatSchema = z.object({ id: idSchema, specialties: z.array(idSchema) });

const costStepsSchema = z
  .array(
    z.object({
      id: idSchema,
      steps: z
        .array(z.object({ upTo: amountSchema.describe('A head count'), cost: amountSchema }))
        .min(1)
        .max(200),
    }),
  )
  .max(20);

export const staffProblemSchema = fileObject({
  specialties: z.array(specialtySchema).min(1).max(50),
  threats: z.array(threatSchema).min(1).max(50),
  costSteps: costStepsSchema.default([]),
  sites: z
    .array(
      fileObject({
        id: idSchema,
        population: amountSchema,
        risk: recordById(amountSchema).describe('By threat; 0 for one that is left out'),
        equipCost: recordById(amountSchema).default({}).describe('For a person, by specialty; 0 if left out'),
        helpFrom: recordById(amountSchema).default({}).describe('The sites that may serve this one, with weights'),
        fixed: z.boolean().optional().describe('Must be open'),
      }),
    )
    .min(1)
    .max(5000),
});

export type StaffProblem = z.infer<typeof staffProblemSchema>;

export const staffOptionsSchema = z.object({
  ...effortShape,
  keepOpen: z.array(idSchema).optional().describe('Stations or sites that must stay open'),
  helpMinutes: z
    .number()
    .positive()
    .optional()
    .describe('A helper must reach nine tenths of a district’s demand within this (default: the target time)'),
  callsPerYear: callOptionsSchema.shape.callsPerYear,
  rankShares: callOptionsSchema.shape.rankShares,
  turnoutsPerCrew: z
    .number()
    .positive()
    .optional()
    .describe('The turnouts that a crew can make in a year (default 500)'),
  busiestAsLimit: z
    .boolean()
    .optional()
    .describe('Without turnoutsPerCrew: raise its default to the turnouts of today’s busiest crew'),
  shifts: z
    .number()
    .int()
    .min(1)
    .max(10)
    .optional()
    .describe('The crews that keep one vehicle staffed round the clock (default 1)'),
  personCost: amountSchema.optional().describe('The cost of one post (default 1)'),
  costSteps: costStepsSchema.optional().describe('A station’s costs by head count: [{id, steps: [{upTo, cost}]}]'),
});

export type StaffOptions = z.infer<typeof staffOptionsSchema>;

export const staffResultSchema = z.object({
  cost: z.number(),
  ...proofShape,
  open: z.array(z.string()),
  staff: z.record(z.string(), z.record(z.string(), z.number())).describe('People by open site and specialty'),
  allOpenCost: z.number().nullable().describe('With a service at every site; null if one would be too large'),
  sites: z.array(
    placedSchema.extend({
      open: z.boolean(),
      headCount: z.number(),
      cost: z.number(),
      helpedBy: z.array(z.object({ id: z.string(), share: z.number() })).describe('Largest share first'),
    }),
  ),
  ...garrisonShape,
  service: z
    .object({ today: serviceSchema, proposed: serviceSchema })
    .optional()
    .describe('What the closures do to first arrivals'),
  shifts: z.number().optional(),
  currentHeadCount: z.number().optional().describe('Today’s crews of the same types, over the same shifts'),
  crews: z
    .record(z.string(), z.record(z.string(), z.number()))
    .optional()
    .describe('On duty at once, by open station and type'),
  problem: staffProblemSchema.optional().describe('The problem made from a garrison, to correct and run as a file'),
  ...noticesShape,
});

export type StaffResult = z.infer<typeof staffResultSchema>;
