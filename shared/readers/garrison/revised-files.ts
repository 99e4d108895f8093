import { isDeepStrictEqual } from 'node:util';
import { zipSync } from 'fflate';
import { utf8 } from '../../core/byte-writer.ts';
import { csvText } from '../../core/csv.ts';
import { callsOf } from '../../model/call-log.ts';
import type { Garrison, GarrisonSource, SourceFile } from '../../model/garrison.ts';
import { clockOf } from '../../model/time-of-week.ts';
import { withoutSidecars } from '../../tables/layer-names.ts';
import { ProblemList } from '../../tables/problem-list.ts';
import type { TableSource } from '../../tables/table.ts';
import { isoDate } from '../log/days.ts';
import { ADDRESSES, HYDRANTS } from '../table-specs.ts';
import { earlierRosterName } from './file-roles.ts';
import { checkGarrison } from './read-garrison.ts';
import { logSources, type SortedFiles, sortFiles } from './sort-files.ts';
import { garrisonFiles } from './write-garrison.ts';

/** A sheet cannot stay in its workbook, whose other sheets are being replaced. */
function ownFile([place, table]: [string, TableSource]): SourceFile {
  return 'sheet' in table
    ? { name: `${place}.csv`, bytes: utf8(csvText(table.sheet.rows.map(({ cells }) => cells))) }
    : table;
}

/** Keeps the stations and units that answered the log's calls, which its times are fitted to and judged by. */
function earlierRoster({ earlier }: SortedFiles, { garrison, log }: GarrisonSource, revised: Garrison): SourceFile[] {
  if (log?.earlierRoster && earlier) return [earlier];
  const calls = callsOf(log);
  const lastMs = calls.numbers((call) => calls.columns.timeMs(call)).findLast((ms) => !Number.isNaN(ms));
  const isChanged = !isDeepStrictEqual([garrison.stations, garrison.units], [revised.stations, revised.units]);
  if (lastMs === undefined || !isChanged) return [];
  const tables = garrisonFiles({ ...garrison, objects: [], boundary: undefined, zones: undefined }).filter(({ name }) =>
    name.endsWith('.csv'),
  );
  const until = isoDate(clockOf(garrison.settings.timeZone).toWall(lastMs));
  // A fixed time makes the same roster the same bytes.
  const bytes = zipSync(Object.fromEntries(tables.map(({ name, bytes }) => [name, bytes])), {
    mtime: '2000-01-01T12:00',
  });
  return [{ name: earlierRosterName(until), bytes }];
}

/** A whole folder for a changed garrison, with the roads, addresses, hydrants and call log of the files that it came from. */
export async function revisedFiles(original: readonly SourceFile[], garrison: Garrison): Promise<SourceFile[]> {
  const sorted = await sortFiles(original, new ProblemList());
  if (!sorted) return garrisonFiles(garrison);
  const logs = logSources(sorted);
  const kept = [
    ...logs,
    ...[...sorted.tables].filter(([place]) => place === ADDRESSES.name || place === HYDRANTS.name),
  ];
  const { source } = logs.length > 0 ? await checkGarrison(original) : {};
  return [
    ...garrisonFiles(garrison),
    ...(sorted.roads ? [sorted.roads] : []),
    ...kept.map(ownFile),
    ...(source ? earlierRoster(sorted, source, garrison) : []),
  ].flatMap(withoutSidecars);
}
