import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath, describeWithCorpus } from '../../../../test/support/corpus.ts';
import { readLaserLog, readSignals } from '../../src/formats/index.ts';
import { alarmsOf, EXAMPLES, exampleText, fileOf, read, VALUES, valuesOf } from './examples.ts';
import { gridOf, SAVED_FORMS, write } from './saved-forms.ts';

const separatorOf = (text) => (text.includes('\t') ? '\t' : /^(sep=;|Time[^,]*;)/.test(text) ? ';' : ',');
const bytesOf = (series) => Buffer.from(series.map((value) => value + 0).buffer).toString('base64');

/** All that a result depends on. Text is compared without its case, which some forms change. */
async function essence(content) {
  return (await readSignals(fileOf(content))).map((signal) => ({
    ...signal,
    sample: signal.sample?.toLowerCase(),
    acquired: [signal.acquired?.dayFirst, signal.acquired?.monthFirst],
    seconds: bytesOf(signal.seconds),
    channels: signal.channels.map((channel) => ({
      ...channel,
      label: channel.label.toLowerCase().replace(',', '.'),
      values: bytesOf(channel.values),
    })),
    warnings: alarmsOf(signal).map(({ code }) => code),
  }));
}

async function expectSameInEveryForm(name, text, summarise = essence) {
  const own = separatorOf(text);
  const clean = await summarise(text);
  for (const [form, save] of Object.entries(SAVED_FORMS)) {
    const saved = await summarise(save(gridOf(text, own), own)).catch((error) => error.message);
    expect.soft(saved, `${name} saved with ${form}`).toEqual(clean);
  }
}

const events = async (content) =>
  (await readLaserLog(fileOf(content))).map((event) => ({ ...event, name: event.name?.toLowerCase() }));

describe('as people save them', () => {
  test.each(Object.keys(EXAMPLES))('%s', (name) => expectSameInEveryForm(name, exampleText(name)));
  test('a laser log', () => expectSameInEveryForm('log', exampleText('laser.log.csv'), events));

  test.each([
    ['agilent.csv', 3, [0]],
    ['qtegra.csv', 5, [0]],
    ['element.FIN2', 7, [0]],
    ['element-report.asc', 0, [0]],
    ['element-trace.txt', 0, [0]],
    ['neptune.exp', 6, [1]],

    ['perkinelmer.xl', 1, [0]],
    ['cycle-mode.csv', 2, [1]],
    ['qtegra-channel-times.csv', 0, [1, 3, 5]],
    ['time-of-flight.csv', 0, [0]],
    ['plain.csv', 0, [0]],
  ])('%s from row %d without columns %j has numbered sweeps', async (name, from, columns) => {
    const text = exampleText(name);
    const own = separatorOf(text);
    const grid = gridOf(text, own).map((row, i) => row.filter((_, j) => i < from || !columns.includes(j)));
    const signal = await read(write(grid, own));
    expect(valuesOf(signal)).toEqual(VALUES);
    expect(signal.timeStated).toBe(false);
    expect([...signal.seconds]).toEqual(VALUES[0].map((_, i) => i + 1));
  });
});

describeWithCorpus('real exports as people save them', () => {
  test('every form gives the clean result', async () => {
    for (const { path, format } of JSON.parse(readFileSync(corpusPath('expected.json'), 'utf8'))) {
      let text = readFileSync(corpusPath(path), path.includes('triton') ? 'latin1' : 'utf8');
      const lines = text.split('\n');
      if (lines.length > 150 && !/fin2|cameca|log/.test(format))
        text = lines.toSpliced(40, lines.length - 60).join('\n');
      await expectSameInEveryForm(path, text, format === 'laser-log' ? events : essence);
    }
  });
});
