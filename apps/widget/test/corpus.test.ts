import { readdirSync } from 'node:fs';
import { analyze } from 'ratio-uncertainty';
import { expect, test } from 'vitest';
import { corpusPath, describeWithCorpus } from '../../../test/support/corpus.ts';
import { useBrowser } from './support/browser.ts';
import { EMPTY_TAG, expectSameResult, inputFile } from './support/spots.ts';

describeWithCorpus('real instrument files', () => {
  const world = useBrowser();

  test('the first of every format is drawn, with the numbers that the library gives in Node', async () => {
    const folders = readdirSync(corpusPath()).filter((name) => !/\.|^sessions$|^laser-log$/.test(name));
    const widget = await world.open(EMPTY_TAG, { width: 400 });
    expect(folders.length).toBeGreaterThan(10);
    for (const folder of folders) {
      const path = corpusPath(folder, readdirSync(corpusPath(folder))[0]);
      await widget.element.locator('input[type=file]').setInputFiles(path);
      const result = await widget.result();
      expectSameResult(result, await analyze(inputFile(path), result.provenance.options));
      expect(await widget.part('frame').innerHTML(), path).not.toMatch(/NaN|Infinity/);
    }
  });
});
