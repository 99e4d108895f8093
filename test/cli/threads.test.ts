import { expect, it } from 'vitest';
import { JobThread } from '../../cli/threads/job-thread.ts';
import type { PlanJobs } from '../../cli/threads/plan.worker.ts';
import { newTickets } from '../../cli/threads/tickets.ts';
import { readRoads } from '../../shared/roads/read-roads.ts';
import { prepare, routeShard, timingWork } from '../../shared/sectors/stages.ts';
import { gridCity } from '../support/garrisons.ts';

// In a small plan the main thread may take every station before another has started.
it('times stations in a thread as a shard does, each once, and fails once the thread has ended', async () => {
  const source = gridCity();
  const graph = readRoads(source.roads!, source.garrison.settings.travel);
  const prepared = prepare(source, graph);
  const timing = { work: timingWork(prepared, graph)!, tickets: newTickets() };
  const thread = new JobThread<PlanJobs>(new URL('../../dist/plan.worker.js', import.meta.url));
  const answers = await Promise.all([thread.run('time', timing), thread.run('time', timing)]).finally(() =>
    thread.close(),
  );
  expect(answers).toEqual([routeShard(prepared, graph, 0).map((times, station) => ({ station, times })), []]);
  await expect(thread.run('time', timing)).rejects.toThrow('ended');
});
