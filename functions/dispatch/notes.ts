import { compareText } from '../../shared/core/order.ts';
import { serviceError } from '../service-error.ts';
import { garrisonKey, garrisonPartition, newId } from '../stores/layout.ts';
import { viewOf } from './holding.ts';
import {
  type Claim,
  type FullIncident,
  type Incident,
  instantOf,
  type Note,
  type RecordEntry,
  type UnitTimes,
} from './incident.ts';
import { LATE_NOTES, lateNoteKey, recordOf } from './incident-records.ts';
import type { BoardSnapshot } from './snapshot.ts';
import { timesInRecord } from './unit-times.ts';

/* Notes and further calls are kept only in the record, since each entry copies the incident and would copy them all. */

interface LateNote {
  note: Note;
  fingerprint?: string;
}

/** A closed incident never changes, so a later note is a record of its own. False for a repeat. */
export async function addLateNote(
  { services: { store }, garrisonId, nowMs }: BoardSnapshot,
  { id, erasedAt }: Incident,
  note: Note,
  claim: Claim | undefined,
): Promise<boolean> {
  // Nothing would come back to erase it.
  if (erasedAt) throw serviceError('incident-closed', { id });
  const key = garrisonKey(garrisonId, lateNoteKey(id, claim?.key ?? newId(nowMs)));
  const late: LateNote = { note, fingerprint: claim?.fingerprint };
  if (await store.put(key, late, { when: [{ exists: false }] })) return true;
  if ((await store.get<LateNote>(key))?.fingerprint === claim?.fingerprint) return false;
  throw serviceError('idempotency-key-reused', { id }, { incident: id });
}

export function notesIn({ action, request, time, by }: RecordEntry): Note[] {
  const text = action === 'close' ? request.note : action === 'note' && request.text;
  return typeof text === 'string' && text ? [{ text, time, by }] : [];
}

/** Gives a function that reads the text of a closed incident's notes. The late ones of all incidents take one query. */
export async function notesReader(snapshot: BoardSnapshot): Promise<(incident: Incident) => Promise<string>> {
  const { services, garrisonId } = snapshot;
  const lateById = new Map<string, Note[]>();
  for (const { sk, note } of await services.store.all<LateNote>(garrisonPartition(garrisonId), LATE_NOTES)) {
    const id = sk.slice(LATE_NOTES.length, sk.lastIndexOf('#'));
    lateById.set(id, [...(lateById.get(id) ?? []), note]);
  }
  return async (incident) => {
    // The first release, whose incidents have no times, did not mark those with a note.
    const mayHaveNotes = (incident.hasNotes || !incident.times) && !incident.erasedAt;
    const record = mayHaveNotes ? await recordOf(snapshot, incident) : [];
    return [...record.flatMap(notesIn), ...(lateById.get(incident.id) ?? [])].map(({ text }) => text).join(' ');
  };
}

function timesView(times: UnitTimes): FullIncident['times'][number] {
  const [enRouteAt, arrivedAt, availableAt] = [times.enRouteMs, times.arrivedMs, times.availableMs].map((ms) =>
    ms === undefined ? undefined : instantOf(ms),
  );
  return { unit: times.unit, dispatchedAt: instantOf(times.dispatchedMs), enRouteAt, arrivedAt, availableAt };
}

export async function fullIncident(snapshot: BoardSnapshot, incident: Incident): Promise<FullIncident> {
  const { services, garrisonId, garrison } = snapshot;
  const [record, late] = await Promise.all([
    recordOf(snapshot, incident),
    incident.closedAt ? services.store.all<LateNote>(garrisonPartition(garrisonId), lateNoteKey(incident.id, '')) : [],
  ]);
  return {
    ...viewOf(snapshot, incident),
    times: (incident.times ?? timesInRecord(record, garrison)).map(timesView),
    notes: [...record.flatMap(notesIn), ...late.map(({ note }) => note).sort((a, b) => compareText(a.time, b.time))],
    calls: record.filter(({ action }) => action === 'attach').map(({ request }) => request),
    record,
  };
}
