import { ALERT_EVENTS, type AlertEvent } from '../limits.ts';
import { garrisonKey, newId, WEBHOOKS_PARTITION } from '../stores/layout.ts';
import type { UnitEntry } from './board.ts';
import type { BoardSnapshot } from './snapshot.ts';

/*
 * What an action has to tell others is stored with the action: a record of its events, and a mark on the board that
 * makes the record count. So there is never a dispatch without its alert, nor an alert without its dispatch. An event
 * only points at an entry of the incident's record, and holds nothing about the caller.
 */

/** If nothing collects the marks, they must still not fill the board and stop all dispatch. */
const MOST_WAITING = 1000;

interface EventUnit {
  id: string;
  station: string;
  type: string;
  status: UnitEntry['status'];
}

export interface BoardEvent {
  type: AlertEvent;
  atMs: number;
  incident?: string;
  /** The entry of the incident's record that the action made. */
  entry?: string;
  /** The unit that changed, the units that were sent, or else all that the incident holds. */
  units: EventUnit[];
}

export interface Outgoing {
  events: BoardEvent[];
}

export const outboxKey = (id: string): string => `outbox#${id}`;

function eventsOf({ live, garrison, nowMs }: BoardSnapshot): BoardEvent[] {
  const changed = live.changed('unit');
  const describe = (id: string, state: UnitEntry): EventUnit[] => {
    const unit = garrison.units.find((listed) => listed.id === id) ?? state.held;
    return unit ? [{ id, station: unit.station, type: unit.type, status: state.status }] : [];
  };
  const heldBy = (incident: string, states: Iterable<[string, UnitEntry | undefined]>): EventUnit[] =>
    [...states].flatMap(([id, state]) => (state?.held?.incident === incident ? describe(id, state) : []));
  const events: BoardEvent[] = [];
  for (const [incident, entry] of live.changed('incident')) {
    if (!entry) continue;
    const units = heldBy(incident, new Map([...live.units, ...changed]));
    const type = live.get('incident', incident) ? 'incident.updated' : 'incident.opened';
    events.push({ type, atMs: nowMs, incident, entry, units });
    const sent = units.filter(({ id }) => live.units.get(id)?.held?.incident !== incident);
    if (sent.length > 0) events.push({ type: 'units.sent', atMs: nowMs, incident, entry, units: sent });
  }
  for (const [incident, entry] of live.changed('closed')) {
    const units = heldBy(incident, live.units).map((unit) => ({
      ...unit,
      status: changed.get(unit.id)?.status ?? 'available',
    }));
    if (entry) events.push({ type: 'incident.closed', atMs: nowMs, incident, entry, units });
  }
  for (const [id, state] of changed) {
    const before = live.units.get(id);
    const isSame = state?.status === (before?.status ?? 'available') && state.held?.incident === before?.held?.incident;
    if (!state || isSame) continue;
    const incident = (state.held ?? before?.held)?.incident;
    events.push({ type: 'unit.status', atMs: state.reportedMs ?? nowMs, incident, units: describe(id, state) });
  }
  return events;
}

/** If the webhooks cannot be read, the dispatch goes ahead and all its events are kept. */
export async function wantedEvents({ store }: BoardSnapshot['services'], garrison: string): Promise<AlertEvent[]> {
  try {
    const targets = await store.all<{ events: AlertEvent[] }>(WEBHOOKS_PARTITION, `${garrison}/`);
    return targets.flatMap(({ events }) => events);
  } catch {
    return [...ALERT_EVENTS];
  }
}

/** Adds the events of the board's changes to its next write. False when there is nothing that anyone wants to hear. */
export function fillOutbox(snapshot: BoardSnapshot, wanted: readonly AlertEvent[]): boolean {
  const { live, services, garrisonId, nowMs } = snapshot;
  const events = wanted.length > 0 ? eventsOf(snapshot).filter(({ type }) => wanted.includes(type)) : [];
  if (events.length === 0) return false;
  const id = newId(nowMs);
  live.putFirst(outboxKey(id), { events } satisfies Outgoing);
  live.overwrite('alert', id, true);
  live.ifRefused(async (now) => {
    if (now.get('alert', id)) return true;
    await services.store.delete(garrisonKey(garrisonId, outboxKey(id)));
    return false;
  });
  for (const oldest of [...live.all('alert').keys()].sort().slice(0, -MOST_WAITING)) {
    live.overwrite('alert', oldest, undefined);
    services.log.error('alert dropped', { garrison: garrisonId, alert: oldest });
  }
  return true;
}
