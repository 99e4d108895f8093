import { setTimeout as pause, setImmediate as yieldToRequests } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { serviceError } from '../service-error.ts';
import type { Services } from '../services.ts';
import { checkDeadline } from '../stores/deadline.ts';
import { fillOutbox, wantedEvents } from './outbox.ts';
import { type BoardSnapshot, type Read, readBoard } from './snapshot.ts';

/** A write fails only when another has succeeded, so 100 tries are enough for 100 writers at once. */
const MAX_ATTEMPTS = 100;
const MAX_PAUSE_MS = 40;
/** A few seconds of work. A request behind more than this is better refused at once than left to time out. */
export const MAX_WAITING = 500;
const RECENT_MS = 1000;

/** Works out an action and gathers its changes on the snapshot's board. It may be run again, on a newer board. */
export type Attempt<Kind, Result> = (snapshot: Kind) => Result | Promise<Result>;

/** What one process keeps about the boards of its garrisons. */
interface Desk {
  queues: Map<string, { last: Promise<unknown>; length: number }>;
  recent: LRUCache<string, Promise<BoardSnapshot>>;
}

const desks = new WeakMap<Services, Desk>();

function deskOf(services: Services): Desk {
  const desk = desks.get(services) ?? { queues: new Map(), recent: new LRUCache({ max: 100, ttl: RECENT_MS }) };
  desks.set(services, desk);
  return desk;
}

async function untilWritten<Kind extends BoardSnapshot, Result>(
  services: Services,
  garrisonId: string,
  read: Read<Kind>,
  attempt: Attempt<Kind, Result>,
): Promise<{ result: Result; hasAlerts: boolean }> {
  const wanted = wantedEvents(services, garrisonId);
  for (let tries = 1; tries <= MAX_ATTEMPTS; tries++) {
    checkDeadline();
    const snapshot = await read(services, garrisonId);
    const result = await attempt(snapshot);
    const hasAlerts = fillOutbox(snapshot, await wanted);
    if (await snapshot.live.write()) return { result, hasAlerts };
    await pause(Math.random() * Math.min(MAX_PAUSE_MS, 2 ** tries));
  }
  throw serviceError('board-busy', {});
}

/**
 * Tries on a fresh board until the write holds. Writers in one process take turns, which only spares them lost races:
 * it is the board's conditions that keep processes apart.
 */
export async function changeBoard<Kind extends BoardSnapshot, Result>(
  services: Services,
  garrisonId: string,
  read: Read<Kind>,
  attempt: Attempt<Kind, Result>,
): Promise<Result> {
  const { queues, recent } = deskOf(services);
  const queue = queues.get(garrisonId) ?? { last: Promise.resolve(), length: 0 };
  if (queue.length >= MAX_WAITING) throw serviceError('board-busy/queue', {});
  const takeTurn = (): Promise<{ result: Result; hasAlerts: boolean }> => {
    // Between two turns, a recommendation or a new connection gets in. Neither should wait for the whole queue.
    const turn = queue.last.then(() => yieldToRequests()).then(() => untilWritten(services, garrisonId, read, attempt));
    queue.last = turn.catch(() => undefined);
    return turn;
  };
  // The next writer need not wait for the disk, but the answer and the alerts must.
  const written = services.sharingSync ? services.sharingSync(takeTurn) : takeTurn();
  queue.length++;
  queues.set(garrisonId, queue);
  try {
    const { result, hasAlerts } = await written;
    if (hasAlerts) await services.wakeCourier?.(garrisonId);
    return result;
  } finally {
    recent.delete(garrisonId);
    if (--queue.length === 0) queues.delete(garrisonId);
  }
}

/**
 * The board for answering a tracker. It may lack the last second of other processes' changes. If every report read the
 * board, which grows with the fleet, their cost would grow with its square.
 */
export async function recentBoard(services: Services, garrisonId: string): Promise<BoardSnapshot> {
  const { recent } = deskOf(services);
  const known = recent.get(garrisonId);
  const reading = known ?? readBoard(services, garrisonId);
  if (!known) recent.set(garrisonId, reading);
  reading.catch(() => recent.delete(garrisonId));
  const [{ live }, numbered] = await Promise.all([reading, services.plans.withoutRoads(garrisonId)]);
  return { ...numbered, garrison: numbered.plan.garrison, services, garrisonId, live, nowMs: services.now() };
}
