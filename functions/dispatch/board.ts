import { once } from '../../shared/core/once.ts';
import type { Closure, LiveState, Position, UnitState } from '../../shared/dispatch/live.ts';
import { garrisonKey, newId } from '../stores/layout.ts';
import { MAX_CONDITIONS, type NewRecord, type RecordKey, type RecordStore } from '../stores/record-store.ts';
import type { Claim } from './incident.ts';

/** A unit's state, with what is needed to tell a late report from a new one. */
export interface UnitEntry extends UnitState {
  /** When its latest status report was made, if nothing has happened to it since. */
  reportedMs?: number;
  /** When today's figures were reported. */
  figuresMs?: number;
  /** The time on a report whose clock ran ahead of ours, by which a repeat of it is known. */
  aheadMs?: number;
}

/** The answer to a request that came with an Idempotency-Key. */
export interface Receipt extends Claim {
  answer: unknown;
}

/** Each kind of entry, with what it holds. An entry is one field, `<kind>:<id>`, whose value is JSON text. */
interface Entries {
  unit: UnitEntry;
  /** The id of the latest entry in the record of an open incident. */
  incident: string;
  /** The same for a closed one, until a later write has copied it to the archive. */
  closed: string;
  closure: Closure;
  /** The latest receipt in each of a few slots. */
  receipt: Receipt;
  /** Under `archived`: a text that changes whenever an incident leaves the board. */
  last: string;
  /** Under `swept`: the latest change to any unit whose entry has been swept away. */
  time: number;
  /** A record in the outbox that has not been collected yet. */
  alert: true;
  /** Under `incidents`: the number of the latest one. */
  count: number;
}

type Kind = keyof Entries;
type Fields = Record<string, unknown>;

const fieldOf = (kind: Kind, id: string): string => `${kind}:${id}`;
const keyOf = (garrison: string): RecordKey => garrisonKey(garrison, 'live#board');

/**
 * The truth about who holds each unit, as it was at one read. Changes gather here and are written in one update, which
 * succeeds only if every entry that it sets or relies on is still as it was read.
 */
export class Board implements LiveState {
  /** Empty unless they were asked for. They are not part of the board's record. */
  positions: ReadonlyMap<string, Position> = new Map();
  readonly #store: RecordStore;
  readonly #garrison: string;
  readonly #read: Fields;
  readonly #changes = new Map<string, string | undefined>();
  readonly #relied = new Set<string>();
  readonly #first: NewRecord[] = [];
  readonly #doubts: ((now: Board) => Promise<boolean>)[] = [];
  // In a storm the record is large, and a poll needs only its stamp. So entries are taken apart when first asked for.
  readonly #fields = once(() => Object.keys(this.#read));
  readonly #units = once(() => this.all('unit'));
  readonly #closures = once(() => [...this.all('closure').values()]);

  constructor(store: RecordStore, garrison: string, record: Fields) {
    this.#store = store;
    this.#garrison = garrison;
    this.#read = record;
  }

  static async read(store: RecordStore, garrison: string): Promise<Board> {
    return new Board(store, garrison, (await store.get<Fields>(keyOf(garrison))) ?? {});
  }

  get units(): ReadonlyMap<string, UnitEntry> {
    return this.#units();
  }

  get closures(): readonly Closure[] {
    return this.#closures();
  }

  /** Two boards with the same stamp hold the same entries. */
  get stamp(): string {
    return `${this.#read.revision ?? 0}-${this.#read.writeId ?? ''}`;
  }

  get bytes(): number {
    return Buffer.byteLength(JSON.stringify(this.#read));
  }

  all<K extends Kind>(kind: K): Map<string, Entries[K]> {
    const prefix = fieldOf(kind, '');
    const entries = new Map<string, Entries[K]>();
    for (const field of this.#fields()) {
      if (field.startsWith(prefix)) entries.set(field.slice(prefix.length), JSON.parse(String(this.#read[field])));
    }
    return entries;
  }

  /** As it was read, whatever has been set since. */
  get<K extends Kind>(kind: K, id: string): Entries[K] | undefined {
    const text = this.#read[fieldOf(kind, id)];
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  }

  /** What has been set since the read. Undefined for an entry that is to be removed. */
  changed<K extends Kind>(kind: K): Map<string, Entries[K] | undefined> {
    const prefix = fieldOf(kind, '');
    const changes = [...this.#changes].filter(([field]) => field.startsWith(prefix));
    return new Map(changes.map(([field, text]) => [field.slice(prefix.length), text && JSON.parse(text)]));
  }

  /** Undefined removes the entry. */
  set<K extends Kind>(kind: K, id: string, value: Entries[K] | undefined): void {
    this.overwrite(kind, id, value);
    this.rely(kind, id);
  }

  /** Like `set`, for a change that is right whatever another writer has done to the entry meanwhile. */
  overwrite<K extends Kind>(kind: K, id: string, value: Entries[K] | undefined): void {
    this.#changes.set(fieldOf(kind, id), value === undefined ? undefined : JSON.stringify(value));
  }

  /** Makes the write depend on an entry that it need not change. */
  rely(kind: Kind, id: string): void {
    this.#relied.add(fieldOf(kind, id));
  }

  /**
   * A record of the garrison's that is safely stored by the time the write takes effect. It can be left over from a
   * write that fails, so it must either be true already or count only once the board points to it.
   */
  putFirst(sk: string, value: object): void {
    this.#first.push({ key: garrisonKey(this.#garrison, sk), value });
  }

  /** If the write is refused, `tookEffect` looks at the board as it then is, and says whether it went through even so. */
  ifRefused(tookEffect: (now: Board) => Promise<boolean>): void {
    this.#doubts.push(tookEffect);
  }

  /** False when another writer got there first. */
  async write(): Promise<boolean> {
    if (this.#changes.size === 0) return true;
    const writeId = newId(Date.now());
    const isLarge = new Set([...this.#relied, ...this.#changes.keys()]).size > MAX_CONDITIONS;
    if (await (isLarge ? this.#replace(writeId) : this.#update(writeId))) return true;
    // The store repeats a write whose answer was lost, and the repeat then fails on the work of the first.
    const now = await Board.read(this.#store, this.#garrison);
    if (now.#read.writeId === writeId) return true;
    return (await Promise.all(this.#doubts.map((tookEffect) => tookEffect(now)))).includes(true);
  }

  async #update(writeId: string): Promise<boolean> {
    const when = [...this.#relied].map((field) => ({ field, is: this.#read[field] as string | undefined }));
    const change = { set: { ...Object.fromEntries(this.#changes), writeId }, add: [{ field: 'revision', amount: 1 }] };
    const options = { when, first: this.#first, keyOnly: true };
    return (await this.#store.update(keyOf(this.#garrison), change, options)) !== undefined;
  }

  /** With too many entries to give each a condition, the write succeeds only if nothing on the board has changed. */
  #replace(writeId: string): Promise<boolean> {
    const revision = this.#read.revision as number | undefined;
    const record = { ...this.#read, ...Object.fromEntries(this.#changes), writeId, revision: (revision ?? 0) + 1 };
    const when = [{ field: 'revision', is: revision }];
    return this.#store.put(keyOf(this.#garrison), record, { when, first: this.#first });
  }
}
