import { compareText } from '../../shared/core/order.ts';
import { isFree, statusAt, type UnitState } from '../../shared/dispatch/live.ts';
import { asListed } from '../../shared/dispatch/look-up.ts';
import { outstanding } from '../../shared/dispatch/select.ts';
import { releasedFrom, reportedState } from '../../shared/dispatch/trips.ts';
import type { Unit } from '../../shared/model/garrison.ts';
import { serviceError } from '../service-error.ts';
import type { Board } from './board.ts';
import type { Incident, IncidentView } from './incident.ts';
import type { BoardSnapshot, Snapshot } from './snapshot.ts';

/** A write of more than 100 entries fails on any change to the board, so a sweep stays well below that. */
const SWEPT_AT_ONCE = 20;
/** An idle unit keeps its entry this long, so that a late report can be set against its latest change. */
const IDLE_KEPT_MS = 3600_000;

const heldByBoard = new WeakMap<Board, Map<string, IncidentView['units']>>();

/** Grouped once for each board, so that listing all incidents does not go through all units for each. */
function unitsByIncident(live: Board): Map<string, IncidentView['units']> {
  const known = heldByBoard.get(live);
  if (known) return known;
  const groups = new Map<string, IncidentView['units']>();
  const out = [...live.units].filter(([, { held }]) => held);
  for (const [id, { held, status }] of out.sort(([a], [b]) => compareText(a, b))) {
    if (!held) continue;
    const group = groups.get(held.incident) ?? [];
    group.push({ id, station: held.station, type: held.type, status });
    groups.set(held.incident, group);
  }
  heldByBoard.set(live, groups);
  return groups;
}

export function unitsHeldBy({ live }: BoardSnapshot, incident: string): IncidentView['units'] {
  return unitsByIncident(live).get(incident) ?? [];
}

/** A unit that was diverted from the scene left its work undone. */
function wasAttended({ times, sent }: Incident): boolean {
  if (!times) return sent.length > 0;
  return times.some(({ arrivedMs, wasThere, isDiverted }) => (arrivedMs !== undefined || wasThere) && !isDiverted);
}

export function viewOf(snapshot: BoardSnapshot, incident: Incident): IncidentView {
  const { scene: _scene, strategy: _strategy, unavailable: _unavailable, times: _times, ...rest } = incident;
  const { entryCount: _entryCount, receipts: _receipts, laterCalls: _laterCalls, hasNotes: _hasNotes, ...facts } = rest;
  if (facts.closedAt) return { ...facts, status: 'closed', units: [], shortfall: {} };
  const units = unitsHeldBy(snapshot, facts.id);
  return {
    ...facts,
    status: 'open',
    waiting: (units.length === 0 && !wasAttended(incident)) || undefined,
    units,
    shortfall: Object.fromEntries(outstanding(facts.needs, asListed(snapshot.garrison, units))),
  };
}

/** With `alreadySent`, a unit that is out on no recorded incident, such as one sent by radio, also counts as free. */
export function checkFree(
  { live, nowMs }: BoardSnapshot,
  units: readonly Pick<Unit, 'id'>[],
  { alreadySent = false } = {},
): void {
  const busy = units
    .map(({ id }) => ({
      id,
      status: statusAt(live.units.get(id), nowMs),
      incident: live.units.get(id)?.held?.incident,
    }))
    .filter((unit) => (alreadySent ? unit.incident !== undefined || unit.status === 'out-of-service' : !isFree(unit)));
  if (busy.length === 0) return;
  throw serviceError('unit-busy', { units: busy.map(({ id }) => id) }, { units: busy });
}

type Timed = { arrivalSeconds?: number | null };

export const expectedMsOf = ({ arrivalSeconds }: Timed, nowMs: number): number | undefined =>
  typeof arrivalSeconds === 'number' ? nowMs + Math.round(arrivalSeconds * 1000) : undefined;

export function hold(
  { live, nowMs }: Snapshot,
  incident: string,
  units: readonly (Pick<Unit, 'id' | 'type' | 'station'> & Timed)[],
): void {
  for (const unit of units) {
    const { id, type, station } = unit;
    const before = live.units.get(id);
    // A unit that was sent by radio is as far as it has reported. A diverted one starts again.
    const status = before && !before.held && !isFree(before) ? before.status : 'dispatched';
    live.set('unit', id, {
      status,
      sinceMs: nowMs,
      held: { incident, type, station, sentMs: nowMs, expectedMs: expectedMsOf(unit, nowMs) },
      today: before?.today,
      aheadMs: before?.aheadMs,
    });
  }
}

/** A unit that the plan has dropped leaves the board here. */
export function release(snapshot: Snapshot, scene: Incident['scene'] | undefined, ids: readonly string[]): void {
  const { live, garrison } = snapshot;
  const listed = garrison.units.filter(({ id }) => ids.includes(id));
  const released = listed.map((unit) => ({ unit, state: live.units.get(unit.id) }));
  for (const id of ids) live.set('unit', id, undefined);
  const states = scene
    ? releasedFrom(scene, released, snapshot)
    : released.map((returning) => reportedState(returning, { status: 'returning' }, snapshot));
  states.forEach((state, i) => {
    live.set('unit', listed[i].id, state);
  });
}

function isDefault(state: UnitState, nowMs: number): boolean {
  const isUnderWay = state.trip !== undefined && state.trip.arrivesMs > nowMs;
  return statusAt(state, nowMs) === 'available' && !state.standBy && !state.today && !isUnderWay;
}

/** The latest time at which anything happened to the unit. Once its entry has been swept, a time no earlier than that. */
export function lastChangeMs({ live }: BoardSnapshot, id: string): number {
  const entry = live.units.get(id);
  return entry ? (entry.reportedMs ?? entry.sinceMs) : (live.get('time', 'swept') ?? 0);
}

/** Keeps the board sparse: a unit that has long been back as the roster has it needs no entry. */
export function sweep(snapshot: BoardSnapshot): void {
  const { live, nowMs } = snapshot;
  const idle = [...live.units]
    .filter(([id, state]) => isDefault(state, nowMs) && lastChangeMs(snapshot, id) < nowMs - IDLE_KEPT_MS)
    .slice(0, SWEPT_AT_ONCE);
  if (idle.length === 0) return;
  for (const [id] of idle) live.set('unit', id, undefined);
  const times = idle.map(([id]) => lastChangeMs(snapshot, id));
  live.set('time', 'swept', Math.max(live.get('time', 'swept') ?? 0, ...times));
}
