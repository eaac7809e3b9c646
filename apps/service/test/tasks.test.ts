import { buffer } from 'node:stream/consumers';
import { PGlite } from '@electric-sql/pglite';
import { pino } from 'pino';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Computer, FatalWork } from '../src/compute/computer.ts';
import compute from '../src/compute/thread.ts';
import { createMetrics } from '../src/metrics.ts';
import { performTask } from '../src/queue/perform.ts';
import { Runner } from '../src/queue/runner.ts';
import { submitJob } from '../src/queue/submit.ts';
import { TaskQueue } from '../src/queue/task-queue.ts';
import { inTransaction } from '../src/storage/database.ts';
import { findJob } from '../src/storage/jobs.ts';
import { migrate } from '../src/storage/migrations.ts';
import { resultJson } from '../src/storage/results.ts';
import { deleteAbandonedUploads, inputSizes, UploadWriter } from '../src/storage/uploads.ts';
import { dataFolder, OPTIONS, sessionFiles, spot, spots } from './support/fixtures.ts';

const computerOf = (methods, threads = 1) => Object.assign(new Computer({ threads }), methods);

// The steps of the queue are taken by hand here, to bring about what real processes do only by chance.
let context, database, pglite, removeFolder;
beforeAll(async () => {
  pglite = await PGlite.create(`${await dataFolder((remove) => (removeFolder = remove))}/postgres`);
  database = {
    exclusive: true,
    query: async (text, values) =>
      (values ? await pglite.query(text, values) : (await pglite.exec(text)).at(-1)).rows,
    transaction: (work) => inTransaction(database, work),
  };
  await migrate(database);
  const log = pino({ enabled: false });
  const queue = new TaskQueue(database);
  await queue.start();
  context = {
    database,
    queue,
    log,
    settings: { maxQueue: 9 },
    metrics: createMetrics(database),
    computer: computerOf({ run: compute }),
  };
});
afterAll(async () => {
  await pglite.close();
  removeFolder();
});

async function upload(files) {
  const writer = new UploadWriter(database);
  for (const file of files) await writer.add('input', file);
  await writer.flush();
  return writer.id;
}

async function runJob(files, options, perform) {
  const command = options.standard ? 'session' : 'analyze';
  let job = await submitJob(context, { upload: await upload(files), total: files.length, command, options });
  while (!job.finishedAt) {
    const task = await context.queue.take();
    if (task) await perform(task);
    job = await findJob(database, job.id);
  }
  return job.error ? job : JSON.parse(await buffer(resultJson(database, job)));
}

const crashingWhen = (isFatal) => (task) => {
  const failing = (error) => (work) =>
    isFatal(work) && !work.abandoned ? Promise.reject(error) : compute(work);
  const computer = computerOf({
    run: failing(new Error('ended')),
    runApart: failing(new FatalWork('out of memory')),
  });
  return performTask({ ...context, computer }, task);
};
const namesOf = (rows) => rows.map(({ file }) => file);

test('a task that two workers finish counts once', async () => {
  const { analyses } = await runJob(spots(33), OPTIONS, async (task) => {
    await performTask(context, task);
    await performTask(context, task);
  });
  expect(namesOf(analyses)).toEqual(spots(33).map(({ name }) => name));
});

test('a file that kills its thread is one failure row, and its chunk is saved', async () => {
  const result = await runJob(
    spots(4),
    OPTIONS,
    crashingWhen(({ inputs }) => inputs.some(({ name }) => name === 'spot 1.csv')),
  );
  expect(result.failures).toEqual([
    { file: 'spot 1.csv', code: 'WORKER_CRASHED', message: expect.stringContaining('out of memory') },
  ]);
  expect(namesOf(result.analyses)).toEqual(['spot 2.csv', 'spot 3.csv', 'spot 4.csv']);
  expect(result.provenance.inputs).toHaveLength(4);
});

test('a task is never given up for being interrupted, but is done apart', async () => {
  let deaths = 0;
  const result = await runJob(spots(3), OPTIONS, async (task) => {
    if (deaths === 9) return performTask({ ...context, computer: computerOf({ runApart: compute }) }, task);
    deaths++;
    await new TaskQueue(database).start();
  });
  expect([result.failures, result.analyses.length]).toEqual([[], 3]);
});

test('no file is blamed while no worker can start, or when only its thread ends', async () => {
  const broken = () => Promise.reject(new Error('Cannot find module'));
  const result = await runJob(spots(1), OPTIONS, async (task) => {
    const performWith = (runApart) =>
      performTask({ ...context, computer: computerOf({ run: broken, runApart }) }, task);
    await expect(performWith(broken)).rejects.toThrow('Cannot find module');
    await performWith(compute);
  });
  expect([result.failures, result.analyses.length]).toEqual([[], 1]);
});

test('a session outlives a fatal file, and fails when its combining is fatal', async () => {
  const files = [...sessionFiles('zircon'), spot];
  const result = await runJob(
    files,
    { standard: '91500' },
    crashingWhen(({ inputs }) => inputs.some(({ name }) => name === spot.name)),
  );
  expect([result.spots.length, namesOf(result.failures)]).toEqual([25, [spot.name]]);
  const job = await runJob(
    files,
    { standard: '91500' },
    crashingWhen(({ step }) => step === 'combine'),
  );
  expect(job).toMatchObject({ state: 'failed', error: { code: 'WORKER_CRASHED' } });
});

test('a worker fetches one task ahead, whose time starts only when a thread is free', async () => {
  const started = [];
  const run = (work) => new Promise((resolve) => started.push(() => resolve(compute(work))));
  const files = spots(4 * 32);
  const { id } = await submitJob(context, {
    upload: await upload(files),
    total: files.length,
    command: 'analyze',
    options: OPTIONS,
  });
  const computer = computerOf({ run }, 2);
  const runner = new Runner({ ...context, computer, settings: { threads: 2 } });
  await expect.poll(() => computer.inTurn.pendingCount, { timeout: 20_000 }).toBe(1);
  const taken = await database.query("select from ratio_uncertainty_queue.job where state = 'active'");
  expect([started.length, taken.length]).toEqual([2, 3]);
  for (let done = 0; done < 4; done++) {
    await expect.poll(() => started.length, { timeout: 20_000 }).toBeGreaterThan(done);
    started[done]();
  }
  await runner.drain();
  expect(await findJob(database, id)).toMatchObject({ state: 'done', processed: 128, failures: 0 });
});

test('an upload that no job took is swept once it has been idle', async () => {
  const [abandoned, used] = [await upload([spot]), await upload([spot])];
  await submitJob(context, { upload: used, total: 1, command: 'analyze', options: OPTIONS });
  await deleteAbandonedUploads(database, 3600);
  expect(await inputSizes(database, abandoned)).toHaveLength(1);
  await deleteAbandonedUploads(database, 0);
  expect([await inputSizes(database, abandoned), await inputSizes(database, used)]).toEqual([
    [],
    [spot.bytes.length],
  ]);
});

test('each migration is applied once, a failed one not at all, and later data is refused', async () => {
  const later = ['never run', 'never run', 'create table added (n integer)'];
  await expect(migrate(database, [...later, 'not sql'])).rejects.toThrow('syntax');
  await migrate(database, later);
  await migrate(database, later);
  await expect(migrate(database)).rejects.toThrow('has version 3, and this release reads up to 2');
});
