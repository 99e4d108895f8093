import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import type { Notice } from '../../shared/core/notices.ts';
import { inputError, parseInput } from '../../shared/core/problems.ts';
import type { SourceFile } from '../../shared/model/garrison.ts';
import { roleOf } from '../../shared/readers/garrison/file-roles.ts';
import { checkGarrison, readGarrison } from '../../shared/readers/garrison/read-garrison.ts';
import { readLogSource } from '../../shared/readers/garrison/read-log-source.ts';
import { describeTable } from '../../shared/readers/garrison/reading.ts';
import { revisedFiles } from '../../shared/readers/garrison/revised-files.ts';
import { openWorkspace } from '../../shared/sectors/workspace.ts';
import { HARM_CODES } from '../../shared/study/harm.ts';
import { WARNINGS_TITLE } from '../../shared/study/notices.ts';
import type { Study, StudyContext } from '../../shared/study/study.ts';
import { readJsonFile } from '../../shared/tables/json-file.ts';
import { LAYER_ENDING } from '../../shared/tables/layer-names.ts';
import { readFolder, readSourceFile, unreadFileWarnings } from '../garrison-folder.ts';
import { JSON_FLAG, type OutputOptions, printNote, printResult, printWarnings, showProgress } from '../output.ts';
import { readStudyOptions, studyOptions } from '../study-flags.ts';
import { writeNewGarrison, writeWhole } from '../write-files.ts';

interface StudyFlags extends OutputOptions, Record<string, unknown> {
  out?: string;
  settings?: string;
}

const context: StudyContext = { now: () => performance.now(), onProgress: showProgress };

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

async function onProblem(study: Study, path: string, options: unknown): Promise<unknown> {
  if (!study.problem) throw inputError('not-a-garrison/problem-file', { study: study.name }, { file: path });
  const document = await readJsonFile(await readSourceFile(path));
  // A worked case keeps its problem under `input`.
  const input = typeof document === 'object' && document !== null && 'input' in document ? document.input : document;
  return study.problem.solve(parseInput(study.problem.schema, input, path), options, context);
}

async function onLog(study: Study, files: SourceFile[], options: unknown, logFile?: SourceFile): Promise<unknown> {
  const { log, settings, units, tables, warnings } = await readLogSource(files, logFile);
  for (const table of tables) printNote(`Read ${describeTable(table)}.`);
  printWarnings(warnings);
  return study.onLog?.(log, settings, options, units);
}

async function withSettings(files: SourceFile[], path: string | undefined): Promise<SourceFile[]> {
  if (path === undefined) return files;
  const others = files.filter(({ name }) => roleOf(name)?.kind !== 'settings');
  return [...others, { ...(await readSourceFile(path)), name: 'garrison.json' }];
}

function settingsBeside(path: string): string | undefined {
  const beside = join(dirname(path), 'garrison.json');
  if (!existsSync(beside)) return undefined;
  printNote(`Reading the log with the settings of ${beside}.`);
  return beside;
}

async function onLogFile(study: Study, path: string, options: unknown, flags: StudyFlags): Promise<unknown> {
  const logFile = await readSourceFile(path);
  return onLog(study, await withSettings([], flags.settings ?? settingsBeside(path)), options, logFile);
}

async function onFolder(study: Study, path: string, options: unknown, flags: StudyFlags): Promise<unknown> {
  const files = await withSettings(await readFolder(path), flags.settings);
  printWarnings(await unreadFileWarnings(path));
  // A log needs no roster or roads to be described.
  const source = study.onLog
    ? (await checkGarrison(files, { wantsEveryProblem: false })).source
    : await readGarrison(files);
  if (!source) return onLog(study, files, options);
  if (study.files && !isFolder(path) && roleOf(path)?.kind === 'archive') {
    throw inputError('not-a-folder', { study: study.name }, { file: path });
  }
  printWarnings(source.warnings);
  const result = await study.onGarrison(openWorkspace(source, showProgress), options, context);
  for (const [name, text] of Object.entries(study.files?.(result) ?? {})) {
    const written = join(isFolder(path) ? path : dirname(path), name);
    await writeWhole(written, text);
    printNote(`Wrote ${written}.`);
  }
  if (flags.out !== undefined && study.revise) {
    await writeNewGarrison(flags.out, await revisedFiles(files, study.revise(source.garrison, result)));
    printNote(`Wrote the revised garrison to ${flags.out}.`);
    const { warnings = [] } = result as { warnings?: Notice[] };
    for (const { message } of warnings.filter(({ code }) => HARM_CODES.includes(code)))
      printNote(`warning: Weigh this before ${flags.out} goes into service. ${message}`);
  }
  return result;
}

/** A JSON file may be a study's problem instead, and a zip a garrison. */
async function isLayer(path: string): Promise<boolean> {
  if (isFolder(path) || !LAYER_ENDING.test(path)) return false;
  if (/\.zip$/i.test(path)) return (await readFolder(path)).length === 0;
  return (
    !/\.json$/i.test(path) ||
    /"features"/.test(
      Buffer.from((await readSourceFile(path)).bytes.subarray(0, 1 << 20))
        .toString()
        .replaceAll('\0', ''),
    )
  );
}

async function runStudy(study: Study, path: string, flags: StudyFlags): Promise<void> {
  const options = await readStudyOptions(study, flags);
  const isGarrison = isFolder(path) || /\.zip$|(^|[\\/])garrison\.xls\w?$/i.test(path);
  const isTable = /\.(csv|tsv|txt|xls\w?|ods)(\.gz)?$/i.test(path);
  let result: unknown;
  if (study.onLog && ((!isGarrison && isTable) || (await isLayer(path))))
    result = await onLogFile(study, path, options, flags);
  else if (isGarrison || isTable) result = await onFolder(study, path, options, flags);
  else if (flags.out !== undefined) throw inputError('bad-option/out', {});
  else result = await onProblem(study, path, options);
  const report = study.report(result);
  printResult(flags, result, () => report.filter(({ title }) => title !== WARNINGS_TITLE));
  for (const line of report.find(({ title }) => title === WARNINGS_TITLE)?.lines ?? [])
    printNote(line.replace(/^- /, 'warning: '));
}

export function addStudyCommand(program: Command, study: Study): void {
  const inputs = ['a garrison folder', study.problem && 'a problem file', study.onLog && 'a call log'].filter(Boolean);
  const command = program
    .command(study.name)
    .description(study.summary.replace(/^./, (letter) => letter.toLowerCase()))
    .argument(inputs.length > 1 ? '<dir|file>' : '<dir>', inputs.join(', or '));
  for (const option of studyOptions(study)) command.addOption(option);
  command.option('--options <file>', 'a JSON file of these options, as the API takes them');
  if (study.onLog) command.option('--settings <file>', 'a garrison.json that says how to read the log');
  if (study.revise) command.option('--out <dir>', 'write the garrison with the result carried out, as a new folder');
  command.option(...JSON_FLAG).action((path: string, flags: StudyFlags) => runStudy(study, path, flags));
}
