import * as z from 'zod';
import { measuredSchema } from '../arrival/expected.ts';
import { measureArrivals } from '../arrival/fit.ts';
import { callClassifier, callTypesOf } from '../model/call-types.ts';
import { type Answered, ZONE_SOURCES } from './answered.ts';
import { lateCallsOf, lateCallsSchema } from './late-calls.ts';
import { figuresBy, groupSchema } from './percentiles.ts';
import { districtWorkload, workloadSchema } from './workload.ts';

const ZONES_LISTED = 1000;

/** How the garrison's own units did. Where the log names none of them, every unit counts. */
export const performanceSchema = workloadSchema.omit({ byUnit: true }).extend({
  answeredCalls: z.number().int().describe('To which a listed unit was sent'),
  arrivals: measuredSchema.optional(),
  lateCalls: lateCallsSchema,
  byCallType: z.array(
    groupSchema.extend({ callType: z.string(), label: z.string().optional(), targetSeconds: z.number() }),
  ),
  zonesFrom: z.enum(ZONE_SOURCES).optional().describe('With `districts`, a zone is the id of its first-due station'),
  byZone: z.array(groupSchema.extend({ zone: z.string() })),
});

export type Performance = z.infer<typeof performanceSchema>;

export function performanceOf(answered: Answered): Performance {
  const { calls, timed, from, settings, zonesFrom, zoneOf } = answered;
  const classOf = callClassifier(settings);
  const ofType = figuresBy(
    answered,
    timed.byNature((call) => classOf(call).callType.id),
  );
  const { compare } = new Intl.Collator('en', { numeric: true });
  return {
    answeredCalls: calls.length,
    arrivals: timed.length > 0 ? { ...measureArrivals(timed, settings), calls: timed.length, from } : undefined,
    lateCalls: lateCallsOf(answered),
    byCallType: callTypesOf(settings).flatMap(({ id, label, targetMinutes }) => {
      const figures = ofType.get(id);
      return figures ? { callType: id, label, targetSeconds: targetMinutes * 60, ...figures } : [];
    }),
    zonesFrom,
    byZone: [...(zonesFrom ? figuresBy(answered, zoneOf) : [])]
      .map(([zone, figures]) => ({ zone, ...figures }))
      .sort((a, b) => b.calls - a.calls)
      .slice(0, ZONES_LISTED)
      .sort((a, b) => compare(a.zone, b.zone)),
    ...districtWorkload(answered),
  };
}
