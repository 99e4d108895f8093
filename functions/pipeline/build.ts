import { LRUCache } from 'lru-cache';
import type { RoadGraph } from '../../shared/roads/graph.ts';
import { decodePrepared, decodeShard, encodePlan, encodeShard } from '../../shared/sectors/formats.ts';
import type { Plan } from '../../shared/sectors/plan.ts';
import { assemblePlan, type Prepared, routeShard } from '../../shared/sectors/stages.ts';
import { summarisePlan } from '../../shared/sectors/summary.ts';
import { fittedPlan } from '../../shared/sectors/workspace.ts';
import { loadGraph } from '../garrisons/plan-cache.ts';
import type { PlanAddress } from '../garrisons/pointers.ts';
import { loadLog } from '../garrisons/stored-plan.ts';
import type { StoredFile, Version } from '../garrisons/versions.ts';
import type { Manifest, PlanTask } from '../jobs/job.ts';
import { countShard, touchJob } from '../jobs/job-store.ts';
import type { Findings } from '../planning/version-endpoints.ts';
import type { JobRef, Services } from '../services.ts';
import { unlessDamaged } from '../stores/damage.ts';
import { inParallel } from '../stores/in-parallel.ts';
import { objectKeys } from '../stores/layout.ts';
import { getDocument, getExisting, putDocument } from '../stores/object-store.ts';
import { drawMap } from './draw-map.ts';
import { earlierVersion, type ShardInput } from './prepare.ts';
import { defineStep } from './step.ts';

type BuildInput = Omit<ShardInput, 'index'>;

export interface AssembledJob extends JobRef, PlanAddress {
  version: number;
}

interface Materials {
  prepared: Prepared;
  graph: RoadGraph | undefined;
}

/** One instance often routes many shards of a job in a row. */
const lastMaterials = new LRUCache<string, Materials>({ max: 1 });

async function materialsOf({ objects }: Services, { garrison, job, roadsKey }: BuildInput): Promise<Materials> {
  const materials = lastMaterials.get(job) ?? {
    prepared: decodePrepared(await getExisting(objects, objectKeys.scratch(job, 'prepared'))),
    graph: await loadGraph(objects, garrison, roadsKey),
  };
  lastMaterials.set(job, materials);
  return materials;
}

export const shardStep = defineStep(async (input: ShardInput, _manifest, services): Promise<void> => {
  const { prepared, graph } = await materialsOf(services, input);
  const key = objectKeys.shard(input.garrison, prepared.routingKey, input.index);
  await services.objects.put(key, encodeShard(routeShard(prepared, graph, input.index)));
  await countShard(services, input);
});

async function storePlan(services: Services, input: BuildInput): Promise<Plan> {
  const { objects } = services;
  const { garrison, job: planId } = input;
  await touchJob(services, input, { stage: 'forming-sectors' });
  const { prepared, graph } = await materialsOf(services, input);
  lastMaterials.clear();
  const shards = await inParallel([...Array(prepared.shardCount).keys()], async (index) => {
    const key = objectKeys.shard(garrison, prepared.routingKey, index);
    // A shard kept from an earlier plan may be damaged, or may have expired since it was counted on.
    const kept = await unlessDamaged(getExisting(objects, key).then(decodeShard));
    if (kept) return kept;
    const routed = routeShard(prepared, graph, index);
    await objects.put(key, encodeShard(routed));
    return routed;
  });
  const log = await loadLog(objects, garrison, planId);
  const plan = fittedPlan(assemblePlan(prepared, shards), graph, log);
  const findings: Findings = {
    summary: summarisePlan(plan),
    warnings: plan.warnings,
    routingRevision: prepared.routingRevision,
  };
  const bytes = encodePlan(plan);
  for (const part of ['plan', 'plan-copy'] as const) await objects.put(objectKeys.plan(garrison, planId, part), bytes);
  await putDocument(objects, objectKeys.plan(garrison, planId, 'summary'), findings);
  await touchJob(services, input, { stage: 'drawing-map' });
  await drawMap(objects, input, plan, graph);
  return plan;
}

/** What a version takes from a plan that this job makes. */
async function planned(
  services: Services,
  input: BuildInput,
): Promise<Omit<Version, 'version' | 'createdAt' | 'createdBy'>> {
  const { name, public: isPublic } = (await storePlan(services, input)).garrison.settings;
  const files = await getDocument<StoredFile[]>(services.objects, objectKeys.scratch(input.job, 'files'));
  return { name, public: isPublic, files, planId: input.job, roadsKey: input.roadsKey };
}

async function newVersion(services: Services, input: BuildInput, { job, task }: Manifest<PlanTask>): Promise<Version> {
  const made = { version: task.version, createdAt: job.createdAt, createdBy: job.createdBy };
  if (task.kind === 'plan') return { ...made, note: task.note, ...(await planned(services, input)) };
  const isPlannedAgain = await services.objects.sizeOf(objectKeys.scratch(job.id, 'prepared'));
  const earlier = {
    ...(await earlierVersion(services, input, task)),
    ...(isPlannedAgain && (await planned(services, input))),
  };
  return task.kind === 'rollback' ? { ...earlier, ...made, note: task.note, rollbackOf: task.to } : earlier;
}

/** Stores everything of a version except its record, which the publish step writes. */
export const assembleStep = defineStep(
  async (input: BuildInput, manifest: Manifest<PlanTask>, services): Promise<AssembledJob> => {
    const record = await newVersion(services, input, manifest);
    await putDocument(services.objects, objectKeys.scratch(input.job, 'version'), record);
    const { version, planId, roadsKey } = record;
    return { garrison: input.garrison, job: input.job, version, planId, roadsKey };
  },
);
