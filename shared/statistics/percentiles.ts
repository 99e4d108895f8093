import * as z from 'zod';
import { firstArrivalOf, startMsOf } from '../arrival/calls/logged-calls.ts';
import { arrivalFiguresSchema } from '../arrival/expected.ts';
import { arrivalFigures } from '../arrival/fit.ts';
import { round, sum } from '../core/numbers.ts';
import { Tally } from '../core/tally.ts';
import { callClassifier } from '../model/call-types.ts';
import type { Answered } from './answered.ts';
import { fullAlarmFinder, longestSeconds, timerOf } from './intervals.ts';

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

class StepTimes {
  readonly #times: Record<Step, Tally> = {
    callHandling: new Tally(),
    turnout: new Tally(),
    travel: new Tally(),
    total: new Tally(),
  };

  add(callHandling: number, turnout: number, travel: number, total: number): void {
    this.#times.callHandling.add(callHandling);
    this.#times.turnout.add(turnout);
    this.#times.travel.add(travel);
    this.#times.total.add(total);
  }

  percentiles(): z.infer<typeof stepsSchema> {
    const of = (step: Step): z.infer<typeof stepsSchema>[Step] => {
      const times = this.#times[step];
      return { count: times.count, p90Seconds: times.count > MOST_WITHHELD ? round(times.quantile(0.9), 1) : null };
    };
    return { callHandling: of('callHandling'), turnout: of('turnout'), travel: of('travel'), total: of('total') };
  }
}

interface Group {
  firstArrivals: Tally;
  late: number;
  firstUnit: StepTimes;
  wholeForce: StepTimes;
}

function figuresOf({ firstArrivals, late, firstUnit, wholeForce }: Group): GroupFigures {
  const { count: calls } = firstArrivals;
  return {
    calls,
    arrivals: calls > MOST_WITHHELD ? { ...arrivalFigures(firstArrivals, calls - late), late } : null,
    firstUnit: firstUnit.percentiles(),
    wholeForce: wholeForce.percentiles(),
  };
}

/** A row of a standards-of-cover table for each value of `keyOf`. Calls without one are left out. */
export function figuresBy<Key>(
  { timed, settings, targetOf, from }: Answered,
  keyOf: (call: number) => Key | undefined,
): Map<Key, GroupFigures> {
  const { columns } = timed;
  const classOf = callClassifier(settings);
  const alarmSizeOf = timed.byNature((call) =>
    sum(Object.values(classOf(call).callType.ranks.at(0)?.needs ?? { any: 2 })),
  );
  const forceOf = fullAlarmFinder(columns, 'arrived');
  const handling = timerOf(columns, { from: 'received', to: 'dispatched' });
  const turnout = timerOf(columns, { from: 'dispatched', to: 'enRoute' });
  const travel = timerOf(columns, { from: 'enRoute', to: 'arrived' });
  const total = timerOf(columns, { from: 'received', to: 'arrived' });
  const addFirstUnit = (steps: StepTimes, call: number, firstArrival: number): void => {
    const first = columns.earliest(call, columns.arrivedMs);
    steps.add(
      from === 'call' ? handling(call, first) : (startMsOf(columns, call) - columns.receivedMs[call]) / 1000,
      turnout(call, first),
      travel(call, first),
      from === 'call' ? firstArrival : total(call, first),
    );
  };
  const addForce = (steps: StepTimes, call: number, force: readonly number[]): void => {
    if (force.length === 0) return;
    steps.add(
      longestSeconds(call, force, handling),
      longestSeconds(call, force, turnout),
      longestSeconds(call, force, travel),
      longestSeconds(call, force, total),
    );
  };
  const groups = new Map<Key, Group>();
  timed.forEachRow((call) => {
    const key = keyOf(call);
    if (key === undefined) return;
    let group = groups.get(key);
    if (!group) {
      group = { firstArrivals: new Tally(), late: 0, firstUnit: new StepTimes(), wholeForce: new StepTimes() };
      groups.set(key, group);
    }
    const firstArrival = firstArrivalOf(columns, call);
    group.firstArrivals.add(firstArrival);
    if (firstArrival > targetOf(call)) group.late++;
    addFirstUnit(group.firstUnit, call, firstArrival);
    const alarmSize = alarmSizeOf(call);
    if (alarmSize === 1) addFirstUnit(group.wholeForce, call, firstArrival);
    else if (alarmSize > 1) addForce(group.wholeForce, call, forceOf(call, alarmSize));
  });
  return new Map([...groups].map(([key, group]) => [key, figuresOf(group)]));
}
