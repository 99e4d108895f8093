import { utf8 } from '../core/byte-writer.ts';
import { outlineFiles, type PlanFile, placeFiles, runCardsFile } from './card-files.ts';
import type { Plan } from './plan.ts';
import { type PlanSummary, summarisePlan } from './summary.ts';

export type { PlanFile };

export function summaryFile(summary: () => PlanSummary): PlanFile {
  return { name: 'summary.json', chunks: () => [utf8(`${JSON.stringify(summary(), null, 2)}\n`)] };
}

export function planFiles(plan: Plan, summary?: PlanSummary): PlanFile[] {
  return [
    ...placeFiles(plan),
    runCardsFile(plan),
    ...outlineFiles(plan),
    summaryFile(() => summary ?? summarisePlan(plan)),
  ];
}
