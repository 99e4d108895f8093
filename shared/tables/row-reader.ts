import type { LatLon } from '../core/geo.ts';
import type { Notice } from '../core/notices.ts';
import { round } from '../core/numbers.ts';
import { cleanCell, isNoValue, parseClockSeconds, parseNumber, plainDecimal } from './cells.ts';
import { isOnEarth, parseAngle, parsePlainPoint, parsePoint, pointOfAngles } from './coordinates.ts';
import type { Row } from './delimited.ts';
import { type DurationUnit, durationUnitOf } from './header-units.ts';
import { INPUT_LIMITS } from './limits.ts';
import type { Finding } from './problem-list.ts';
import { rowNotice } from './row-notice.ts';
import type { Table } from './table.ts';

export interface NumberRange {
  min?: number;
  max: number;
  whole?: boolean;
  /** The unit, as it may follow the number. */
  unit?: RegExp;
}

export const SECONDS_UNIT = /\s*(s|sec|seconds|с|сек)\.?$/i;
/** A tenth of a millimetre: enough to drop the noise of converting minutes and seconds. */
const DEGREE_DECIMALS = 9;
const LONGEST_PLAIN_POINT = 60;

const MINUTES_UNIT = /\s*(min\w*|хв|мин)\.?$/i;

const unitsOfHeaders = new WeakMap<string[], DurationUnit[]>();

/** Typed values from one row. What is wrong gathers in `findings`, and the value is then undefined. */
export class RowReader<Column extends string> {
  readonly findings: Finding[] = [];
  readonly table: Table<Column>;
  readonly row: Row;

  constructor(table: Table<Column>, row: Row) {
    this.table = table;
    this.row = row;
  }

  has(column: Column): boolean {
    return this.table.indexes.has(column);
  }

  /** As written, but for padding. */
  cell(column: Column): string {
    const index = this.table.indexes.get(column);
    return index === undefined ? '' : cleanCell(this.row.cells[index] ?? '');
  }

  where(column?: Column): Pick<Finding, 'file' | 'row' | 'column'> {
    const index = column === undefined ? undefined : this.table.indexes.get(column);
    return {
      file: this.table.file,
      row: this.row.number,
      column: index === undefined ? column : this.table.headers[index],
    };
  }

  refuse(column: Column | undefined, said: Notice): undefined {
    this.findings.push({ ...said, ...this.where(column) });
    return undefined;
  }

  text(column: Column, most: number = INPUT_LIMITS.textCharacters): string | undefined {
    const text = this.cell(column);
    if (text.length > most) return this.refuse(column, rowNotice('too-long/cell', { text, limit: most }));
    return isNoValue(text) ? undefined : text;
  }

  /** Items between commas, semicolons, bars or line breaks. */
  list(column: Column): string[] | undefined {
    if (this.text(column, INPUT_LIMITS.listCharacters) === undefined) return undefined;
    const items = this.row.cells[this.table.indexes.get(column) ?? -1].split(/[;,|\r\n]/).map(cleanCell);
    return [...new Set(items.filter((item) => !isNoValue(item)))];
  }

  /** Required text. "NA" can be an id, so only an empty cell or NULL is missing. */
  id(column: Column): string | undefined {
    const text = this.cell(column);
    if (text === '' || text === 'NULL') return this.missing(column);
    return isNoValue(text) ? text : this.text(column, INPUT_LIMITS.idCharacters);
  }

  missing(column: Column): undefined {
    return this.refuse(column, rowNotice('missing-value/cell', { column }));
  }

  /** A duration in seconds. The cell's own unit counts first, then the header's, and last `plain`, the seconds in a 1. */
  seconds(column: Column, range: NumberRange, plain = 1): number | undefined {
    const text = this.text(column);
    if (text === undefined) return undefined;
    const { headers, indexes, decimalMark } = this.table;
    const units = unitsOfHeaders.get(headers) ?? headers.map(durationUnitOf);
    unitsOfHeaders.set(headers, units);
    const { seconds = plain, isHoursAndMinutes } = units[indexes.get(column) ?? -1];
    const clock = parseClockSeconds(isHoursAndMinutes && /^\d+:\d\d$/.test(text) ? `${text}:00` : text);
    if (clock !== undefined) return this.#checked(column, text, clock, range);
    const [unit, scale] = MINUTES_UNIT.test(text)
      ? [MINUTES_UNIT, 60]
      : [SECONDS_UNIT, SECONDS_UNIT.test(text) ? 1 : seconds];
    const value = parseNumber(text.replace(unit, ''), decimalMark);
    const { min = 0, max, whole } = range;
    const amount = this.#checked(column, text, value, { min: min / scale, max: max / scale, whole });
    return amount === undefined || scale === 1 ? amount : round(amount * scale, 3);
  }

  number(column: Column, range: NumberRange): number | undefined {
    const { unit } = range;
    if (unit === SECONDS_UNIT) return this.seconds(column, range);
    const text = this.text(column);
    if (text === undefined) return undefined;
    return this.#checked(
      column,
      text,
      parseNumber(unit ? text.replace(unit, '') : text, this.table.decimalMark),
      range,
    );
  }

  #checked(
    column: Column,
    text: string,
    value: number | 'ambiguous',
    { min = 0, max, whole }: NumberRange,
  ): number | undefined {
    if (value === 'ambiguous') {
      const ways = { asWhole: text.replace(/[.,]/, ''), asFraction: `${text}0` };
      return this.refuse(column, rowNotice('ambiguous-number', { text, ...ways }));
    }
    if (Number.isNaN(value)) return this.refuse(column, rowNotice('not-a-number/cell', { text }));
    if (value < min || value > max || (whole && !Number.isInteger(value))) {
      const key = whole ? 'out-of-range/whole-number-cell' : 'out-of-range/number-cell';
      return this.refuse(column, rowNotice(key, { text, column, min, max }));
    }
    return value;
  }

  /** A separator inside a cell that has no quotes round it shifts all the cells after it. */
  checkShape(): void {
    if (this.row.hasStrayQuote) {
      this.refuse(undefined, rowNotice('unclosed-quote', {}));
      return;
    }
    const { cells } = this.row;
    const width = this.table.headers.length;
    if (cells.length <= width || this.table.isSheet || !cells.slice(width).some(cleanCell)) return;
    this.refuse(undefined, rowNotice('too-many-cells/row', { cells: cells.length, headers: width }));
  }
}

type PointReader = RowReader<'lat' | 'lon' | 'location'>;

function pointOfColumns(reader: PointReader): LatLon | undefined {
  const [lat, lon] = (['lat', 'lon'] as const).map((column) => {
    const text = reader.text(column);
    if (text === undefined) return reader.missing(column);
    return parseAngle(text) ?? reader.refuse(column, rowNotice('bad-coordinate/angle', { text }));
  });
  if (!lat || !lon) return undefined;
  return pointOfAngles(lat, lon) ?? reader.refuse('lon', rowNotice('bad-coordinate/same-axis', {}));
}

function pointOfLocation(reader: PointReader): LatLon | undefined {
  const text = reader.cell('location');
  return parsePoint(text) ?? reader.refuse('location', rowNotice('bad-coordinate/point', { text }));
}

const rounded = ({ lat, lon }: LatLon): LatLon => ({
  lat: round(lat, DEGREE_DECIMALS),
  lon: round(lon, DEGREE_DECIMALS),
});

/** The quick way through a long table: `readPoint` for sound points in plain decimals, and undefined for all else. */
export function plainPointReader({ indexes }: Pick<Table, 'indexes'>): (row: Row) => LatLon | undefined {
  const [lat, lon, location] = ['lat', 'lon', 'location'].map((column) => indexes.get(column));
  const cellAt = ({ cells }: Row, index?: number): string => (index === undefined ? '' : (cells[index] ?? ''));
  return (row) => {
    const [latCell, lonCell, pair] = [cellAt(row, lat), cellAt(row, lon), cellAt(row, location)];
    const length = latCell.length + lonCell.length;
    if ((length || pair.length) > LONGEST_PLAIN_POINT || length + pair.length === 0) return undefined;
    const point = length > 0 ? { lat: plainDecimal(latCell), lon: plainDecimal(lonCell) } : parsePlainPoint(pair);
    return isOnEarth(point) && (point.lat !== 0 || point.lon !== 0) ? rounded(point) : undefined;
  };
}

/** From `lat` and `lon`, or else `location`. Undefined with no finding when the row gives neither. */
export function readPoint<Column extends string>(
  row: RowReader<Column | 'lat' | 'lon' | 'location'>,
): LatLon | undefined {
  const reader = row as unknown as PointReader;
  const inColumns = !isNoValue(reader.cell('lat')) || !isNoValue(reader.cell('lon'));
  if (!inColumns && isNoValue(reader.cell('location'))) return undefined;
  const point = inColumns ? pointOfColumns(reader) : pointOfLocation(reader);
  if (!point) return undefined;
  const column = inColumns ? (Math.abs(point.lat) > 90 ? 'lat' : 'lon') : 'location';
  if (point.lat === 0 && point.lon === 0) return reader.refuse(column, rowNotice('zero-coordinates', {}));
  if (isOnEarth(point)) return rounded(point);
  const looksSwapped = isOnEarth({ lat: point.lon, lon: point.lat });
  return reader.refuse(
    column,
    rowNotice(looksSwapped ? 'swapped-coordinates/latitude' : 'bad-coordinate/off-earth', point),
  );
}
