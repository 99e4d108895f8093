import * as z from 'zod';
import { callOptionsSchema } from '../../arrival/calls/call-profile.ts';
import { hourOfWeek, WEEKDAYS } from '../../arrival/calls/week.ts';
import { type Notice, notice } from '../../core/notices.ts';
import { callProfile } from '../../sectors/arrival.ts';
import { mostNeeded } from '../../sectors/fleet.ts';
import type { Workspace } from '../../sectors/workspace.ts';
import { defineStudy, type StudyContext } from '../../study/study.ts';
import { reliabilitySchema, seedSchema } from '../simulation/options.ts';
import { unreadKeys } from '../unread-input.ts';
import { confirmStrength } from './confirm.ts';
import { forecastReadiness } from './forecast.ts';
import { garrisonProblem, storeSchema } from './garrison-problem.ts';
import {
  alternativeSchema,
  type ForecastProblem,
  forecastProblemSchema,
  methodSchema,
  targetSchema,
} from './problem.ts';
import { reportReadiness } from './report.ts';
import { type ReadinessResult, readinessResultSchema } from './result.ts';
import { withFullCrews } from './strength.ts';
import { unmodelledUnits } from './unmodelled.ts';

const DEFAULT_HOURS = 24;

const optionsSchema = z.object({
  horizonHours: forecastProblemSchema.shape.horizonHours
    .optional()
    .describe(`How far to look ahead; the file's, or ${DEFAULT_HOURS}`),
  stepMinutes: z.number().positive().optional().describe("The gap between samples; the file's, or 60"),
  method: methodSchema
    .optional()
    .describe("One chain for each event kind, or the paper's pooling; the file's, or separate"),
  target: targetSchema.optional().describe('Find the smallest strength whose readiness stays at this share or above'),
  callsFactor: z.number().min(0).max(1000).optional().describe('Adds an alternative with this many times the calls'),
  alternatives: z
    .array(alternativeSchema)
    .max(20)
    .optional()
    .describe('Other strengths or surges, as {id, counts, surge}'),
  weekday: z
    .enum(WEEKDAYS)
    .optional()
    .describe('On a garrison: the day to start on; today with the live board, else Monday'),
  hour: z
    .number()
    .int()
    .min(0)
    .max(23)
    .optional()
    .describe('On a garrison: the hour to start at; now with the live board, else 0'),
  consumables: z
    .array(storeSchema)
    .max(100)
    .optional()
    .describe('On a garrison: stocks, as {id, stock, refillPerHour, perVehicle}'),
  ...callOptionsSchema.shape,
  ...reliabilitySchema.shape,
  seed: seedSchema,
});

type Options = z.infer<typeof optionsSchema>;

function withOptions(problem: ForecastProblem, options: Options): ForecastProblem {
  const { callsFactor: factor } = options;
  const surge = factor === undefined ? [] : [{ id: `calls × ${factor}`, surge: { factor, fromHour: 0 } }];
  return {
    ...problem,
    horizonHours: options.horizonHours ?? problem.horizonHours,
    stepMinutes: options.stepMinutes ?? problem.stepMinutes,
    method: options.method ?? problem.method,
    target: options.target ?? problem.target,
    alternatives: [...(problem.alternatives ?? []), ...(options.alternatives ?? []), ...surge],
  };
}

function onGarrison(workspace: Workspace, options: Options, context: StudyContext): ReadinessResult {
  const { liveUnits, liveIncidents, liveAtMs } = context;
  const now = liveAtMs === undefined ? 0 : hourOfWeek(liveAtMs, workspace.garrison.settings.timeZone);
  const weekday = options.weekday ?? WEEKDAYS[Math.floor(now / 24)];
  const hour = options.hour ?? now % 24;
  const startHourOfWeek = 24 * WEEKDAYS.indexOf(weekday) + hour;
  const setting = {
    ...options,
    horizonHours: options.horizonHours ?? DEFAULT_HOURS,
    startHourOfWeek,
    liveUnits,
    liveIncidents,
  };
  const profile = callProfile(workspace, options);
  const { problem, assumptions, seats } = garrisonProblem(workspace.plan(), profile, setting);
  if (profile.hourFactors.some((factor) => factor !== 1)) {
    assumptions.push(notice('start-time', { weekday, hour }));
  }
  const asked = withOptions(problem, options);
  const doubts = [...unmodelledUnits(workspace.garrison.units)];
  const result = forecastReadiness(asked, mostNeeded(workspace.garrison), (found, target) => {
    const { kinds, warnings } = confirmStrength(workspace, profile, found, { ...setting, target });
    doubts.push(...warnings);
    return withFullCrews(asked, kinds, seats);
  });
  return { ...result, assumptions, problem: asked, warnings: [...result.warnings, ...doubts] };
}

/** A problem file states its own calls and stocks, so these options do nothing, and the user is told so. */
function ignoredOptions(options: Options): Notice[] {
  const keys = ['weekday', 'hour', 'consumables', 'callsPerYear', 'rankShares', 'serviceMinutes'] as const;
  const given = [
    ...keys.filter((key) => options[key] !== undefined),
    ...(options.failuresPerYear ? ['failuresPerYear'] : []),
  ];
  return given.map((option) => notice('ignored-option', { option }));
}

export const readinessStudy = defineStudy({
  name: 'readiness',
  summary: 'Forecast how much of the personnel, vehicles and stocks will be ready',
  options: optionsSchema,
  result: readinessResultSchema,
  long: false,
  onGarrison,
  problem: {
    schema: forecastProblemSchema,
    solve(problem, options) {
      const result = forecastReadiness(withOptions(problem, options));
      return {
        ...result,
        warnings: [...result.warnings, ...unreadKeys(forecastProblemSchema, problem), ...ignoredOptions(options)],
      };
    },
  },
  report: reportReadiness,
});
