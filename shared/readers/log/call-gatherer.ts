import { FirstTexts } from '../../core/text-columns.ts';
import { type CallColumns, orElse } from '../../model/call-columns.ts';
import { CallList } from '../../model/call-list.ts';
import type { Call } from '../../model/call-log.ts';
import { inLogOrder, isSameCall, mergeCall, responseSorter } from './calls.ts';
import { isoDate } from './days.ts';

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
  readonly #reusing = new Map<number, number[]>();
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
    const same = isSameCall(columns, first, row)
      ? first
      : this.#reusing.get(first)?.findLast((other) => isSameCall(columns, other, row));
    if (same !== undefined) {
      const isNew = mergeCall(columns, same, row, this.#rankIds);
      columns.dropLastCall();
      return isNew ? 'taken' : 'repeated';
    }
    (this.#reusing.get(first) ?? this.#reusing.set(first, []).get(first))?.push(row);
    columns.ids.length--;
    columns.ids.push(`${call.id} (${isoDate(columns.timeMs(row))})`);
    return 'taken';
  }

  sorted(): CallList {
    const rows = new Uint32Array(this.#columns.calls - this.#firstRow);
    for (let i = 0; i < rows.length; i++) rows[i] = this.#firstRow + i;
    const calls = new CallList(this.#columns, rows);
    calls.forEachRow(responseSorter(this.#columns));
    return inLogOrder(calls);
  }
}
