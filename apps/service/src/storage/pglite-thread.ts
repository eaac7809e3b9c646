// PGlite computes on the thread that calls it, so it gets one of its own. A message is a statement, or null to close.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { PGlite, types } from '@electric-sql/pglite';

export type Statement = { text: string; values?: unknown[] } | null;
export type Answer = { rows: unknown[] } | { error: string };

async function open(folder: string): Promise<PGlite> {
  const dataDir = join(folder, 'postgres');
  // A first start that was killed leaves half a database, which holds nothing yet.
  const unfinished = join(folder, 'initializing');
  if (existsSync(unfinished)) rmSync(dataDir, { recursive: true, force: true });
  if (!existsSync(dataDir)) writeFileSync(unfinished, '');
  const database = await PGlite.create({
    dataDir,
    // PGlite's own conversions of bytes take over ten times as long.
    serializers: {
      [types.BYTEA]: (bytes: Uint8Array) =>
        `\\x${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex')}`,
    },
    parsers: { [types.BYTEA]: (text) => Buffer.from(text.slice(2), 'hex') },
  });
  rmSync(unfinished, { force: true });
  return database;
}

async function answer(statement: Statement): Promise<Answer> {
  if (statement === null) return database.close().then(() => ({ rows: [] }));
  const { text, values } = statement;
  try {
    const result = values ? await database.query(text, values) : (await database.exec(text)).at(-1);
    return { rows: result?.rows ?? [] };
  } catch (thrown) {
    // A script with its own BEGIN would leave the only connection in a failed transaction.
    if (!values) await database.exec('rollback');
    return { error: (thrown as Error).message };
  }
}

const port = parentPort as MessagePort;
const database = await open(workerData as string);
port.on('message', (statement: Statement) => void answer(statement).then((reply) => port.postMessage(reply)));
port.postMessage({ rows: [] });
