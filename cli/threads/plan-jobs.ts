import { join } from 'node:path';
import type { OnProgress } from '../../shared/core/progress.ts';
import { Search } from '../../shared/roads/search.ts';
import { outlineFiles, tableFiles } from '../../shared/sectors/card-files.ts';
import type { StationTimes } from '../../shared/sectors/nearest-stations.ts';
import type { Plan } from '../../shared/sectors/plan.ts';
import { type TimingWork, timeStation } from '../../shared/sectors/time-stations.ts';
import { writeWhole } from '../write-files.ts';
import { type Tickets, takeTickets } from './shared-memory.ts';

export interface Timing {
  work: TimingWork;
  tickets: Tickets;
}

/** Times stations until none is left. `keep` is given each one's index and times. */
export function timeStations({ work, tickets }: Timing, keep: (station: number, times: StationTimes) => void): void {
  const search = new Search(work.links.start.length - 1);
  for (const station of takeTickets(tickets, work.stations.length)) keep(station, timeStation(work, station, search));
}

export interface Writing {
  plan: Plan;
  folder: string;
  tickets: Tickets;
}

/** Writes tables until none is left. */
export async function writeTables({ plan, folder, tickets }: Writing, onProgress?: OnProgress): Promise<void> {
  // The run cards are by far the longest, so they are begun first.
  const files = tableFiles(plan).reverse();
  for (const index of takeTickets(tickets, files.length)) {
    onProgress?.({ stage: 'writing', detail: files[index].name });
    await writeWhole(join(folder, files[index].name), files[index].chunks());
  }
}

/** One thread writes them all, because they are traced on one mesh. */
export async function writeOutlines({ plan, folder }: Writing, onProgress?: OnProgress): Promise<void> {
  for (const { name, chunks } of outlineFiles(plan)) {
    onProgress?.({ stage: 'writing', detail: name });
    await writeWhole(join(folder, name), chunks());
  }
}
