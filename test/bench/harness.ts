import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../infra/local/package-paths.ts';
import { quantileOfSorted } from '../../shared/core/numbers.ts';

export interface Figure {
  name: string;
  /** Text says why the figure was skipped. */
  value: number | string;
  unit?: string;
  atMost?: number;
  atLeast?: number;
}

export const BUILT_CLI = join(packageRoot(), 'dist/runcard.js');

export function quantile(values: number[], share: number) {
  return quantileOfSorted(Float64Array.from(values).sort(), share);
}

export const median = (values: number[]) => quantile(values, 0.5);

export async function medianMs(runs: number, work: () => unknown) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'runcard-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const PEAK_MEMORY = new URL('../support/peak-memory.mjs', import.meta.url);
const REPORT_PEAK = `data:text/javascript,import{peakKb}from'${PEAK_MEMORY}';process.on('exit',()=>console.error('peak-kb',peakKb()))`;

/** Runs the built command as a whole process, start-up included. */
export function measureCommand(args: string[], runs = 3) {
  const results = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, BUILT_CLI, ...args], {
      encoding: 'utf8',
      maxBuffer: 1 << 30,
    });
    if (status !== 0) throw new Error(`runcard ${args.join(' ')} failed:\n${stderr}`);
    const peaks = [...stderr.matchAll(/peak-kb (\d+)/g)].map((match) => Number(match[1]) / 1024);
    return { seconds: (performance.now() - start) / 1000, peakMb: Math.max(...peaks), stdout };
  });
  return {
    seconds: median(results.map((result) => result.seconds)),
    peakMb: Math.max(...results.map((result) => result.peakMb)),
    stdout: results[0].stdout,
  };
}
