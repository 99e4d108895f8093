import { GrowingArray } from '../core/growing-array.ts';
import { orderOfKeys } from '../core/order-of-keys.ts';
import { NONE, orElse } from '../model/call-columns.ts';
import type { CallList } from '../model/call-list.ts';
import type { Garrison, Unit } from '../model/garrison.ts';
import { crewMates } from '../model/units.ts';
import type { BusyLog } from './model.ts';

/** Gives a share to about half a point, in half a kilobyte for each unit. */
export const MOMENTS = 4096;
const WORDS = MOMENTS / 32;
const FEWEST_SPELLS = 30;
/** A longer spell is a record that nobody closed. */
export const LONGEST_SPELL_MS = 72 * 3_600_000;
const DAY_MS = 86_400_000;

/** Undefined unless the log says when listed units were alerted and when they were available again. */
export function readBusyLog({ units }: Garrison, calls: CallList, days: number | undefined): BusyLog | undefined {
  const rows = new Map<string | undefined, number>(units.map(({ id }, row) => [id, row]));
  const { firstResponse, nextResponse, unit, receivedMs, dispatchedMs, availableMs, words } = calls.columns;
  const rowOfUnit = words.texts.map((id) => rows.get(id));
  const [spells, starts] = [new GrowingArray(Uint32Array), new GrowingArray(Float64Array)];
  calls.forEachRow((call) => {
    for (let one = firstResponse[call]; one !== NONE; one = nextResponse[one]) {
      const from = orElse(dispatchedMs[one], receivedMs[call]);
      if (rowOfUnit[unit[one]] === undefined || !(availableMs[one] - from <= LONGEST_SPELL_MS)) continue;
      spells.push(one);
      starts.push(from);
    }
  });
  if (spells.length < FEWEST_SPELLS) return undefined;
  const order = orderOfKeys(starts.values.subarray(0, starts.length));
  const fromMs = (i: number): number => starts.values[order[i]];

  // Days that the log lacks are not quiet days, so the longest breaks are cut out until it has its true length.
  let lengthMs = fromMs(order.length - 1) - fromMs(0);
  const breaks: { i: number; ms: number }[] = [];
  for (let i = 1; i < order.length; i++)
    if (fromMs(i) - fromMs(i - 1) > DAY_MS) breaks.push({ i, ms: fromMs(i) - fromMs(i - 1) });
  const cutMs = new Float64Array(order.length);
  for (const { i, ms } of breaks.sort((a, b) => b.ms - a.ms)) {
    if (days === undefined || lengthMs <= (days + 1) * DAY_MS) break;
    cutMs[i] = ms;
    lengthMs -= ms;
  }
  if (lengthMs <= 0) return undefined;

  const bits = new Uint32Array(units.length * WORDS);
  let originMs = fromMs(0);
  const momentAfter = (ms: number): number =>
    Math.min(MOMENTS, Math.ceil(((ms - originMs) / lengthMs) * MOMENTS - 0.5));
  for (let i = 0; i < order.length; i++) {
    const spell = spells.values[order[i]];
    const row = rowOfUnit[unit[spell]] as number;
    originMs += cutMs[i];
    for (let moment = momentAfter(fromMs(i)), end = momentAfter(availableMs[spell]); moment < end; moment++)
      bits[row * WORDS + (moment >> 5)] |= 1 << (moment & 31);
  }
  return { units: units.map(({ id }) => id), bits };
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Answers from the moments themselves, so it knows that neighbours tend to be out together. */
export class BusyMoments {
  /** By unit id: when it, or another vehicle of its crew, was out. */
  readonly #out = new Map<string, Uint32Array>();

  constructor({ units: ids, bits }: BusyLog, units: readonly Unit[]) {
    const own = new Map(ids.map((id, row) => [id, bits.subarray(row * WORDS, (row + 1) * WORDS)]));
    for (const unit of units) {
      const out = own.get(unit.id)?.slice();
      if (!out) continue;
      for (const { id } of crewMates(unit, units)) for (const [i, word] of own.get(id)?.entries() ?? []) out[i] |= word;
      this.#out.set(unit.id, out);
    }
  }

  /** The share of moments at which all these units were free; undefined if one is newer than the log. */
  allFree(units: readonly Pick<Unit, 'id'>[]): number | undefined {
    const rows = units.map(({ id }) => this.#out.get(id));
    if (!rows.every((row) => row !== undefined)) return undefined;
    let busy = 0;
    for (let i = 0; i < WORDS; i++) {
      let word = 0;
      for (const row of rows) word |= row[i];
      busy += countBits(word);
    }
    return 1 - busy / MOMENTS;
  }

  /** By moment: how many of these units were free. */
  freeCounts(units: readonly Pick<Unit, 'id'>[]): Uint16Array {
    const counts = new Uint16Array(MOMENTS).fill(units.length);
    for (const { id } of units) {
      const out = this.#out.get(id);
      for (let moment = 0; out && moment < MOMENTS; moment++)
        counts[moment] -= (out[moment >> 5] >>> (moment & 31)) & 1;
    }
    return counts;
  }
}
