import type { Settings } from '../../shared/model/settings.ts';
import { openLogParts } from '../../shared/readers/log/log-parts.ts';
import type { Roster } from '../../shared/readers/log/parse-row.ts';
import { readLogTables } from '../../shared/readers/log/read-log.ts';
import type { TableSource } from '../../shared/tables/table.ts';

/** One file of a log, with no garrison around it. */
export async function readCallLog(file: TableSource, settings: Partial<Settings>, roster?: Roster) {
  return readLogTables(await openLogParts(file, settings), settings, roster);
}
