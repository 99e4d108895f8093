import Database from 'libsql';
import { diskFullOr, isLackOfRoom } from './disk-full.ts';

type Parameter = string | number;

/** With no write to show that there is room again, a refusal is believed for this long. */
const FULL_FOR_MS = 60_000;

export const sqliteCodeOf = (error: unknown): string => String((error as { code?: unknown }).code);

/** One connection to a SQLite file, in WAL mode, which syncs every transaction to the disk before it returns. */
export class SqliteFile {
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  #fullUntilMs = 0;

  constructor(path: string) {
    this.#database = new Database(path);
    // The wait is for a backup tool that has the file open. A Mac reaches the disk itself only with fullfsync.
    this.exec(
      'PRAGMA busy_timeout = 2000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON',
    );
    // Callers' details that have been erased must not stay behind in free pages.
    this.exec('PRAGMA secure_delete = ON');
  }

  /** Whether the latest write found no room. A quota shows only in this way. */
  get isFull(): boolean {
    return performance.now() < this.#fullUntilMs;
  }

  exec(sql: string): void {
    this.#database.exec(sql);
  }

  row<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.#using(sql, (statement) => statement.get(parameters) as Row | undefined);
  }

  rows<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.#using(sql, (statement) => statement.all(parameters) as Row[]);
  }

  run(sql: string, ...parameters: Parameter[]): void {
    this.#using(sql, (statement) => statement.run(parameters));
  }

  begin(): void {
    this.#checkOpen();
    try {
      this.exec('BEGIN IMMEDIATE');
    } catch (error) {
      throw this.undo(error);
    }
  }

  commit(): void {
    this.#checkOpen();
    this.exec('COMMIT');
    this.#fullUntilMs = 0;
  }

  /** Ends the transaction in which this error arose, and gives the error to report. */
  undo(error: unknown): unknown {
    if (isLackOfRoom(error)) this.#fullUntilMs = performance.now() + FULL_FOR_MS;
    try {
      // After some errors, such as a full disk, SQLite has rolled back by itself.
      if (this.#database.open && this.#database.inTransaction) this.exec('ROLLBACK');
    } catch (worse) {
      return worse;
    }
    return diskFullOr(error);
  }

  close(): void {
    if (!this.#database.open) return;
    try {
      // libsql keeps the file open until its statements are collected, so nothing is left for it to do then.
      if (this.#database.inTransaction) this.exec('ROLLBACK');
      this.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // The disk may be full. The next start reads the log.
    }
    this.#statements.clear();
    this.#database.close();
  }

  /** libsql can abort the whole process if a closed database is used. */
  #checkOpen(): void {
    if (!this.#database.open) throw new Error('The database has been closed.');
  }

  #using<Result>(sql: string, use: (statement: Database.Statement) => Result): Result {
    this.#checkOpen();
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    // In libsql a statement that has failed goes on failing, so it is kept only once it has worked.
    this.#statements.delete(sql);
    const result = use(statement);
    this.#statements.set(sql, statement);
    return result;
  }
}
