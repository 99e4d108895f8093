import type { LatLon } from '../../core/geo.ts';
import { idMatcher, keyWithoutZeros, nameMatcher } from '../../core/names.ts';
import { detached } from '../../core/text-columns.ts';
import type { Call, UnitResponse } from '../../model/call-log.ts';
import type { Station, Unit } from '../../model/garrison.ts';
import { rankKey } from '../../model/settings.ts';
import { parsePoint } from '../../tables/coordinates.ts';
import { rowNotice } from '../../tables/row-notice.ts';
import { plainPointReader, RowReader, readPoint } from '../../tables/row-reader.ts';
import type { Table } from '../../tables/table.ts';
import { mostly } from '../columns/profile.ts';
import type { LogColumn, LogRow } from './date-order.ts';
import { isoDate } from './days.ts';
import { DURATION } from './stage-times.ts';
import type { StageReader } from './stages.ts';
import { responsesOfList, unitSplitter } from './unit-lists.ts';

export interface Roster {
  stations: readonly Station[];
  units: readonly Unit[];
}

const MOST_REMEMBERED = 50_000;

/** Gives the function that reads a column whose texts repeat. Each distinct cell is worked out once. */
function wordReader<Value>(
  table: Table<LogColumn>,
  column: LogColumn,
  workOut: (text: string) => Value,
): (row: LogRow) => Value | undefined {
  const index = table.indexes.get(column);
  if (index === undefined) return () => undefined;
  const known = new Map<string, Value>();
  return (row) => {
    const cell = row.row.cells[index];
    const remembered = known.get(cell);
    if (remembered !== undefined) return remembered;
    const text = row.text(column);
    if (text === undefined) return undefined;
    const value = workOut(detached(text));
    if (known.size < MOST_REMEMBERED) known.set(detached(cell), value);
    return value;
  };
}

/** Tools that keep a column with blanks as floats write 3 as 3.0. */
const withoutFraction = (text: string): string => (text.endsWith('.0') ? text.replace(/^(\d+)\.0$/, '$1') : text);

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth'];

/** "Second Alarm" and "2nd alarm" are rank 2. */
function alarmNumber(text: string): string {
  const [, word, digit] = /^(?:([a-z]+)|(\d)(?:st|nd|rd|th)) alarm$/.exec(text.toLowerCase()) ?? [];
  return digit ?? (ORDINALS.includes(word) ? String(ORDINALS.indexOf(word) + 1) : text);
}

export function readArrivalSeconds(row: LogRow): number | undefined {
  return row.seconds('arrival_seconds', DURATION) ?? row.seconds('arrival_minutes', DURATION, 60);
}

function readNumber(row: LogRow): string | undefined {
  const written = row.text('incident');
  if (written === undefined) return undefined;
  const text = withoutFraction(written);
  // A spreadsheet rounds long numbers to 2.24E+11, which would make one call of many.
  if (text.includes('E+') && /^\d(?:[.,]\d{1,5})?E\+\d+$/.test(text))
    return row.refuse('incident', rowNotice('rounded-number', { text }));
  return text;
}

/** In a log without incident numbers, units called at one moment to one place went to one call. */
function idWithoutNumber(row: LogRow, hasUnit: boolean, receivedMs?: number, place?: LatLon | string): string {
  if (!hasUnit || !receivedMs || !place) return `row ${row.row.number}`;
  return `${receivedMs} at ${typeof place === 'string' ? place : `${place.lat},${place.lon}`}`;
}

/** A `location` that is an address in one row, and an address with its point in the next, is no bad coordinate. */
const isBareAddress = (location: string): boolean => !/\d[.,]\d{3}|°/.test(location) && /\p{L}{3}/u.test(location);

/** Where the first number of most points cannot be a latitude, the column has the longitude first. */
function pointReader(table: Table<LogColumn>): (row: LogRow) => LatLon | undefined {
  const turned = (row: LogRow): LatLon | undefined => {
    const point = parsePoint(row.cell('location'));
    return point && Math.abs(point.lat) > 90 && Math.abs(point.lat) <= 180 && Math.abs(point.lon) <= 90
      ? { lat: point.lon, lon: point.lat }
      : undefined;
  };
  const rows = table.sample.map((row) => new RowReader(table, row)).filter((row) => row.cell('location') !== '');
  const isTurned = !table.indexes.has('lat') && mostly(rows, (row) => turned(row) !== undefined);
  return isTurned ? (row) => turned(row) ?? readPoint(row) : readPoint;
}

/** Gives a function that reads one row as a call of its own, spelling names as the garrison spells them. */
export function rowParser(
  table: Table<LogColumn>,
  stages: StageReader,
  rankIds: string[],
  { stations, units }: Roster,
): (row: LogRow) => Call {
  const stationById = idMatcher(
    stations.map(({ id }) => id),
    keyWithoutZeros,
  );
  const stationByName = nameMatcher(stations.map(({ id, name }) => [name, id]));
  const homes = new Map(units.map((unit) => [unit.id, unit.station]));
  const [unitById, rankById] = [idMatcher([...homes.keys()], keyWithoutZeros), idMatcher(rankIds, rankKey)];
  const unitCells = table.sample.map((row) => new RowReader(table, row).cell('unit'));
  const split = unitSplitter((unit) => unitById(unit) !== undefined, unitCells);
  const pointOf = pointReader(table);
  const plainPointOf = plainPointReader(table);
  const rankOf = (text: string): string => rankById(text) ?? rankById(alarmNumber(text)) ?? alarmNumber(text);
  const stationOf = (text: string): string => stationById(text) ?? stationByName(text) ?? text;
  const words = {
    kind: wordReader(table, 'kind', (text) => text),
    priority: wordReader(table, 'priority', withoutFraction),
    zone: wordReader(table, 'zone', withoutFraction),
    rank: wordReader(table, 'rank', (text) => rankOf(withoutFraction(text))),
    units: wordReader(table, 'unit', (text) => split(text).map((unit) => unitById(unit) ?? unit)),
    station: wordReader(table, 'station', (text) => stationOf(withoutFraction(text))),
  };
  const has = (...columns: LogColumn[]): boolean => columns.some((column) => table.indexes.has(column));
  const [hasAddress, hasLocation, hasPoint] = [has('address'), has('location'), has('lat', 'lon', 'location')];
  const hasArrival = has('arrival_seconds', 'arrival_minutes');
  const dates = new Map<number, string>();
  const dateOf = (dayMs: number): string | undefined => dates.get(dayMs) ?? dates.set(dayMs, isoDate(dayMs)).get(dayMs);
  return (row) => {
    const { times, dayMs, summedSeconds } = stages.read(row);
    const [receivedMs, dispatchedMs, enRouteMs, arrivedMs, availableMs] = times;
    const sent = words.units(row);
    const unit = sent?.length === 1 ? sent[0] : undefined;
    const station = words.station(row) ?? homes.get(unit ?? '');
    const response: UnitResponse = { unit, station, dispatchedMs, enRouteMs, arrivedMs, availableMs };
    const isResponse = (unit ?? station ?? dispatchedMs ?? enRouteMs ?? arrivedMs ?? availableMs) !== undefined;
    const plainPoint = plainPointOf(row.row);
    const isAddress = !plainPoint && hasLocation && row.cell('lat') === '' && isBareAddress(row.cell('location'));
    const point = plainPoint ?? (isAddress || !hasPoint ? undefined : pointOf(row));
    const address = hasAddress ? row.text('address') : isAddress ? row.text('location') : undefined;
    const call: Call = {
      id: readNumber(row) ?? idWithoutNumber(row, sent !== undefined, receivedMs, point ?? address),
      kind: words.kind(row),
      rank: words.rank(row),
      priority: words.priority(row),
      lat: point?.lat,
      lon: point?.lon,
      receivedMs,
      arrivalSeconds: (hasArrival ? readArrivalSeconds(row) : undefined) ?? summedSeconds,
      responses: isResponse ? [response] : [],
      address,
      zone: words.zone(row),
      date: receivedMs === undefined && dayMs !== undefined ? dateOf(dayMs) : undefined,
    };
    if (sent && sent.length > 1) call.responses = responsesOfList(sent, response, (id) => homes.get(id));
    return call;
  };
}
