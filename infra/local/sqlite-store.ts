import type { Log } from '../../functions/services.ts';
import { checkDeadline } from '../../functions/stores/deadline.ts';
import { applyChange, holds } from '../../functions/stores/evaluate.ts';
import { checked, type Fields, recordText, stamped } from '../../functions/stores/record-format.ts';
import {
  allPages,
  type Change,
  type Page,
  type PageQuery,
  type RecordKey,
  type RecordStore,
  type Stored,
  type UpdateOptions,
  type WriteOptions,
} from '../../functions/stores/record-store.ts';
import { inputError } from '../../shared/core/problems.ts';
import { Commits } from './commits.ts';
import { type SqliteFile, sqliteCodeOf } from './sqlite-file.ts';

export const CREATE_TABLE =
  'CREATE TABLE records (pk TEXT NOT NULL, sk TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (pk, sk))';
export const PUT_RECORD =
  'INSERT INTO records VALUES (?, ?, ?) ON CONFLICT (pk, sk) DO UPDATE SET value = excluded.value';
/** Values are read as bytes, since libsql aborts the process on text that is not UTF-8. */
const GET_RECORD = 'SELECT CAST(value AS BLOB) AS bytes FROM records WHERE pk = ? AND sk = ?';

const PAGE_RECORDS = 1000;
const PAGE_BYTES = 2 ** 20;
const LAST_CHARACTER = '\u{10ffff}';
const DAMAGED = Symbol('damaged');

/** The end of a SELECT, with its parameters. */
type Range = [sql: string, pk: string, from: string, to: string, after: string, limit: number];

function rangeOf(pk: string, { prefix = '', descending, after = '' }: PageQuery, limit: number): Range {
  const end = prefix + LAST_CHARACTER;
  const [from, to] = descending ? [prefix, after || end] : [after || prefix, end];
  const order = `ORDER BY sk ${descending ? 'DESC' : 'ASC'} LIMIT ?`;
  return [`FROM records WHERE pk = ? AND sk BETWEEN ? AND ? AND sk <> ? ${order}`, pk, from, to, after, limit];
}

function unlessDamaged<Result>(read: () => Result): Result | typeof DAMAGED {
  try {
    return read();
  } catch (error) {
    if (error instanceof SyntaxError || sqliteCodeOf(error).startsWith('SQLITE_CORRUPT')) return DAMAGED;
    throw error;
  }
}

const isRecordOf = (pk: string, value: unknown): boolean => (value as Fields | null)?.pk === pk;

/** Records as JSON text in one SQLite table. A write is all or nothing, and `Commits` says when it is synced. */
export class SqliteStore implements RecordStore {
  readonly commits: Commits;
  readonly #file: SqliteFile;
  readonly #log: Log;
  readonly #reported = new Set<string>();

  constructor(file: SqliteFile, log: Log) {
    this.commits = new Commits(file);
    this.#file = file;
    this.#log = log;
  }

  async get<Value>(key: RecordKey): Promise<Stored<Value> | undefined> {
    return this.#sound(key);
  }

  async put(key: RecordKey, value: object, options: WriteOptions = {}): Promise<boolean> {
    if (!this.#mayWrite(options, () => this.#sound(key))) return false;
    this.#write(key, recordText(stamped({ key, value })), options);
    return true;
  }

  async update<Value>(key: RecordKey, change: Change, options: UpdateOptions = {}): Promise<Stored<Value> | undefined> {
    const before = this.#sound<Fields>(key);
    if (!this.#mayWrite(options, () => before)) return undefined;
    const empty = stamped({ key, value: {} });
    const record = before ?? { ...empty };
    applyChange(record, change);
    const text = recordText(record);
    this.#write(key, text, options);
    return checked<Value>(options.keyOnly ? empty : JSON.parse(text));
  }

  async delete(key: RecordKey, options: WriteOptions = {}): Promise<boolean> {
    if (!this.#mayWrite(options, () => this.#sound(key))) return false;
    this.#write(key, undefined, options);
    return true;
  }

  async page<Value>(pk: string, query: PageQuery = {}): Promise<Page<Value>> {
    this.commits.beforeReading(pk);
    const limit = Math.min(query.limit ?? PAGE_RECORDS, PAGE_RECORDS);
    const range = rangeOf(pk, query, limit);
    const whole = unlessDamaged(() => this.#atOnce(range));
    if (whole === DAMAGED || !whole?.every((record) => isRecordOf(pk, record))) return this.#oneByOne(range);
    const records = whole.map((record) => checked<Value>(record));
    return { records, next: records.length === limit ? records[limit - 1].sk : undefined };
  }

  all<Value>(pk: string, prefix?: string): Promise<Stored<Value>[]> {
    return allPages(this, pk, prefix);
  }

  /** One text for the whole page is several times quicker than a row for each record. Undefined if it is too long. */
  #atOnce([sql, ...parameters]: Range): Fields[] | undefined {
    const joined = `SELECT CAST(group_concat(value) AS BLOB) AS bytes FROM (SELECT value ${sql})`;
    const bytes = this.#file.row<{ bytes: Buffer | null }>(joined, ...parameters)?.bytes ?? '';
    return bytes.length > PAGE_BYTES ? undefined : JSON.parse(`[${bytes}]`);
  }

  #oneByOne<Value>([sql, ...parameters]: Range): Page<Value> {
    const [pk, , , , limit] = parameters;
    const page: Page<Value> = { records: [] };
    const keys = this.#file.rows<{ sk: string }>(`SELECT sk ${sql}`, ...parameters);
    let bytes = 0;
    for (const { sk } of keys) {
      const record = this.#read<Value>({ pk, sk });
      if (record === DAMAGED) page.damaged = [...(page.damaged ?? []), sk];
      else if (record) {
        page.records.push(record);
        bytes += Buffer.byteLength(JSON.stringify(record));
      }
      if (bytes >= PAGE_BYTES) return { ...page, next: sk };
    }
    return { ...page, next: keys.length === limit ? keys[limit - 1].sk : undefined };
  }

  #read<Value>({ pk, sk }: RecordKey): Stored<Value> | undefined | typeof DAMAGED {
    const record = unlessDamaged(() => {
      const row = this.#file.row<{ bytes: Buffer }>(GET_RECORD, pk, sk);
      return row && JSON.parse(String(row.bytes));
    });
    if (record === undefined) return undefined;
    if (record !== DAMAGED && isRecordOf(pk, record)) return checked(record);
    const name = `${pk} ${sk}`;
    if (!this.#reported.has(name)) this.#log.error('A stored record is damaged', { pk, sk });
    this.#reported.add(name);
    return DAMAGED;
  }

  #sound<Value>(key: RecordKey): Stored<Value> | undefined {
    this.commits.beforeReading(key.pk);
    const record = this.#read<Value>(key);
    if (record === DAMAGED) throw inputError('damaged-data/record', { key: key.sk });
    return record;
  }

  /** Nothing can come between this and the write: no other process has the file, and nothing here waits. */
  #mayWrite({ when = [] }: WriteOptions, read: () => Fields | undefined): boolean {
    checkDeadline();
    const record = when.length > 0 ? read() : undefined;
    return when.every((condition) => holds(record, condition));
  }

  /** Without a text, the record is deleted. A record that is too large is refused before anything is written. */
  #write(key: RecordKey, text: string | undefined, { first = [] }: WriteOptions): void {
    const rows = [
      ...first.map((earlier) => ({ ...earlier.key, text: recordText(stamped(earlier)) })),
      { ...key, text },
    ];
    const partitions = rows.map(({ pk }) => pk);
    this.commits.write(partitions, () => {
      for (const row of rows) {
        if (row.text === undefined) this.#file.run('DELETE FROM records WHERE pk = ? AND sk = ?', row.pk, row.sk);
        else this.#file.run(PUT_RECORD, row.pk, row.sk, row.text);
      }
    });
  }
}
