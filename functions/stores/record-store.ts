export interface RecordKey {
  pk: string;
  sk: string;
}

export type Stored<Value> = Value & RecordKey & { formatVersion: number };

/** A field of a record, or a field of the object that such a field holds. */
export type Field = string | readonly [outer: string, inner: string];

/** A missing field is neither below nor above anything. `is: undefined` asks for a missing field. */
export type Condition =
  | { exists: boolean }
  | { field: Field; is: string | number | boolean | undefined }
  | { field: Field; below: number | { field: Field } }
  | { field: Field; above: number }
  | { anyOf: readonly Condition[] };

export interface Change {
  /** Undefined removes the field. */
  set?: Record<string, unknown>;
  /** A missing number counts as 0. */
  add?: readonly { field: Field; amount: number }[];
}

export interface NewRecord {
  key: RecordKey;
  value: object;
}

/** With its changes, a write of more conditions would not fit DynamoDB's expressions of 4 KB. */
export const MAX_CONDITIONS = 100;

export interface WriteOptions {
  /** All of these must hold for the record as it is stored. */
  when?: readonly Condition[];
  /**
   * Records that are safely stored by the time the write takes effect. SQLite stores all in one transaction. DynamoDB
   * stores these beforehand, so they may be left over from a write that fails.
   */
  first?: readonly NewRecord[];
}

export interface UpdateOptions extends WriteOptions {
  /** Gives back only the key, which spares the transfer of a large record. */
  keyOnly?: boolean;
}

export interface PageQuery {
  prefix?: string;
  descending?: boolean;
  limit?: number;
  /** The `next` of the page before. */
  after?: string;
}

/** About 1 MB at most. */
export interface Page<Value> {
  records: Stored<Value>[];
  /** The sort keys of records that cannot be read, and are left out. */
  damaged?: string[];
  next?: string;
}

/**
 * Small records, keyed by `pk` and `sk`. Every read is consistent, every record carries a format version, and every
 * write is durable once it returns (or once `Services.sharingSync` does). No write begins after its request's deadline.
 */
export interface RecordStore {
  /** Throws `damaged-data` for a record that cannot be read. */
  get<Value>(key: RecordKey): Promise<Stored<Value> | undefined>;
  /** False when a condition does not hold. */
  put(key: RecordKey, value: object, options?: WriteOptions): Promise<boolean>;
  /** Makes the record if there is none. Gives it as it then is, or undefined when a condition does not hold. */
  update<Value>(key: RecordKey, change: Change, options?: UpdateOptions): Promise<Stored<Value> | undefined>;
  /** False when a condition does not hold. */
  delete(key: RecordKey, options?: WriteOptions): Promise<boolean>;
  page<Value>(pk: string, query?: PageQuery): Promise<Page<Value>>;
  /** Leaves out damaged records. */
  all<Value>(pk: string, prefix?: string): Promise<Stored<Value>[]>;
}

export async function allPages<Value>(store: RecordStore, pk: string, prefix?: string): Promise<Stored<Value>[]> {
  const pages = [await store.page<Value>(pk, { prefix })];
  for (let after = pages[0].next; after; after = pages[pages.length - 1].next) {
    pages.push(await store.page<Value>(pk, { prefix, after }));
  }
  return pages.flatMap(({ records }) => records);
}
