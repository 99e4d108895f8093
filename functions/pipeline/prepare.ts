import { buildPlaceIndex } from '../../shared/addresses/build-index.ts';
import { withLocatedCalls } from '../../shared/addresses/locate-calls.ts';
import { searchOf } from '../../shared/addresses/place-finder.ts';
import { addressPoints } from '../../shared/addresses/points.ts';
import { notice } from '../../shared/core/notices.ts';
import { inputError, type Problem } from '../../shared/core/problems.ts';
import type { GarrisonSource } from '../../shared/model/garrison.ts';
import { encodeLog } from '../../shared/model/stored-log.ts';
import { readGarrison } from '../../shared/readers/garrison/read-garrison.ts';
import { unpackFolder } from '../../shared/readers/garrison/sort-files.ts';
import { decodeGraph, encodeGraph, type RoadGraph } from '../../shared/roads/graph.ts';
import { decodeFeatures, encodeFeatures } from '../../shared/roads/map-features.ts';
import { readRoads } from '../../shared/roads/read-roads.ts';
import { encodePrepared } from '../../shared/sectors/formats.ts';
import { prepare, roadsKey } from '../../shared/sectors/stages.ts';
import { findPointer } from '../garrisons/pointers.ts';
import { loadFiles, storeFile } from '../garrisons/stored-plan.ts';
import { type StoredFile, type Version, versionKey } from '../garrisons/versions.ts';
import type { Manifest, PlanTask } from '../jobs/job.ts';
import { failure, touchJob } from '../jobs/job-store.ts';
import type { JobRef, Services } from '../services.ts';
import { unlessDamaged } from '../stores/damage.ts';
import { inParallel } from '../stores/in-parallel.ts';
import { objectKeys } from '../stores/layout.ts';
import { getExisting, putDocument } from '../stores/object-store.ts';
import { inspectPlan } from '../upkeep/inspect.ts';
import { keepMapTables } from './draw-map.ts';
import { beginJob, defineStep, endJob, progressOf } from './step.ts';

export interface ShardInput extends JobRef {
  roadsKey?: string;
  index: number;
}

export interface PreparedJob extends JobRef {
  roadsKey?: string;
  /** Those that are not stored already. */
  shards: number[];
}

async function storedRoads(
  services: Services,
  ref: JobRef,
  { roads, garrison }: GarrisonSource,
): Promise<{ key?: string; graph?: RoadGraph }> {
  if (!roads) return {};
  const key = roadsKey(roads, garrison.settings.travel);
  const objectKey = objectKeys.graph(ref.garrison, key);
  const featuresKey = objectKeys.mapFeatures(ref.garrison, key);
  const features = await unlessDamaged(getExisting(services.objects, featuresKey).then(decodeFeatures));
  const stored = features && (await unlessDamaged(getExisting(services.objects, objectKey).then(decodeGraph)));
  if (stored) return { key, graph: { ...stored, features } };
  await touchJob(services, ref, { stage: 'reading-roads' });
  const graph = readRoads(roads, garrison.settings.travel);
  if (graph.features) await services.objects.put(featuresKey, encodeFeatures(graph.features));
  await services.objects.put(objectKey, encodeGraph(graph));
  return { key, graph };
}

/** The one place where an outside provider's times enter a plan. */
async function withProviderTimes(
  services: Services,
  ref: JobRef,
  source: GarrisonSource,
  graph: RoadGraph | undefined,
): Promise<GarrisonSource> {
  if (source.garrison.settings.travel.provider === 'roads') return source;
  const supplied = await services.location?.supplyTimes?.(ref.garrison, source, graph, progressOf(services, ref));
  if (supplied) return supplied;
  const file = 'garrison.json';
  if (!graph && !source.garrison.suppliedTimes) throw inputError('no-provider/no-other-times', {}, { file });
  const warning: Problem = { severity: 'warning', ...notice('no-provider/files-used', {}), file };
  return { ...source, warnings: [...source.warnings, warning] };
}

async function preparePlan(services: Services, ref: JobRef, sent: readonly StoredFile[]): Promise<PreparedJob> {
  const { objects } = services;
  const { garrison, job } = ref;
  await touchJob(services, ref, { stage: 'reading-files' });
  const files = await loadFiles(objects, garrison, sent);
  const given = await readGarrison(files);
  const { key, graph } = await storedRoads(services, ref, given);
  const source = withLocatedCalls(given, () => searchOf(buildPlaceIndex(given, graph), given.garrison.settings.name));
  await keepMapTables(objects, job, source);
  await touchJob(services, ref, { stage: 'choosing-places' });
  const prepared = prepare(await withProviderTimes(services, ref, source, graph), graph);
  await objects.put(objectKeys.scratch(job, 'prepared'), encodePrepared(prepared));
  // A zipped folder is kept as its files, so that one of them can be replaced later.
  const loose = await inParallel(unpackFolder(files), (file) => storeFile(objects, garrison, file));
  await putDocument(objects, objectKeys.scratch(job, 'files'), loose);
  const addresses = addressPoints(source, graph).map(({ lat, lon, street, house, town }) => ({
    lat,
    lon,
    street,
    house,
    town,
  }));
  if (addresses.length > 0) await putDocument(objects, objectKeys.plan(garrison, job, 'addresses'), addresses);
  if (source.log) await objects.put(objectKeys.plan(garrison, job, 'log'), encodeLog(source.log));

  const { routingKey, shardCount: total } = prepared;
  const stored = new Set((await objects.list(objectKeys.shard(garrison, routingKey, ''))).map((object) => object.key));
  const shards = [...Array(total).keys()].filter((index) => !stored.has(objectKeys.shard(garrison, routingKey, index)));
  await touchJob(services, ref, { stage: 'routing', done: total - shards.length, total });
  return { garrison, job, roadsKey: key, shards };
}

/** The version that a rollback or a restore brings back. */
export async function earlierVersion(services: Services, ref: JobRef, task: PlanTask): Promise<Version> {
  const key = versionKey(ref.garrison, task.kind === 'rollback' ? task.to : task.version);
  return (await services.store.get<Version>(key)) ?? endJob(services, ref, failure('unknown-version/gone', {}));
}

export const prepareStep = defineStep(
  async ({ garrison, job }: JobRef, { task }: Manifest<PlanTask>, services): Promise<PreparedJob> => {
    const ref = { garrison, job };
    await beginJob(services, ref);
    const inService = (await findPointer(services.store, garrison))?.version ?? 0;
    if (inService > task.version) await endJob(services, ref, { status: 'superseded' });
    if (task.kind === 'plan') return preparePlan(services, ref, task.files);
    // What is damaged must not go back into service, so it is planned again from its files.
    const earlier = await earlierVersion(services, ref, task);
    const isSound = (await inspectPlan(services.objects, garrison, earlier)) === 'sound';
    return isSound ? { ...ref, shards: [] } : preparePlan(services, ref, earlier.files);
  },
);
