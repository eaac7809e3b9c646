import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { MEBIBYTE } from '../limits.ts';
import {
  CONNECTION_FAILURE,
  type Database,
  databaseError,
  inTransaction,
  type Queryable,
} from './database.ts';
import { lockFolder } from './folder-lock.ts';
import type { Answer, Statement } from './pglite-thread.ts';

/** PGlite has no background processes, so its write-ahead log and dead rows are cleared after this much use. */
const BETWEEN_CLEANINGS = { statements: 2000, bytes: 128 * MEBIBYTE };
/** A start takes about a second of work, so one that failed is not repeated at once. */
const RESTART_MILLISECONDS = 3000;

/** One run of PGlite. Once it has a `fault`, it fails every statement with that. */
class Instance implements Queryable {
  fault?: { error: Error; time: number };
  readonly started: Promise<unknown>;
  private readonly thread: Worker;
  private use = { statements: 0, bytes: 0 };
  private waiting?: { resolve(rows: unknown[]): void; reject(error: Error): void };

  constructor(folder: string) {
    this.thread = new Worker(new URL('pglite-thread.js', import.meta.url), { workerData: resolve(folder) });
    this.started = this.answer();
    const fail = (error: Error) => {
      this.fault ??= { error, time: Date.now() };
      this.waiting?.reject(this.fault.error);
    };
    this.thread.on('message', (answer: Answer) => {
      if ('rows' in answer) this.waiting?.resolve(answer.rows);
      else if (answer.fatal) fail(databaseError(answer.error, answer.state));
      else this.waiting?.reject(databaseError(answer.error, answer.state));
    });
    this.thread.on('error', ({ message }: Error) => fail(databaseError(message, CONNECTION_FAILURE)));
    this.thread.on('exit', () => fail(databaseError('Its thread ended.', CONNECTION_FAILURE)));
  }

  query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    this.use.statements++;
    for (const value of values ?? []) if (value instanceof Uint8Array) this.use.bytes += value.length;
    return this.send({ text, values }) as Promise<Row[]>;
  }

  /** What cannot be cleaned now, as on a full disk, is no reason to refuse the next statement. */
  async cleanIfDue(): Promise<void> {
    if (this.use.statements < BETWEEN_CLEANINGS.statements && this.use.bytes < BETWEEN_CLEANINGS.bytes)
      return;
    this.use = { statements: 0, bytes: 0 };
    for (const text of ['vacuum (analyze)', 'checkpoint']) await this.query(text).catch(() => undefined);
  }

  /** If it cannot close in order, the next start recovers from the log. */
  async close(): Promise<void> {
    await this.send(null).catch(() => undefined);
    await this.thread.terminate();
  }

  private send(statement: Statement): Promise<unknown[]> {
    if (this.fault) return Promise.reject(this.fault.error);
    this.thread.postMessage(statement);
    return this.answer();
  }

  private answer(): Promise<unknown[]> {
    return new Promise((resolve, reject) => (this.waiting = { resolve, reject }));
  }
}

/** PGlite in `folder`. When it stops, as PostgreSQL does if it cannot write its log, it is started again. */
export async function openEmbeddedDatabase(folder: string): Promise<Database> {
  const unlock = await lockFolder(folder);
  let instance = new Instance(folder);
  await instance.started;

  async function prepare(): Promise<Instance> {
    if (instance.fault && Date.now() - instance.fault.time > RESTART_MILLISECONDS) {
      await instance.close();
      instance = new Instance(folder);
      await instance.started;
    }
    await instance.cleanIfDue();
    return instance;
  }

  // There is one connection, so its users take turns.
  const alone = pLimit(1);
  const inTurn = <Result>(work: (connection: Queryable) => Promise<Result>) =>
    alone(() => prepare().then(work));

  return {
    exclusive: true,
    query: (text, values) => inTurn((connection) => connection.query(text, values)),
    transaction: (work) => inTurn((connection) => inTransaction(connection, work)),
    async close() {
      await alone(() => instance.close());
      unlock();
    },
  };
}
