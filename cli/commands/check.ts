import type { Command } from 'commander';
import { describeProblem, InputError, type Problem } from '../../shared/core/problems.ts';
import type { Report, ReportSection } from '../../shared/core/report.ts';
import { callsOf, factsOfLog } from '../../shared/model/call-log.ts';
import type { Station } from '../../shared/model/garrison.ts';
import { checkGarrison, type GarrisonCheck } from '../../shared/readers/garrison/read-garrison.ts';
import { describeTable } from '../../shared/readers/garrison/reading.ts';
import { checkRoads } from '../../shared/sectors/check-roads.ts';
import type { NetworkFaults } from '../../shared/sectors/network-faults.ts';
import { readFolder, unreadFileWarnings } from '../garrison-folder.ts';
import { GARRISON_ARGUMENT } from '../open-garrison.ts';
import { JSON_FLAG, type OutputOptions, printProblems, printResult } from '../output.ts';

const RATE_SOURCES: Record<NonNullable<Station['callsPerYearFrom']>, string> = {
  log: 'log',
  'log-nearest': 'log, nearest station',
};

function problemsOf(error: unknown): Problem[] {
  if (error instanceof InputError) return error.problems;
  throw error;
}

async function checkFolder(dir: string): Promise<GarrisonCheck & { faults?: NetworkFaults }> {
  const check = await readFolder(dir).then(
    checkGarrison,
    (error): GarrisonCheck => ({ problems: problemsOf(error), stations: [], units: [], tables: [] }),
  );
  const known = new Set(check.problems.map(describeProblem));
  const sound = check.source ?? check.draft;
  const { problems: ofRoads, faults } = sound ? checkRoads(sound) : { problems: [], faults: undefined };
  const unknown = ofRoads.filter((problem) => !known.has(describeProblem(problem)));
  const problems = [...check.problems, ...unknown, ...(await unreadFileWarnings(dir))];
  return {
    ...check,
    faults,
    problems: problems.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error')),
  };
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function stationSection({ stations, units }: GarrisonCheck): ReportSection {
  const rows = stations.map(({ id, name, lat, lon, callsPerYear, callsPerYearFrom }) => [
    id,
    name,
    lat.toFixed(5),
    lon.toFixed(5),
    units.filter((unit) => unit.station === id).length,
    callsPerYear === undefined ? undefined : Math.round(callsPerYear),
    callsPerYearFrom ? RATE_SOURCES[callsPerYearFrom] : '',
  ]);
  const width = rows.some((row) => row[6]) ? 7 : rows.some((row) => row[5] !== undefined) ? 6 : 5;
  return {
    table: { columns: ['Station', 'Name', 'Lat', 'Lon', 'Units', 'Calls a year', 'From'].slice(0, width), rows },
  };
}

function checkReport(check: GarrisonCheck, errors: number): Report {
  const { source, stations, units, tables, problems } = check;
  const held = [counted(stations.length, 'station'), counted(units.length, 'unit')];
  if (source?.garrison.objects.length) held.push(counted(source.garrison.objects.length, 'object'));
  if (source?.log) held.push(counted(callsOf(source.log).length, 'call'));
  const found = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`;
  return [
    { lines: tables.map(describeTable) },
    stations.length > 0 ? stationSection(check) : {},
    { lines: [`${held.join(', ')}. ${found}: ${errors > 0 ? 'mend the errors before planning' : 'ready to plan'}.`] },
  ];
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description("report every problem in a garrison's files, with its place and a fix")
    .argument(...GARRISON_ARGUMENT)
    .option(...JSON_FLAG)
    .action(async (dir: string, options: OutputOptions) => {
      const check = await checkFolder(dir);
      const { stations, units, tables, problems, source } = check;
      const errors = problems.filter((problem) => problem.severity === 'error').length;
      const log = source?.log && { calls: callsOf(source.log).length, ...factsOfLog(source.log) };
      const result = {
        ok: errors === 0,
        stations,
        units,
        objects: source?.garrison.objects,
        log,
        tables,
        problems,
        network: check.faults,
      };
      printResult(options, result, () => checkReport(check, errors));
      printProblems(problems);
      if (errors > 0) process.exitCode = 2;
    });
}
