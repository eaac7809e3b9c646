import { once } from 'node:events';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { inTransaction, type Database, type Queryable } from './database.ts';
import { lockFolder } from './folder-lock.ts';
import type { Answer, Statement } from './pglite-thread.ts';

/** PGlite has no background processes, so the write-ahead log and dead rows are cleared after this many statements. */
const STATEMENTS_BETWEEN_CLEANINGS = 2000;

/** PGlite in `folder`. `onCrash` is called if its thread dies, after which no query is answered. */
export async function openEmbeddedDatabase(
  folder: string,
  onCrash: (error: Error) => void,
): Promise<Database> {
  const unlock = await lockFolder(folder);
  const thread = new Worker(new URL('pglite-thread.js', import.meta.url), { workerData: resolve(folder) });
  await once(thread, 'message');
  thread.on('error', onCrash);

  let statements = 0;
  async function send(statement: Statement): Promise<unknown[]> {
    statements++;
    thread.postMessage(statement);
    const [answer] = (await once(thread, 'message')) as [Answer];
    if ('error' in answer) throw new Error(answer.error);
    return answer.rows;
  }
  const connection: Queryable = {
    query: <Row>(text: string, values?: unknown[]) => send({ text, values }) as Promise<Row[]>,
  };

  async function cleanIfDue(): Promise<void> {
    if (statements < STATEMENTS_BETWEEN_CLEANINGS) return;
    statements = 0;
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
