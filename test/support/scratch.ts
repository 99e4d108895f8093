import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives a run of the tests one temporary folder, which goes at its end with all that any process has left in it. */
export function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'runcard-'));
  // Vitest's own teardown comes too early: its workers, and their browsers, are still running then.
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  process.env.TMPDIR = folder;
  // Kept between runs, so that Node compiles the source and the built command once, not in every process.
  process.env.NODE_COMPILE_CACHE = join(import.meta.dirname, '../../node_modules/.cache/node');
}
