import { session } from 'ratio-uncertainty/internal/session';
import { PRESETS } from 'ratio-uncertainty/internal/simulation';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import {
  asJson,
  expectEachFileOnce,
  expectProblem,
  QUERY,
  serviceForTest,
  sessionFiles,
  spot,
  spots,
} from './support/fixtures.ts';
import { runSql, skipsPostgres, startPostgres } from './support/postgres.mjs';
import { formOf } from './support/service.mjs';

describe.skipIf(skipsPostgres())('on a PostgreSQL server', () => {
  let postgres;
  beforeAll(async () => (postgres = await startPostgres()) && undefined);
  afterAll(() => postgres?.remove());

  const start = (url, role, ...args) =>
    serviceForTest(['--database', url, '--role', role, '--threads', '1', ...args]);
  const startWorker = (url) => start(url, 'worker', '--log-level', 'debug');
  const retriesOf = async (worker) =>
    Number(
      /^ratio_uncertainty_task_retries_total (\d+)/m.exec(await (await worker.fetch('/metrics')).text())[1],
    );

  /** Keeps every worker from a table, so that a test can act while each has a task in hand. */
  async function holdWorkers(url, table = 'pieces') {
    const client = new pg.Client(url).on('error', () => undefined);
    onTestFinished(() => client.end());
    await client.connect();
    await client.query(`begin; lock table ratio_uncertainty.${table}`);
    return () => client.query('rollback');
  }

  test('two workers share a job, and one finishes what the other held when it was killed', async () => {
    const url = await postgres.createDatabase();
    const [api, victim, survivor] = await Promise.all([
      start(url, 'api'),
      startWorker(url),
      startWorker(url),
    ]);
    const release = await holdWorkers(url);
    const taken = Promise.all([victim, survivor].map((worker) => worker.logs('task taken')));
    const id = await api.submit(QUERY, formOf(spots(200)));
    await taken;
    await victim.stop('SIGKILL');
    await release();
    await expectEachFileOnce(api, id, 200);
    expect(await retriesOf(survivor)).toBeGreaterThan(0);
    await expectProblem(survivor.fetch('/v1/jobs'), 404, 'ROUTE_NOT_FOUND');

    const files = sessionFiles('glass');
    const options = { standard: 'NIST610', internalStandard: 'Ca43', internalContent: '60000ppm' };
    const result = await api.resultOf(
      await api.submit('', formOf(files, { options: JSON.stringify(options) })),
    );
    expect(result).toEqual(await asJson(session(files, options)));
  });

  test('a job finishes after a crash of the database, which no process needs a restart for', async () => {
    const url = await postgres.createDatabase();
    const service = await start(url, 'all', '--log-level', 'debug');
    await holdWorkers(url);
    const taken = service.logs('task taken');
    const id = await service.submit(QUERY, formOf(spots(100)));
    await taken;
    await postgres.crash();
    try {
      await expectProblem(service.fetch(`/v1/jobs/${id}`), 503, 'DATABASE_UNAVAILABLE');
      await expectProblem(service.post(`/v1/jobs?${QUERY}`, spot.bytes), 503, 'DATABASE_UNAVAILABLE');
      await expectProblem(service.fetch('/readyz'), 503, 'DATABASE_UNAVAILABLE');
      for (const path of ['/healthz', '/metrics']) expect((await service.fetch(path)).status).toBe(200);
      expect((await service.post(`/v1/analyze?${QUERY}`, spot.bytes)).status).toBe(200);
      await expect(start(url, 'all')).rejects.toThrow('The database cannot be reached');
    } finally {
      await postgres.start();
    }
    await expectEachFileOnce(service, id, 100);
  });

  test('the depth of the queue is limited across processes, and refused or deleted files are not kept', async () => {
    const url = await postgres.createDatabase();
    const apis = await Promise.all([1, 2].map(() => start(url, 'api', '--max-queue', '3')));
    const answers = await Promise.all(
      spots(8).map((_, i) => apis[i % 2].post(`/v1/jobs?${QUERY}`, spot.bytes)),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([202, 202, 202, 429, 429, 429, 429, 429]);
    await expectProblem(
      answers.find(({ ok }) => !ok),
      429,
      'QUEUE_FULL',
      '--max-queue',
    );

    const { jobs } = await apis[1].json('/v1/jobs?state=queued');
    await expectProblem(apis[0].fetch(`/v1/jobs/${jobs[0].id}/result`), 409, 'JOB_NOT_DONE', 'queued');
    for (const { id } of jobs) await apis[0].fetch(`/v1/jobs/${id}`, { method: 'DELETE' });
    await expect
      .poll(() => runSql(url, 'select name from ratio_uncertainty.files'), { timeout: 30_000 })
      .toEqual([]);
  });

  test('a worker renews the lease of a task that takes long', async () => {
    const url = await postgres.createDatabase();
    const api = await start(url, 'api');
    const id = await api.submit(QUERY, formOf(spots(1)));
    const release = await holdWorkers(url, 'files');
    await startWorker(url);
    const starts = new Set();
    const countStarts = async () => {
      const text =
        "select started_on from ratio_uncertainty_queue.job where state = 'active' and retry_count = 0";
      for (const row of await runSql(url, text)) starts.add(row.started_on.getTime());
      return starts.size;
    };
    await expect.poll(countStarts, { timeout: 60_000, interval: 300 }).toBeGreaterThan(1);
    await release();
    await expectEachFileOnce(api, id, 1);
  });

  test('a call is stopped at the time limit', async () => {
    const api = await start(await postgres.createDatabase(), 'api', '--max-seconds', '1');
    const body = JSON.stringify({ ...Object.values(PRESETS)[0], sweeps: 3000 });
    await expectProblem(
      api.post('/v1/simulate?replicates=1000000', body),
      422,
      'TIME_LIMIT',
      '--max-seconds',
    );
  });
});
