import * as z from 'zod';
import { round } from '../core/numbers.ts';
import { inputError } from '../core/problems.ts';
import type { Tally } from '../core/tally.ts';
import { callTypesOf } from '../model/call-types.ts';
import { BUILT_IN_NORMS, type Limit, limitFieldsSchema, type Norm } from '../model/norms.ts';
import type { Settings } from '../model/settings.ts';

const limitResultSchema = z.object({
  ...limitFieldsSchema.shape,
  count: z.number().int().describe('The times that the log gives; the rest is null when there are none'),
  late: z.number().int(),
  shareWithin: z.number().nullable(),
  p90Seconds: z.number().nullable(),
  met: z.boolean().nullable(),
});

export const complianceSchema = z.object({
  name: z.string(),
  label: z.string().optional(),
  limits: z.array(limitResultSchema),
});

function normsOf(settings: Partial<Settings>, knowsCrews: boolean): Map<string, Norm> {
  const { norms: own = {}, targetMinutes } = settings;
  const norms = new Map(Object.entries(BUILT_IN_NORMS));
  if (!knowsCrews) {
    // The lowest rank then stands for the full alarm.
    const { label, limits } = BUILT_IN_NORMS['nfpa-1710'];
    norms.set('nfpa-1710', { label, limits: limits.map(({ people: _, ...limit }) => limit) });
  }
  if (targetMinutes !== undefined) {
    const interval = { from: 'dispatched', to: 'arrived', of: 'first-unit' } as const;
    const limits = callTypesOf(settings).map(({ id, label, targetMinutes: minutes }, index, { length }) => ({
      name: index === 0 ? 'first-arrival' : (label ?? id),
      ...interval,
      seconds: minutes * 60,
      share: 0.9,
      ...(length > 1 && { callTypes: [id] }),
    }));
    norms.set('target', { label: "The garrison's target", limits });
  }
  return new Map([...norms, ...Object.entries(own)]);
}

function judge(limit: Limit, times: Tally): z.infer<typeof limitResultSchema> {
  const { count } = times;
  if (count === 0) return { ...limit, count, late: 0, shareWithin: null, p90Seconds: null, met: null };
  const within = times.countOf((seconds) => seconds <= limit.seconds);
  const p90Seconds = round(times.quantile(0.9), 1);
  return {
    ...limit,
    count,
    late: count - within,
    shareWithin: round(within / count, 6),
    p90Seconds,
    met: within / count >= limit.share,
  };
}

/** Checks the logged times against the norm named by `only`, or against all norms. */
export function complianceOf(
  settings: Partial<Settings>,
  only: string | undefined,
  knowsCrews: boolean,
  timesOf: (limit: Limit) => Tally,
): z.infer<typeof complianceSchema>[] {
  const norms = normsOf(settings, knowsCrews);
  if (only !== undefined && !norms.has(only)) {
    throw inputError('unknown-norm', { norm: only, norms: [...norms.keys()] });
  }
  return [...norms]
    .filter(([name]) => only === undefined || name === only)
    .map(([name, { label, limits }]) => ({ name, label, limits: limits.map((limit) => judge(limit, timesOf(limit))) }));
}
