import type { CallOptions } from '../../arrival/calls/call-profile.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { InputError } from '../../core/problems.ts';
import { minutesAndSeconds, percent, type Report } from '../../core/report.ts';
import { type Effect, simulateEffect } from '../../readiness/simulation/effect.ts';
import type { Workspace } from '../../sectors/workspace.ts';
import { HARM_CODES, LARGE_LATE_RISE, LEAST_P90_RISE_SECONDS } from '../../study/harm.ts';
import type { StudyContext } from '../../study/study.ts';
import { carryOut, type GarrisonResult } from './garrison-result.ts';
import { lateCallsAdded, losingDistricts } from './harm.ts';

const LARGE_DISTRICT_RISE = 0.1;
/** A smaller district has too few of the simulated calls to be judged alone. */
const LEAST_DISTRICT_SHARE = 0.002;
const DISTRICTS_REPORTED = 5;

function harmWarnings(effect: Effect): Notice[] {
  const { before, after, lateShareChange: late, p90ChangeSeconds: p90 } = effect;
  const moreLate = (late.low ?? 0) > 0 || (late.value ?? 0) >= LARGE_LATE_RISE;
  const slower = (p90.low ?? 0) > 0 && (p90.value ?? 0) >= LEAST_P90_RISE_SECONDS;
  const values = {
    lateBefore: before.lateShare,
    lateAfter: after.lateShare,
    p90Before: before.p90Seconds ?? 0,
    p90After: after.p90Seconds ?? 0,
  };
  if (moreLate || slower) return [notice('arrivals-worse', values)];
  const hit = effect.districts.filter(
    (district) =>
      district.after.lateShare - district.before.lateShare >= LARGE_DISTRICT_RISE &&
      district.callsPerYear >= LEAST_DISTRICT_SHARE * effect.callsPerYear,
  );
  if (hit.length === 0) return [];
  const [{ station, before: was, after: is }] = hit;
  const worst = { station, lateBefore: was.lateShare, lateAfter: is.lateShare };
  return [notice('districts-worse', { districts: hit.length, ...worst })];
}

type Advice = Partial<GarrisonResult> & { warnings: Notice[] };

/** Simulates the garrison with and without the advice. Any harm goes first among the warnings. */
export function withPrice<Result extends Advice>(
  result: Result,
  workspace: Workspace,
  { callsPerYear, rankShares, seed }: CallOptions & { seed: number },
  { onProgress }: StudyContext,
): Result {
  onProgress({ stage: 'simulating' });
  const changes = Object.values(result.scenario ?? {}).some(({ length }) => length > 0);
  const changed = changes ? carryOut(workspace.garrison, result) : workspace;
  try {
    const effect = simulateEffect(workspace, changed, { callsPerYear, rankShares, seed });
    return { ...result, effect, warnings: [...harmWarnings(effect), ...result.warnings] };
  } catch (error) {
    if (!(error instanceof InputError && error.problems[0].code === 'too-large')) throw error;
    return { ...result, warnings: [notice('effect-unknown', {}), ...result.warnings] };
  }
}

function harmLines({ warnings }: Advice): string[] {
  return warnings.filter(({ code }) => HARM_CODES.includes(code)).map(({ message }) => `Warning: ${message}`);
}

/** A report opens with any harm and the simulated effect. The search's own, simpler figures follow under `lines`. */
export function adviceReport(advice: Advice, lines: string[]): Report {
  const { effect } = advice;
  if (!effect) return [{ lines: [...harmLines(advice), ...lines] }];
  const [today, then] = [effect.before, effect.after].map(({ lateShare }) => percent(lateShare, 2));
  return [
    {
      lines: [
        ...harmLines(advice),
        `By simulation, ${today} of calls are late today, and ${then} would be with this advice.`,
      ],
    },
    ...priceReport(effect),
    { title: 'The search, whose simpler figures serve only to rank the choices', lines },
  ];
}

function priceReport(effect: Effect): Report {
  const rows = Object.entries({ Today: effect.before, Proposed: effect.after }).map(([name, side]) => [
    name,
    percent(side.lateShare, 2),
    minutesAndSeconds(side.medianSeconds),
    minutesAndSeconds(side.p90Seconds),
  ]);
  const losers = losingDistricts(effect)
    .slice(0, DISTRICTS_REPORTED)
    .map((district) => [
      district.station,
      percent(district.before.lateShare),
      percent(district.after.lateShare),
      Math.round(lateCallsAdded(district)),
    ]);
  const full = effect.fullResponseP90Seconds;
  const fullLine =
    full &&
    `Nine in ten calls that need several units have them all in ${minutesAndSeconds(full.before)} today, and in ${minutesAndSeconds(full.after)} then.`;
  const columns = ['District of', 'Late today', 'Late then', 'More late calls a year'];
  return [
    {
      title: 'Effect on calls: simulated with scatter and busy units, from dispatch to first arrival',
      table: { columns: ['', 'Late', 'Median', '90th percentile'], rows },
    },
    ...(fullLine ? [{ lines: [fullLine] }] : []),
    ...(losers.length > 0 ? [{ title: 'Districts that lose most', table: { columns, rows: losers } }] : []),
  ];
}
