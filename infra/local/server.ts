import { randomBytes } from 'node:crypto';
import { join, resolve } from 'node:path';
import { DEFAULT_REQUESTS_PER_SECOND } from '../../functions/limits.ts';
import type { LocationProvider, Log } from '../../functions/services.ts';
import { withoutDeadline } from '../../functions/stores/deadline.ts';
import type { RecordStore } from '../../functions/stores/record-store.ts';
import { Courier } from './courier.ts';
import { type LocalDatabase, openDatabase } from './database.ts';
import { isNearlyFull } from './disk-full.ts';
import { closeGently, createHttpServer, listen } from './http-server.ts';
import { JobRunner } from './job-runner.ts';
import { type LocalServices, type LocalSettings, localServices } from './local-services.ts';
import { packageRoot } from './package-paths.ts';
import { Scheduler } from './scheduler.ts';
import { directExecutor, type TaskExecutor } from './tasks.ts';
import { WorkerExecutor } from './worker-executor.ts';

export interface ServerOptions {
  dataFolder: string;
  port: number;
  host?: string;
  siteFolder?: string;
  requestsPerSecond?: number;
  log: Log;
  isStarting?: () => boolean;
  /** Keeps the records here, and not in the data folder. */
  store?: RecordStore;
  /** Runs before the first request can come. */
  beforeListening?: (services: LocalServices) => Promise<void>;
  /** Functions cannot be handed to a thread, so with these all work runs in the calling one. */
  inThread?: { now?: () => number; location?: LocationProvider };
}

export interface LocalServer {
  url: string;
  services: LocalServices;
  database: LocalDatabase;
  stop(): Promise<void>;
}

const STEP_TIMES = { limitMs: 2 * 3600_000, idleMs: 15_000 };
/** The console asks for cover all shift long, so this thread keeps its plans warm for longer. */
const REQUEST_TIMES = { limitMs: 120_000, idleMs: 600_000 };

/** The whole system on one machine: the cloud's handlers, behind stand-ins for its services. */
export async function startServer(options: ServerOptions): Promise<LocalServer> {
  const { log, inThread, isStarting, requestsPerSecond = DEFAULT_REQUESTS_PER_SECOND } = options;
  const dataFolder = resolve(options.dataFolder);
  const database = await openDatabase(dataFolder, log);
  const store = options.store ?? database.store;
  const signingSecret = randomBytes(32).toString('hex');
  const settings: LocalSettings = { dataFolder, signingSecret, requestsPerSecond };

  const onPut = (key: string): void =>
    withoutDeadline(() => {
      runner.onPut(key);
      scheduler.onPut(key);
    });
  const wakeCourier = (garrison: string): void => courier.wake(garrison);
  const isStorageFull = async (): Promise<boolean> => database.file.isFull || isNearlyFull(dataFolder);
  const sharingSync = <Result>(work: () => Promise<Result>): Promise<Result> => database.store.commits.share(work);
  const services = {
    ...localServices(settings, { store, log, ...inThread }, onPut),
    isStarting,
    isStorageFull,
    sharingSync,
    wakeCourier,
  };
  const courier: Courier = new Courier(services);
  const newExecutor = (times: typeof STEP_TIMES): TaskExecutor =>
    inThread
      ? directExecutor(services)
      : new WorkerExecutor({
          ...times,
          settings,
          store,
          log,
          onPut,
          onProgress: (job, step) => runner.onProgress(job, step),
        });
  const runner: JobRunner = new JobRunner(services, () => newExecutor(STEP_TIMES));
  const scheduler: Scheduler = new Scheduler(services, newExecutor(STEP_TIMES));
  const executors = { live: directExecutor(services), heavy: newExecutor(REQUEST_TIMES) };
  const siteFolder = options.siteFolder ?? process.env.RUNCARD_WEB_DIR ?? join(packageRoot(), 'dist', 'web');
  const http = createHttpServer({ services, executors, siteFolder });

  const stop = async (): Promise<void> => {
    await closeGently(http);
    await Promise.all([
      runner.stop(),
      scheduler.stop(),
      courier.stop(),
      executors.heavy.close(),
      executors.live.close(),
    ]);
    database.close();
  };
  try {
    await services.objects.discardUnfinished();
    await options.beforeListening?.(services);
    const url = await listen(http, options.host ?? '127.0.0.1', options.port);
    await runner.start();
    scheduler.start();
    courier.start();
    return { url, services, database, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
