import { once } from 'node:events';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { MEBIBYTE } from '../limits.ts';
import { inTransaction, type Database, type Queryable } from './database.ts';
import { lockFolder } from './folder-lock.ts';
import type { Answer, Statement } from './pglite-thread.ts';

/** PGlite has no background processes, so its write-ahead log and dead rows are cleared after this much use. */
const BETWEEN_CLEANINGS = { statements: 2000, bytes: 128 * MEBIBYTE };

/** PGlite in `folder`. `onCrash` is called if its thread dies, after which no query is answered. */
export async function openEmbeddedDatabase(
  folder: string,
  onCrash: (error: Error) => void,
): Promise<Database> {
  const unlock = await lockFolder(folder);
  const thread = new Worker(new URL('pglite-thread.js', import.meta.url), { workerData: resolve(folder) });
  await once(thread, 'message');
  thread.on('error', onCrash);

  let use = { statements: 0, bytes: 0 };
  async function send(statement: Statement): Promise<unknown[]> {
    use.statements++;
    for (const value of statement?.values ?? []) if (value instanceof Uint8Array) use.bytes += value.length;
    thread.postMessage(statement);
    const [answer] = (await once(thread, 'message')) as [Answer];
    if ('error' in answer) throw new Error(answer.error);
    return answer.rows;
  }
  const connection: Queryable = {
    query: <Row>(text: string, values?: unknown[]) => send({ text, values }) as Promise<Row[]>,
  };

  async function cleanIfDue(): Promise<void> {
    if (use.statements < BETWEEN_CLEANINGS.statements && use.bytes < BETWEEN_CLEANINGS.bytes) return;
    use = { statements: 0, bytes: 0 };
    await connection.query('vacuum (analyze)');
    await connection.query('checkpoint');
  }

  // There is one connection, so its users take turns.
  let turn: Promise<unknown> = Promise.resolve();
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = turn.then(cleanIfDue).then(work);
    turn = result.catch(() => undefined);
    return result;
  }

  return {
    exclusive: true,
    query: (text, values) => inTurn(() => connection.query(text, values)),
    transaction: (work) => inTurn(() => inTransaction(connection, work)),
    async close() {
      await inTurn(() => send(null));
      await thread.terminate();
      unlock();
    },
  };
}
