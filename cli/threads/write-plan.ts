import { availableParallelism } from 'node:os';
import { workerUrl } from '../../infra/local/package-paths.ts';
import { once } from '../../shared/core/once.ts';
import type { OnProgress } from '../../shared/core/progress.ts';
import type { Garrison, GarrisonSource } from '../../shared/model/garrison.ts';
import type { RoadGraph } from '../../shared/roads/graph.ts';
import { outlineFiles, placeFiles, runCardsFile } from '../../shared/sectors/card-files.ts';
import type { StationTimes } from '../../shared/sectors/nearest-stations.ts';
import type { Plan } from '../../shared/sectors/plan.ts';
import { summaryFile } from '../../shared/sectors/plan-files.ts';
import { assemblePlan, prepare, timingWork } from '../../shared/sectors/stages.ts';
import { type PlanSummary, summarisePlan } from '../../shared/sectors/summary.ts';
import type { TimingWork } from '../../shared/sectors/time-stations.ts';
import { fittedPlan, openSource } from '../../shared/sectors/workspace.ts';
import { JobThread, whenAllEnd } from './job-thread.ts';
import type { PlanJobs } from './plan.worker.ts';
import { timeStations, writeFiles } from './plan-jobs.ts';
import { newTickets } from './tickets.ts';

/** Stations times junctions. Less routing than this is over before another thread has started. */
const WORK_FOR_THREADS = 3_000_000;
/** Each thread costs memory, and beyond so many the steps that cannot be shared out take most of the time. */
const MOST_THREADS_UNASKED = 4;

type Helper = JobThread<PlanJobs>;

function usualThreads({ stations }: Garrison, graph: RoadGraph | undefined): number {
  const isLarge = stations.length * (graph?.junctionFlags.length ?? 0) >= WORK_FOR_THREADS;
  return isLarge ? Math.min(availableParallelism(), MOST_THREADS_UNASKED) : 1;
}

async function timeAll(work: TimingWork, helpers: Helper[], onProgress: OnProgress): Promise<StationTimes[]> {
  const ofStation: StationTimes[] = [];
  const timing = { work, tickets: newTickets() };
  const helped = helpers.map(async (helper) => {
    for (const { station, times } of await helper.run('time', timing)) ofStation[station] = times;
  });
  const own = async (): Promise<void> =>
    timeStations(timing, (station, times) => {
      ofStation[station] = times;
      onProgress({ stage: 'routing', done: station, total: work.stations.length });
    });
  await whenAllEnd([...helped, own()]);
  return ofStation;
}

async function makePlan(
  source: GarrisonSource,
  graph: RoadGraph | undefined,
  helpers: Helper[],
  onProgress: OnProgress,
): Promise<Plan> {
  onProgress({ stage: 'choosing-places' });
  const prepared = prepare(source, graph);
  const work = timingWork(prepared, graph);
  const ofStation = work ? await timeAll(work, helpers, onProgress) : [];
  onProgress({ stage: 'forming-sectors' });
  // This only gives the outlines a head start. If it fails, so will they, and that is reported.
  helpers
    .at(0)
    ?.run('mesh', prepared.places.cells)
    .catch(() => undefined);
  return fittedPlan(assemblePlan(prepared, [ofStation], SharedArrayBuffer), graph, source.log);
}

/** Cards and outlines rest on the same sums over sectors, so they are parted only if a thread would otherwise be idle. */
async function writeAll(plan: Plan, folder: string, helpers: Helper[], onProgress: OnProgress): Promise<PlanSummary> {
  const helped =
    helpers.length > 1
      ? (['outlines', 'cards'] as const).map((part, i) => helpers[i].run('write', { plan, folder, parts: [part] }))
      : helpers.map((helper) => helper.run('write', { plan, folder, parts: ['cards', 'outlines'] }));
  const summary = once(() => summarisePlan(plan));
  const own = [...placeFiles(plan), ...(helpers.length > 0 ? [] : [runCardsFile(plan), ...outlineFiles(plan)])];
  await whenAllEnd([writeFiles(folder, own, onProgress).then(summary), ...helped]);
  await writeFiles(folder, [summaryFile(summary)]);
  return summary();
}

/** Makes the plan and writes its files. No result depends on which thread did a task, or on how many there are. */
export async function writePlan(
  given: GarrisonSource,
  { folder, threads, onProgress }: { folder: string; threads?: number; onProgress: OnProgress },
): Promise<{ plan: Plan; summary: PlanSummary }> {
  const { source, graph } = openSource(given, onProgress);
  const helpers = Array.from(
    { length: (threads ?? usualThreads(source.garrison, graph())) - 1 },
    (): Helper => new JobThread(workerUrl(import.meta.url, 'plan')),
  );
  try {
    const plan = await makePlan(source, graph(), helpers, onProgress);
    return { plan, summary: await writeAll(plan, folder, helpers, onProgress) };
  } finally {
    await Promise.all(helpers.map((helper) => helper.close()));
  }
}
