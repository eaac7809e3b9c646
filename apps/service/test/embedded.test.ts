import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.ts';
import { dataFolder, expectEachFileOnce, QUERY, serviceForTest, spot, spots } from './support/fixtures.ts';
import { formOf } from './support/service.mjs';

test('a first start that was cut short is begun again, and a second process on the folder is refused', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'postgres'));
  writeFileSync(join(folder, 'postgres/PG_VERSION'), '');
  writeFileSync(join(folder, 'initializing'), '');
  const service = await serviceForTest(['--data', folder]);
  await expect(serviceForTest(['--data', `${folder}/.`])).rejects.toThrow('is in use by another process');
  await expectEachFileOnce(service, await service.submit(QUERY, formOf(spots(2))), 2);
});

test('a job finishes after SIGKILL, just after its 202 and again midway', async () => {
  const args = ['--data', await dataFolder(), '--threads', '1'];
  const first = await serviceForTest(args);
  const id = await first.submit(QUERY, formOf(spots(400)));
  await first.stop('SIGKILL');

  const second = await serviceForTest(args);
  const { done } = await second.waitFor(id, (job) => job.done > 0);
  await second.stop('SIGKILL');
  expect(done).toBeLessThan(400);
  await expectEachFileOnce(await serviceForTest(args), id, 400);
});

test.skipIf(process.platform === 'win32')(
  'SIGTERM lets requests and tasks end, and the rest waits',
  async () => {
    const args = ['--data', await dataFolder(), '--threads', '1'];
    const service = await serviceForTest(args);
    const id = await service.submit(QUERY, formOf(spots(400)));
    const upload = request(`${service.url}/v1/analyze?${QUERY}`, {
      method: 'POST',
      headers: { expect: '100-continue' },
    });
    await once(upload, 'continue');

    const draining = service.logs('draining');
    service.signal('SIGTERM');
    await draining;
    const [response] = await once(upload.end(spot.bytes), 'response');
    expect((await json(response)).analyses).toHaveLength(1);
    expect(await service.exited).toBe(0);
    expect(service.log.at(-1).msg).toBe('stopped');

    const next = await serviceForTest(args);
    await expectEachFileOnce(next, id, 400);
    expect(await (await next.fetch('/metrics')).text()).toContain('ratio_uncertainty_task_retries_total 0');
  },
);
