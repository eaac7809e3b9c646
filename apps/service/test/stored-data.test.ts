import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { analyze } from 'ratio-uncertainty/internal/signal';
import { expect, test } from 'vitest';
import { testDataPath } from '../../../test/support/corpus.ts';
import { dataFolder, OPTIONS, serviceForTest, spot } from './support/fixtures.ts';

test('data of version 1 opens: its result is served, and its queued job is finished', async () => {
  const folder = await dataFolder();
  const database = await PGlite.create(join(folder, 'postgres'));
  await database.exec(readFileSync(testDataPath('service/version-1.sql'), 'utf8'));
  await database.close();

  const service = await serviceForTest(['--data', folder]);
  const { jobs } = await service.json('/v1/jobs');
  const [queued, done] = await Promise.all(jobs.map(({ id }) => service.resultOf(id)));
  const { value } = (await analyze(spot, OPTIONS)).analyses[0].ratios[0];
  for (const [result, method] of [
    [done, 'differencing'],
    [queued, 'standard-error'],
  ]) {
    expect(result).toMatchObject({ analyses: [{ method }], failures: [{ file: 'notes.txt' }] });
    expect(result.analyses[0].ratios[0].value).toBeCloseTo(value, 12);
  }
  for (const format of ['csv', 'html']) {
    const response = await service.fetch(`/v1/jobs/${jobs[1].id}/result?format=${format}`);
    expect(await response.text()).toContain('zircon.csv');
  }
});
