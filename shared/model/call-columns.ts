import { PackedTexts, TextCodes } from '../core/text-columns.ts';
import type { ZoneClock } from '../core/time-zone.ts';
import type { Call, UnitResponse } from './call.ts';

/** Row 0 is no call and no response: its numbers are NaN and it has no texts. */
export const NONE = 0;

const CALL_CODES = ['kind', 'rank', 'priority', 'address', 'zone', 'date'] as const;
export const CALL_COLUMNS = ['receivedMs', 'lat', 'lon', 'arrivalSeconds', 'firstResponse', ...CALL_CODES] as const;
export const RESPONSE_COLUMNS = [
  ...(['dispatchedMs', 'enRouteMs', 'arrivedMs', 'availableMs'] as const),
  ...(['unit', 'station', 'isIndirect', 'nextResponse'] as const),
];
export type ColumnName = (typeof CALL_COLUMNS | typeof RESPONSE_COLUMNS)[number];

export const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);
export const orElse = (value: number, other: number): number => (Number.isNaN(value) ? other : value);

/**
 * Calls and their responses, as a typed array for each field of `Call` and `UnitResponse`. A call or a response is
 * the number of its row. An unknown number is NaN, and a text is a code, with 0 for none. Memory that is never written
 * is never taken, so spare rows and unused columns of codes cost nothing.
 */
export class CallColumns {
  calls = 1;
  responses = 1;
  ids = new PackedTexts();
  /** The texts behind all codes but those of addresses and dates. */
  words = new TextCodes();
  addresses = new TextCodes();
  dates = new TextCodes();
  /** By the code of a date: its midnight in UTC. */
  midnightsMs = [Number.NaN];

  receivedMs: Float64Array = Float64Array.of(Number.NaN);
  lat: Float64Array = Float64Array.of(Number.NaN);
  lon: Float64Array = Float64Array.of(Number.NaN);
  arrivalSeconds: Float64Array = Float64Array.of(Number.NaN);
  kind: Uint32Array = new Uint32Array(1);
  rank: Uint32Array = new Uint32Array(1);
  priority: Uint32Array = new Uint32Array(1);
  address: Uint32Array = new Uint32Array(1);
  zone: Uint32Array = new Uint32Array(1);
  date: Uint32Array = new Uint32Array(1);
  /** A call's responses form a chain from here through `nextResponse`, up to NONE. */
  firstResponse: Uint32Array = new Uint32Array(1);

  unit: Uint32Array = new Uint32Array(1);
  station: Uint32Array = new Uint32Array(1);
  isIndirect: Uint8Array = new Uint8Array(1);
  dispatchedMs: Float64Array = Float64Array.of(Number.NaN);
  enRouteMs: Float64Array = Float64Array.of(Number.NaN);
  arrivedMs: Float64Array = Float64Array.of(Number.NaN);
  availableMs: Float64Array = Float64Array.of(Number.NaN);
  nextResponse: Uint32Array = new Uint32Array(1);

  constructor() {
    this.ids.push('');
  }

  /** The same calls with some columns replaced. The rest is shared, so neither may be added to afterwards. */
  with(changes: Partial<Pick<CallColumns, ColumnName>>): CallColumns {
    return Object.assign(new CallColumns(), this, changes);
  }

  /** Makes room for so many more calls and responses. */
  reserve(calls: number, responses = calls): void {
    this.#grow(CALL_COLUMNS, this.calls, this.calls + calls);
    this.#grow(RESPONSE_COLUMNS, this.responses, this.responses + responses);
    this.ids.reserve(this.calls + calls);
  }

  add(call: Call): number {
    if (this.calls === this.lat.length) this.reserve(this.calls + 64, 0);
    const row = this.calls++;
    const { words } = this;
    this.ids.push(call.id);
    this.receivedMs[row] = call.receivedMs ?? Number.NaN;
    this.lat[row] = call.lat ?? Number.NaN;
    this.lon[row] = call.lon ?? Number.NaN;
    this.arrivalSeconds[row] = call.arrivalSeconds ?? Number.NaN;
    if (call.kind !== undefined) this.kind[row] = words.codeOf(call.kind);
    if (call.rank !== undefined) this.rank[row] = words.codeOf(call.rank);
    if (call.priority !== undefined) this.priority[row] = words.codeOf(call.priority);
    if (call.zone !== undefined) this.zone[row] = words.codeOf(call.zone);
    if (call.address !== undefined) this.address[row] = this.addresses.codeOf(call.address);
    if (call.date !== undefined) {
      this.date[row] = this.dates.codeOf(call.date);
      this.midnightsMs[this.date[row]] ??= Date.parse(call.date);
    }
    let next = NONE;
    for (let i = call.responses.length - 1; i >= 0; i--) next = this.#addResponse(call.responses[i], next);
    this.firstResponse[row] = next;
    return row;
  }

  /** Its responses keep their rows, since another call may have taken them over. */
  dropLastCall(): void {
    const row = --this.calls;
    this.ids.length--;
    this.kind[row] &&= 0;
    this.rank[row] &&= 0;
    this.priority[row] &&= 0;
    this.address[row] &&= 0;
    this.zone[row] &&= 0;
    this.date[row] &&= 0;
  }

  /** A new object each time. */
  callAt(row: number): Call {
    const { texts } = this.words;
    const call: Call = {
      id: this.ids.at(row),
      kind: texts[this.kind[row]],
      rank: texts[this.rank[row]],
      priority: texts[this.priority[row]],
      lat: known(this.lat[row]),
      lon: known(this.lon[row]),
      receivedMs: known(this.receivedMs[row]),
      arrivalSeconds: known(this.arrivalSeconds[row]),
      responses: [],
    };
    for (let one = this.firstResponse[row]; one !== NONE; one = this.nextResponse[one])
      call.responses.push(this.#responseAt(one));
    if (this.address[row]) call.address = this.addresses.texts[this.address[row]];
    if (this.zone[row]) call.zone = texts[this.zone[row]];
    if (this.date[row]) call.date = this.dates.texts[this.date[row]];
    return call;
  }

  responsesOf(call: number): number[] {
    const responses: number[] = [];
    for (let one = this.firstResponse[call]; one !== NONE; one = this.nextResponse[one]) responses.push(one);
    return responses;
  }

  responseCount(call: number): number {
    let count = 0;
    for (let one = this.firstResponse[call]; one !== NONE; one = this.nextResponse[one]) count++;
    return count;
  }

  someResponse(call: number, test: (response: number) => boolean): boolean {
    for (let one = this.firstResponse[call]; one !== NONE; one = this.nextResponse[one]) if (test(one)) return true;
    return false;
  }

  /** The first of a call's responses with the least of these `times`; NONE if none has one. */
  earliest(call: number, times: Float64Array): number {
    let first = NONE;
    for (let one = this.firstResponse[call]; one !== NONE; one = this.nextResponse[one])
      if (times[one] < orElse(times[first], Infinity)) first = one;
    return first;
  }

  /** The earliest that is known of a call, or NaN. For a bare date it is that date's midnight in UTC. */
  timeMs(call: number): number {
    if (!Number.isNaN(this.receivedMs[call])) return this.receivedMs[call];
    const first = this.firstResponse[call];
    const sentMs = orElse(this.dispatchedMs[first], this.enRouteMs[first]);
    const thereMs = orElse(this.arrivedMs[first], this.availableMs[first]);
    return orElse(orElse(sentMs, thereMs), this.midnightsMs[this.date[call]]);
  }

  hasOnlyDate(call: number): boolean {
    return this.date[call] !== 0 && this.timeMs(call) === this.midnightsMs[this.date[call]];
  }

  /** A call's local time, as milliseconds since 1970 on the wall clock; NaN for a call with no date. */
  wallMs(call: number, clock: ZoneClock): number {
    const ms = this.timeMs(call);
    return Number.isNaN(ms) || this.hasOnlyDate(call) ? ms : clock.toWall(ms);
  }

  #addResponse(response: UnitResponse, next: number): number {
    if (this.responses === this.unit.length) this.reserve(0, this.responses + 64);
    const row = this.responses++;
    this.dispatchedMs[row] = response.dispatchedMs ?? Number.NaN;
    this.enRouteMs[row] = response.enRouteMs ?? Number.NaN;
    this.arrivedMs[row] = response.arrivedMs ?? Number.NaN;
    this.availableMs[row] = response.availableMs ?? Number.NaN;
    if (response.unit !== undefined) this.unit[row] = this.words.codeOf(response.unit);
    if (response.station !== undefined) this.station[row] = this.words.codeOf(response.station);
    if (response.isIndirect) this.isIndirect[row] = 1;
    if (next !== NONE) this.nextResponse[row] = next;
    return row;
  }

  #responseAt(row: number): UnitResponse {
    const response: UnitResponse = {
      unit: this.words.texts[this.unit[row]],
      station: this.words.texts[this.station[row]],
      dispatchedMs: known(this.dispatchedMs[row]),
      enRouteMs: known(this.enRouteMs[row]),
      arrivedMs: known(this.arrivedMs[row]),
      availableMs: known(this.availableMs[row]),
    };
    if (this.isIndirect[row]) response.isIndirect = true;
    return response;
  }

  #grow(names: readonly ColumnName[], used: number, length: number): void {
    for (const name of names) {
      const old = this[name];
      if (old.length >= length) continue;
      const larger = new (old.constructor as new (length: number) => typeof old)(length);
      larger.set(old.subarray(0, used));
      Object.assign(this, { [name]: larger });
    }
  }
}
