import type * as z from 'zod';
import { parseInput } from '../../shared/core/problems.ts';
import type { Garrison } from '../../shared/model/garrison.ts';
import { runOptionsSchema } from '../../shared/readiness/simulation/options.ts';
import type { SimulationResult } from '../../shared/readiness/simulation/result.ts';
import { simulate } from '../../shared/readiness/simulation/simulate.ts';
import type { Workspace } from '../../shared/sectors/workspace.ts';

/** Simulates each garrison on the same calls, which come from the workspace. Later runs are measured against the first. */
export function simulateGarrisons(
  workspace: Workspace,
  garrisons: { id: string; garrison: Garrison }[],
  options: z.input<typeof runOptionsSchema> = {},
): SimulationResult {
  const variants = garrisons.map(({ id, garrison }) => ({
    id,
    workspace: garrison === workspace.garrison ? workspace : workspace.revised(garrison),
  }));
  return simulate(workspace, variants, parseInput(runOptionsSchema, options));
}
