import type { Garrison } from '../../shared/model/garrison.ts';
import type { RecordEntry, UnitTimes } from './incident.ts';

function sentTimes({ answer, time }: RecordEntry, unit: string, { units }: Garrison): UnitTimes {
  const sent = answer?.units.find(({ id }) => id === unit);
  const isFromQuarters = sent?.timedFrom === 'station' && sent.standBy === undefined;
  return {
    unit,
    station: (sent ?? units.find(({ id }) => id === unit))?.station,
    dispatchedMs: Date.parse(time),
    isIndirect: isFromQuarters ? undefined : true,
  };
}

function changedBy(entry: RecordEntry, times: UnitTimes): UnitTimes {
  const { action, request, released } = entry;
  const latestMs = times.arrivedMs ?? times.enRouteMs ?? times.dispatchedMs;
  const ms = Math.max(latestMs, Date.parse(entry.reportedAt ?? entry.time));
  if (released.includes(times.unit)) return { ...times, availableMs: ms, isDiverted: action === 'divert' || undefined };
  if (times.arrivedMs !== undefined || times.wasThere) return times;
  if (action === 'correct' && entry.movedMetres) return { ...times, isIndirect: true };
  if (action !== 'status' || request.unit !== times.unit) return times;
  if (request.status === 'on-scene') return { ...times, arrivedMs: ms };
  return request.status === 'en-route' ? { ...times, enRouteMs: times.enRouteMs ?? ms } : times;
}

/** The units' times once this entry is added to the record. The first report of each stage counts. */
export function timesAfter(before: readonly UnitTimes[], entry: RecordEntry, garrison: Garrison): UnitTimes[] {
  return [
    ...before.map((times) => (times.availableMs === undefined ? changedBy(entry, times) : times)),
    ...entry.sent.map((unit) => sentTimes(entry, unit, garrison)),
  ];
}

/** For an incident of the first release, which kept only its record. */
export function timesInRecord(record: readonly RecordEntry[], garrison: Garrison): UnitTimes[] {
  return record.reduce<UnitTimes[]>((times, entry) => timesAfter(times, entry, garrison), []);
}
