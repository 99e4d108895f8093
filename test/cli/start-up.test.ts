import { expect, test } from 'vitest';
import { buildProgram } from '../../cli/program.ts';
import { STUDY_BY_NAME } from '../../shared/catalogue/studies.ts';
import { STUDY_LOADERS } from '../../shared/catalogue/study-loaders.ts';
import { runcard } from '../support/cli.ts';

const words = (text: string) => text.split(/\s+/);

test('the list of commands that the build stored is that of the commands themselves', async () => {
  expect(words((await runcard(['--help'])).stdout)).toEqual(words((await buildProgram()).helpInformation()));
});

test('`help` shows the flags of a command, and a misspelt command gets a guess', async () => {
  expect((await runcard(['help', 'plan'])).stdout).toContain('--merge-seconds');
  expect((await runcard(['simulat'])).stderr).toContain('Did you mean simulate?');
});

test('each study is loaded under its own name', async () => {
  for (const [name, load] of Object.entries(STUDY_LOADERS)) expect((await load()).name).toBe(name);
  expect(Object.keys(STUDY_LOADERS)).toEqual(Object.keys(STUDY_BY_NAME));
});
