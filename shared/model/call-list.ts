import { orderOfKeys } from '../core/order-of-keys.ts';
import type { Call, CallNature } from './call.ts';
import { CallColumns, NONE } from './call-columns.ts';

/**
 * Some calls in an order: their rows in the columns that hold them. The methods pass rows, and are quick enough for
 * millions. Iterating gives each `Call` as a new object, which is plainer to work with but many times slower.
 */
export class CallList {
  readonly columns: CallColumns;
  readonly rows: Uint32Array;

  constructor(columns: CallColumns, rows: Uint32Array) {
    this.columns = columns;
    this.rows = rows;
  }

  static of(calls: Iterable<Call>, columns = new CallColumns()): CallList {
    return new CallList(
      columns,
      Uint32Array.from(calls, (call) => columns.add(call)),
    );
  }

  get length(): number {
    return this.rows.length;
  }

  *[Symbol.iterator](): Iterator<Call> {
    for (let i = 0; i < this.rows.length; i++) yield this.columns.callAt(this.rows[i]);
  }

  slice(start: number, end?: number): CallList {
    return new CallList(this.columns, this.rows.subarray(start, end));
  }

  forEachRow(visit: (row: number) => void): void {
    const { rows } = this;
    for (let i = 0; i < rows.length; i++) visit(rows[i]);
  }

  someRow(test: (row: number) => boolean): boolean {
    const { rows } = this;
    for (let i = 0; i < rows.length; i++) if (test(rows[i])) return true;
    return false;
  }

  /** Whether any of the calls has this. */
  gives(field: 'priority' | 'zone' | 'lat'): boolean {
    const column = this.columns[field];
    return this.someRow(field === 'lat' ? (row) => !Number.isNaN(column[row]) : (row) => column[row] !== 0);
  }

  count(test: (row: number) => boolean): number {
    const { rows } = this;
    let count = 0;
    for (let i = 0; i < rows.length; i++) if (test(rows[i])) count++;
    return count;
  }

  /** This very list if every call passes. */
  where(test: (row: number) => boolean): CallList {
    const { rows } = this;
    let count = 0;
    while (count < rows.length && test(rows[count])) count++;
    if (count === rows.length) return this;
    const kept = new Uint32Array(rows.length);
    kept.set(rows.subarray(0, count));
    for (let i = count + 1; i < rows.length; i++) if (test(rows[i])) kept[count++] = rows[i];
    return new CallList(this.columns, kept.subarray(0, count));
  }

  numbers(numberOf: (row: number) => number): Float64Array {
    const numbers = new Float64Array(this.rows.length);
    for (let i = 0; i < numbers.length; i++) numbers[i] = numberOf(this.rows[i]);
    return numbers;
  }

  /** Calls that neither `keyOf` nor `tie` tells apart keep their order. */
  sortedBy(keyOf: (row: number) => number, tie?: (a: number, b: number) => number): CallList {
    const { rows } = this;
    const isBefore = (a: number, b: number): boolean =>
      keyOf(a) < keyOf(b) || (keyOf(a) === keyOf(b) && (tie?.(a, b) ?? 0) <= 0);
    let inOrder = 1;
    while (inOrder < rows.length && isBefore(rows[inOrder - 1], rows[inOrder])) inOrder++;
    if (inOrder >= rows.length) return this;
    const order = orderOfKeys(this.numbers(keyOf), tie && ((a, b) => tie(rows[a], rows[b])));
    for (let i = 0; i < order.length; i++) order[i] = rows[order[i]];
    return new CallList(this.columns, order);
  }

  /** In the order in which the keys first occur. Calls with no key are left out. */
  groupedBy<Key>(keyOf: (row: number) => Key | undefined): Map<Key, CallList> {
    const groups = new Map<Key, number[]>();
    this.forEachRow((row) => {
      const key = keyOf(row);
      if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key))?.push(row);
    });
    return new Map([...groups].map(([key, rows]) => [key, new CallList(this.columns, new Uint32Array(rows))]));
  }

  /** The calls to which any of these units went, each with those units' responses alone. */
  answeredBy(units: ReadonlySet<string | undefined>): CallList {
    const { columns } = this;
    const isAmong = columns.words.texts.map((unit) => units.has(unit));
    const isKept = (response: number): boolean => isAmong[columns.unit[response]];
    const isDropped = (response: number): boolean => !isKept(response);
    const answered = this.where((call) => columns.someResponse(call, isKept));
    if (!answered.someRow((call) => columns.someResponse(call, isDropped))) return answered;
    const [firstResponse, nextResponse] = [new Uint32Array(columns.calls), new Uint32Array(columns.responses)];
    answered.forEachRow((call) => {
      let last = NONE;
      for (let one = columns.firstResponse[call]; one !== NONE; one = columns.nextResponse[one]) {
        if (isDropped(one)) continue;
        if (last === NONE) firstResponse[call] = one;
        else nextResponse[last] = one;
        last = one;
      }
    });
    return new CallList(columns.with({ firstResponse, nextResponse }), answered.rows);
  }

  /** Gives `workOut` for a row. It is worked out once for each combination of kind, rank and priority. */
  byNature<Value>(workOut: (nature: CallNature) => Value): (row: number) => Value {
    const { natures, ofRow } = naturesOf(this.columns);
    const values = natures.map(workOut);
    return (row) => values[ofRow[row]];
  }
}

interface Natures {
  natures: CallNature[];
  ofRow: Uint32Array;
}

/** By the column of kinds, which the variants of one set of columns share. */
const knownNatures = new WeakMap<Uint32Array, Natures>();

function naturesOf({ calls, kind, rank, priority, words: { texts } }: CallColumns): Natures {
  const found = knownNatures.get(kind);
  if (found?.ofRow.length === calls) return found;
  const natures: CallNature[] = [];
  const ofRow = new Uint32Array(calls);
  const ofKind = texts.map((): Map<number, number> | undefined => undefined);
  for (let row = 0; row < calls; row++) {
    const indexes = ofKind[kind[row]] ?? new Map<number, number>();
    ofKind[kind[row]] = indexes;
    const key = rank[row] * texts.length + priority[row];
    let index = indexes.get(key);
    if (index === undefined) {
      index = natures.push({ kind: texts[kind[row]], rank: texts[rank[row]], priority: texts[priority[row]] }) - 1;
      indexes.set(key, index);
    }
    ofRow[row] = index;
  }
  knownNatures.set(kind, { natures, ofRow });
  return { natures, ofRow };
}
