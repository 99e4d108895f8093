import { join } from 'node:path';
import type { Figure } from './harness.ts';
import { MILLION, measureStats, writeLongLog } from './long-log.ts';
import { duckDbSeconds } from './peers.ts';

export async function run(): Promise<Figure[]> {
  const folder = writeLongLog(1, 2315);
  const { calls, seconds, peakMb } = measureStats(folder, 3);
  const peer = await duckDbSeconds(join(folder, '*.csv'));
  const name = 'Statistics of a million rows';
  return [
    { name: `${name}: calls`, value: calls, atLeast: MILLION },
    { name: `${name}: time`, value: seconds, unit: 's' },
    { name: `${name}: DuckDB`, value: peer, unit: 's' },
    { name: `${name}: against DuckDB`, value: typeof peer === 'string' ? peer : seconds / peer, unit: '×', atMost: 4 },
    { name: `${name}: peak memory`, value: peakMb, unit: 'MB', atMost: 400 },
  ];
}
