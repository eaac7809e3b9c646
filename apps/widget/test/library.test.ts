import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import * as library from 'ratio-uncertainty';
import { IDMS_EXAMPLES } from 'ratio-uncertainty/internal/idms';
import { IRMS_EXAMPLES } from 'ratio-uncertainty/internal/irms';
import { test } from 'vitest';
import { repositoryRoot } from '../../../test/support/corpus.ts';
import { useBrowser } from './support/browser.ts';
import { expectSameResult, ZIRCON } from './support/spots.ts';

const world = useBrowser();

const CALLS = [
  [
    'analyze',
    { name: 'zircon.csv', bytes: new Uint8Array(readFileSync(ZIRCON)) },
    { ratios: ['Pb206/U238', 'Pb207/Pb206'] },
  ],
  ['simulate', 'transient', { replicates: 2000, seed: 11 }],
  ['simulate', 'low-count', { replicates: 2000, seed: 12 }],
  ['idms', IDMS_EXAMPLES.curve(), { monteCarlo: 2000, seed: 13 }],
  ['irms', IRMS_EXAMPLES.carbonates, { monteCarlo: 2000, seed: 14 }],
];

test('the published library, bundled for a browser, gives the numbers that it gives in Node', async () => {
  const entryPoints = [join(repositoryRoot, 'packages/core/dist/index.js')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    format: 'iife',
    globalName: 'library',
    write: false,
  });
  const { page } = await world.open('', { scripts: [] });
  await page.addScriptTag({ content: outputFiles[0].text });
  for (const [name, ...given] of CALLS) {
    const inBrowser = await page.evaluate(
      ([call, input, options]) => window.library[call](input, options),
      [name, ...given],
    );
    expectSameResult(inBrowser, await library[name](...given));
  }
});
