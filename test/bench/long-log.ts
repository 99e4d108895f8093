import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DAY_MS } from '../../shared/core/time-zone.ts';
import { measureCommand, scratchFolder } from './harness.ts';

const TIME_ZONE = 'America/Los_Angeles';
export const MILLION = 1_000_000;
const HEADER = 'incident,unit,kind,priority,rank,received,dispatched,en_route,arrived,available,address,location\n';

const two = (value: number) => String(value).padStart(2, '0');

function american(ms: number) {
  const time = new Date(ms);
  const hour = time.getUTCHours();
  const clock = `${two(hour % 12 || 12)}:${two(time.getUTCMinutes())}:${two(time.getUTCSeconds())}`;
  return `${two(time.getUTCMonth() + 1)}/${two(time.getUTCDate())}/${time.getUTCFullYear()} ${clock} ${hour < 12 ? 'AM' : 'PM'}`;
}

/** The heaviest shape: every row is a call of its own, with five local times and a point. */
function logRow(row: number, receivedMs: number) {
  const times = [0, 60, 130, 300 + (row % 240), 1800].map((seconds) => american(receivedMs + seconds * 1000));
  const point = `"(${(37.7 + (row % 997) / 9970).toFixed(9)}, ${(-122.5 + (row % 991) / 9910).toFixed(9)})"`;
  return `F${20_000_000_000_000 + row},E${row % 44},Structure Fire ${row % 30},3,1,${times},${row % 5000} Block of MARKET ST,${point}\n`;
}

/** A folder with a time zone and a log: a million calls in each file, which covers so many days. */
export function writeLongLog(files: number, daysEach: number, folder = scratchFolder()) {
  writeFileSync(join(folder, 'garrison.json'), JSON.stringify({ timeZone: TIME_ZONE }));
  for (let file = 0; file < files; file++) {
    const path = join(folder, `incidents-${2015 + file}.csv`);
    const receivedMs = (row: number) => Date.UTC(2015 + file, 0, 1) + (row * daysEach * DAY_MS) / MILLION;
    writeFileSync(path, HEADER);
    for (let start = 0; start < MILLION; start += 10_000) {
      const rows = Array.from({ length: 10_000 }, (_, i) => logRow(file * MILLION + start + i, receivedMs(start + i)));
      appendFileSync(path, rows.join(''));
    }
  }
  return folder;
}

export function measureStats(folder: string, runs: number) {
  const { stdout, ...cost } = measureCommand(['stats', folder, '--json'], runs);
  return { ...cost, calls: JSON.parse(stdout).calls as number };
}
