import { notice } from '../../core/notices.ts';
import { type CallLog, revisedLog } from '../../model/call-log.ts';
import { allRanks } from '../../model/call-types.ts';
import { earlierRosterOf } from '../../model/earlier-roster.ts';
import type { EarlierRoster, ListedObject, SourceFile } from '../../model/garrison.ts';
import { rankKey } from '../../model/settings.ts';
import { ProblemList } from '../../tables/problem-list.ts';
import type { Roster } from '../log/parse-row.ts';
import { earlierRosterDate } from './file-roles.ts';
import { readCardTables } from './read-card-tables.ts';
import { type Reading, readLog, readRosterRows, valuesOf } from './reading.ts';
import { directoryOf } from './references.ts';
import { sortFiles } from './sort-files.ts';

async function readEarlierRoster(
  { settings, problems }: Reading,
  zip: SourceFile,
  objects: ListedObject[],
): Promise<EarlierRoster | undefined> {
  const inside = new ProblemList();
  const files = await sortFiles([{ ...zip, name: 'garrison.zip' }], inside);
  const reading = files && { files, settings, problems: inside, tables: [] };
  const rows = reading ? await readRosterRows(reading) : {};
  const [stations, units] = [valuesOf(rows.stations), valuesOf(rows.units)];
  const ranks = settings.ranks && directoryOf('rank', allRanks(settings), rankKey);
  const cards = reading && (await readCardTables(reading, { stations, units, objects, ranks }));
  const until = earlierRosterDate(zip.name) as string;
  if (stations.length > 0 && units.length > 0 && !inside.hasErrors && !Number.isNaN(Date.parse(until)))
    return { until, parts: { stations, units, ...cards } };
  problems.error({ ...notice('bad-earlier-roster', {}), file: zip.name });
  for (const problem of inside.all())
    if (problem.severity === 'error') problems.add({ ...problem, file: `${zip.name} [${problem.file}]` });
  return undefined;
}

/** The log, with the names in it read as those of the stations and units that answered its calls. */
export async function readLogAsAnswered(
  reading: Reading,
  today: Roster,
  objects: ListedObject[],
): Promise<CallLog | undefined> {
  const { earlier: zip } = reading.files;
  const earlierRoster = zip && (await readEarlierRoster(reading, zip, objects));
  if (!earlierRoster) return readLog(reading, today);
  const trial: Reading = { ...reading, problems: new ProblemList(), tables: [] };
  const read = await readLog(trial, earlierRoster.parts);
  const log = read && revisedLog(read, { earlierRoster });
  const isInForce = earlierRosterOf(log) !== undefined;
  const key = isInForce ? 'earlier-roster/in-force' : 'earlier-roster/lapsed';
  reading.problems.warn({ ...notice(key, { until: earlierRoster.until }), file: zip.name });
  if (!isInForce) return readLog(reading, today);
  reading.problems.addAll(trial.problems.all());
  reading.tables.push(...trial.tables);
  return log;
}
