import { DAY_MS, type ZoneClock } from '../../core/time-zone.ts';
import { isNoValue } from '../../tables/cells.ts';
import { utcOffsetMsOf } from '../../tables/header-units.ts';
import { monthNamed } from '../../tables/months.ts';
import { rowNotice } from '../../tables/row-notice.ts';
import { RowReader } from '../../tables/row-reader.ts';
import type { Table } from '../../tables/table.ts';
import { atOffset, type DateOrder, parseTime, startOfDay, type WrittenTime } from '../../tables/times.ts';
import { usualTimeParser } from '../../tables/usual-times.ts';
import { LEGS } from '../columns/duration-columns.ts';
import { STAGE_DATES, STAGES } from '../columns/stage-columns.ts';
import { type LogColumn, type LogRow, spellersOf } from './date-order.ts';
import { addLegs, inOrder, type StageTimes, strain } from './stage-times.ts';

const ROWS_SAMPLED = 200;
const MOST_REMEMBERED = 100_000;
/** Texts up to this length, such as bare dates, come again and again. */
const SHORT_TEXT = 12;

function dateOfParts(row: LogRow): string {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((part) => row.cell(part).replace(/\.0?$/, ''));
  return isNoValue(day) ? '' : `${year.length === 2 ? `20${year}` : year}-${monthNamed(month) || month}-${day}`;
}

function clockOfParts(row: LogRow): string {
  const [hour, minute] = (['hour', 'minute'] as const).map((part) => row.cell(part).replace(/\.0$/, ''));
  return isNoValue(hour) ? '' : `${hour}:${minute.padStart(2, '0')}`;
}

/** A column of times that the table gives, whole or in parts. */
interface TimeColumn {
  name: LogColumn;
  /** Where it is, if it is whole. */
  index?: number;
  textOf(row: LogRow): string;
}

function timeColumns(table: Table<LogColumn>): Map<LogColumn, TimeColumn> {
  const columns = new Map<LogColumn, TimeColumn>();
  const add = (name: LogColumn, textOf: TimeColumn['textOf']): unknown =>
    columns.set(name, { name, index: table.indexes.get(name), textOf });
  if (table.indexes.has('day')) add('date', dateOfParts);
  if (table.indexes.has('hour')) add('received', clockOfParts);
  for (const [name, spelled] of spellersOf(table)) add(name, (row) => spelled(row.cell(name)));
  return columns;
}

/** How the table gives a stage. The offsets are for columns whose headers name a zone. */
interface StageColumns {
  time?: TimeColumn;
  date?: TimeColumn;
  offsetMs?: number;
  dateOffsetMs?: number;
}

type WrittenTimes = (WrittenTime | undefined)[];

/** Turns the time cells of each row into instants that never run backwards. */
export class StageReader {
  /** Whether any time was local, and so depended on the time zone. */
  sawLocalTime = false;
  readonly #clock: ZoneClock;
  readonly #order: () => DateOrder;
  readonly #parseUsual: (cell: string) => WrittenTime | undefined;
  readonly #shortTexts = new Map<string, WrittenTime>();
  readonly #date?: TimeColumn;
  readonly #dateOffsetMs?: number;
  readonly #stages: StageColumns[];
  /** Exports write a bare date as its midnight, so midnight is a time only where other rows have other times. */
  readonly #datesHaveTimes: boolean;
  readonly #hasLegs: boolean;

  constructor(table: Table<LogColumn>, clock: ZoneClock, order: () => DateOrder) {
    this.#clock = clock;
    this.#order = order;
    this.#parseUsual = usualTimeParser(order);
    const columns = timeColumns(table);
    const offsetOf = (column?: LogColumn): number | undefined => {
      const index = column && table.indexes.get(column);
      return index === undefined ? undefined : utcOffsetMsOf(table.headers[index]);
    };
    this.#date = columns.get('date');
    this.#dateOffsetMs = offsetOf('date');
    this.#stages = STAGES.map((stage) => {
      const date = STAGE_DATES.get(stage);
      const [offsetMs, dateOffsetMs] = [offsetOf(stage), offsetOf(date)];
      return { time: columns.get(stage), date: date && columns.get(date), offsetMs, dateOffsetMs };
    });
    this.#hasLegs = LEGS.some((leg) => table.indexes.has(leg));
    this.#datesHaveTimes = table.indexes.has('date') && this.#seesTimesInDates(table);
  }

  /** `dayMs` is the local date of a row that has one but no time for the call. `summedSeconds` is the arrival of a row whose durations have no time to count from. */
  read(row: LogRow): { times: StageTimes; dayMs?: number; summedSeconds?: number } {
    const date = this.#written(row, this.#date);
    const written: WrittenTimes = [undefined, undefined, undefined, undefined, undefined];
    let hasClocks = false;
    for (let stage = 0; stage < written.length; stage++) {
      const { time, offsetMs } = this.#stages[stage];
      written[stage] = atOffset(this.#written(row, time), offsetMs);
      hasClocks ||= written[stage]?.kind === 'clock';
    }
    const dated = date && date.kind !== 'clock' ? date : undefined;
    let dayMs = dated && startOfDay(this.#wallOf(dated));
    if (dated && this.#datesHaveTimes && dated.kind !== 'date') written[0] ??= atOffset(dated, this.#dateOffsetMs);
    if (written[0]?.kind === 'date') [dayMs, written[0]] = [written[0].ms, undefined];
    if (hasClocks) this.#placeClocks(row, written, dayMs);
    const times = this.#instants(written);
    const summedSeconds = this.#hasLegs ? addLegs(row, times) : undefined;
    return { times: inOrder(row, times), dayMs, summedSeconds };
  }

  #seesTimesInDates(table: Table<LogColumn>): boolean {
    for (const row of table.sample) {
      const date = this.#written(new RowReader(table, row), this.#date);
      if (date && date.kind !== 'clock' && this.#wallOf(date) % DAY_MS !== 0) return true;
      if (row.number > table.headerRow + ROWS_SAMPLED) break;
    }
    return false;
  }

  #written(row: LogRow, column: TimeColumn | undefined): WrittenTime | undefined {
    if (!column) return undefined;
    const usual = column.index === undefined ? undefined : this.#parseUsual(row.row.cells[column.index] ?? '');
    if (usual) return usual;
    const { name } = column;
    const text = column.textOf(row);
    if (isNoValue(text)) return undefined;
    const time = this.#parse(text);
    if (!time) return row.refuse(name, rowNotice('unreadable-time/cell', { text }));
    if (time.kind !== 'date' || name.endsWith('date')) return time;
    // A spreadsheet's day number for midnight sharp has no fraction.
    if (/^\d{5}$/.test(text)) return { kind: 'wall', ms: time.ms };
    return name === 'received' ? time : row.refuse(name, rowNotice('unreadable-time/date-only', { text }));
  }

  #parse(text: string): WrittenTime | undefined {
    const isShort = text.length <= SHORT_TEXT;
    const remembered = isShort ? this.#shortTexts.get(text) : undefined;
    if (remembered) return remembered;
    const time = this.#parseUsual(text) ?? parseTime(text, this.#order);
    if (time && isShort && this.#shortTexts.size < MOST_REMEMBERED) this.#shortTexts.set(text, time);
    return time;
  }

  #wallOf(time: WrittenTime): number {
    return time.kind === 'instant' ? this.#clock.toWall(time.ms) : time.ms;
  }

  /** A time of day falls on its own date, or else on the day that puts it nearest the stage before, which carries it past midnight. */
  #placeClocks(row: LogRow, written: WrittenTimes, dayMs?: number): void {
    let previous: number | undefined;
    for (let stage = 0; stage < written.length; stage++) {
      const time = written[stage];
      if (time?.kind !== 'clock') {
        if (time) previous = this.#wallOf(time);
        continue;
      }
      const columns = this.#stages[stage];
      const date = this.#written(row, columns.date);
      const isDated = date && date.kind !== 'clock';
      const offsetMs = columns.offsetMs ?? (isDated ? columns.dateOffsetMs : this.#dateOffsetMs);
      // The stage before, on the clock that this column uses.
      const before =
        previous === undefined || offsetMs === undefined ? previous : this.#clock.toInstants(previous)[0] + offsetMs;
      let day = before === undefined ? dayMs : Math.round((before - time.ms) / DAY_MS) * DAY_MS;
      const ownDay = isDated ? startOfDay(this.#wallOf(date)) : undefined;
      // Some systems repeat the call's date for a stage that lies past midnight.
      if (ownDay !== undefined && !(ownDay === dayMs && day === ownDay + DAY_MS)) day = ownDay;
      const placed =
        day === undefined
          ? row.refuse(STAGES[stage], rowNotice('no-date', { text: row.cell(STAGES[stage]) }))
          : atOffset({ kind: 'wall', ms: day + time.ms }, offsetMs);
      if (placed) previous = Math.max(previous ?? 0, this.#wallOf(placed));
      written[stage] = placed;
    }
  }

  #instants(written: WrittenTimes): StageTimes {
    const times: StageTimes = [undefined, undefined, undefined, undefined, undefined];
    for (let stage = 0; stage < written.length; stage++) {
      const time = written[stage];
      if (!time) continue;
      if (time.kind === 'wall') this.sawLocalTime = true;
      const ms = time.kind === 'instant' ? time.ms : time.ms - this.#clock.steadyOffsetAt(time.ms);
      if (Number.isNaN(ms)) return this.#instantsNearChange(written);
      times[stage] = ms;
    }
    return times;
  }

  /**
   * When clocks go back, a local time has two instants. Takes those that keep the stages in order and closest together.
   */
  #instantsNearChange(written: WrittenTimes): StageTimes {
    const choices = written.map(
      (time) => time && (time.kind === 'instant' ? [time.ms] : this.#clock.toInstants(time.ms)),
    );
    if (choices.every((choice) => choice?.length !== 2)) return choices.map((choice) => choice?.[0]);
    const readings = Array.from({ length: STAGES.length + 1 }, (_, lateStages) =>
      choices.map((choice, stage) => choice?.at(stage < STAGES.length - lateStages ? 0 : -1)),
    );
    return readings.reduce((best, reading) => (strain(reading) < strain(best) ? reading : best));
  }
}
