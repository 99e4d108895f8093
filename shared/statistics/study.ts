import * as z from 'zod';
import { InputError, UnanswerableError } from '../core/problems.ts';
import { rule } from '../core/schema-rules.ts';
import { callsOf } from '../model/call-log.ts';
import type { Plan } from '../sectors/plan.ts';
import { asLogged, type Workspace } from '../sectors/workspace.ts';
import { requireLog } from '../study/require-log.ts';
import { defineStudy } from '../study/study.ts';
import { escalationWarnings, logStatistics, statsOptionsSchema, statsSchema } from './log-statistics.ts';
import { escalationOf } from './poisson.ts';
import { statsReport } from './report.ts';

const countsSchema = z.object({
  firesByEscalations: z
    .array(z.number().int().min(0))
    .max(100)
    .refine((counts) => counts.some((count) => count > 0), rule('invalid-value/no-fires', {}))
    .describe('Fires that ended at each rank, the lowest first'),
});

/** A garrison whose travel times are not at hand still has statistics. */
function planIfAny(workspace: Workspace): Plan | undefined {
  try {
    return workspace.plan();
  } catch (error) {
    if (error instanceof InputError || error instanceof UnanswerableError) return undefined;
    throw error;
  }
}

export const statsStudy = defineStudy({
  name: 'stats',
  summary: 'Call statistics: volumes, times against targets and norms, why calls were late, and workload',
  options: statsOptionsSchema,
  result: statsSchema,
  long: false,
  onGarrison: (today, options) => {
    const workspace = asLogged(today);
    const log = requireLog(workspace);
    const { settings, units } = workspace.garrison;
    const hasPlaces = callsOf(log).gives('lat');
    return logStatistics(log, settings, units, options, hasPlaces ? planIfAny(workspace) : undefined);
  },
  onLog: (log, settings, options, units = []) => logStatistics(log, settings, units, options),
  problem: {
    schema: countsSchema,
    solve({ firesByEscalations }) {
      const escalation = escalationOf(firesByEscalations);
      return { ...escalation, warnings: escalationWarnings(escalation) };
    },
  },
  report: statsReport,
});
