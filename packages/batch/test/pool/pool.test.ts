import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { RatioUncertaintyError } from 'ratio-uncertainty/internal/common';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createPool, mapInOrder } from '../../src/pool/index.ts';
import work from './work.ts';

const folder = mkdtempSync(join(tmpdir(), 'ratio-uncertainty-'));
const file = join(folder, 'work.cjs');
beforeAll(() => {
  const entryPoints = [join(import.meta.dirname, 'work.ts')];
  buildSync({
    entryPoints,
    outfile: file,
    bundle: true,
    platform: 'node',
    conditions: ['source'],
    external: ['piscina'],
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

const tasksOf = (length) => Array.from({ length }, (_, id) => ({ id, milliseconds: (id * 7) % 5 }));

async function collect(tasks, options) {
  const results = [];
  for await (const result of mapInOrder(tasks, { work, file, ...options })) results.push(result);
  return results;
}

test.each([1, 2, 3])('results keep the order of the tasks on %i threads', async (threads) => {
  const results = await collect(tasksOf(60), { threads });
  expect(results.map(({ id }) => id)).toEqual([...Array(60).keys()]);
  expect(new Set(results.map(({ threadId }) => threadId)).size > 1).toBe(threads > 1);
});

test('no task, or one, starts no worker', async () => {
  expect(await collect([], { threads: 4, file: 'missing' })).toEqual([]);
  expect(await collect(tasksOf(1), { threads: 4, file: 'missing' })).toHaveLength(1);
});

test('tasks are drawn no faster than results are taken', async () => {
  let drawn = 0;
  function* endless() {
    for (;;) yield { id: drawn++ };
  }
  for await (const { id } of mapInOrder(endless(), { work, file, threads: 2 })) {
    expect(drawn - id).toBeLessThan(20);
    if (id === 200) break;
  }
});

test("a worker's typed error keeps its type and code", async () => {
  const failing = collect([{ id: 0 }, { id: 1, refuse: true }], { threads: 2 });
  await expect(failing).rejects.toBeInstanceOf(RatioUncertaintyError);
  await expect(failing).rejects.toMatchObject({ code: 'REFUSED', message: 'Task 1 is refused.' });
});

test('an aborted map ends', async () => {
  await expect(collect(tasksOf(9), { threads: 2, signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
});

test('a pool outlives an aborted task and a dead worker', async () => {
  const pool = await createPool({ file, threads: 1 });
  onTestFinished(() => pool.close());
  await expect(pool.run({ id: 0, milliseconds: Infinity }, AbortSignal.timeout(200))).rejects.toThrow(
    /abort/,
  );
  await pool.run({ id: 1 });
  await expect(pool.run({ id: 2, crash: true })).rejects.toThrow(/exited/);
  expect(await pool.run({ id: 3 })).toMatchObject({ id: 3 });
});
