import { AsyncLocalStorage } from 'node:async_hooks';
import type { SqliteFile } from './sqlite-file.ts';

/*
 * Syncing the disk is the dearest part of a dispatch, so actions that arrive together share one transaction. Each sees
 * the writes of those before it, and none is answered until all are on the disk. Nobody else ever sees a write that a
 * power cut could still undo: any other reader of those records, and any other writer, commits the transaction first.
 */

/** More would save little, and keep the first of them waiting. */
const MOST_WRITES = 8;
/** For when one of them is held up, such as by a plan that is being loaded. */
const LONGEST_WAIT_MS = 25;

interface Transaction {
  partitions: Set<string>;
  writes: number;
  failure?: { error: unknown };
  timer?: NodeJS.Timeout;
  ended: Promise<void>;
  end: () => void;
}

/** A piece of work that shares commits, with the transactions that it has read from or written to. */
interface Sharer {
  transactions: Set<Transaction>;
  isDone: boolean;
}

function checkNoneFailed({ transactions }: Sharer): void {
  for (const { failure } of transactions) if (failure) throw failure.error;
}

/** Decides when the writes to one file are committed. */
export class Commits {
  readonly #file: SqliteFile;
  readonly #sharers = new AsyncLocalStorage<Sharer>();
  #open: Transaction | undefined;
  #working = 0;

  constructor(file: SqliteFile) {
    this.#file = file;
  }

  /** Starts the work at once. Its outcome is held back until all that it wrote or saw is on the disk, and fails if that fails. */
  async share<Result>(work: () => Promise<Result>): Promise<Result> {
    const sharer: Sharer = { transactions: new Set(), isDone: false };
    this.#working++;
    try {
      return await this.#sharers.run(sharer, work);
    } finally {
      sharer.isDone = true;
      if (--this.#working === 0 && this.#open) this.#commit(this.#open);
      for (const { ended } of sharer.transactions) await ended;
      checkNoneFailed(sharer);
    }
  }

  beforeReading(partition: string): void {
    const open = this.#open;
    if (!open?.partitions.has(partition)) return;
    const sharer = this.#sharer();
    if (sharer) sharer.transactions.add(open);
    else this.#commit(open);
  }

  /** All or nothing. Outside `share`, it is on the disk when this returns. */
  write(partitions: readonly string[], runStatements: () => void): void {
    const sharer = this.#sharer();
    // Its decision may rest on writes that have been undone.
    if (sharer) checkNoneFailed(sharer);
    const open = this.#open ?? this.#begin();
    sharer?.transactions.add(open);
    for (const partition of partitions) open.partitions.add(partition);
    this.#orUndo(open, runStatements);
    open.writes++;
    if (!sharer || open.writes === MOST_WRITES) this.#commit(open);
    else open.timer ??= setTimeout(() => this.#commit(open), LONGEST_WAIT_MS);
    if (open.failure) throw open.failure.error;
  }

  /** Work that a sharer started and did not wait for is on its own. */
  #sharer(): Sharer | undefined {
    const sharer = this.#sharers.getStore();
    return sharer?.isDone ? undefined : sharer;
  }

  #begin(): Transaction {
    this.#file.begin();
    let end = (): void => undefined;
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.#open = { partitions: new Set(), writes: 0, ended, end };
    return this.#open;
  }

  #commit(transaction: Transaction): void {
    if (this.#open !== transaction) return;
    this.#orUndo(transaction, () => this.#file.commit());
    this.#close(transaction);
  }

  #orUndo(transaction: Transaction, step: () => void): void {
    try {
      step();
    } catch (error) {
      transaction.failure = { error: this.#file.undo(error) };
      this.#close(transaction);
    }
  }

  #close(transaction: Transaction): void {
    this.#open = undefined;
    clearTimeout(transaction.timer);
    transaction.end();
  }
}
