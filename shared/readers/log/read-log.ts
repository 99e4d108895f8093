import { notice } from '../../core/notices.ts';
import { sum } from '../../core/numbers.ts';
import { InputError, inputError, type Problem } from '../../core/problems.ts';
import { CallColumns } from '../../model/call-columns.ts';
import type { CallList } from '../../model/call-list.ts';
import { type Call, type CallLog, type LogFacts, logOf } from '../../model/call-log.ts';
import { allRanks } from '../../model/call-types.ts';
import type { Settings } from '../../model/settings.ts';
import { clockOf } from '../../model/time-of-week.ts';
import type { Row } from '../../tables/delimited.ts';
import { INPUT_LIMITS } from '../../tables/limits.ts';
import type { Finding } from '../../tables/problem-list.ts';
import { noDataTest } from '../../tables/records.ts';
import { rowNotice, withTally } from '../../tables/row-notice.ts';
import { RowReader } from '../../tables/row-reader.ts';
import type { Table } from '../../tables/table.ts';
import { CallGatherer } from './call-gatherer.ts';
import { withoutRepeats } from './calls.ts';
import { checkSense } from './check-sense.ts';
import { dateOrderFinder, type LogColumn, type LogRow } from './date-order.ts';
import { type Coverage, coverageOf } from './days.ts';
import { joinParts, rowsOfAll } from './join-logs.ts';
import { type Roster, rowParser } from './parse-row.ts';
import { StageReader } from './stages.ts';

export interface LogReading {
  log: CallLog;
  warnings: Problem[];
}

class BadRows {
  readonly causes = new Map<string, { first: Finding; rows: number; leftOut: number }>();

  count(findings: readonly Finding[], isLeftOut: boolean): void {
    findings.forEach((finding, index) => {
      if (findings.findIndex(({ code }) => code === finding.code) < index) return;
      const cause = this.causes.get(finding.code) ?? { first: finding, rows: 0, leftOut: 0 };
      this.causes.set(finding.code, cause);
      cause.rows++;
      if (isLeftOut) cause.leftOut++;
    });
  }

  problems(severity: Problem['severity'], total: number): Problem[] {
    return [...this.causes.values()].map(({ first, rows, leftOut }) => {
      return { severity, ...first, ...withTally(first, { rows, leftOut, total }) };
    });
  }
}

/** Whether the row was taken. */
function takeRow(
  row: LogRow,
  isNoData: (row: Row) => boolean,
  parse: (row: LogRow) => Call,
  gatherer: CallGatherer,
): boolean | undefined {
  if (isNoData(row.row)) return row.refuse(undefined, rowNotice('not-a-call/not-data', {}));
  row.checkShape();
  if (row.findings.length > 0) return false;
  const outcome = gatherer.add(parse(row));
  if (outcome !== 'empty') return outcome === 'taken' || row.refuse(undefined, rowNotice('repeated-row', {}));
  return row.findings.length === 0 && row.refuse(undefined, rowNotice('not-a-call/empty', {}));
}

/** For a log that begins at the dispatch. False if it has no arrival to count to. */
function countArrivalsFromDispatch(calls: CallList): boolean {
  const { columns } = calls;
  const { arrivedMs, dispatchedMs, firstResponse, arrivalSeconds } = columns;
  let isCounted = false;
  calls.forEachRow((call) => {
    const seconds = (arrivedMs[columns.earliest(call, arrivedMs)] - dispatchedMs[firstResponse[call]]) / 1000;
    if (!(seconds >= 0 && Number.isNaN(arrivalSeconds[call]))) return;
    arrivalSeconds[call] = seconds;
    isCounted = true;
  });
  return isCounted;
}

function gapFindings({ gaps }: Coverage): Finding[] {
  const periods = gaps.map(({ from, to }) => `${from} – ${to}`);
  if (gaps.length > 1) return [notice('gap-in-log/several', { periods })];
  return gaps.map((gap) => notice('gap-in-log/one', gap));
}

interface Part extends LogFacts {
  calls: CallList;
  warnings: Problem[];
}

/** Room for more rows than are expected costs no memory, and moving to more room does. */
const SPARE_ROOM = 1.5;
const NO_ROSTER: Roster = { stations: [], units: [] };

/** Bad rows are counted by cause. Only a table with no good row, or with dates of unknown order, is refused. */
function readPart(table: Table<LogColumn>, parse: (row: LogRow) => Call, gatherer: CallGatherer): Part {
  const isNoData = noDataTest(table);
  const bad = new BadRows();
  let rows = 0;
  for (const row of table.rows()) {
    const reader = new RowReader(table, row);
    const isTaken = takeRow(reader, isNoData, parse, gatherer);
    if (reader.findings.length > 0) bad.count(reader.findings, !isTaken);
    rows++;
  }
  const repeated = { ...rowNotice('repeated-row', {}), file: table.file };
  const calls = withoutRepeats(gatherer.sorted(), (id) =>
    bad.count([{ ...repeated, row: Number(id.replace('row ', '')) }], true),
  );
  if (calls.length === 0 && rows > 0) throw new InputError([...bad.problems('error', rows), ...table.warnings]);
  const badRows = Object.fromEntries([...bad.causes].map(([code, cause]) => [code, cause.rows]));
  return { calls, rows, badRows, warnings: [...table.warnings, ...bad.problems('warning', rows)] };
}

/** Reads the parts of a log, such as a file or a sheet for each year, as one. */
export function readLogTables(
  tables: readonly Table<LogColumn>[],
  settings: Partial<Settings>,
  roster = NO_ROSTER,
): LogReading {
  const { timeZone, dateOrder } = settings;
  const clock = clockOf(timeZone);
  const rankIds = allRanks(settings).map((rank) => rank.id);
  const columns = new CallColumns();
  columns.reserve(
    Math.ceil(SPARE_ROOM * Math.min(INPUT_LIMITS.logRows, sum(tables.map(({ likelyRows }) => likelyRows)))),
  );
  const [parts, warnings]: [Part[], Problem[]] = [[], []];
  const warn = (finding: Finding): number => warnings.push({ severity: 'warning', file: tables[0].file, ...finding });
  let [sawLocalTime, beginsAtDispatch, rows] = [false, false, 0];
  for (const table of tables) {
    const stages = new StageReader(table, clock, dateOrderFinder(table, tables, dateOrder));
    const part = readPart(
      table,
      rowParser(table, stages, rankIds, roster),
      new CallGatherer(columns, rankIds, table.likelyRows),
    );
    rows += part.rows;
    if (rows > INPUT_LIMITS.logRows)
      throw inputError('too-large/table-rows', { limit: INPUT_LIMITS.logRows }, { file: table.file });
    parts.push(part);
    warnings.push(...part.warnings);
    checkSense(table, part.calls, clock).forEach(warn);
    sawLocalTime ||= stages.sawLocalTime;
    const hasCallTimes = part.calls.someRow((call) => !Number.isNaN(columns.receivedMs[call]));
    if (!hasCallTimes && countArrivalsFromDispatch(part.calls)) beginsAtDispatch = true;
  }
  const joined = joinParts(
    parts.map(({ calls }) => calls),
    { rankIds },
  );
  const doubles = sum(parts.map(({ calls }) => calls.length)) - joined.length;
  if (doubles > 0) warn(notice('overlapping-logs', { count: doubles }));
  if (beginsAtDispatch) warn(notice('no-call-time', {}));
  if (sawLocalTime && !timeZone) warn(notice('no-time-zone/log', {}));
  const coverage = coverageOf(joined, clock);
  gapFindings(coverage).forEach(warn);
  return { log: logOf(joined, { ...rowsOfAll(parts), days: coverage.days }), warnings };
}
