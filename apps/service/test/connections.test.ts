import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { openSharedDatabase } from '../src/storage/shared-database.ts';
import { expectEachFileOnce, QUERY, serviceForTest, spot, spots } from './support/fixtures.ts';
import { runSql, skipsPostgres, startPostgres } from './support/postgres.mjs';
import { formOf } from './support/service.mjs';

const isInstalled = (program) => !spawnSync(program, ['--version']).error;

describe.skipIf(skipsPostgres())('connections to a PostgreSQL server', () => {
  let postgres;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres?.remove());

  test('two processes start and share a job behind PgBouncer, on one server connection', async ({ skip }) => {
    const pooler = await postgres.startPooler(await postgres.createDatabase());
    if (!pooler) skip('PgBouncer is not installed');
    onTestFinished(pooler.stop);
    const [service] = await Promise.all(
      [1, 2].map(() => serviceForTest(['--database', pooler.url, '--threads', '1'])),
    );
    await expectEachFileOnce(service, await service.submit(QUERY, formOf(spots(100))), 100);
    expect((await service.fetch('/readyz')).status).toBe(200);
  });

  test.each(['LATIN1', 'SQL_ASCII'])('a database in %s keeps any name', async (encoding) => {
    const url = await postgres.createDatabase(`encoding '${encoding}' template template0`);
    const service = await serviceForTest(['--database', url, '--threads', '1']);
    const name = 'Süd δ 锆石 😀';
    const { analyses } = await service.resultOf(await service.submit(QUERY, formOf([{ ...spot, name }])));
    expect(analyses).toMatchObject([{ file: name }]);
    const job = await service.waitFor(
      await service.submit(`standard=${encodeURIComponent(name)}`, spot.bytes),
    );
    expect(job).toMatchObject({
      options: { standard: name },
      error: { message: expect.stringContaining(name) },
    });
  });

  // Each expected outcome is psql's too, wherever that is installed.
  describe.skipIf(!isInstalled('openssl'))('sslmode', () => {
    const ENCRYPTED = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';
    let url;
    beforeAll(async () => void (url = await postgres.createDatabase()));

    async function expectOutcome(query, expected, host = '127.0.0.1') {
      const full = `${url.replace('127.0.0.1', host)}?${query.replace(/\w+\.crt/, (name) => join(postgres.folder, name))}`;
      let [database, outcome] = [undefined, 'refused'];
      try {
        database = openSharedDatabase(full);
        outcome = (await database.query(ENCRYPTED))[0].ssl ? 'encrypted' : 'plain';
      } catch {
        // It is refused.
      }
      await database?.close();
      expect(outcome, query).toBe(expected);
      if (!isInstalled('psql')) return;
      const { stdout } = spawnSync('psql', [full, '-Atc', ENCRYPTED], { encoding: 'utf8' });
      expect({ t: 'encrypted', f: 'plain' }[stdout.trim()] ?? 'refused', `psql, ${query}`).toBe(expected);
    }

    test('on a server without TLS', async () => {
      for (const mode of ['disable', 'allow', 'prefer']) await expectOutcome(`sslmode=${mode}`, 'plain');
      for (const mode of ['require', 'verify-full', 'misspelt'])
        await expectOutcome(`sslmode=${mode}`, 'refused');
    });

    test('on a server with a certificate of its own making', async () => {
      for (const name of ['server', 'other']) {
        const request = `req -x509 -newkey rsa:2048 -nodes -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1`;
        execFileSync('openssl', `${request} -keyout ${name}.key -out ${name}.crt`.split(' '), {
          ...postgres.asOwner,
          stdio: 'ignore',
        });
      }
      const settings = { ssl_cert_file: '../server.crt', ssl_key_file: '../server.key', ssl: 'on' };
      for (const [name, value] of Object.entries(settings))
        await runSql(url, `alter system set ${name} = '${value}'`);
      await postgres.crash();
      await postgres.start();
      for (const [query, expected, host] of [
        ['', 'encrypted'],
        ['sslmode=disable', 'plain'],
        ['sslmode=allow', 'plain'],
        ['sslmode=prefer', 'encrypted'],
        ['sslmode=require', 'encrypted'],
        ['sslmode=prefer&sslrootcert=other.crt', 'plain'],
        ['sslmode=require&sslrootcert=other.crt', 'refused'],
        ['sslmode=verify-ca', 'refused'],
        ['sslmode=verify-ca&sslrootcert=other.crt', 'refused'],
        ['sslmode=verify-ca&sslrootcert=server.crt', 'encrypted', 'localhost'],
        ['sslmode=verify-full', 'refused'],
        ['sslmode=verify-full&sslrootcert=server.crt', 'encrypted'],
        ['sslmode=verify-full&sslrootcert=server.crt', 'refused', 'localhost'],
      ])
        await expectOutcome(query, expected, host);
    });
  });
});
