import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import { isLoopback } from '../src/http/access.ts';
import { readSettings } from '../src/settings.ts';
import { expectProblem, QUERY, serviceForFile, spot } from './support/fixtures.ts';
import { environment, servicePath } from './support/service.mjs';

const LAB = 'https://lab.example';
const ALLOW_ORIGIN = 'access-control-allow-origin';
const analyze = (service, headers) => service.post(`/v1/analyze?${QUERY}`, spot.bytes, headers);
const preflight = (service, origin) =>
  service.fetch('/v1/jobs', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'POST' },
  });

async function statusWithHost(service, headers) {
  const [response] = await once(get(`${service.url}/v1/jobs`, { headers, agent: false }), 'response');
  return response.resume().statusCode;
}

test.each([
  [['--host', '0.0.0.0'], 'needs a bearer token'],
  [['--host', ''], 'needs a bearer token'],
  [['--token', ''], 'the token must be'],
  [['--role', 'worker'], 'needs --database'],
  [['--database', 'folder'], 'postgres://'],
  [['--cors', 'lab.example'], 'Expected an origin'],
  [['--port', '70000'], 'whole number'],
  [['--max-files', '0'], 'whole number'],
])('%j is wrong usage', (args, message) => {
  const { status, stderr } = spawnSync(process.execPath, [servicePath, ...args], {
    encoding: 'utf8',
    env: environment,
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a token admits any host, and a worker has no port unless it is given one', () => {
  const settingsOf = (...args) => readSettings(['node', 'service', ...args]);
  expect(settingsOf()).toMatchObject({ host: '127.0.0.1', port: 8080, cors: [] });
  expect(settingsOf('--host', '0.0.0.0', '--token', 'secret').host).toBe('0.0.0.0');
  expect(settingsOf('--role', 'worker', '--database', 'postgres://').port).toBeUndefined();
});

test('loopback is told by address, not by how a name starts', () => {
  expect(['localhost', '127.0.0.1', '127.8.0.1', '::1', '[::1]'].filter((host) => !isLoopback(host))).toEqual(
    [],
  );
  expect(
    ['0.0.0.0', '::', '192.0.2.1', '127.0.0.1.example', 'localhost.example', ''].filter(isLoopback),
  ).toEqual([]);
});

describe('by default', () => {
  const service = serviceForFile();

  test("another origin's page can neither post nor read", async () => {
    for (const origin of [LAB, 'null', 'http://127.0.0.1:1']) {
      await expectProblem(analyze(service, { origin }), 403, 'ORIGIN_NOT_ALLOWED');
    }
    expect((await preflight(service, LAB)).headers.has(ALLOW_ORIGIN)).toBe(false);
    expect((await service.fetch('/v1/jobs', { headers: { origin: LAB } })).headers.has(ALLOW_ORIGIN)).toBe(
      false,
    );
    expect((await analyze(service, { origin: service.url })).status).toBe(200);
  });

  test('a host name that merely leads to loopback is refused', async () => {
    expect(await statusWithHost(service, { host: 'rebound.example:8080' })).toBe(403);
    expect(await statusWithHost(service, { host: 'localhost:8080' })).toBe(200);
  });
});

describe('with a token and --cors', () => {
  const service = serviceForFile(['--cors', `${LAB}/`, '--log-level', 'debug'], {
    RATIO_UNCERTAINTY_TOKEN: 'open-sesame',
  });
  const authorization = 'Bearer open-sesame';

  test('data needs the token, and pages and probes do not', async () => {
    for (const wrong of ['', 'Bearer ', 'Bearer open', 'Basic open-sesame']) {
      await expectProblem(analyze(service, { authorization: wrong }), 401, 'UNAUTHORIZED');
    }
    const statusOf = async (path) => (await service.fetch(path)).status;
    for (const path of ['/v1/jobs', '/%761/jobs', '/metrics']) expect(await statusOf(path)).toBe(401);
    for (const path of ['/', '/ratio-uncertainty.js', '/docs', '/openapi.json', '/healthz'])
      expect(await statusOf(path)).toBe(200);
    expect(await statusWithHost(service, { host: 'ratios.example', authorization })).toBe(200);
    expect(JSON.stringify(service.log)).not.toContain('open-sesame');
  });

  test('only the named origin is let in, and it can read a refusal', async () => {
    expect((await preflight(service, LAB)).status).toBe(204);
    expect((await analyze(service, { origin: LAB, authorization })).headers.get(ALLOW_ORIGIN)).toBe(LAB);
    expect((await analyze(service, { origin: LAB })).headers.get(ALLOW_ORIGIN)).toBe(LAB);
    expect((await preflight(service, 'https://other.example')).headers.has(ALLOW_ORIGIN)).toBe(false);
  });
});
