import { zipSync } from 'fflate';
import { csvTable } from 'ratio-uncertainty/internal/common';
import { session } from 'ratio-uncertainty/internal/session';
import { analyze } from 'ratio-uncertainty/internal/signal';
import { expect, test } from 'vitest';
import { bookOf } from '../../../packages/core/test/formats/workbooks.ts';
import { sessionRows } from '../../../packages/report/src/session/rows.ts';
import { STEP_WORK } from '../src/compute/steps.ts';
import { jobSchema } from '../src/http/descriptions.ts';
import {
  asJson,
  expectProblem,
  OPTIONS,
  QUERY,
  serviceForFile,
  sessionFiles,
  spot,
  spots,
  textFile,
} from './support/fixtures.ts';
import { formOf } from './support/service.mjs';

const service = serviceForFile(['--threads', '2']);
const resultText = async (id, format) =>
  (await service.fetch(`/v1/jobs/${id}/result?format=${format}`)).text();
const rerun = async (id, query, body) =>
  (await (await service.post(`/v1/jobs/${id}/rerun?${query}`, body)).json()).id;
const remove = (id) => service.fetch(`/v1/jobs/${id}`, { method: 'DELETE' });

test("a job of several chunks gives the library's result, with a failure row for a bad file", async () => {
  const files = spots(70)
    .with(40, textFile('=bad.csv', 'no table'))
    .with(41, textFile('empty.csv', ''))
    .with(42, spots(1)[0]);
  const blankFile = { ...spot, name: 'gas.csv' };
  const response = await service.post(`/v1/jobs?${QUERY}`, formOf(files, { 'blank-file': blankFile }));
  const { id, ...accepted } = jobSchema.parse(await response.json());
  expect([response.status, response.headers.get('location')]).toEqual([202, `/v1/jobs/${id}`]);
  expect(accepted).toMatchObject({ state: 'queued', done: 0, total: 70, command: 'analyze' });

  expect(await service.resultOf(id)).toEqual(await asJson(analyze(files, OPTIONS, { blankFile })));
  expect(await service.json(`/v1/jobs/${id}`)).toMatchObject({
    state: 'done',
    done: 70,
    total: 70,
    failures: 2,
  });
  const rows = (await resultText(id, 'csv')).trim().split('\n');
  expect(rows.map((row) => row.split(',')[0])).toEqual([
    'file',
    ...files.map(({ name }) => name.replace('=', "'=")),
  ]);
  expect(await resultText(id, 'html')).toMatch(/68 spots[^]*<svg/);
});

test('a zip is walked like a folder, as a part or as the body', async () => {
  const names = [
    'run/spot 10.csv',
    '__MACOSX/run/._spot 2.csv',
    'run/spot 2.csv',
    'run/.DS_Store',
    '../../out.csv',
  ];
  const bytes = zipSync({
    'run/': new Uint8Array(),
    ...Object.fromEntries(names.map((name) => [name, spot.bytes])),
  });
  for (const body of [bytes, formOf([{ name: 'run.zip', bytes }])]) {
    const { analyses, failures } = await service.resultOf(await service.submit(QUERY, body));
    expect([...analyses, ...failures].map(({ file }) => file)).toEqual([
      '../../out.csv',
      'run/spot 2.csv',
      'run/spot 10.csv',
    ]);
  }
});

test("a session in chunks gives the library's result, and its recipe gives it again", async () => {
  const notes = Array.from({ length: 20 }, (_, i) => textFile(`note ${i}.txt`, 'no table'));
  const files = [...notes, ...sessionFiles('zircon')];
  const id = await service.submit('standard=91500&excess-scatter=1%25', formOf(files));
  const expected = await session(files, { standard: '91500', excessScatter: { '*': 0.01 } });
  const result = await service.resultOf(id);
  expect(result).toEqual(await asJson(expected));
  expect(await service.json(`/v1/jobs/${id}`)).toMatchObject({
    command: 'session',
    done: 45,
    total: 45,
    failures: 20,
  });
  expect(await resultText(id, 'csv')).toBe(csvTable(sessionRows(expected)));
  expect(await resultText(id, 'html')).toMatch(/Session report[^]*<svg/);

  const again = await service.submit(
    '',
    formOf(files, { recipe: textFile('result.json', JSON.stringify(result)) }),
  );
  expect((await service.resultOf(again)).materials).toEqual(result.materials);
  // A new window must set aside the windows that the recipe recorded.
  const narrower = await service.resultOf(await rerun(again, 'signal=12:20'));
  expect(Math.max(...narrower.spots.map(({ windows }) => windows.signal.to))).toBeLessThanOrEqual(20);
});

test("a lab's own reference table calibrates a session", async () => {
  const table = (value) =>
    textFile(
      'own.json',
      JSON.stringify([{ name: 'GJ1', ratios: { '206Pb/238U': { value, standardUncertainty: 1e-5 } } }]),
    );
  const meanOf = async (value) => {
    const body = formOf(sessionFiles('zircon'), { 'reference-table': table(value) });
    const { materials } = await service.resultOf(await service.submit('standard=GJ1&ratio=Pb206/U238', body));
    return materials.find(({ name }) => name === '91500').ratios[0].value;
  };
  expect((await meanOf(0.2)) / (await meanOf(0.1))).toBeCloseTo(2, 6);
});

test('a sequence may be sent as the workbook that it was typed in', async () => {
  const sequence = bookOf({ run: [['Name'], [91500], ['GJ1, rim']] }, 'xls');
  const id = await service.submit('standard=91500', formOf(sessionFiles('zircon'), { sequence }));
  expect((await service.resultOf(id)).recipe.sequence).toEqual(['91500', 'GJ1, rim']);
});

test('a job that cannot be done fails with the cause, and can be run again', async () => {
  const id = await service.submit('standard=NIST610', formOf(sessionFiles('zircon')));
  expect(await service.waitFor(id)).toMatchObject({
    state: 'failed',
    error: { message: expect.stringContaining('610') },
  });
  await expectProblem(service.fetch(`/v1/jobs/${id}/result`), 409, 'JOB_FAILED', '610');
  expect((await service.resultOf(await rerun(id, 'standard=91500'))).spots).toHaveLength(25);
  const analysis = await service.resultOf(await rerun(id, QUERY, '{ "standard": null }'));
  expect(analysis.analyses).toHaveLength(25);
});

test('a job is run again with changed options, and outlives the first', async () => {
  const first = await service.submit(QUERY, formOf(spots(2)));
  const before = await service.resultOf(first);
  const second = await rerun(first, 'method=standard-error', '{ "confidence": 0.9 }');
  await expectProblem(
    service.post(`/v1/jobs/${first}/rerun`, '{ "colour": 1 }'),
    400,
    'INVALID_OPTION',
    'colour',
  );
  expect(await service.resultOf(first)).toEqual(before);

  expect((await remove(first)).status).toBe(204);
  await expectProblem(service.fetch(`/v1/jobs/${first}`), 404, 'JOB_NOT_FOUND');
  await expectProblem(remove(first), 404, 'JOB_NOT_FOUND');
  const expected = await asJson(analyze(spots(2), { ...OPTIONS, method: 'standard-error', confidence: 0.9 }));
  expect(await service.resultOf(second)).toEqual(expected);
  expect(await service.resultOf(await rerun(second, ''))).toEqual(expected);
});

test('a cancelled job stops, a deleted one is gone, and the next job runs', async () => {
  const cancelled = await service.submit(QUERY, formOf(spots(600)));
  const view = await (await service.post(`/v1/jobs/${cancelled}/cancel`)).json();
  expect(view.state).toBe('cancelled');
  expect((await remove(await rerun(cancelled, ''))).status).toBe(204);
  const next = await service.submit(QUERY, formOf(spots(40)));
  expect(await service.waitFor(next)).toMatchObject({ state: 'done' });
  expect(await service.json(`/v1/jobs/${cancelled}`)).toEqual(view);
  expect(view.done).toBeLessThan(600);
  await expectProblem(service.fetch(`/v1/jobs/${cancelled}/result`), 409, 'JOB_NOT_DONE', 'cancelled');
  await expectProblem(service.post(`/v1/jobs/${next}/cancel`), 409, 'JOB_FINISHED');
  expect((await service.json('/v1/jobs?state=cancelled')).jobs).toEqual([view]);
});

test('jobs are listed newest first, a page at a time', async () => {
  const ids = [];
  for (let i = 0; i < 3; i++) ids.unshift(await service.submit(QUERY, spot.bytes));
  const page = await service.json('/v1/jobs?limit=2');
  const following = await service.json(`/v1/jobs?limit=1&before=${page.next}`);
  expect([...page.jobs, ...following.jobs].map(({ id }) => id)).toEqual(ids);
  expect((await service.json('/v1/jobs')).next).toBeNull();
  await expectProblem(service.fetch('/v1/jobs?state=lost'), 400, 'INVALID_OPTION', 'state');
  await expectProblem(service.fetch("/v1/jobs/1' or true"), 404, 'JOB_NOT_FOUND');
});

test.each([
  ['', formOf([spot]), 'INVALID_OPTION'],
  [`${QUERY}&drift=cubic`, formOf([spot]), 'INVALID_OPTION'],
  [`${QUERY}&block-sweeps=0`, formOf([spot]), 'INVALID_OPTION'],
  [QUERY, formOf([spot], { options: '{ "method": 1 }' }), 'INVALID_OPTION'],
  [QUERY, formOf([], { options: '{}' }), 'NO_INPUT'],
])('a job with wrong options or no file is not queued (%#)', async (query, body, code) => {
  const before = await service.json('/v1/jobs');
  await expectProblem(service.post(`/v1/jobs?${query}`, body), 400, code);
  expect((await service.json('/v1/jobs')).jobs).toHaveLength(before.jobs.length);
});

test("measuring takes the survey's windows, and searches for those of a job that stored none", async () => {
  const work = { first: 0, inputs: sessionFiles('zircon'), companions: {}, options: { standard: '91500' } };
  const sectionOf = ({ pieces }, name) =>
    pieces.filter(({ section }) => section === name).map(({ bytes }) => bytes);
  const surveyed = await STEP_WORK.survey(work);
  const planned = await STEP_WORK.plan({ ...work, earlier: { survey: sectionOf(surveyed, 'survey') } });
  const measured = async (windows) => {
    const outcome = await STEP_WORK.measure({
      ...work,
      earlier: { plan: sectionOf(planned, 'plan'), windows },
    });
    return Buffer.concat(sectionOf(outcome, 'measure')).toString();
  };
  const windows = sectionOf(surveyed, 'windows');
  expect(await measured(windows)).toBe(await measured([]));
  const moved = Buffer.concat(windows)
    .toString()
    .replace(/"onsetSeconds":[\d.]+/, '"onsetSeconds":null');
  expect(await measured([Buffer.from(moved)])).not.toBe(await measured([]));
});
