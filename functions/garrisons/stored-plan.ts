import { sum } from '../../shared/core/numbers.ts';
import { inputError } from '../../shared/core/problems.ts';
import { type CallLog, revisedLog } from '../../shared/model/call-log.ts';
import type { SourceFile } from '../../shared/model/garrison.ts';
import { decodeLog } from '../../shared/model/stored-log.ts';
import { placeOf } from '../../shared/readers/garrison/file-roles.ts';
import { INCIDENTS } from '../../shared/readers/table-specs.ts';
import type { Plan } from '../../shared/sectors/plan.ts';
import { storedWorkspace, type Workspace } from '../../shared/sectors/workspace.ts';
import { MAX_LOG_BYTES, MIB } from '../limits.ts';
import { sha256 } from '../stores/hash.ts';
import { inParallel } from '../stores/in-parallel.ts';
import { objectKeys } from '../stores/layout.ts';
import { type ObjectStore, parseDocument } from '../stores/object-store.ts';
import { loadGraph, readPlan } from './plan-cache.ts';
import type { PlanAddress } from './pointers.ts';
import type { StoredFile } from './versions.ts';

export function loadPlan(objects: ObjectStore, garrison: string, { planId }: PlanAddress): Promise<Plan> {
  return readPlan(objects, garrison, planId);
}

export async function loadLog(objects: ObjectStore, garrison: string, planId: string): Promise<CallLog | undefined> {
  const key = objectKeys.plan(garrison, planId, 'log');
  const bytes = await objects.get(key);
  if (!bytes) return undefined;
  // The first release stored a JSON document with an object for each call.
  return bytes[0] === '{'.charCodeAt(0) ? revisedLog(parseDocument<CallLog>(key, bytes), {}) : decodeLog(bytes);
}

export async function loadWorkspace(objects: ObjectStore, garrison: string, address: PlanAddress): Promise<Workspace> {
  const [plan, graph, log] = await Promise.all([
    loadPlan(objects, garrison, address),
    loadGraph(objects, garrison, address.roadsKey),
    loadLog(objects, garrison, address.planId),
  ]);
  return storedWorkspace({ plan, graph, log });
}

export function refuseLongLog(files: readonly StoredFile[]): void {
  const parts = files.filter(({ name }) => placeOf(name).split(' ')[0] === INCIDENTS.name);
  const size = sum(parts.map(({ sizeBytes }) => sizeBytes));
  if (size > MAX_LOG_BYTES)
    throw inputError('too-large/log-files', { sizeMib: Math.ceil(size / MIB), limitMib: MAX_LOG_BYTES / MIB });
}

export async function loadFiles(
  objects: ObjectStore,
  garrison: string,
  files: readonly StoredFile[],
): Promise<SourceFile[]> {
  refuseLongLog(files);
  return inParallel(files, async ({ name, sha256: digest }) => {
    const key = objectKeys.file(garrison, digest);
    const bytes = await objects.get(key);
    if (bytes && sha256(bytes) === digest) return { name, bytes };
    // Left in place, it would pass for the right file in every later upload.
    await objects.delete([key]);
    throw inputError('damaged-file/stored', {}, { file: name });
  });
}

/** Reading more would not fit one request. A larger file is checked when it is used, and by the regular inspection. */
const MOST_BYTES_CHECKED = 64 * MIB;

/** False for a damaged copy too, so that an upload replaces it. */
export async function holdsFile(objects: ObjectStore, garrison: string, file: StoredFile): Promise<boolean> {
  const key = objectKeys.file(garrison, file.sha256);
  if ((await objects.sizeOf(key)) !== file.sizeBytes) return false;
  return file.sizeBytes > MOST_BYTES_CHECKED || sha256((await objects.get(key)) ?? '') === file.sha256;
}

export async function storeFile(objects: ObjectStore, garrison: string, source: SourceFile): Promise<StoredFile> {
  const file = { name: source.name, sha256: sha256(source.bytes), sizeBytes: source.bytes.length };
  if (!(await holdsFile(objects, garrison, file)))
    await objects.put(objectKeys.file(garrison, file.sha256), source.bytes);
  return file;
}
