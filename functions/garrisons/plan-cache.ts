import { setImmediate as yieldToRequests } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { warmUp } from '../../shared/dispatch/warm-up.ts';
import { decodeGraph, type RoadGraph } from '../../shared/roads/graph.ts';
import { decodePlan } from '../../shared/sectors/formats.ts';
import type { Plan } from '../../shared/sectors/plan.ts';
import { createTravel } from '../../shared/travel/create-travel.ts';
import { serviceError } from '../service-error.ts';
import type { CurrentPlan, NumberedPlan } from '../services.ts';
import { isDamage, unlessDamaged } from '../stores/damage.ts';
import { reportDamage } from '../stores/damage-reports.ts';
import { objectKeys, type PlanPart } from '../stores/layout.ts';
import { getExisting, type ObjectStore } from '../stores/object-store.ts';
import type { RecordStore } from '../stores/record-store.ts';
import { getPointer, type PlanAddress } from './pointers.ts';

const MOST_GARRISONS = 16;
/** A damaged plan is not read again for each request. */
const DAMAGE_KEPT_MS = 5000;

interface Entry extends PlanAddress {
  version: number;
  plan: Promise<Plan>;
  graph: Promise<RoadGraph | undefined>;
  loaded: Promise<CurrentPlan>;
}

/** The board cannot work without the plan's roster, so a plan is stored twice. The first release stored it once. */
export async function readPlan(
  objects: ObjectStore,
  garrison: string,
  planId: string,
  onDamage?: () => Promise<void>,
): Promise<Plan> {
  const read = (part: PlanPart): Promise<Plan> =>
    getExisting(objects, objectKeys.plan(garrison, planId, part)).then(decodePlan);
  const plan = await unlessDamaged(read('plan'));
  if (plan) return plan;
  await onDamage?.();
  return read('plan-copy');
}

export async function loadGraph(
  objects: ObjectStore,
  garrison: string,
  roadsKey: string | undefined,
): Promise<RoadGraph | undefined> {
  return roadsKey ? decodeGraph(await getExisting(objects, objectKeys.graph(garrison, roadsKey))) : undefined;
}

/** Keeps the plans in service warm. The pointer is read every time, so an answer never comes from a replaced plan. */
export class PlanCache {
  readonly #store: RecordStore;
  readonly #objects: ObjectStore;
  readonly #entries = new LRUCache<string, Entry[]>({ max: MOST_GARRISONS });
  readonly #damagedVersions = new LRUCache<string, number>({ max: MOST_GARRISONS, ttl: DAMAGE_KEPT_MS });
  /** The latest plan of each garrison, kept apart so that a graph that fails to load does not take it along. */
  readonly #plans = new LRUCache<string, { planId: string; plan: Promise<Plan> }>({ max: MOST_GARRISONS });

  constructor(store: RecordStore, objects: ObjectStore) {
    this.#store = store;
    this.#objects = objects;
  }

  async current(garrison: string): Promise<CurrentPlan> {
    const pointer = await getPointer(this.#store, garrison);
    if (this.#damagedVersions.get(garrison) === pointer.version) throw serviceError('damaged-plan', {});
    const loaded = this.load(garrison, pointer);
    this.#keep(garrison, ({ version }) => version >= pointer.version);
    return loaded.catch((error) => this.#refuse(garrison, pointer.version, error));
  }

  async withoutRoads(garrison: string): Promise<NumberedPlan & { hasRoads: boolean }> {
    const { version, planId, roadsKey } = await getPointer(this.#store, garrison);
    const plan = this.#entries.get(garrison)?.find((entry) => entry.planId === planId)?.plan;
    return {
      planVersion: version,
      hasRoads: Boolean(roadsKey),
      plan: await (plan ?? this.#plan(garrison, planId)).catch((error) => this.#refuse(garrison, version, error)),
    };
  }

  /** Loading a plan before it is published spares the next request the wait. */
  load(garrison: string, { version, planId, roadsKey }: PlanAddress & { version: number }): Promise<CurrentPlan> {
    const entries = this.#entries.get(garrison) ?? [];
    const known = entries.find((entry) => entry.version === version && entry.planId === planId);
    if (known) return known.loaded;
    const graph =
      entries.find((entry) => entry.roadsKey === roadsKey)?.graph ?? loadGraph(this.#objects, garrison, roadsKey);
    const plan = this.#plan(garrison, planId);
    const entry = { version, planId, roadsKey, plan, graph, loaded: this.#read(version, plan, graph) };
    this.#entries.set(garrison, [...entries.slice(-1), entry]);
    entry.loaded.catch(() => this.#keep(garrison, (other) => other !== entry));
    return entry.loaded;
  }

  /** The report keeps `/v1/health` at 503 while this version is in service. */
  async #refuse(garrison: string, version: number, error: unknown): Promise<never> {
    if (!isDamage(error)) throw error;
    this.#damagedVersions.set(garrison, version);
    await reportDamage(this.#objects, garrison, version);
    throw serviceError('damaged-plan', {});
  }

  #keep(garrison: string, wanted: (entry: Entry) => boolean): void {
    const entries = this.#entries.get(garrison) ?? [];
    if (!entries.every(wanted)) this.#entries.set(garrison, entries.filter(wanted));
  }

  #plan(garrison: string, planId: string): Promise<Plan> {
    const known = this.#plans.get(garrison);
    if (known?.planId === planId) return known.plan;
    const plan = readPlan(this.#objects, garrison, planId, () => reportDamage(this.#objects, garrison));
    this.#plans.set(garrison, { planId, plan });
    plan.catch(() => this.#plans.delete(garrison));
    return plan;
  }

  async #read(planVersion: number, stored: Entry['plan'], roads: Entry['graph']): Promise<CurrentPlan> {
    // The graph is the larger download, so this is done while the rest of it is on its way.
    const [plan, graph] = await Promise.all([stored, roads, stored.then(warmUp)]);
    await yieldToRequests();
    const travel = createTravel(plan.garrison, graph);
    await yieldToRequests();
    // The first search from a target builds the reversed graph.
    const [station] = plan.garrison.stations;
    if (travel.roadside(station)) travel.approach({ lat: station.lat, lon: station.lon }, [station]).next();
    return { planVersion, plan, travel };
  }
}
