import type { AnswerOf } from '../../../client/index.ts';
import { recall, remember } from '../browser/storage.ts';

export type View = NonNullable<AnswerOf<'GET /v1/garrisons/{garrison}/alarms'>['view']>;
export type Alarm = View['alarms'][number];
export type OwnUnit = View['units'][number];
export type Briefing = AnswerOf<'GET /v1/garrisons/{garrison}/alarms/{id}'>;

export interface Press {
  /** Its Idempotency-Key. */
  id: string;
  unit: string;
  status: OwnUnit['status'];
  reportedAt: string;
  incident: string | null;
}

/** All that the page needs to go on without a connection, also after a reload. */
export interface Kept {
  key: string;
  garrison: string;
  view?: View;
  /** By the server's clock. */
  heardAt?: string;
  /** How far the server's clock is ahead of the phone's. */
  aheadMs: number;
  presses: Press[];
  /** Only of the alarms in the view, so nothing of an incident stays on the phone once its units are released. */
  briefings: Record<string, Briefing>;
  silenced: string[];
  /** What a crew that is already driving must not miss. It stays until they have seen it. */
  news?: News[];
}

export interface News {
  kind: 'released' | 'moved';
  units: string[];
}

export const keep = (kept: Kept | undefined): boolean => remember('crew', kept && JSON.stringify(kept));

function recalled(): Kept | undefined {
  try {
    return JSON.parse(recall('crew') ?? '');
  } catch {
    return undefined;
  }
}

/** A link has the key after its `#`, which no server sees. It is taken out of the address at once. */
export function join(): Kept | undefined {
  const link = new URLSearchParams(location.hash.slice(1));
  const [key, garrison, before] = [link.get('key'), link.get('garrison'), recalled()];
  if (!key || !garrison || !/^[ -~]+$/.test(key)) return before;
  const joined = before?.key === key ? before : { key, garrison, aheadMs: 0, presses: [], briefings: {}, silenced: [] };
  // A browser that refuses storage needs the link again at each reload.
  if (keep(joined)) history.replaceState(null, '', location.pathname + location.search);
  return joined;
}

const WITH_ALARM: OwnUnit['status'][] = ['dispatched', 'en-route', 'on-scene'];

/** The units as they will be once the presses are through. A press about an earlier alarm does not hide a new one. */
export function afterPresses(units: OwnUnit[], presses: Press[]): OwnUnit[] {
  const apply = (unit: OwnUnit, { unit: id, status, incident }: Press): OwnUnit =>
    id === unit.id && incident === (unit.incident ?? null)
      ? { ...unit, status, incident: WITH_ALARM.includes(status) ? unit.incident : undefined }
      : unit;
  return units.map((unit) => presses.reduce(apply, unit));
}

/** `before` includes the crew's own presses, since what they did themselves is no news. */
export function newsOf(before: View, after: View): News[] {
  const placeIn = ({ alarms }: View, incident?: string): string =>
    JSON.stringify(alarms.find(({ id }) => id === incident)?.at);
  const kindOf = ({ id, incident, status }: OwnUnit): News['kind'] | undefined => {
    if (incident === undefined || status === 'on-scene') return undefined;
    const now = after.units.find((unit) => unit.id === id)?.incident;
    if (now === undefined) return 'released';
    return now === incident && placeIn(before, now) !== placeIn(after, now) ? 'moved' : undefined;
  };
  return (['moved', 'released'] as const)
    .map((kind) => ({ kind, units: before.units.filter((unit) => kindOf(unit) === kind).map(({ id }) => id) }))
    .filter(({ units }) => units.length > 0);
}
