import type { Command } from 'commander';
import { planFiles } from '../../shared/sectors/plan-files.ts';
import { summaryReport } from '../../shared/sectors/summary-report.ts';
import {
  buildingsOption,
  GARRISON_ARGUMENT,
  loadGarrison,
  mergeOption,
  resolutionOption,
  type SettingFlags,
} from '../open-garrison.ts';
import { JSON_FLAG, type OutputOptions, printResult, printWarnings, showProgress } from '../output.ts';
import { writePlan } from '../threads/write-plan.ts';
import { wholeNumber } from '../whole-number.ts';

const MOST_THREADS = 64;

interface PlanOptions extends OutputOptions, SettingFlags {
  out: string;
  threads?: number;
}

async function planCommand(dir: string, options: PlanOptions): Promise<void> {
  const { out: folder, threads } = options;
  const { plan, summary } = await writePlan(await loadGarrison(dir, options), {
    folder,
    threads,
    onProgress: showProgress,
  });
  printWarnings(plan.warnings);
  printResult(options, summary, () => [
    ...summaryReport(summary),
    {
      lines: [
        `Wrote to ${options.out}: ${planFiles(plan)
          .map(({ name }) => name)
          .join(', ')}.`,
      ],
    },
  ]);
}

export function addPlanCommand(program: Command): void {
  program
    .command('plan')
    .description('work out the sectors and run cards of every rank')
    .argument(...GARRISON_ARGUMENT)
    .requiredOption('--out <dir>', 'the folder to write to')
    .addOption(resolutionOption())
    .addOption(mergeOption())
    .addOption(buildingsOption())
    .option(
      '--threads <n>',
      'how many threads work; the files are the same (default: up to 4 for a large garrison)',
      wholeNumber(1, MOST_THREADS),
    )
    .option(...JSON_FLAG)
    .action(planCommand);
}
