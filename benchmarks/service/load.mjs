// Load test of the built service on loopback. Takes about four minutes, and rewrites its figures in docs/service.md.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { format, resolveConfig } from 'prettier';
import { runSql, startPostgres } from '../../apps/service/test/support/postgres.mjs';
import { formOf, startService } from '../../apps/service/test/support/service.mjs';

const root = join(import.meta.dirname, '../..');
const autocannon = createRequire(join(root, 'apps/service/package.json'))('autocannon');

const SECONDS = 10;
const CONNECTIONS = 16;
const FILES = 3000;
const ROUNDS = 3;
const QUERY = 'ratio=Pb206/U238&ratio=Pb207/Pb206';
const spot = readFileSync(join(root, 'test-data/examples/zircon.csv'));
const zircons = join(root, 'test-data/sessions/zircon');
const sessionSpots = readdirSync(zircons)
  .filter((name) => name.endsWith('.csv'))
  .map((name) => readFileSync(join(zircons, name)));
const JOBS = {
  analyze: { query: QUERY, spots: [spot] },
  session: { query: 'standard=91500', spots: sessionSpots },
};
const loadBefore = loadavg()[0];

const whole = (value) => Math.round(value).toLocaleString('en');
const row = (...cells) => `| ${cells.join(' | ')} |`;
const table = (headings, rows) =>
  [row(...headings), row(...headings.map((_, i) => (i ? '---:' : '---'))), ...rows].join('\n');

async function withServices(argumentLists, work) {
  const services = [];
  try {
    for (const args of argumentLists) services.push(await startService([...args, '--log-level', 'info']));
    return await work(services);
  } finally {
    await Promise.all(services.map((service) => service.stop('SIGTERM')));
  }
}

/** Adds the highest resident memory of any one of the services, in MiB, sampled twice a second. */
async function withMemory(services, work) {
  let memory = 0;
  let working = true;
  const done = work().finally(() => (working = false));
  while (working) {
    for (const service of services) {
      const metrics = await (await service.fetch('/metrics')).text();
      memory = Math.max(memory, /^process_resident_memory_bytes (\d+)/m.exec(metrics)[1] / 2 ** 20);
    }
    await Promise.race([done, sleep(500)]);
  }
  return { ...(await done), memory };
}

async function hammer(service, path, options) {
  const result = await autocannon({
    url: service.url + path,
    duration: SECONDS,
    connections: CONNECTIONS,
    ...options,
  });
  if (result.non2xx + result.errors > 0)
    throw new Error(`${result.non2xx + result.errors} requests to ${path} failed.`);
  return result;
}

async function requestRows([service]) {
  const analyze = (options) =>
    hammer(service, `/v1/analyze?${QUERY}`, { method: 'POST', body: spot, ...options });
  const probe = async () =>
    (await Promise.all([hammer(service, '/healthz', { connections: 1, overallRate: 50 }), analyze()]))[0];
  await analyze({ duration: 3 });
  const rows = [];
  for (const [name, run] of [
    ['`POST /v1/analyze`', analyze],
    ['`GET /healthz`', () => hammer(service, '/healthz')],
    ['`GET /healthz` at a fixed rate, beside the first load', probe],
  ]) {
    const { requests, latency, memory } = await withMemory([service], run);
    rows.push(row(name, whole(requests.average), whole(latency.p50), whole(latency.p99), whole(memory)));
  }
  return rows;
}

async function filesASecond(work) {
  const start = performance.now();
  await work();
  return (1000 * FILES) / (performance.now() - start);
}

async function jobRows(name, services) {
  const rows = [];
  for (const command of Object.keys(JOBS)) rows.push(await jobRow(name, command, services));
  return rows.join('\n');
}

async function jobRow(name, command, services) {
  const { query, spots } = JOBS[command];
  const [api] = services;
  const { upload, rates, memory } = await withMemory(services, async () => {
    const files = Array.from({ length: FILES }, (_, i) => ({
      name: `${i}.csv`,
      bytes: spots[i % spots.length],
    }));
    const form = new Response(formOf(files));
    const body = await form.arrayBuffer();
    let id;
    const upload = await filesASecond(async () => {
      const response = await api.post(`/v1/jobs?${query}`, body, {
        'content-type': form.headers.get('content-type'),
      });
      ({ id } = await response.json());
    });
    await api.waitFor(id);
    const rates = [];
    for (let round = 0; round < ROUNDS; round++) rates.push(await filesASecond(() => runAgain(api, id)));
    return { upload, rates: rates.sort((a, b) => a - b) };
  });
  const range = `${whole(rates[0])} to ${whole(rates.at(-1))}`;
  return row(name, `\`${command}\``, whole(rates[ROUNDS >> 1]), range, whole(upload), whole(memory));
}

async function runAgain(api, id) {
  const job = await api.waitFor((await (await api.post(`/v1/jobs/${id}/rerun`)).json()).id);
  if (job.state !== 'done' || job.failures > 0) throw new Error(`The job went wrong: ${JSON.stringify(job)}`);
}

const folder = mkdtempSync(join(tmpdir(), 'ratio-uncertainty-'));
const postgres = await startPostgres();
try {
  // The first start, which creates the database, is not what is measured.
  await withServices([['--data', folder]], () => undefined);
  const requests = await withServices([['--data', folder]], requestRows);
  const jobs = [];
  for (const threads of [1, 2]) {
    const args = ['--data', folder, '--threads', threads];
    jobs.push(
      await withServices([args], (services) => jobRows(`Embedded, \`--threads ${threads}\``, services)),
    );
  }
  let version;
  for (const workers of [1, 2]) {
    const url = await postgres.createDatabase();
    version = (await runSql(url, 'show server_version'))[0].server_version.split(' ')[0];
    const roles = ['api', ...Array(workers).fill('worker')].map((role) => [
      '--database',
      url,
      '--role',
      role,
      '--threads',
      1,
    ]);
    const name = `PostgreSQL, ${workers} ${workers > 1 ? 'workers' : 'worker'} of one thread`;
    jobs.push(await withServices(roles, (services) => jobRows(name, services)));
  }
  const figures = [
    `Measured on ${availableParallelism()} cores (${cpus()[0].model.trim()}), which also ran the client and the database, with Node ${process.versions.node}`,
    `and PostgreSQL ${version}; the load average beforehand was ${loadBefore.toFixed(1)}. Each file is \`test-data/examples/zircon.csv\` (${whole(spot.length / 1000)} kB), with two ratios`,
    `and automatic windows. Requests come from autocannon, on ${CONNECTIONS} connections for ${SECONDS} s. Memory is the peak resident size of the largest service process.\n`,
    table(['Load', 'Requests a second', 'p50, ms', 'p99, ms', 'Memory, MiB'], requests),
    `\nA job has ${whole(FILES)} files, which for \`session\` are copies of \`test-data/sessions/zircon\`. It is timed from the request that runs it again to \`done\`: median and range of ${ROUNDS} runs.\n`,
    table(['Setup', 'Job', 'Files a second', 'Range', 'Files uploaded a second', 'Memory, MiB'], jobs),
  ].join('\n');
  const path = join(root, 'docs/service.md');
  const page = readFileSync(path, 'utf8').replace(
    /(?<=<!-- load test -->\n)[^]*(?=<!-- end of load test -->)/,
    () => `\n${figures}\n\n`,
  );
  writeFileSync(path, await format(page, { ...(await resolveConfig(path)), filepath: path }));
  console.log(figures);
} finally {
  await postgres.remove();
  rmSync(folder, { recursive: true, force: true });
}
