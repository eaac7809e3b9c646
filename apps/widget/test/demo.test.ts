import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from './support/browser.ts';
import { findBrowser } from './support/find-browser.ts';

const world = useBrowser();

test('the demo serves every mode on loopback, and its snippet works when pasted into a page', async () => {
  const server = spawn(process.execPath, [join(import.meta.dirname, '../demo/serve.mjs'), '0']);
  onTestFinished(() => void server.kill());
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec((await once(server.stdout, 'data')).join());
  expect((await fetch(`${url}package.json`)).status).toBe(404);

  const demo = await world.open('', { scripts: [], permissions: ['clipboard-read', 'clipboard-write'] });
  await demo.page.goto(url);
  for (let count = 0; count < 4; count++) await demo.result();
  await demo.page.getByRole('button', { name: 'Copy', exact: true }).first().click();
  const copy = await world.open(await demo.page.evaluate(() => navigator.clipboard.readText()), {
    scripts: [],
  });
  expect((await copy.result()).analyses).toHaveLength(1);
});

test('a setting chooses the browser for these tests', () => {
  expect(findBrowser({ RATIO_UNCERTAINTY_BROWSER: process.execPath })).toBe(process.execPath);
  expect(() => findBrowser({ RATIO_UNCERTAINTY_BROWSER: 'no-such-browser' })).toThrow('does not exist');
});
