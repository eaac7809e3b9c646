import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  dataFolder,
  expectEachFileOnce,
  expectProblem,
  QUERY,
  serviceForTest,
  spots,
} from './support/fixtures.ts';
import { runSql, skipsPostgres, startPostgres } from './support/postgres.mjs';
import { formOf } from './support/service.mjs';
import { smallDisk } from './support/small-disk.ts';

const onServer = test.skipIf(skipsPostgres());
const PATIENTLY = { timeout: 30_000, interval: 200 };

function diskFor({ skip }, folder = undefined) {
  const disk = smallDisk(300, folder);
  if (!disk) skip('mounting a small disk needs Linux and root');
  onTestFinished(() => disk.remove());
  return disk;
}

async function postgresFor(options) {
  const postgres = await startPostgres(options);
  onTestFinished(() => postgres.remove());
  return { postgres, url: await postgres.createDatabase() };
}

/** What `/readyz` or a job gives as the reason. A database that has stopped can tell it only in a refusal. */
async function reasonAt(service, path) {
  const { waiting, detail } = await service.json(path);
  return waiting?.message ?? detail ?? 'none';
}

async function expectWaiting(service, id, cause) {
  for (const path of ['/readyz', `/v1/jobs/${id}`])
    await expect.poll(() => reasonAt(service, path), PATIENTLY).toMatch(cause);
  expect((await service.fetch('/healthz')).status).toBe(200);
}

async function expectRecovery(service, id, count) {
  await expectEachFileOnce(service, id, count);
  expect(await service.json(`/v1/jobs/${id}`)).toMatchObject({ failures: 0, waiting: null });
  await expect.poll(async () => (await service.fetch('/readyz')).status, PATIENTLY).toBe(200);
}

test('on the embedded database, a job waits out a full disk, even one that stops the database', async (context) => {
  const disk = diskFor(context);
  const logDisk = diskFor(context, join(disk.folder, 'postgres/pg_wal'));
  cpSync(await dataFolder(), disk.folder, { recursive: true });
  const service = await serviceForTest(['--data', disk.folder, '--threads', '1']);
  const id = await service.submit(QUERY, formOf(spots(600)));
  service.signal('SIGSTOP');
  disk.fill();
  service.signal('SIGCONT');
  await expectWaiting(service, id, /disk is full/);
  const large = randomBytes(4 << 20);
  await expectProblem(service.post(`/v1/jobs?${QUERY}`, large), 503, 'DATABASE_UNAVAILABLE', 'disk is full');
  disk.free();
  await expectRecovery(service, id, 600);

  // PostgreSQL does not survive a log that it cannot write.
  const hasPanicked = () => service.log.some(({ err }) => err?.message.includes('PANIC'));
  const second = await service.submit(QUERY, formOf(spots(600)));
  logDisk.fill();
  let answer;
  for (let attempt = 0; attempt < 40 && !hasPanicked(); attempt++)
    answer = await service.post(`/v1/jobs?${QUERY}`, large);
  expect(hasPanicked()).toBe(true);
  await expectProblem(answer, 503, 'DATABASE_UNAVAILABLE', 'disk is full');
  logDisk.free();
  await expectRecovery(service, second, 600);
});

onServer('on a server, a job waits out a full disk', async (context) => {
  const disk = diskFor(context);
  const { url } = await postgresFor({ parent: disk.folder });
  const api = await serviceForTest(['--database', url, '--role', 'api']);
  const worker = await serviceForTest(['--database', url, '--role', 'worker', '--threads', '1']);
  worker.signal('SIGSTOP');
  const id = await api.submit(QUERY, formOf(spots(100)));
  disk.fill();
  worker.signal('SIGCONT');
  await expectWaiting(api, id, /disk is full/);
  expect((await worker.fetch('/readyz')).status).toBe(503);
  disk.free();
  await expectRecovery(api, id, 100);
});

onServer('on a server, a job waits while results cannot be stored, and while all is read-only', async () => {
  const { url } = await postgresFor();
  const api = await serviceForTest(['--database', url, '--role', 'api']);
  await runSql(
    url,
    `create function refuse() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
     create trigger refuse before insert on ratio_uncertainty.pieces execute function refuse()`,
  );
  const id = await api.submit(QUERY, formOf(spots(3)));
  // As if it had gone on for hours.
  await runSql(url, 'update ratio_uncertainty_queue.job set retry_count = 5000');
  await serviceForTest(['--database', url, '--role', 'worker', '--threads', '1']);
  await expect.poll(() => reasonAt(api, `/v1/jobs/${id}`), PATIENTLY).toMatch(/disk is full/);

  const setReadOnly = async (value) => {
    await runSql(url, `alter system set default_transaction_read_only = ${value}`);
    await runSql(url, 'select pg_reload_conf()');
  };
  await setReadOnly('on');
  await expectWaiting(api, id, /read-only/);
  await expectProblem(api.post(`/v1/jobs/${id}/rerun`), 503, 'DATABASE_UNAVAILABLE', 'read-only');
  await runSql(url, 'begin read write; drop function refuse cascade; commit');
  await setReadOnly('off');
  await expectRecovery(api, id, 3);
});

test("the embedded database's log is flushed before a job gets its 202", async ({ skip }) => {
  if (spawnSync('strace', ['-V']).error) skip('strace is not installed');
  const folder = await dataFolder();
  const service = await serviceForTest(['--data', folder, '--threads', '1']);
  const trace = join(folder, 'trace');
  const calls = ['-f', '-y', '-e', 'trace=fsync,pwrite64,write,writev', '-o', trace];
  const tracer = spawn('strace', [...calls, '-p', service.log[0].pid]);
  await once(tracer.stderr, 'data');
  await service.submit(QUERY, formOf(spots(1)));
  await once((tracer.kill('SIGINT'), tracer), 'exit');

  const lines = readFileSync(trace, 'utf8').split('\n');
  const answered = lines.findIndex((line) => line.includes('HTTP/1.1 202'));
  const onLog = lines
    .slice(0, answered)
    .flatMap((line) => /(\w+)\(\d+<.*\/pg_wal\/\w{24}>/.exec(line)?.[1] ?? []);
  // The files, and then the job.
  expect(onLog.join(' ')).toMatch(/^(pwrite64 )+fsync (pwrite64 )+fsync/);
});
