import { join } from 'node:path';
import { ByteWriter } from '../../shared/core/byte-writer.ts';
import type { OnProgress } from '../../shared/core/progress.ts';
import type { PlanFile } from '../../shared/sectors/card-files.ts';
import type { StationTimes } from '../../shared/sectors/nearest-stations.ts';
import { stationTimer, type TimingWork } from '../../shared/sectors/time-stations.ts';
import { writeWhole } from '../write-files.ts';
import { type Tickets, takeTickets } from './tickets.ts';

export interface Timing {
  work: TimingWork;
  tickets: Tickets;
}

/** Times stations until none is left. `keep` is given each one's index and times. */
export function timeStations({ work, tickets }: Timing, keep: (station: number, times: StationTimes) => void): void {
  const timeStation = stationTimer(work);
  for (const station of takeTickets(tickets, work.stations.length)) keep(station, timeStation(station));
}

export async function writeFiles(folder: string, files: PlanFile[], onProgress?: OnProgress): Promise<void> {
  const out = new ByteWriter({ lends: true });
  for (const { name, chunks } of files) {
    onProgress?.({ stage: 'writing', detail: name });
    await writeWhole(join(folder, name), chunks(out));
  }
}
