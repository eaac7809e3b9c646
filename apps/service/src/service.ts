import type { Logger } from 'pino';
import { Computer } from './compute/computer.ts';
import type { Context } from './context.ts';
import { createApp, REQUEST_SECONDS } from './http/app.ts';
import { createMetrics } from './metrics.ts';
import { performTask } from './queue/perform.ts';
import { Runner } from './queue/runner.ts';
import { TaskQueue } from './queue/task-queue.ts';
import type { Settings } from './settings.ts';
import { openEmbeddedDatabase } from './storage/embedded-database.ts';
import { aloneAtStart, migrate } from './storage/migrations.ts';
import { openSharedDatabase } from './storage/shared-database.ts';
import { deleteAbandonedUploads } from './storage/uploads.ts';

/** No request lasts this long, so an upload that has been idle for longer lost its process. */
const ABANDONED_SECONDS = 2 * REQUEST_SECONDS;

/** Starts what the role asks for. Returns the function that drains and stops it. */
export async function startService(
  settings: Settings,
  log: Logger,
  onCrash: (error: Error) => void,
): Promise<() => Promise<void>> {
  const { role, host, port, threads } = settings;
  const database =
    settings.database === undefined
      ? await openEmbeddedDatabase(settings.data, onCrash)
      : openSharedDatabase(settings.database);
  const queue = new TaskQueue(database, log);
  await aloneAtStart(database, async () => {
    await migrate(database);
    await queue.start();
  });
  await deleteAbandonedUploads(database, database.exclusive ? 0 : ABANDONED_SECONDS);
  const sweeper = setInterval(() => {
    deleteAbandonedUploads(database, ABANDONED_SECONDS).catch((err: unknown) =>
      log.warn({ err }, 'uploads not swept'),
    );
  }, 1000 * ABANDONED_SECONDS);

  const calls: Context = {
    settings,
    log,
    database,
    queue,
    metrics: createMetrics(database),
    computer: new Computer(settings),
  };
  const jobs: Context = { ...calls, computer: new Computer(settings) };
  const app = port === undefined ? undefined : await createApp(calls);
  const url = await app?.listen({ host, port });
  const runner =
    role === 'api' ? undefined : new Runner(queue, (task) => performTask(jobs, task), threads, log);
  log.info({ url, role, threads, data: database.exclusive ? settings.data : undefined }, 'ready');

  return async () => {
    clearInterval(sweeper);
    await Promise.all([app?.close(), runner?.drain()]);
    await Promise.all([calls.computer.close(), jobs.computer.close(), queue.stop()]);
    await database.close();
  };
}
