import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFile, corpusPath, describeWithCorpus } from '../../../../test/support/corpus.ts';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { readSignals } from '../../src/formats/index.ts';

const expected = () => JSON.parse(readFileSync(corpusPath('expected.json'), 'utf8'));

function expectSweeps(signal, entry) {
  expect(signal.seconds.length).toBe(entry.sweeps);
  expectRelativelyClose(signal.seconds[0], entry.firstTime_s, 1e-14);
  expectRelativelyClose(signal.seconds.at(-1), entry.lastTime_s, 1e-14);
  signal.channels.forEach(({ values }, i) => {
    const sum = values.reduce((total, value) => total + value, 0);
    expectRelativelyClose(sum, entry.sums[i], 1e-11);
  });
}

describeWithCorpus('real exports', () => {
  const signalEntries = () => expected().filter(({ format }) => format !== 'laser-log');

  test('every file gives its independently computed sums', async () => {
    for (const entry of signalEntries()) {
      const signals = await readSignals(corpusFile(entry.path));
      const [signal] = signals;
      const { format, unit, unitStated } = entry;
      expect(signal, entry.path).toMatchObject({
        file: entry.path,
        format,
        unit,
        unitStated,
        timeStated: true,
      });
      expect(signal.channels.map(({ label }) => label)).toEqual(entry.channels);
      expect(signal.channels.map(({ dwellSeconds }) => dwellSeconds)).toEqual(
        entry.dwell_s ?? entry.channels.map(() => null),
      );
      if (entry.sample) expect(signal.sample).toBe(entry.sample);
      expect(signals).toHaveLength(entry.samples?.length ?? 1);
      (entry.samples ?? [entry]).forEach((sample, i) => expectSweeps(signals[i], sample));
      if (entry.samples)
        expect(signals.map(({ sample }) => sample)).toEqual(entry.samples.map(({ name }) => name));
      const alarms = signal.warnings.filter(({ note }) => !note).map(({ code }) => code);
      expect(alarms, entry.path).toEqual(/mixed|Faraday/.test(entry.note ?? '') ? ['MIXED_UNITS'] : []);
    }
  });

  test('every session file has a sample, a time of acquisition and no warning', async () => {
    const paths = readdirSync(corpusPath('sessions')).flatMap((session) =>
      readdirSync(corpusPath('sessions', session)).map((name) => `sessions/${session}/${name}`),
    );
    expect(paths).toHaveLength(393);
    for (const path of paths) {
      const [{ sample, acquired, warnings, format }] = await readSignals(corpusFile(path));
      expect(warnings, path).toEqual([]);
      expect(acquired.dayFirst ?? acquired.monthFirst, path).toMatch(/^20\d\d-\d\d-\d\dT\d\d:\d\d:\d\d$/);
      if (format === 'agilent-csv') expect(path.endsWith(`/${sample}.csv`), path).toBe(true);
      else expect(sample).toBeTruthy();
    }
  });
});
