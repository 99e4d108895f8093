import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readFolder } from '../../../cli/garrison-folder.ts';
import { callsOf } from '../../../shared/model/call-log.ts';
import { readLogSource } from '../../../shared/readers/garrison/read-log-source.ts';

test('a large log is read from disk in pieces, whatever they cut through, and never whole', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'runcard-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'incidents.csv');
  const address = (row: number) => `${'вул. 東'.repeat(40)}, ${row}`;
  const rows = Array.from(
    { length: 10_000 },
    (_, row) => `${row},${new Date(1.7e12 + row * 6e5).toISOString()},"${address(row)}"`,
  );
  writeFileSync(path, ['\ufeffincident,received,address', ...rows].join('\r\n'));
  const [{ name, onDisk }] = await readFolder(folder);
  const inPiecesOnly = { name, onDisk, bytes: new Uint8Array() };

  const { log, warnings } = await readLogSource([inPiecesOnly]);
  expect([Array.from(callsOf(log), (call) => call.address), warnings]).toEqual([
    rows.map((_, row) => address(row)),
    [],
  ]);
  truncateSync(path, 1_000_000);
  await expect(readLogSource([inPiecesOnly])).rejects.toMatchObject({
    problems: [{ code: 'unreadable-file', file: path }],
  });
});
