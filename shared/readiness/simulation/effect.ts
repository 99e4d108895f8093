import * as z from 'zod';
import { districtsOf } from '../../arrival/call-rates.ts';
import { Histogram } from '../../arrival/histogram.ts';
import { round, sum } from '../../core/numbers.ts';
import { parseInput } from '../../core/problems.ts';
import type { Garrison } from '../../model/garrison.ts';
import { callProfile } from '../../sectors/arrival.ts';
import type { Workspace } from '../../sectors/workspace.ts';
import { type Estimate, estimate, estimateSchema } from '../estimate.ts';
import { cardPolicy, cardsOfSectors } from './card-policy.ts';
import { runOptionsSchema } from './options.ts';
import { Roster } from './roster.ts';
import { runOnce } from './run.ts';
import { generatedDesign, requireWithinLimits } from './simulate.ts';
import { inTimeTest } from './tally.ts';

const sideSchema = z.object({
  lateShare: z.number().describe("Of calls: the first unit came after their type's target, or none could come"),
  medianSeconds: z.number().nullable(),
  p90Seconds: z.number().nullable(),
});

export const effectSchema = z
  .object({
    before: sideSchema,
    after: sideSchema,
    lateShareChange: estimateSchema,
    p90ChangeSeconds: estimateSchema,
    fullResponseP90Seconds: z
      .object({ before: z.number(), after: z.number() })
      .optional()
      .describe('Until the last unit arrives, over the calls that need several'),
    callsPerYear: z.number(),
    districts: z
      .array(z.object({ station: z.string(), callsPerYear: z.number(), before: sideSchema, after: sideSchema }))
      .describe("Today's districts, starting with the one that gains the most late calls"),
  })
  .describe('Modelled: from dispatch to first arrival, by simulating the same calls before and after');

export type Effect = z.infer<typeof effectSchema>;

class Arrivals {
  calls = 0;
  late = 0;
  readonly seconds = new Histogram();

  add(seconds: number, inTime: boolean): void {
    this.calls++;
    if (!inTime) this.late++;
    if (seconds < Infinity) this.seconds.add(seconds);
  }

  figures(): Effect['before'] {
    const at = (share: number): number | null => (this.seconds.count > 0 ? round(this.seconds.quantile(share)) : null);
    return { lateShare: round(this.late / this.calls || 0, 4), medianSeconds: at(0.5), p90Seconds: at(0.9) };
  }
}

/** With the same options, `before` is what `simulate` gives. It takes about 100,000 calls unless `years` is given. */
export function simulateEffect(
  workspace: Workspace,
  changed: Garrison | Workspace,
  given: z.input<typeof runOptionsSchema> = {},
): Effect {
  const options = parseInput(runOptionsSchema, given);
  const workspaces = [workspace, 'plan' in changed ? changed : workspace.revised(changed)];
  const design = generatedDesign(callProfile(workspace, options), options);
  requireWithinLimits(
    design,
    workspaces.map((one) => ({ id: '', workspace: one })),
    options,
  );
  const { kinds } = design.source;
  const { stations, settings } = workspace.garrison;
  const districtOf = districtsOf(workspace.plan());
  const isInTime = inTimeTest(settings, kinds);
  const needsSeveral = kinds.map(({ needs }) => sum(Object.values(needs)) > 1);
  const [before, after] = workspaces.map((one) => ({
    policy: cardPolicy(new Roster(one.plan(), kinds), cardsOfSectors(one.plan().ranks)),
    all: new Arrivals(),
    full: new Histogram(),
    replications: [] as Arrivals[],
    districts: new Map<number, Arrivals>(),
  }));
  for (let replication = 0; replication < options.replications; replication++) {
    const stream = design.source.stream(design.period(replication), 1);
    for (const { policy, all, full, replications, districts } of [before, after]) {
      const { firstArrival, assembly } = runOnce(policy, kinds, stream, options);
      replications.push(new Arrivals());
      for (const [index, call] of stream.calls.entries()) {
        if (call.seconds < stream.fromSeconds || !call.attended) continue;
        if (needsSeveral[call.kind] && firstArrival[index] < Infinity) full.add(assembly[index]);
        const district = districts.get(districtOf[call.place]) ?? new Arrivals();
        districts.set(districtOf[call.place], district);
        for (const arrivals of [all, replications[replication], district])
          arrivals.add(firstArrival[index], isInTime(call, firstArrival[index]));
      }
    }
  }

  const change = (read: (arrivals: Arrivals) => number, decimals: number): Estimate => {
    const differences = after.replications.map((one, i) => read(one) - read(before.replications[i]));
    return estimate(differences, decimals, read(after.all) - read(before.all));
  };
  const districts = [...before.districts]
    .filter(([station]) => station >= 0)
    .map(([station, was]) => ({ station, was, is: after.districts.get(station) as Arrivals }))
    .sort((a, b) => b.is.late - b.was.late - (a.is.late - a.was.late) || a.station - b.station);
  return {
    before: before.all.figures(),
    after: after.all.figures(),
    lateShareChange: change(({ late, calls }) => late / calls, 4),
    p90ChangeSeconds: change(({ seconds }) => seconds.quantile(0.9), 1),
    ...(before.full.count > 0 &&
      after.full.count > 0 && {
        fullResponseP90Seconds: { before: round(before.full.quantile(0.9)), after: round(after.full.quantile(0.9)) },
      }),
    callsPerYear: round(design.callsPerYear),
    districts: districts.map(({ station, was, is }) => ({
      station: stations[station].id,
      callsPerYear: round((design.callsPerYear * was.calls) / before.all.calls),
      before: was.figures(),
      after: is.figures(),
    })),
  };
}
