import { cellMesh } from '../../shared/sectors/cell-mesh.ts';
import type { StationTimes } from '../../shared/sectors/nearest-stations.ts';
import { offerJobs } from './job-thread.ts';
import { type Timing, timeStations, type Writing, writeOutlines, writeTables } from './plan-jobs.ts';

/** A mesh is kept with the very array that it was made from, and each message brings a new copy of that. */
let meshedCells: string[] | undefined;

const jobs = {
  time(timing: Timing): { station: number; times: StationTimes }[] {
    const timed: { station: number; times: StationTimes }[] = [];
    timeStations(timing, (station, times) => timed.push({ station, times }));
    return timed;
  },
  mesh(cells: string[]): void {
    meshedCells = cells;
    cellMesh(cells);
  },
  async write(writing: Writing): Promise<void> {
    if (meshedCells) {
      writing.plan.places.cells = meshedCells;
      await writeOutlines(writing);
    }
    await writeTables(writing);
  },
};

export type PlanJobs = typeof jobs;

offerJobs(jobs);
