import type { Figure } from './harness.ts';
import { MILLION, measureStats, writeLongLog } from './long-log.ts';

const YEARS = 10;

/** A large city's whole history, a file a year. It needs 2.3 GB of disk. */
export async function run(): Promise<Figure[]> {
  const year = measureStats(writeLongLog(1, 365), 1);
  const { calls, seconds, peakMb } = measureStats(writeLongLog(YEARS, 365), 1);
  const name = 'Statistics of ten million rows';
  return [
    { name: `${name}: calls`, value: calls, atLeast: YEARS * MILLION },
    { name: `${name}: time`, value: seconds, unit: 's' },
    { name: `${name}: against one million`, value: seconds / year.seconds, unit: '×', atMost: 1.1 * YEARS },
    { name: `${name}: peak memory`, value: peakMb, unit: 'MB', atMost: 2000 },
  ];
}
