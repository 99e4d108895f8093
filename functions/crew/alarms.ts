import * as z from 'zod';
import { statusAt, unitStatusSchema } from '../../shared/dispatch/live.ts';
import { callTypeName, callTypesOf } from '../../shared/model/call-types.ts';
import { unitsHeldBy } from '../dispatch/holding.ts';
import { type Incident, incidentSchema, instantOf, instantSchema } from '../dispatch/incident.ts';
import { recordOf } from '../dispatch/incident-records.ts';
import { incidentOnBoard } from '../dispatch/incident-store.ts';
import { type Post, unitsOfPost } from '../dispatch/own-units.ts';
import type { BoardSnapshot } from '../dispatch/snapshot.ts';

const factsSchema = incidentSchema
  .pick({
    number: true,
    label: true,
    at: true,
    object: true,
    address: true,
    rank: true,
    description: true,
    caller: true,
  })
  .partial();

const alarmSchema = factsSchema.extend({
  id: z.string().describe("The incident's id. If its record is damaged, only the units are known"),
  sentAt: instantSchema.describe('When the latest of these units was sent'),
  kind: z.string().optional().describe("The call type's name; absent for the default type"),
  objectName: z.string().optional(),
  notes: z.array(z.object({ text: z.string(), time: instantSchema })),
  units: z
    .array(z.object({ id: z.string(), type: z.string(), stationName: z.string(), status: unitStatusSchema }))
    .describe('All that are coming'),
});

export const crewViewSchema = z.object({
  name: z.string().describe("The unit's id, or the station's name"),
  planVersion: z.number().int(),
  timeZone: z.string().optional().describe("The garrison's, if it states one"),
  units: z.array(
    z.object({
      id: z.string(),
      status: unitStatusSchema,
      incident: z.string().optional(),
      standBy: z.string().optional().describe('The name of the station that it was moved up to'),
    }),
  ),
  alarms: z.array(alarmSchema).describe('The latest first'),
});

type Alarm = z.infer<typeof alarmSchema>;

/** Every change to the board has every crew ask again, and a record can be long. An incident's object never changes. */
const knownNotes = new WeakMap<Incident, Alarm['notes']>();

async function notesOf(snapshot: BoardSnapshot, incident: Incident | undefined): Promise<Alarm['notes']> {
  if (!incident?.noteCount) return [];
  const notes =
    knownNotes.get(incident) ??
    (await recordOf(snapshot, incident)).flatMap(({ action, request, time }) =>
      action === 'note' ? { text: String(request.text), time } : [],
    );
  knownNotes.set(incident, notes);
  return notes;
}

const stationName = ({ garrison }: BoardSnapshot, id: string): string =>
  garrison.stations.find((station) => station.id === id)?.name ?? id;

export function openIncident(snapshot: BoardSnapshot, id: string): Promise<Incident | undefined> {
  const entry = snapshot.live.get('incident', id);
  return entry ? incidentOnBoard(snapshot, id, entry) : Promise.resolve(undefined);
}

async function alarmOf(snapshot: BoardSnapshot, id: string, sentMs: number): Promise<Alarm> {
  const { settings, objects } = snapshot.garrison;
  const incident = await openIncident(snapshot, id);
  const { number, label, at, object, address, rank, description, caller, callType } = incident ?? {};
  const type = callTypesOf(settings).find((listed) => listed.id === callType);
  return {
    ...{ id, number, label, at, object, address, description, caller },
    rank: rank === callType ? undefined : rank,
    sentAt: instantOf(sentMs),
    kind: type && callTypeName(type),
    objectName: objects.find((listed) => listed.id === object)?.name,
    notes: await notesOf(snapshot, incident),
    units: unitsHeldBy(snapshot, id).map(({ id: unit, type: unitType, station, status }) => ({
      id: unit,
      type: unitType,
      stationName: stationName(snapshot, station),
      status,
    })),
  };
}

export async function crewView(snapshot: BoardSnapshot, post: Post): Promise<z.infer<typeof crewViewSchema>> {
  const { garrison, live, nowMs, planVersion } = snapshot;
  const sentMs = new Map<string, number>();
  const units = unitsOfPost(garrison, live, post).map((id) => {
    const state = live.units.get(id);
    const held = state?.held;
    if (state && held)
      sentMs.set(held.incident, Math.max(sentMs.get(held.incident) ?? 0, held.sentMs ?? state.sinceMs));
    return {
      id,
      status: statusAt(state, nowMs),
      incident: held?.incident,
      standBy: state?.standBy && stationName(snapshot, state.standBy),
    };
  });
  const alarms = await Promise.all(
    [...sentMs].sort((a, b) => b[1] - a[1]).map(([id, ms]) => alarmOf(snapshot, id, ms)),
  );
  const name = post.unit ?? stationName(snapshot, String(post.station));
  return { name, planVersion, timeZone: garrison.settings.timeZone, units, alarms };
}
