import * as z from 'zod';
import { LONGEST_SPELL_MS } from '../arrival/busy-log.ts';
import { startMsOf } from '../arrival/calls/logged-calls.ts';
import { round, sum } from '../core/numbers.ts';
import { compareText, indexById } from '../core/order.ts';
import { orderOfKeys } from '../core/order-of-keys.ts';
import { DAY_MS } from '../core/time-zone.ts';
import { NONE, orElse } from '../model/call-columns.ts';
import type { CallList } from '../model/call-list.ts';
import type { Unit } from '../model/garrison.ts';
import { parseHours, WEEK_MINUTES } from '../model/hours.ts';
import type { Answered } from './answered.ts';

const UNITS_LISTED = 5000;
const shareSchema = z.number().nullable();

export const workloadSchema = z.object({
  byUnit: z.array(
    z.object({
      unit: z.string(),
      calls: z.number().int(),
      busyShare: shareSchema.describe('From dispatch to available, over its hours of duty; null without those times'),
      listed: z.boolean().describe('Whether units.csv has it'),
    }),
  ),
  concurrentShare: shareSchema.describe("Of the listed units' calls: dispatched before an earlier one had cleared"),
  reliability: shareSchema.describe("Of the calls in a district: a unit of the district's own station was sent"),
  byDistrict: z.array(
    z.object({
      station: z.string(),
      calls: z.number().int(),
      reliability: shareSchema,
      concurrentShare: shareSchema.describe('With an earlier call of the same district'),
    }),
  ),
});

type Workload = z.infer<typeof workloadSchema>;

const isSpell = (fromMs: number, toMs: number): boolean => toMs >= fromMs && toMs - fromMs <= LONGEST_SPELL_MS;
const shareOf = (part: number, whole: number): number | null => (whole > 0 ? round(part / whole, 6) : null);

/** Lays spells over each other, which must come in the order of their starts. Time in several counts once. */
class Overlay {
  busyMs = 0;
  overlapping = 0;
  #untilMs = -Infinity;

  add(fromMs: number, toMs: number): void {
    if (fromMs < this.#untilMs) this.overlapping++;
    this.busyMs += Math.max(0, toMs - Math.max(fromMs, this.#untilMs));
    this.#untilMs = Math.max(this.#untilMs, toMs);
  }
}

/** By the code of a unit: its calls, and for how long it was busy if the log says so. */
function loadsOfUnits(calls: CallList): { counts: Uint32Array; busyMsOf(unit: number): number | undefined } {
  const { firstResponse, nextResponse, unit, dispatchedMs, receivedMs, availableMs, words } = calls.columns;
  const [counts, lastCall, responses] = [0, 0, 0].map(() => new Uint32Array(words.texts.length));
  calls.forEachRow((call) => {
    for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) {
      if (lastCall[unit[one]] !== call) counts[unit[one]]++;
      lastCall[unit[one]] = call;
      responses[unit[one]]++;
    }
  });
  // Each unit has a stretch of `spells`, which holds pairs of a call and the unit's response to it.
  const starts = new Uint32Array(responses.length + 1);
  for (let code = 1; code < responses.length; code++) starts[code + 1] = starts[code] + 2 * responses[code];
  const [ends, spells] = [starts.slice(), new Uint32Array(starts[responses.length])];
  const fromMs = (call: number, one: number): number => orElse(dispatchedMs[one], receivedMs[call]);
  calls.forEachRow((call) => {
    for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) {
      if (unit[one] === 0 || !isSpell(fromMs(call, one), availableMs[one])) continue;
      spells[ends[unit[one]]++] = call;
      spells[ends[unit[one]]++] = one;
    }
  });
  const busyMsOf = (code: number): number | undefined => {
    const own = spells.subarray(starts[code], ends[code]);
    const [from, to] = [new Float64Array(own.length / 2), new Float64Array(own.length / 2)];
    for (let i = 0; i < from.length; i++) {
      from[i] = fromMs(own[2 * i], own[2 * i + 1]);
      to[i] = availableMs[own[2 * i + 1]];
    }
    const overlay = new Overlay();
    for (const i of orderOfKeys(from)) overlay.add(from[i], to[i]);
    return own.length > 0 ? overlay.busyMs : undefined;
  };
  return { counts, busyMsOf };
}

export function byUnit(calls: CallList, units: readonly Unit[], days: number | undefined): Workload['byUnit'] {
  const { counts, busyMsOf } = loadsOfUnits(calls);
  const listed = new Map(units.map((unit) => [unit.id, unit]));
  return calls.columns.words.texts
    .flatMap((unit, code) => {
      if (unit === undefined || counts[code] === 0) return [];
      const duty = listed.get(unit)?.duty;
      const dutyShare = duty === undefined ? 1 : sum(parseHours(duty) ?? []) / WEEK_MINUTES;
      const busyMs = busyMsOf(code);
      const busyShare = busyMs === undefined ? null : shareOf(busyMs, (days ?? 0) * DAY_MS * dutyShare);
      return { unit, calls: counts[code], busyShare, listed: listed.has(unit) };
    })
    .sort((a, b) => (b.busyShare ?? 0) - (a.busyShare ?? 0) || b.calls - a.calls || compareText(a.unit, b.unit))
    .slice(0, UNITS_LISTED);
}

function concurrentShare(calls: CallList): number | null {
  const { columns } = calls;
  const { firstResponse, nextResponse, availableMs } = columns;
  const startMs = (call: number): number => startMsOf(columns, call);
  const clearedMs = (call: number): number => {
    let last = -Infinity;
    for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one])
      if (availableMs[one] > last) last = availableMs[one];
    return last;
  };
  const spells = calls.where((call) => isSpell(startMs(call), clearedMs(call))).sortedBy(startMs);
  const overlay = new Overlay();
  spells.forEachRow((call) => overlay.add(startMs(call), clearedMs(call)));
  return shareOf(overlay.overlapping, spells.length);
}

export function districtWorkload({ calls, plan, districtOf }: Answered): Omit<Workload, 'byUnit'> {
  const { columns } = calls;
  const { texts } = columns.words;
  const homeOf = new Map<string | undefined, string>(plan?.garrison.units.map(({ id, station }) => [id, station]));
  const stationOf = (one: number): string | undefined =>
    homeOf.get(texts[columns.unit[one]]) ?? texts[columns.station[one]];
  const sentFrom = (some: CallList, isStation: (station?: string) => boolean): number => {
    const isFrom = (one: number): boolean => isStation(stationOf(one));
    return some.count((call) => columns.someResponse(call, isFrom));
  };
  const { compare } = new Intl.Collator('en', { numeric: true });
  const districts = [...(plan ? calls.groupedBy(districtOf) : [])].map(([id, own]) => ({
    id,
    own,
    known: sentFrom(own, (station) => station !== undefined),
    fromOwn: sentFrom(own, (station) => station === id),
  }));
  const listedAt = indexById(plan?.garrison.stations ?? []);
  return {
    concurrentShare: concurrentShare(calls),
    reliability: shareOf(sum(districts.map(({ fromOwn }) => fromOwn)), sum(districts.map(({ known }) => known))),
    byDistrict: districts
      .sort((a, b) => compare(a.id, b.id) || Number(listedAt.get(a.id)) - Number(listedAt.get(b.id)))
      .map(({ id, own, known, fromOwn }) => ({
        station: id,
        calls: own.length,
        reliability: shareOf(fromOwn, known),
        concurrentShare: concurrentShare(own),
      })),
  };
}
