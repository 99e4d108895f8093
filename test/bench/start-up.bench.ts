import { execFileSync } from 'node:child_process';
import { BUILT_CLI, type Figure, median } from './harness.ts';

const RUNS = 15;

const COMMANDS: { args: string[]; atMost?: number }[] = [
  { args: ['--version'], atMost: 2 },
  { args: ['--help'], atMost: 2 },
  { args: ['keys', '--help'] },
  { args: ['plan', '--help'] },
  { args: ['stats', '--help'] },
];

function wallMs(args: string[]) {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

/** A command's help loads all that the command loads. The runs take turns, so a busy moment slows them alike. */
export async function run(): Promise<Figure[]> {
  const rounds = Array.from({ length: RUNS }, () => ({
    bare: wallMs(['-e', '0']),
    commands: COMMANDS.map(({ args }) => wallMs([BUILT_CLI, ...args])),
  }));
  const bareMs = median(rounds.map(({ bare }) => bare));
  return [
    { name: 'A bare Node', value: bareMs, unit: 'ms' },
    ...COMMANDS.map(({ args, atMost }, index) => ({
      name: `runcard ${args.join(' ')}`,
      value: median(rounds.map(({ commands }) => commands[index])) / bareMs,
      unit: '× a bare Node',
      atMost,
    })),
  ];
}
