import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFile, describeWithCorpus, testDataPath } from '../../../../test/support/corpus.ts';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { inspect } from '../../src/index.ts';
import { analyzeOne, codesOf } from './support.ts';

const { cases } = JSON.parse(readFileSync(testDataPath('signals/real-spots.json'), 'utf8'));

function expectSameNumbers(actual, expected) {
  if (typeof expected === 'number') expectRelativelyClose(actual, expected, 1e-8);
  else if (typeof expected === 'string') expect(actual).toBe(expected);
  else for (const key of Object.keys(expected)) expectSameNumbers(actual[key], expected[key]);
}

describeWithCorpus('real spots', () => {
  test.each(cases)('$file agrees with numpy', async ({ file, blank, signal, ratios }) => {
    const analysis = await analyzeOne(corpusFile(file), {
      blank,
      signal,
      ratios: ratios.map(({ name }) => name),
    });
    expectSameNumbers(analysis.ratios, ratios);
  });

  // The expected figures are those that the instrument's own report prints.
  test('Cameca counts are corrected for dead time, unless that is turned off', async () => {
    const file = corpusFile('cameca-asc/upb_91500.asc');
    const lead206 = ({ channels }) => channels.find(({ label }) => label === '206Pb').net.value;
    const analysis = await analyzeOne(file, { ratios: ['207Pb/206Pb'] });
    expect(lead206(analysis)).toBeCloseTo(2482.51, 2);
    expect(analysis.ratios[0].value).toBeCloseTo(7.560565e-2, 7);
    expect(lead206(await analyzeOne(file, { deadTimeSeconds: 0 }))).toBeCloseTo(2482.29, 2);
  });

  test('Cameca Faraday data are corrected for background and yield', async () => {
    const analysis = await analyzeOne(corpusFile('cameca-asc/oxygen_nbs28.asc'), { ratios: ['18O/16O'] });
    expectRelativelyClose(analysis.ratios[0].value, 2.024551e-3, 1e-6);
    expect(codesOf(analysis)).toContain('DETECTOR_CORRECTED');
  });

  test('a ratio of volts to counts is flagged', async () => {
    expect(
      (await analyzeOne(corpusFile('thermo-exp/neptune_uth_blocks.exp'), { ratios: ['2:230Th/2:238U'] }))
        .warnings,
    ).toContainEqual(
      expect.objectContaining({ code: 'MIXED_UNITS', message: expect.stringContaining('2:230Th/2:238U') }),
    );
  });

  test('inferred dwell times are those of the method', async () => {
    const method = {
      Zr91: 2,
      La139: 5,
      Ce140: 5,
      Sm147: 5,
      Eu153: 5,
      Yb172: 5,
      Pb206: 50,
      Pb207: 60,
      Pb208: 40,
      Th232: 20,
      U235: 20,
      U238: 20,
    };
    const files = ['91500 #01', 'GJ1 #05', 'STDCZ #03', 'GLASS #02'].map((name) =>
      corpusFile(`sessions/zircon-upb-agilent/${name}.csv`),
    );
    const inferred = (await inspect(files)).signals
      .flatMap(({ channels }) => channels)
      .filter(({ dwellSource }) => dwellSource === 'inferred');
    expect(inferred.length).toBeGreaterThan(8);
    for (const { label, dwellSeconds } of inferred) expect(dwellSeconds, label).toBe(method[label] / 1000);
  });
});
