// PGlite computes on the thread that calls it, so it gets one of its own. A message is a statement, or null to close.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { PGlite, types } from '@electric-sql/pglite';
import { NodeFS } from '@electric-sql/pglite/nodefs';
import { flush, flushDescriptor, flushTree } from './flush.ts';

export type Statement = { text: string; values?: unknown[] } | null;
/** After a `fatal` answer the thread is gone. `state` is the SQLSTATE. */
export type Answer = { rows: unknown[] } | { error: string; state: string; fatal?: true };

const port = parentPort as MessagePort;

/** PGlite would go on after a PANIC, with a state that cannot be trusted. Only a new start recovers from the log. */
function die(error: string): never {
  const state = /no space left|quota|ENOSPC/i.test(error) ? '53100' : '58030';
  port.postMessage({ error, state, fatal: true } satisfies Answer);
  process.exit(1);
}

/** Emscripten's file system for Node. */
interface Mounted {
  NODEFS: {
    tryFSOperation(operation: () => void): void;
    stream_ops: { fsync?: (stream: { nfd: number }) => number };
  };
}

/** Emscripten leaves `fsync` to the file system, and that for Node has none. */
class FlushingFS extends NodeFS {
  override async init(...given: Parameters<NodeFS['init']>): ReturnType<NodeFS['init']> {
    const { emscriptenOpts: options } = await super.init(...given);
    const addFlush = (module: unknown) => {
      const { NODEFS } = module as Mounted;
      NODEFS.stream_ops.fsync = ({ nfd }) => {
        NODEFS.tryFSOperation(() => flushDescriptor(nfd));
        return 0;
      };
    };
    const printErr = (line: string) => /\b(FATAL|PANIC): /.test(line) && die(line);
    const onAbort = () => die('PostgreSQL aborted');
    return {
      emscriptenOpts: { ...options, preRun: [...(options.preRun ?? []), addFlush], printErr, onAbort },
    };
  }
}

async function open(folder: string): Promise<PGlite> {
  const dataDir = join(folder, 'postgres');
  // A first start that was killed leaves half a database, which holds nothing yet.
  const unfinished = join(folder, 'initializing');
  if (existsSync(unfinished)) rmSync(dataDir, { recursive: true, force: true });
  const isNew = !existsSync(dataDir);
  if (isNew) {
    writeFileSync(unfinished, '');
    flushTree(folder);
  }
  const database = await PGlite.create({
    fs: new FlushingFS(dataDir),
    // -F turns flushing off, and Emscripten's `fdatasync`, the default method, does nothing.
    startParams: [
      ...PGlite.defaultStartParams.filter((flag) => flag !== '-F'),
      '-c',
      'wal_sync_method=fsync',
    ],
    // PGlite's own conversions of bytes take over ten times as long. Its protocol sends them as they are, despite the type.
    serializers: { [types.BYTEA]: (bytes: Uint8Array) => bytes as unknown as string },
    parsers: { [types.BYTEA]: (text) => Buffer.from(text.slice(2), 'hex') },
  });
  if (isNew) {
    flushTree(dataDir);
    rmSync(unfinished);
    for (const path of [folder, dirname(folder)]) flush(path);
  }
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
    const { message, code = '' } = thrown as NodeJS.ErrnoException;
    return { error: message, state: code };
  }
}

/** Emscripten's errors have only its own number for the cause. */
const NO_SPACE = 51;
const fail = (thrown: unknown) =>
  die((thrown as { errno?: number }).errno === NO_SPACE ? 'No space left on device' : String(thrown));

const database = await open(workerData as string).catch(fail);
port.on(
  'message',
  (statement: Statement) => void answer(statement).then((reply) => port.postMessage(reply), fail),
);
port.postMessage({ rows: [] });
