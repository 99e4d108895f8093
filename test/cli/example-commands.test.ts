import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { exampleCity } from '../../examples/city/example-city.ts';
import { folderWith, runcard } from '../support/cli.ts';
import { withCoarseCells } from '../support/garrisons.ts';

const files = withCoarseCells(exampleCity());

// What the answers say is checked in test/shared. Here the built command must load each study and carry it through.
test.each([
  ['stats --norm nfpa-1710', /late/i],
  ['calibrate', /Fitted to \d+ trips/],
  ['readiness --weekday friday --hour 18 --calls-factor 2', /ladder/],
  ['simulate --years 1 --policies districts,sectors,live', /districts.*sectors.*live/is],
  ['what-if --close-stations S02', /First arrival/],
  ['pods', /carrier/i],
  ['locate --goal late-calls --max-moves 2 --candidate-count 20 --seconds 1', /late calls/i],
  ['staff --keep-open S12 --seconds 1', /S12/],
])('%s answers on the example', async (line, answer) => {
  const [command, ...flags] = line.split(' ');
  const { code, stdout, stderr } = await runcard([command, folderWith(files), ...flags]);
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(answer);
});

test.each([
  ['allocate --max-moves 3 --seconds 1', /units\.csv/],
  ['report --language de', /\.html/],
  ['export --format gpkg --ranks 1', /\.gpkg/],
  ['export --format xlsx --language uk --ranks 1,1-bis', /\.xlsx/],
  ['export --format site', /index\.html/],
])('%s writes its files from the example', async (line, written) => {
  const [command, ...flags] = line.split(' ');
  const folder = folderWith(files);
  const out = join(dirname(folder), 'out');
  const { code, stderr } = await runcard([command, folder, ...flags, '--out', out]);
  expect(code, stderr).toBe(0);
  expect(readdirSync(out).join()).toMatch(written);
});
