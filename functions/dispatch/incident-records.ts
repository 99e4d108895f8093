import { garrisonKey, garrisonPartition } from '../stores/layout.ts';
import type { Incident, RecordEntry } from './incident.ts';
import type { BoardSnapshot } from './snapshot.ts';

/* Where an incident's records lie, and how to read them so that one that is damaged costs no more than itself. */

/** Both are JSON text, which is much cheaper to store and read than nested attributes. */
export interface StoredEntry {
  incident: string;
  entry: string;
  previous?: string;
}

export type Archived = Pick<StoredEntry, 'incident'>;

export const entryKey = (id: string, entry: string): string => `record#${id}#${entry}`;
export const LATE_NOTES = 'note#';
export const lateNoteKey = (id: string, note: string): string => `${LATE_NOTES}${id}#${note}`;
export const archiveKeys = {
  byId: (id: string): string => `incident#${id}`,
  /** By the id of its last entry, which sorts by time. */
  byTime: (entry: string): string => `closed#${entry}`,
};

export const latestEntry = ({ receipts }: Incident): string => receipts[receipts.length - 1].entry;

function parsed<Value>(text: string | undefined): Value | undefined {
  try {
    return JSON.parse(text ?? '') ?? undefined;
  } catch {
    return undefined;
  }
}

export function parsedIncident(stored: Archived | undefined): Incident | undefined {
  const incident = parsed<Incident>(stored?.incident);
  return incident?.receipts?.length && incident.at && incident.needs ? incident : undefined;
}

export function readEntry({ services, garrisonId }: BoardSnapshot, sk: string): Promise<StoredEntry | undefined> {
  return services.store.get<StoredEntry>(garrisonKey(garrisonId, sk));
}

/** By id. They include any that a failed write left behind. */
export async function entriesOf(
  { services, garrisonId }: BoardSnapshot,
  id: string,
): Promise<Map<string, StoredEntry>> {
  const prefix = entryKey(id, '');
  const stored = await services.store.all<StoredEntry>(garrisonPartition(garrisonId), prefix);
  return new Map(stored.map((record) => [record.sk.slice(prefix.length), record]));
}

/** Oldest first. A damaged entry leaves a gap in the numbers. */
export async function recordOf(snapshot: BoardSnapshot, incident: Incident): Promise<RecordEntry[]> {
  const stored = await entriesOf(snapshot, incident.id);
  const known = incident.receipts.map(({ entry }) => entry);
  const entries: RecordEntry[] = [];
  let id: string | undefined = latestEntry(incident);
  while (id !== undefined) {
    const record: StoredEntry | undefined = stored.get(id);
    const entry = parsed<RecordEntry>(record?.entry);
    if (entry) entries.push(entry);
    id = record?.previous ?? known[known.indexOf(id) - 1];
  }
  return entries.reverse();
}
