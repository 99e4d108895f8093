import { LRUCache } from 'lru-cache';
import { inputError } from '../../shared/core/problems.ts';
import { serviceError } from '../service-error.ts';
import { unlessDamaged } from '../stores/damage.ts';
import { garrisonKey, newId, timeOfId } from '../stores/layout.ts';
import type { RecordStore } from '../stores/record-store.ts';
import { type Claim, type Incident, instantOf, type RecordEntry, type UnitTimes } from './incident.ts';
import {
  archiveKeys,
  entriesOf,
  entryKey,
  latestEntry,
  parsedIncident,
  readEntry,
  type StoredEntry,
} from './incident-records.ts';
import { notesIn } from './notes.ts';
import type { BoardSnapshot } from './snapshot.ts';
import { timesAfter } from './unit-times.ts';

/*
 * Every action stores an entry of the incident's record, which also holds the incident as the action leaves it. One
 * update of the board then moves the units and points the incident at that entry. An entry that nothing points at
 * never happened, so a crash at any step leaves nothing to undo. A closed incident stays on the board until the next
 * action on any incident copies it to the archive, so closing takes one write too.
 */

const RECEIPTS_KEPT = 200;
const ARCHIVED_AT_ONCE = 5;
/** Room for the open incidents of two full boards. If they did not fit, every listing would read them all again. */
const CACHE = { max: 8000, ttl: 3600_000 };

const caches = new WeakMap<RecordStore, LRUCache<string, Incident>>();

/** Incidents by the id of their latest entry. Entries do not change, and consoles ask for them every few seconds. */
function cacheOf({ services: { store } }: BoardSnapshot): LRUCache<string, Incident> {
  const cache = caches.get(store) ?? new LRUCache<string, Incident>(CACHE);
  caches.set(store, cache);
  return cache;
}

/** The incident as the latest entry that can still be read left it. */
async function salvaged(snapshot: BoardSnapshot, id: string, lostEntry: string): Promise<Incident | undefined> {
  const incidents = [...(await entriesOf(snapshot, id)).values()].flatMap((stored) => parsedIncident(stored) ?? []);
  const latest = incidents.sort((a, b) => a.entryCount - b.entryCount).at(-1);
  const closedAt = snapshot.live.get('closed', id) && instantOf(timeOfId(lostEntry));
  return latest && { ...latest, closedAt, damaged: true };
}

/** Undefined when its whole record is damaged. */
export async function incidentOnBoard(
  snapshot: BoardSnapshot,
  id: string,
  entry: string,
): Promise<Incident | undefined> {
  const cache = cacheOf(snapshot);
  const known = cache.get(entry);
  if (known) return known;
  const incident = parsedIncident(await unlessDamaged(readEntry(snapshot, entryKey(id, entry))));
  if (incident) cache.set(entry, incident);
  return incident ?? salvaged(snapshot, id, entry);
}

export const entryOnBoard = ({ live }: BoardSnapshot, id: string): string | undefined =>
  live.get('incident', id) ?? live.get('closed', id);

export async function findIncident(snapshot: BoardSnapshot, id: string): Promise<Incident | undefined> {
  const entry = entryOnBoard(snapshot, id);
  const key = entry ? entryKey(id, entry) : archiveKeys.byId(id);
  const archived = entry ? undefined : await readEntry(snapshot, key);
  if (!entry && !archived) return undefined;
  const incident = entry ? await incidentOnBoard(snapshot, id, entry) : parsedIncident(archived);
  if (!incident) throw inputError('damaged-data/record', { key });
  return incident;
}

export async function getIncident(snapshot: BoardSnapshot, id: string): Promise<Incident> {
  const incident = await findIncident(snapshot, id);
  if (!incident) throw serviceError('unknown-incident', { id });
  return incident;
}

/** The entry that an earlier request made under the same key. */
export async function earlierEntry(
  snapshot: BoardSnapshot,
  incident: Incident,
  claim: Claim | undefined,
): Promise<RecordEntry | undefined> {
  const receipt = claim && incident.receipts.find((earlier) => earlier.claim?.key === claim.key);
  if (!receipt) return undefined;
  if (receipt.claim?.fingerprint !== claim.fingerprint) {
    throw serviceError('idempotency-key-reused', { id: incident.id }, { incident: incident.id });
  }
  const key = entryKey(incident.id, receipt.entry);
  const stored = await readEntry(snapshot, key);
  if (!stored) throw inputError('damaged-data/record', { key });
  return JSON.parse(stored.entry);
}

/** Has the board's next write move closed incidents from the board to the archive. */
export async function archiveClosed(snapshot: BoardSnapshot): Promise<void> {
  const { live, nowMs } = snapshot;
  for (const [id, entry] of [...live.all('closed')].slice(0, ARCHIVED_AT_ONCE)) {
    const incident = await incidentOnBoard(snapshot, id, entry);
    if (incident) {
      const archived = { incident: JSON.stringify(incident) };
      live.putFirst(archiveKeys.byId(id), archived);
      live.putFirst(archiveKeys.byTime(latestEntry(incident)), archived);
    }
    live.overwrite('closed', id, undefined);
    live.overwrite('last', 'archived', newId(nowMs));
    cacheOf(snapshot).delete(entry);
  }
}

export type Action = Omit<RecordEntry, 'number' | 'time'> & { claim?: Claim };

const withoutRoutes = (field: string, value: unknown): unknown =>
  field === 'route' && typeof value === 'object' ? undefined : value;

/** Adds an entry to the incident's record, with the board's next write. Gives the incident as that will leave it. */
export async function record(
  snapshot: BoardSnapshot,
  incident: Incident,
  { claim, ...action }: Action,
): Promise<Incident> {
  const { live, nowMs } = snapshot;
  const { id, receipts } = incident;
  const previous = receipts.at(-1)?.entry;
  const entryId = newId(nowMs);
  const entry: RecordEntry = { number: incident.entryCount + 1, time: instantOf(nowMs), ...action };
  const markIfThere = (times: UnitTimes): UnitTimes =>
    entry.number === 1 && !live.units.get(times.unit)?.held && live.units.get(times.unit)?.status === 'on-scene'
      ? { ...times, wasThere: true }
      : times;
  const after: Incident = {
    ...incident,
    sent: [...new Set([...incident.sent, ...action.sent])],
    hold: action.sent.length > 0 ? undefined : incident.hold,
    times: incident.times && timesAfter(incident.times, entry, snapshot.garrison).map(markIfThere),
    hasNotes: notesIn(entry).length > 0 || incident.hasNotes,
    entryCount: entry.number,
    receipts: [...receipts.slice(0, 1), ...receipts.slice(1).slice(-RECEIPTS_KEPT), { entry: entryId, claim }],
  };
  const stored: StoredEntry = {
    incident: JSON.stringify(after),
    entry: JSON.stringify(entry, withoutRoutes),
    previous,
  };
  live.putFirst(entryKey(id, entryId), stored);
  live.set('incident', id, after.closedAt ? undefined : entryId);
  if (after.closedAt) live.set('closed', id, entryId);
  if (entry.number === 1 && claim) {
    // A repeat of this request may have opened the same incident since the board was read, and even closed it.
    live.rely('closed', id);
    live.rely('last', 'archived');
  }
  live.ifRefused(async (now) => {
    const current = await findIncident({ ...snapshot, live: now }, id);
    if (current?.receipts.some((receipt) => receipt.entry === entryId)) return true;
    await snapshot.services.store.delete(garrisonKey(snapshot.garrisonId, entryKey(id, entryId)));
    return false;
  });
  await archiveClosed(snapshot);
  cacheOf(snapshot)
    .set(entryId, after)
    .delete(previous ?? '');
  return after;
}
