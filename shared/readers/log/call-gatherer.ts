import { FirstTexts } from '../../core/text-columns.ts';
import { type CallColumns, orElse } from '../../model/call-columns.ts';
import { CallList } from '../../model/call-list.ts';
import type { Call } from '../../model/call-log.ts';
import { inLogOrder, isSameCall, mergeCall, responseSorter, SENT_WITHIN_MS } from './calls.ts';
import { isoDate } from './days.ts';

/** Twice the widest gap within a call, since a later row may move the call's time. */
const FAR_OFF_MS = 2 * SENT_WITHIN_MS;

/** A call whose number was used before, with the span of all such calls up to it. */
interface Reuse {
  call: number;
  earliestMs: number;
  latestMs: number;
}

function saysSomething(columns: CallColumns, call: number): boolean {
  const known = orElse(orElse(columns.timeMs(call), columns.lat[call]), columns.arrivalSeconds[call]);
  return !Number.isNaN(known) || columns.rank[call] !== 0;
}

/** Gathers the rows of each incident into one call, at the end of columns that may hold other files' calls already. */
export class CallGatherer {
  readonly #columns: CallColumns;
  readonly #firstRow: number;
  readonly #firstWithId: FirstTexts;
  /** By the first call with a number: the later calls that use it again. */
  readonly #reusing = new Map<number, Reuse[]>();
  readonly #rankIds: readonly string[];

  constructor(columns: CallColumns, rankIds: readonly string[], likelyRows: number) {
    this.#columns = columns;
    this.#firstRow = columns.calls;
    this.#firstWithId = new FirstTexts(columns.ids, likelyRows);
    this.#rankIds = rankIds;
  }

  /** Takes one row as a call of its own. It is `repeated` when it only says what an earlier row said. */
  add(call: Call): 'taken' | 'repeated' | 'empty' {
    const columns = this.#columns;
    const row = columns.add(call);
    if (!saysSomething(columns, row)) {
      columns.dropLastCall();
      return 'empty';
    }
    const first = this.#firstWithId.firstLike(row);
    if (first === row) return 'taken';
    const same = isSameCall(columns, first, row) ? first : this.#findReuse(first, row);
    if (same !== undefined) {
      const isNew = mergeCall(columns, same, row, this.#rankIds);
      columns.dropLastCall();
      return isNew ? 'taken' : 'repeated';
    }
    const ms = columns.timeMs(row);
    const reuses = this.#reusing.get(first) ?? [];
    const { earliestMs = ms, latestMs = ms } = reuses.at(-1) ?? {};
    reuses.push({ call: row, earliestMs: Math.min(earliestMs, ms), latestMs: Math.max(latestMs, ms) });
    this.#reusing.set(first, reuses);
    columns.ids.length--;
    columns.ids.push(`${call.id} (${isoDate(ms)})`);
    return 'taken';
  }

  /** It stops once all that are left lie far off, so years of numbers that start again each day take linear time. */
  #findReuse(first: number, row: number): number | undefined {
    const reuses = this.#reusing.get(first) ?? [];
    const ms = this.#columns.timeMs(row);
    for (let i = reuses.length - 1; i >= 0; i--) {
      const { call, earliestMs, latestMs } = reuses[i];
      if (ms < earliestMs - FAR_OFF_MS || ms > latestMs + FAR_OFF_MS) break;
      if (isSameCall(this.#columns, call, row)) return call;
    }
    return undefined;
  }

  sorted(): CallList {
    const rows = new Uint32Array(this.#columns.calls - this.#firstRow);
    for (let i = 0; i < rows.length; i++) rows[i] = this.#firstRow + i;
    const calls = new CallList(this.#columns, rows);
    calls.forEachRow(responseSorter(this.#columns));
    return inLogOrder(calls);
  }
}
