import * as z from 'zod';
import { callOptionsSchema, HOURS_A_YEAR } from '../../arrival/calls/call-profile.ts';
import { ownCalls, requirementReader } from '../../arrival/calls/logged-calls.ts';
import { meanArrivalSeconds } from '../../arrival/calls/mean-arrival.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { sum } from '../../core/numbers.ts';
import { inputError } from '../../core/problems.ts';
import type { CallList } from '../../model/call-list.ts';
import { type CallLog, callsOf } from '../../model/call-log.ts';
import { garrisonAsLogged } from '../../model/earlier-roster.ts';
import { unreadKeys, unusedOptions } from '../../readiness/unread-input.ts';
import { callProfile } from '../../sectors/arrival.ts';
import type { Workspace } from '../../sectors/workspace.ts';
import { defineStudy } from '../../study/study.ts';
import { reportPods } from './report.ts';
import {
  classesSchema,
  DEFAULT_RISK,
  type PodsProblem,
  type PodsResult,
  podsProblemSchema,
  podsResultSchema,
  riskSchema,
} from './schemas.ts';
import { sizePodFleet } from './size-fleet.ts';
import { type Streams, streamsOfCalls, streamsOfProfile } from './streams.ts';

const optionsSchema = z.object({
  risk: riskSchema
    .optional()
    .describe(`The accepted chance that more vehicles are busy than planned for; the file's, or ${DEFAULT_RISK}`),
  classes: classesSchema.default('AB').describe('The ABC classes of use that get a pod type'),
  stations: podsProblemSchema.shape.stations.optional().describe('The number of stations, in place of the known one'),
  fireKinds: z.array(z.string()).optional().describe("The log's kinds of call that are fires; found by name otherwise"),
  podKinds: z
    .array(z.string())
    .optional()
    .describe('Kinds of call that get a pod however rare; found by name otherwise'),
  podlessKinds: z.array(z.string()).optional().describe('Kinds of call that need no pod; found by name otherwise'),
  serviceHours: z
    .number()
    .positive()
    .optional()
    .describe("How long a call keeps a vehicle, in place of the log's times"),
  callsPerYear: callOptionsSchema.shape.callsPerYear,
});

type Options = z.infer<typeof optionsSchema>;

function solve(problem: Omit<PodsProblem, 'risk'> & { risk?: number }, options: Options): PodsResult {
  const risk = options.risk ?? problem.risk ?? DEFAULT_RISK;
  return sizePodFleet({ ...problem, risk, stations: options.stations ?? problem.stations }, options.classes);
}

function withWarnings(result: PodsResult, ...warnings: Notice[]): PodsResult {
  return { ...result, warnings: [...result.warnings, ...warnings] };
}

function onProblem(problem: PodsProblem, options: Options): PodsResult {
  const unused = unusedOptions(
    options,
    ['fireKinds', 'podKinds', 'podlessKinds', 'serviceHours', 'callsPerYear'],
    'with a problem file',
  );
  return withWarnings(solve(problem, options), ...unreadKeys(podsProblemSchema, problem), ...unused);
}

function periodHoursOf(log: CallLog, calls: CallList, { callsPerYear }: Options): number | undefined {
  if (calls.length === 0) return undefined;
  return callsPerYear ? (calls.length / callsPerYear) * HOURS_A_YEAR : log.days && log.days * 24;
}

function garrisonStreams(
  workspace: Workspace,
  options: Options,
): Streams & { periodHours: number; warnings?: Notice[] } {
  const { log, garrison } = workspace;
  const own = log && ownCalls(callsOf(log), garrisonAsLogged(garrison, log));
  const periodHours = log && own && periodHoursOf(log, own.calls, options);
  if (own && periodHours) {
    const requirementOf = requirementReader(garrison, { calls: own.calls, namesUnits: false });
    const vehiclesOfRank = (call: number): number => sum(Object.values(requirementOf(call).needs));
    const { streams, assumptions } = streamsOfCalls(
      own.calls,
      garrison.settings,
      options,
      own.namesUnits ? undefined : vehiclesOfRank,
    );
    return { streams, assumptions: [...own.assumptions, ...assumptions], periodHours };
  }
  const profile = callProfile(workspace, { callsPerYear: options.callsPerYear });
  const tripSeconds = meanArrivalSeconds(workspace.plan(), profile.placeWeights, profile.rankKinds[0]);
  const warnings = unusedOptions(options, ['fireKinds'], 'without a dated call log');
  return { ...streamsOfProfile(profile, garrison.settings, tripSeconds, options), periodHours: HOURS_A_YEAR, warnings };
}

function onGarrison(workspace: Workspace, options: Options): PodsResult {
  const { stations, units } = workspace.garrison;
  const { streams, assumptions, periodHours, warnings = [] } = garrisonStreams(workspace, options);
  const current = { vehicles: units.length, tasks: streams.map((stream) => stream.id) };
  const result = solve({ stations: stations.length, periodHours, streams, current }, options);
  return withWarnings({ ...result, assumptions }, ...warnings);
}

function stationsOfLog(calls: CallList, assumptions: Notice[]): number {
  const named = new Set<string>();
  for (const { responses } of calls) for (const { station } of responses) if (station !== undefined) named.add(station);
  const stations = named.size;
  if (stations === 0) throw inputError('no-stations/in-log', {});
  assumptions.push(notice('assumed-stations', { stations }));
  return stations;
}

export const podsStudy = defineStudy({
  name: 'pods',
  summary: 'Choose container (pod) types, and size the fleet of carriers and pods',
  options: optionsSchema,
  result: podsResultSchema,
  long: false,
  onGarrison,
  problem: { schema: podsProblemSchema, solve: onProblem },
  onLog(log, settings, options) {
    const calls = callsOf(log);
    const periodHours = periodHoursOf(log, calls, options);
    if (!periodHours) throw inputError('no-period', {});
    const { streams, assumptions } = streamsOfCalls(calls, settings, options);
    const stations = options.stations ?? stationsOfLog(calls, assumptions);
    return { ...solve({ stations, periodHours, streams }, options), assumptions };
  },
  report: reportPods,
});
