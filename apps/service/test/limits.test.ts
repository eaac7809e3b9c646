import { hash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { zipSync } from 'fflate';
import { PRESETS } from 'ratio-uncertainty/internal/simulation';
import { expect, test } from 'vitest';
import { expectProblem, QUERY, serviceForFile, spot, spots } from './support/fixtures.ts';
import { formOf } from './support/service.mjs';

const MEBIBYTE = 2 ** 20;
const LIMITS = { 'file-mb': 2, 'body-mb': 4, 'unpacked-mb': 6, files: 10, replicates: 1000, calls: 2 };
const service = serviceForFile(Object.entries(LIMITS).flatMap(([name, value]) => [`--max-${name}`, value]));
const scenario = Object.values(PRESETS)[0];

const filesOf = (count, size) => spots(count).map(({ name }) => ({ name, bytes: Buffer.alloc(size) }));
const zipOf = (files, level) =>
  Buffer.from(zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level }));
const submit = (body) => service.post(`/v1/jobs?${QUERY}`, body);

/** A request whose body is never finished. */
function openRequest(path, headers) {
  const open = request(service.url + path, { method: 'POST', headers, agent: false });
  open.on('error', () => undefined).flushHeaders();
  return open;
}

test.each(['analyze', 'jobs'])(
  'a declared length over the limit is refused before the body: %s',
  async (route) => {
    const open = openRequest(`/v1/${route}?${QUERY}`, { 'content-length': 5 * MEBIBYTE });
    const [response] = await once(open, 'response');
    open.destroy();
    expect(response.statusCode).toBe(413);
  },
);

test('a body of no declared length is refused when it passes the limit', async () => {
  const open = openRequest(`/v1/analyze?${QUERY}`);
  open.write(Buffer.alloc(3 * MEBIBYTE));
  const [response] = await once(open, 'response');
  open.destroy();
  expect(response.statusCode).toBe(413);
});

test.each([
  ['a large body', () => formOf(filesOf(9, 2 * MEBIBYTE)), '--max-body-mb'],
  ['a large file', () => formOf(filesOf(1, 3 * MEBIBYTE)), '--max-file-mb'],
  ['a large file in a zip', () => zipOf(filesOf(1, 3 * MEBIBYTE)), '--max-file-mb'],
  ['a zip that unpacks to much', () => zipOf(filesOf(7, MEBIBYTE)), '--max-unpacked-mb'],
  [
    'zips that together do',
    () => formOf(spots(2).map(({ name }) => ({ name, bytes: zipOf(filesOf(4, MEBIBYTE)) }))),
    '--max-unpacked-mb',
  ],
  ['many files', () => formOf(spots(11)), '--max-files'],
  ['many files in a zip', () => zipOf(spots(11)), '--max-files'],
])('%s is refused, with the flag that sets the limit', async (_, body, flag) => {
  await expectProblem(submit(body()), 413, 'TOO_LARGE', flag);
  expect((await service.json('/v1/jobs')).jobs).toEqual([]);
});

test('a zip that understates its sizes, is damaged or is cut short is refused', async () => {
  const understated = zipOf(filesOf(1, 20 * MEBIBYTE));
  understated.writeUInt32LE(1000, understated.lastIndexOf('PK\x01\x02') + 24);
  await expectProblem(submit(understated), 400, 'INVALID_ZIP', 'too many bytes');
  const damaged = zipOf([spot], 0);
  damaged[2000] ^= 1;
  await expectProblem(submit(damaged), 400, 'INVALID_ZIP', 'zircon.csv is damaged');
  await expectProblem(submit(damaged.subarray(0, 3000)), 400, 'INVALID_ZIP');
});

test('what is just within the limits is taken, and a zip may be larger than a file', async () => {
  const noise = spots(2).map(({ name }) => ({ name: `noise ${name}`, bytes: randomBytes(1.5 * MEBIBYTE) }));
  const id = await service.submit(QUERY, zipOf([...spots(8), ...noise], 0));
  expect(await service.waitFor(id)).toMatchObject({ state: 'done', total: 10, failures: 2 });
});

test.each([10, 1.5 * MEBIBYTE])('a workbook is one file, not an archive (%i bytes)', async (size) => {
  const parts = ['[Content_Types].xml', 'xl/media/image.png'].map((name, i) => ({
    name,
    bytes: randomBytes(i ? size : 9),
  }));
  const bytes = zipOf(parts, 0);
  const { provenance } = await service.resultOf(await service.submit(`${QUERY}&name=book.xlsx`, bytes));
  expect(provenance.inputs).toEqual([{ file: 'book.xlsx', sha256: hash('sha256', bytes) }]);
});

test.each([
  ['/v1/simulate?replicates=1001', scenario],
  ['/v1/simulate', { ...scenario, replicates: 1001 }],
  ['/v1/simulate?replicates=1000', { ...scenario, sweeps: 20_000 }],
  ['/v1/idms?monte-carlo=1001', {}],
])('too many replicates are refused: %s', async (path, body) => {
  await expectProblem(service.post(path, JSON.stringify(body)), 422, 'TOO_LARGE', '--max-replicates');
});

test('calls beyond the limit are refused until others end', async () => {
  const analyze = () => service.post(`/v1/analyze?${QUERY}`, spot.bytes);
  const open = [1, 2].map(() => openRequest(`/v1/analyze?${QUERY}`, { expect: '100-continue' }));
  await Promise.all(open.map((one) => once(one, 'continue')));
  const refusal = await analyze();
  expect(refusal.headers.get('retry-after')).toBe('5');
  await expectProblem(refusal, 429, 'BUSY', '--max-calls');
  for (const one of open) one.destroy();
  await expect.poll(async () => (await analyze()).status, { timeout: 30_000 }).toBe(200);
});
