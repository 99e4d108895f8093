import * as z from 'zod';
import { DAY_MS, ZoneClock } from '../../shared/core/time-zone.ts';
import { callTypeNamed } from '../../shared/dispatch/look-up.ts';
import { DEFAULT_CALL_TYPE } from '../../shared/model/call-types.ts';
import { inParallel } from '../stores/in-parallel.ts';
import { type Incident, instantSchema } from './incident.ts';
import { closedIncidents } from './incident-lists.ts';
import { latestEntry } from './incident-records.ts';
import { notesReader } from './notes.ts';
import type { BoardSnapshot } from './snapshot.ts';

const PAGE_SIZE = 500;
/** A search that finds little gives back its place after this many, so that it holds up no dispatcher. */
const MOST_SEARCHED = 2000;

const boundSchema = z.union([z.iso.date(), instantSchema]).optional();

export const searchSchema = z.object({
  q: z
    .string()
    .max(200)
    .optional()
    .describe('Words of its number, outside id, place, callers, description, notes or units'),
  callType: z.string().max(200).optional(),
  from: boundSchema.describe("Received on this day of the garrison's, or from this time"),
  to: boundSchema.describe('Received up to the end of this day, or before this time'),
});

export type Search = z.infer<typeof searchSchema>;

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

export const receivedMsOf = ({ receivedAt, openedAt }: Incident): number => Date.parse(receivedAt ?? openedAt);

function msOf(bound: string, daysLater: number, { garrison }: BoardSnapshot): number {
  if (bound.includes('T')) return Date.parse(bound);
  return new ZoneClock(garrison.settings.timeZone).toInstants(Date.parse(bound) + daysLater * DAY_MS)[0];
}

function wordsOf(incident: Incident, objectNames: Map<string | undefined, string | undefined>): string {
  const { label, address, object, description, outcome, sent, laterCalls = [] } = incident;
  const calls = [incident, ...laterCalls].flatMap(({ externalId, caller: { name, phone } = {} }) => [
    externalId,
    name,
    phone,
    phone?.replace(/\D/g, ''),
  ]);
  const place = [label, address, object, objectNames.get(object)];
  return plain([...calls, ...place, description, outcome, ...sent].join(' '));
}

/** The archive's pages, the latest first, each with only the incidents that fit. */
export async function* searchPages(
  snapshot: BoardSnapshot,
  { q = '', callType, from, to }: Search,
  start?: string,
): AsyncGenerator<{ incidents: Incident[]; next?: string }> {
  const fromMs = from ? msOf(from, 0, snapshot) : -Infinity;
  const toMs = to ? msOf(to, 1, snapshot) : Infinity;
  const typeId = callType && callTypeNamed(snapshot.garrison, callType).id;
  const words = plain(q).split(/\s+/).filter(Boolean);
  const objectNames = new Map(words.length > 0 ? snapshot.garrison.objects.map(({ id, name }) => [id, name]) : []);
  const notesOf = words.length > 0 ? await notesReader(snapshot) : undefined;
  const fits = async (incident: Incident): Promise<boolean> => {
    if (receivedMsOf(incident) < fromMs || receivedMsOf(incident) >= toMs) return false;
    if (typeId && typeId !== (incident.callType ?? DEFAULT_CALL_TYPE)) return false;
    if (!notesOf) return true;
    const text = wordsOf(incident, objectNames);
    const missing = words.filter(
      (word) => word.replace(/^[#№]/, '') !== String(incident.number) && !text.includes(word),
    );
    const notes = missing.length > 0 ? plain(await notesOf(incident)) : '';
    return missing.every((word) => notes.includes(word));
  };
  let after = start;
  do {
    const { incidents, next } = await closedIncidents(snapshot, PAGE_SIZE, after);
    // What closed before the period was also received before it.
    after = incidents.some(({ closedAt = '' }) => Date.parse(closedAt) < fromMs) ? undefined : next;
    const isFitting = await inParallel(incidents, fits);
    yield { incidents: incidents.filter((_, i) => isFitting[i]), next: after };
  } while (after);
}

export async function searchClosed(
  snapshot: BoardSnapshot,
  { limit, after, ...search }: Search & { limit: number; after?: string },
): Promise<{ incidents: Incident[]; next?: string }> {
  if (!(search.q || search.callType || search.from || search.to)) return closedIncidents(snapshot, limit, after);
  const found: Incident[] = [];
  let searched = 0;
  for await (const { incidents, next } of searchPages(snapshot, search, after)) {
    found.push(...incidents);
    searched += PAGE_SIZE;
    if (found.length > limit) return { incidents: found.slice(0, limit), next: latestEntry(found[limit - 1]) };
    if (found.length === limit || searched >= MOST_SEARCHED) return { incidents: found, next };
  }
  return { incidents: found };
}
