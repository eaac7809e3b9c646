import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

const isWindows = process.platform === 'win32';
const program = (folder, name) => join(folder, isWindows ? `${name}.exe` : name);
/** PostgreSQL refuses to run as root. */
const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

function installedBinaries() {
  const debian = '/usr/lib/postgresql';
  const versions = fs.existsSync(debian) ? fs.readdirSync(debian) : [];
  const folders = [
    ...versions.map((version) => join(debian, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return folders.find((folder) =>
    ['initdb', 'postgres'].every((name) => fs.existsSync(program(folder, name))),
  );
}

/** CI installs it, so there its absence is a failure. */
export function skipsPostgres() {
  const skips = !installedBinaries() && !process.env.CI;
  if (skips) console.warn('Skipped the tests on a PostgreSQL server: none is installed.');
  return skips;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs SQL over a connection of its own. */
export async function runSql(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** A new PostgreSQL server on a free port of loopback. */
export async function startPostgres({ parent = tmpdir() } = {}) {
  const binaries = installedBinaries();
  if (!binaries) throw new Error('Install PostgreSQL, and put `initdb` and `postgres` on the PATH.');
  const folder = fs.mkdtempSync(join(parent, 'ratio-uncertainty-postgres-'));
  if (user.uid) fs.chownSync(folder, user.uid, user.gid);
  const data = join(folder, 'data');
  const options = { ...user, cwd: folder, encoding: 'utf8' };
  const initdb = ['-D', data, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  const { status, stderr, error } = spawnSync(program(binaries, 'initdb'), initdb, options);
  if (status !== 0) throw new Error(`initdb failed: ${error ?? stderr}`);

  const port = await freePort();
  const urlOf = (name) => `postgres://postgres@127.0.0.1:${port}/${name}`;
  const settings = ['-D', data, '-p', port, '-h', '127.0.0.1', '-c', 'unix_socket_directories='];
  let server;
  let databases = 0;
  const postgres = {
    folder,
    asOwner: options,
    async start() {
      server = spawn(program(binaries, 'postgres'), settings, { ...options, stdio: 'ignore' });
      while (!(await runSql(urlOf('postgres'), 'select').catch(() => false))) {
        if (server.exitCode !== null) throw new Error('PostgreSQL did not start.');
        await sleep(100);
      }
    },
    /** Stops it as a crash would, without a checkpoint. */
    async crash() {
      if (server.exitCode !== null) return;
      const exited = once(server, 'exit');
      spawnSync(program(binaries, 'pg_ctl'), ['stop', '-D', data, '-m', 'immediate'], options);
      await exited;
    },
    async createDatabase(how = '') {
      const name = `test${++databases}`;
      await runSql(urlOf('postgres'), `create database ${name} ${how}`);
      return urlOf(name);
    },
    /** PgBouncer with a single server connection, which it hands on after each transaction. */
    async startPooler(url) {
      const folders = ['/usr/sbin', ...(process.env.PATH ?? '').split(delimiter)];
      const bouncer = folders.map((own) => program(own, 'pgbouncer')).find((path) => fs.existsSync(path));
      if (!bouncer) return undefined;
      const own = await freePort();
      const lines = `[databases];* = host=127.0.0.1 port=${port} user=postgres;[pgbouncer];listen_addr = 127.0.0.1
        listen_port = ${own};unix_socket_dir =;auth_type = any;pool_mode = transaction;default_pool_size = 1`;
      fs.writeFileSync(join(folder, 'pooler.ini'), lines.replace(/;|\n */g, '\n'));
      const pooler = spawn(bouncer, ['pooler.ini'], { ...options, stdio: 'ignore' });
      const pooled = url.replace(`:${port}/`, `:${own}/`);
      while (!(await runSql(pooled, 'select').catch(() => false))) {
        if (pooler.exitCode !== null) throw new Error('PgBouncer did not start.');
        await sleep(100);
      }
      return { url: pooled, stop: () => void pooler.kill('SIGKILL') };
    },
    async remove() {
      await postgres.crash();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
  await postgres.start();
  return postgres;
}
