import type { LatLon } from '../shared/core/geo.ts';
import type { OnProgress, Progress } from '../shared/core/progress.ts';
import type { GarrisonSource } from '../shared/model/garrison.ts';
import type { RoadGraph } from '../shared/roads/graph.ts';
import type { VehicleSize } from '../shared/roads/road-rules.ts';
import type { Plan } from '../shared/sectors/plan.ts';
import type { Travel } from '../shared/travel/travel.ts';
import type { ObjectStore } from './stores/object-store.ts';
import type { RecordStore } from './stores/record-store.ts';

export interface NumberedPlan {
  planVersion: number;
  plan: Plan;
}

export interface CurrentPlan extends NumberedPlan {
  travel: Travel;
}

export interface AddressMatch extends LatLon {
  label: string;
  /** From 0 to 1. */
  relevance: number;
}

/** An outside service. Each part may be missing, slow or down. */
export interface LocationProvider {
  /** Best match first. */
  geocode?(address: string, near: LatLon, withinMetres: number): Promise<AddressMatch[]>;
  /** Driving seconds in today's traffic from each origin; null where the provider has no answer. */
  trafficSeconds?(origins: readonly LatLon[], target: LatLon, vehicle: VehicleSize): Promise<(number | null)[]>;
  /** The source with `garrison.suppliedTimes` filled in, for a garrison that asks for the provider's times. */
  supplyTimes?(
    garrison: string,
    source: GarrisonSource,
    graph: RoadGraph | undefined,
    onProgress: OnProgress,
  ): Promise<GarrisonSource>;
}

export interface JobRef {
  /** Empty for a study of a self-contained problem. */
  garrison: string;
  job: string;
}

export interface Log {
  info(message: string, fields: Record<string, unknown>): void;
  error(message: string, fields: Record<string, unknown>): void;
}

export interface Services {
  store: RecordStore;
  objects: ObjectStore;
  /** What is put here under `maps/` is served to anyone. */
  publicMaps: ObjectStore;
  plans: {
    /** Throws `unknown-garrison` for a garrison that has no plan. The same object comes back until another plan is published. */
    current(garrison: string): Promise<CurrentPlan>;
    /** The same plan, for work that needs only its roster. It neither loads nor waits for the road graph. */
    withoutRoads(garrison: string): Promise<NumberedPlan & { hasRoads: boolean }>;
  };
  /** Milliseconds since 1970. */
  now: () => number;
  log: Log;
  requestsPerSecond: number;
  location?: LocationProvider;
  /** Has the garrison's alerts delivered, without waiting for them. It never throws. */
  wakeCourier?: (garrison: string) => Promise<void> | void;
  /** True on one machine, where webhooks may go to its own network, and a request that waits costs nothing. */
  isLocal?: boolean;
  /** True while a local server still plans the folders that it was given. */
  isStarting?: () => boolean;
  /**
   * On one machine: starts the work at once, and lets its writes share a sync of the disk with other such work. They
   * are durable once the promise that this gives is fulfilled, and not before.
   */
  sharingSync?: <Result>(work: () => Promise<Result>) => Promise<Result>;
  /** On one machine: whether its disk has run out of room. */
  isStorageFull?: () => Promise<boolean>;
  /** Takes a job's progress while the thread that runs it is too busy to write to the store. */
  onJobProgress?: (job: JobRef, progress: Progress) => void;
}
