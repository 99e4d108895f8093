import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { STUDY_LOADERS } from '../shared/catalogue/study-loaders.ts';

type AddCommand = (program: Command) => void;

/** A command's line in the help, such as `plan [options] <dir>`, and its description. */
type Outline = [term: string, description: string];

/** The build fills this in, so that listing the commands loads none of them. Run from source, it does not exist. */
declare const BUILT_OUTLINES: Outline[] | undefined;

const BAD_INPUT = 2;

/** Only the module of the command that was asked for is loaded, which keeps start-up short. */
const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ['init', async () => (await import('./commands/init.ts')).addInitCommand],
  ['check', async () => (await import('./commands/check.ts')).addCheckCommand],
  ['times', async () => (await import('./commands/times.ts')).addTimesCommand],
  ['plan', async () => (await import('./commands/plan.ts')).addPlanCommand],
  ['export', async () => (await import('./commands/export.ts')).addExportCommand],
  ['report', async () => (await import('./commands/report.ts')).addReportCommand],
  ['recommend', async () => (await import('./commands/recommend.ts')).addRecommendCommand],
  ['serve', async () => (await import('./commands/serve.ts')).addServeCommand],
  ['push', async () => (await import('./commands/push.ts')).addPushCommand],
  ['keys', async () => (await import('./commands/keys.ts')).addKeysCommand],
  ['sign-in', async () => (await import('./commands/sign-in.ts')).addSignInCommand],
  ['retention', async () => (await import('./commands/retention.ts')).addRetentionCommand],
  ['doctor', async () => (await import('./commands/doctor.ts')).addDoctorCommand],
  ['backup', async () => (await import('./commands/backup.ts')).addBackupCommand],
  ['restore', async () => (await import('./commands/restore.ts')).addRestoreCommand],
  ...Object.entries(STUDY_LOADERS).map(([name, loadStudy]): [string, () => Promise<AddCommand>] => [
    name,
    async () => {
      const [{ addStudyCommand }, study] = await Promise.all([import('./commands/study.ts'), loadStudy()]);
      return (program) => addStudyCommand(program, study);
    },
  ]),
]);

function emptyProgram(): Command {
  return new Command('runcard')
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError('(add --help for the usage)')
    .exitOverride();
}

export async function buildProgram(loaders = [...COMMANDS.values()]): Promise<Command> {
  const program = emptyProgram();
  for (const load of loaders) (await load())(program);
  return program;
}

export async function commandOutlines(): Promise<Outline[]> {
  const program = await buildProgram();
  return program.commands.map((command) => [program.createHelp().subcommandTerm(command), command.description()]);
}

async function programFor(args: string[]): Promise<Command> {
  const [first, second] = args;
  const named = COMMANDS.get(first === 'help' ? second : first);
  if (named) return buildProgram([named]);
  if (typeof BUILT_OUTLINES === 'undefined' || args.some((arg) => COMMANDS.has(arg))) return buildProgram();
  // No command can run. What is left is the version, the list of commands, or a guess at a misspelt one.
  const program = emptyProgram();
  for (const [term, description] of BUILT_OUTLINES) program.command(term).description(description);
  return program;
}

export async function runProgram(args: string[]): Promise<void> {
  try {
    await (await programFor(args)).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    else process.exitCode = (await import('./failure.ts')).reportFailure(error) === 'input' ? BAD_INPUT : 1;
  }
}
