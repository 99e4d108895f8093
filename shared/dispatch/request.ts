import * as z from 'zod';
import { latLonSchema } from '../core/geo.ts';
import { rule } from '../core/schema-rules.ts';
import { requestedStrategySchema } from './presets.ts';

/** Normalised like the ids in the garrison's tables, so that an accented letter matches however it was typed. */
export const textIdSchema = z.string().min(1).max(200).normalize('NFC');
/** Ids are text, but a rank or unit called 2 is easily written as a number. */
export const idSchema = z.union([textIdSchema, z.number()], rule('invalid-value/request-id', {}));
export const idsSchema = z.array(idSchema).max(1000);

const MOST_TYPES = 100;

const needsSchema = z
  .record(z.string().min(1).max(200), z.number().int().min(0).max(1000))
  .refine(
    (needs) => Object.keys(needs).length <= MOST_TYPES,
    rule('invalid-value/too-many-needs', { limit: MOST_TYPES }),
  )
  .refine((needs) => Object.values(needs).some((count) => count > 0), rule('invalid-value/nothing-asked-for', {}));

export const requestFieldsSchema = z.strictObject({
  at: latLonSchema.optional(),
  onRoad: z.boolean().optional().describe('The call is on the road itself, which may be a motorway, bridge or tunnel'),
  object: idSchema.optional().describe('A listed object, in place of at'),
  address: z.string().trim().min(1).max(200).optional().describe('A house, junction or named building, in place of at'),
  street: z.string().min(1).max(1000).optional().describe("Beside at: the address's own street, by which units come"),
  callType: idSchema.optional().describe('Its lowest rank is sent, unless rank or needs is given'),
  rank: idSchema.optional(),
  needs: needsSchema.optional().describe('Units by type, in place of rank'),
  assigned: idsSchema.optional().describe('Units already sent, which count towards the rank'),
  unavailable: idsSchema.optional().describe('Units to leave out, beside those that are busy on the board'),
  units: idsSchema.min(1).optional().describe("The dispatcher's own choice, in place of the recommended units"),
  strategy: requestedStrategySchema.optional(),
  routes: z.boolean().optional().describe('Give the route of each unit to send'),
});

/** Only advice can be asked for another time. Units are sent now. */
const adviceFieldsSchema = requestFieldsSchema.extend({
  time: z.iso
    .datetime({ offset: true })
    .or(z.iso.datetime({ offset: true, precision: -1 }))
    .optional()
    .describe('For hours of duty, turnouts and speeds; now by default. The board and closures are always those of now'),
});

export type RecommendRequest = z.infer<typeof adviceFieldsSchema>;

/** A refinement: exactly one of these fields is there. */
export function exactlyOneOf<Field extends string>(
  ...fields: Field[]
): (value: Partial<Record<Field, unknown>>, context: z.RefinementCtx) => void {
  return (value, context) => {
    const given = fields.filter((field) => value[field] !== undefined);
    if (given.length === 1) return;
    const broken =
      given.length === 0
        ? rule('invalid-value/none-of-fields', { fields })
        : rule('invalid-value/several-of-fields', { fields: given.slice(0, -1), lastField: given[given.length - 1] });
    context.addIssue({ code: 'custom', ...broken });
  };
}

export function checkDemand(
  request: Pick<RecommendRequest, 'callType' | 'rank' | 'needs'>,
  context: z.RefinementCtx,
): void {
  const saysHowMany = request.rank !== undefined || request.needs !== undefined;
  if (saysHowMany) exactlyOneOf('rank', 'needs')(request, context);
  else exactlyOneOf('rank', 'needs', 'callType')(request, context);
}

export function checkRequest(request: RecommendRequest, context: z.RefinementCtx): void {
  exactlyOneOf('at', 'object', 'address')(request, context);
  checkDemand(request, context);
}

export const recommendRequestSchema = adviceFieldsSchema.superRefine(checkRequest);
