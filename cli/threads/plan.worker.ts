import { outlineFiles, runCardsFile } from '../../shared/sectors/card-files.ts';
import { cellMesh } from '../../shared/sectors/cell-mesh.ts';
import type { StationTimes } from '../../shared/sectors/nearest-stations.ts';
import type { Plan } from '../../shared/sectors/plan.ts';
import { offerJobs } from './job-thread.ts';
import { type Timing, timeStations, writeFiles } from './plan-jobs.ts';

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
  write({ plan, folder, parts }: { plan: Plan; folder: string; parts: ('cards' | 'outlines')[] }): Promise<void> {
    plan.places.cells = meshedCells ?? plan.places.cells;
    return writeFiles(
      folder,
      parts.flatMap((part) => (part === 'cards' ? runCardsFile(plan) : outlineFiles(plan))),
    );
  },
};

export type PlanJobs = typeof jobs;

offerJobs(jobs);
