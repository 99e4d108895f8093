import { notice } from '../../core/notices.ts';
import { InputError } from '../../core/problems.ts';
import type { SourceFile, Unit } from '../../model/garrison.ts';
import type { Settings } from '../../model/settings.ts';
import { ProblemList } from '../../tables/problem-list.ts';
import type { LogReading } from '../log/read-log.ts';
import { INCIDENTS, OBJECTS } from '../table-specs.ts';
import { readLogAsAnswered } from './read-earlier-roster.ts';
import { readObjects } from './read-roster.ts';
import { readRosterRows, readTable, startReading, type TableNote, valuesOf } from './reading.ts';
import { logSources } from './sort-files.ts';

export interface LogSource extends LogReading {
  settings: Partial<Settings>;
  units: Unit[];
  tables: TableNote[];
}

/**
 * The call log of a folder that need not be a whole garrison, or else `logFile`, whatever its name. Settings, stations
 * and units are used if they are there.
 */
export async function readLogSource(files: readonly SourceFile[], logFile?: SourceFile): Promise<LogSource> {
  const problems = new ProblemList();
  const reading = await startReading(files, problems, []);
  if (!reading) throw new InputError(problems.all());
  if (logFile) {
    for (const [place] of logSources(reading.files)) reading.files.tables.delete(place);
    reading.files.tables.set(INCIDENTS.name, logFile);
  }
  if (logSources(reading.files).length === 0) {
    problems.error({ ...notice('missing-file/call-log', {}), file: 'incidents.csv' });
  }
  const rows = await readRosterRows(reading);
  const units = valuesOf(rows.units);
  const objects =
    reading.files.earlier && (await readTable(reading, OBJECTS, (table) => readObjects(table, undefined, problems)));
  const log = await readLogAsAnswered(reading, { stations: valuesOf(rows.stations), units }, valuesOf(objects));
  if (!log || problems.hasErrors) throw new InputError(problems.all());
  return {
    log,
    settings: reading.settings,
    units: log.earlierRoster?.parts.units ?? units,
    tables: reading.tables,
    warnings: problems.all(),
  };
}
