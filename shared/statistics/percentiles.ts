import * as z from 'zod';
import { firstArrivalOf, startMsOf } from '../arrival/calls/logged-calls.ts';
import { arrivalFiguresSchema } from '../arrival/expected.ts';
import { measureArrivals } from '../arrival/fit.ts';
import { quantileOfSorted, round, sum } from '../core/numbers.ts';
import type { Call, UnitResponse } from '../model/call-log.ts';
import { callClassifier } from '../model/call-types.ts';
import { type Answered, arrivalsOf } from './answered.ts';
import { fullAlarmOf, longestSeconds } from './intervals.ts';

/** A percentile of so few says little, and could point to one household. */
export const MOST_WITHHELD = 10;

export const STEPS = ['callHandling', 'turnout', 'travel', 'total'] as const;
type Step = (typeof STEPS)[number];

const stepsSchema = z.record(
  z.enum(STEPS),
  z.object({ count: z.number().int(), p90Seconds: z.number().nullable().describe('Null for 10 times or fewer') }),
);

export const groupSchema = z.object({
  calls: z.number().int().describe('With the arrival of a listed unit'),
  arrivals: arrivalFiguresSchema.extend({ late: z.number().int() }).nullable().describe('Null for 10 calls or fewer'),
  firstUnit: stepsSchema.describe('`total` is from the call to the arrival, and not a sum of percentiles'),
  wholeForce: stepsSchema.describe(
    "The slowest in each step, where as many units came on the first alarm as the type's lowest rank needs",
  ),
});

export type GroupFigures = z.infer<typeof groupSchema>;

function stepsOf(call: Call, units: readonly UnitResponse[]): Record<Step, number> {
  return {
    callHandling: longestSeconds(call, units, { from: 'received', to: 'dispatched' }),
    turnout: longestSeconds(call, units, { from: 'dispatched', to: 'enRoute' }),
    travel: longestSeconds(call, units, { from: 'enRoute', to: 'arrived' }),
    total: longestSeconds(call, units, { from: 'received', to: 'arrived' }),
  };
}

function percentilesOf(calls: Record<Step, number>[]): z.infer<typeof stepsSchema> {
  const of = (step: Step): z.infer<typeof stepsSchema>[Step] => {
    const sorted = new Float64Array(calls.map((steps) => steps[step]).filter((seconds) => seconds >= 0)).sort();
    const p90Seconds = sorted.length > MOST_WITHHELD ? round(quantileOfSorted(sorted, 0.9), 1) : null;
    return { count: sorted.length, p90Seconds };
  };
  return { callHandling: of('callHandling'), turnout: of('turnout'), travel: of('travel'), total: of('total') };
}

/** A row of a standards-of-cover table for each value of `keyOf`. Calls without one are left out. */
export function figuresBy<Key>(
  { timed, settings, isLate, from }: Answered,
  keyOf: (call: Call) => Key | undefined,
): Map<Key, GroupFigures> {
  const classOf = callClassifier(settings);
  const forceOf = (call: Call): number => sum(Object.values(classOf(call).callType.ranks.at(0)?.needs ?? { any: 2 }));
  const figuresOf = (calls: Call[]): GroupFigures => {
    const [first, whole]: Record<Step, number>[][] = [[], []];
    for (const call of calls) {
      const steps = stepsOf(call, arrivalsOf(call).slice(0, 1));
      if (from === 'call') steps.total = firstArrivalOf(call) as number;
      else steps.callHandling = (startMsOf(call) - (call.receivedMs ?? Number.NaN)) / 1000;
      first.push(steps);
      const alarmSize = forceOf(call);
      const force = alarmSize > 1 ? fullAlarmOf(call, { to: 'arrived' }, { alarmSize }) : [];
      if (alarmSize === 1) whole.push(steps);
      else if (force.length > 0) whole.push(stepsOf(call, force));
    }
    const isShown = calls.length > MOST_WITHHELD;
    return {
      calls: calls.length,
      arrivals: isShown ? { ...measureArrivals(calls, settings), late: calls.filter(isLate).length } : null,
      firstUnit: percentilesOf(first),
      wholeForce: percentilesOf(whole),
    };
  };
  const groups = new Map<Key, Call[]>();
  for (const call of timed) {
    const key = keyOf(call);
    if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key))?.push(call);
  }
  return new Map([...groups].map(([key, calls]) => [key, figuresOf(calls)]));
}
