import { metresBetween } from '../../core/geo.ts';
import { compareText } from '../../core/order.ts';
import { DAY_MS } from '../../core/time-zone.ts';
import { type CallColumns, NONE, orElse } from '../../model/call-columns.ts';
import type { CallList } from '../../model/call-list.ts';

/** Many services start their incident numbers again each year or day, so a number alone does not name a call. */
const RECEIVED_WITHIN_MS = DAY_MS / 2;
/** The limit for a row that names no unit or station, or that lies somewhere else. */
const REPORTED_WITHIN_MS = DAY_MS / 24;
const SAME_PLACE_METRES = 500;
/** Relief crews go to a large fire for days. */
export const SENT_WITHIN_MS = 14 * DAY_MS;
/** Past this, a call's responses are not searched for repeats, which keeps the reading linear. */
const FEW_RESPONSES = 200;

function sameResponse(columns: CallColumns, a: number, b: number): boolean {
  return (
    columns.unit[a] === columns.unit[b] &&
    columns.station[a] === columns.station[b] &&
    Object.is(columns.dispatchedMs[a], columns.dispatchedMs[b]) &&
    Object.is(columns.enRouteMs[a], columns.enRouteMs[b]) &&
    Object.is(columns.arrivedMs[a], columns.arrivedMs[b]) &&
    Object.is(columns.availableMs[a], columns.availableMs[b])
  );
}

/** Gives the function that puts a call's responses in the order of their dispatch. */
export function responseSorter(columns: CallColumns): (call: number) => void {
  const { firstResponse, nextResponse, dispatchedMs, arrivedMs, unit, station } = columns;
  const { texts } = columns.words;
  const compare = (a: number, b: number): number =>
    orElse(dispatchedMs[a], Infinity) - orElse(dispatchedMs[b], Infinity) ||
    compareText(texts[unit[a]] ?? '', texts[unit[b]] ?? '') ||
    compareText(texts[station[a]] ?? '', texts[station[b]] ?? '') ||
    orElse(arrivedMs[a], Infinity) - orElse(arrivedMs[b], Infinity) ||
    0;
  const isMisplaced = (one: number): boolean => nextResponse[one] !== NONE && compare(one, nextResponse[one]) > 0;
  return (call) => {
    if (!columns.someResponse(call, isMisplaced)) return;
    const sorted = columns.responsesOf(call).sort(compare);
    firstResponse[call] = sorted[0];
    for (let i = 0; i < sorted.length; i++) nextResponse[sorted[i]] = i + 1 < sorted.length ? sorted[i + 1] : NONE;
  };
}

/** By time, then id. Calls with no time come last. */
export function inLogOrder(calls: CallList): CallList {
  const { columns } = calls;
  return calls.sortedBy(
    (call) => orElse(columns.timeMs(call), Infinity),
    (a, b) => columns.ids.compare(a, b),
  );
}

/** The incident number that the log gave, without the date that marks a second use of it. */
export function numberOf(id: string): string | undefined {
  return /^row \d+$/.test(id) ? undefined : id.replace(/ \(\d{4}-\d\d-\d\d\)$/, '');
}

function isHigher(rank: string, than: string, rankIds: readonly string[]): boolean {
  const [index, otherIndex] = [rankIds.indexOf(rank), rankIds.indexOf(than)];
  if (index >= 0 && otherIndex >= 0) return index > otherIndex;
  return (Number.parseFloat(rank) - Number.parseFloat(than) || compareText(rank, than)) > 0;
}

type ResponseTest = (columns: CallColumns, a: number, b: number) => boolean;

/** Moves to `call` the responses of `other` that repeat none of its own. False if there are none. */
function takeResponses(columns: CallColumns, call: number, other: number, isRepeat: ResponseTest): boolean {
  const { firstResponse, nextResponse } = columns;
  let last = NONE;
  let count = 0;
  for (let own = firstResponse[call]; own !== NONE && count < FEW_RESPONSES; own = nextResponse[own], count++)
    last = own;
  const compared = count < FEW_RESPONSES ? count : 0;
  let isAdded = false;
  for (let one = firstResponse[other], following = NONE; one !== NONE; one = following) {
    following = nextResponse[one];
    let unlike = 0;
    for (let own = firstResponse[call]; unlike < compared && !isRepeat(columns, own, one); own = nextResponse[own])
      unlike++;
    if (unlike < compared) continue;
    nextResponse[one] = nextResponse[last];
    if (last === NONE) firstResponse[call] = one;
    else nextResponse[last] = one;
    last = one;
    isAdded = true;
  }
  return isAdded;
}

const least = (a: number, b: number): number => (Number.isNaN(a) || b < a ? b : a);

/** Adds to `call` what another record of it says, and uses that record up. False when it says nothing new. */
export function mergeCall(
  columns: CallColumns,
  call: number,
  other: number,
  rankIds: readonly string[],
  isRepeat: ResponseTest = sameResponse,
): boolean {
  const { receivedMs, arrivalSeconds, kind, rank, priority, lat, lon, address, zone } = columns;
  const differs =
    !Object.is(receivedMs[call], receivedMs[other]) ||
    !Object.is(arrivalSeconds[call], arrivalSeconds[other]) ||
    rank[call] !== rank[other];
  receivedMs[call] = least(receivedMs[call], receivedMs[other]);
  arrivalSeconds[call] = least(arrivalSeconds[call], arrivalSeconds[other]);
  lat[call] = orElse(lat[call], lat[other]);
  lon[call] = orElse(lon[call], lon[other]);
  if (kind[other]) kind[call] ||= kind[other];
  if (priority[other]) priority[call] ||= priority[other];
  if (address[other]) address[call] ||= address[other];
  if (zone[other]) zone[call] ||= zone[other];
  const [ownRank, otherRank] = [columns.words.texts[rank[call]], columns.words.texts[rank[other]]];
  if (
    otherRank !== undefined &&
    otherRank !== ownRank &&
    (ownRank === undefined || isHigher(otherRank, ownRank, rankIds))
  )
    rank[call] = rank[other];
  return takeResponses(columns, call, other, isRepeat) || differs;
}

/** NaN unless both have a place. */
export function metresApart({ lat, lon }: CallColumns, a: number, b: number): number {
  return metresBetween({ lat: lat[a], lon: lon[a] }, { lat: lat[b], lon: lon[b] });
}

/** How far apart in time two rows with one number may lie and still be one call. */
function sameCallWithinMs(columns: CallColumns, call: number, row: number): number {
  const { unit, station, receivedMs, date } = columns;
  const namesResponder = columns.someResponse(row, (one) => unit[one] !== 0 || station[one] !== 0);
  if (!namesResponder || metresApart(columns, call, row) > SAME_PLACE_METRES) return REPORTED_WITHIN_MS;
  const areReceived = !Number.isNaN(receivedMs[call] + receivedMs[row]);
  return areReceived || date[call] !== date[row] ? RECEIVED_WITHIN_MS : SENT_WITHIN_MS;
}

export function isSameCall(columns: CallColumns, call: number, row: number): boolean {
  const apartMs = Math.abs(columns.timeMs(call) - columns.timeMs(row));
  if (Number.isNaN(apartMs) || apartMs <= REPORTED_WITHIN_MS) return true;
  return apartMs <= SENT_WITHIN_MS && apartMs <= sameCallWithinMs(columns, call, row);
}

/**
 * Leaves out of sorted calls those that have no number and say all that an earlier one says. Two calls may come in one
 * minute, so a repeat needs a place, or a time to the second.
 */
export function withoutRepeats(calls: CallList, onRepeat: (id: string) => void): CallList {
  const { columns, rows } = calls;
  const seen = new Set<string>();
  const timeAt = (index: number): number => {
    const call = index >= 0 && index < rows.length ? rows[index] : NONE;
    return orElse(columns.receivedMs[call], columns.dispatchedMs[columns.firstResponse[call]]);
  };
  let index = -1;
  return calls.where((call) => {
    const ms = timeAt(++index);
    const followsItsLike = ms === timeAt(index - 1);
    if (!followsItsLike && seen.size > 0) seen.clear();
    if (!followsItsLike && ms !== timeAt(index + 1)) return true;
    const hasPlace = !Number.isNaN(columns.lat[call]) || columns.address[call] !== 0;
    if (ms % (hasPlace ? 3_600_000 : 60_000) === 0 || numberOf(columns.ids.at(call)) !== undefined) return true;
    const { id, ...said } = columns.callAt(call);
    const key = JSON.stringify(said);
    if (!seen.has(key)) return Boolean(seen.add(key));
    onRepeat(id);
    return false;
  });
}
