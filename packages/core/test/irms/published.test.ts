import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { irms } from '../../src/irms/index.ts';

const cases = JSON.parse(readFileSync(testDataPath('irms', 'published.json'), 'utf8'));
const named = (name) => cases.find((one) => one.name === name);

function expectPrinted(sample, field, printed) {
  for (const [name, { value, tolerance }] of Object.entries(printed)) {
    expect(Math.abs(sample[name][field] - value), `${field} of ${name}`).toBeLessThanOrEqual(tolerance);
  }
}

describe('published figures', () => {
  test('the tables hold 168 values', () => {
    const tables = cases.filter(({ name }) => name.startsWith('Table'));
    expect(tables.flatMap(({ expected }) => Object.keys(expected))).toHaveLength(168);
  });

  test.each(cases)(
    '$name',
    async ({ input, expected, uncertaintyFactors = {}, standardUncertainties = {} }) => {
      const [sample] = (await irms(input)).samples;
      expectPrinted(sample, 'value', expected);
      expectPrinted(sample, 'uncertaintyFactor', uncertaintyFactors);
      for (const [name, uncertainty] of Object.entries(standardUncertainties)) {
        expectRelativelyClose(sample[name].standardUncertainty, uncertainty, 1e-4);
      }
    },
  );

  test('the relative sensitivities of Table 4', async () => {
    const [{ d45, d46, R17 }] = (await irms(named('Table 3, row 00').input)).samples;
    expect(d45.sensitivities['S d45']).toBeCloseTo(1.028, 4);
    expect(d45.sensitivities['A1 measured d45']).toBeCloseTo(-0.2239, 4);
    expect(d45.sensitivities['A2 measured d45']).toBeCloseTo(-0.8041, 4);
    expect(d46.sensitivities['S d46']).toBeCloseTo(0.5557, 4);
    expect(R17.sensitivities.lambda).toBeCloseTo(-0.0108, 4);
  });

  test('the isodat set is the constants that Isodat used', async () => {
    const { input, expected } = named('Isodat cycle 1');
    const { samples, scales } = await irms(input, { constants: 'isodat' });
    expectPrinted(samples[0], 'value', expected);
    expect(scales.oxygen).toEqual({ scale: 'VSMOW', material: 'gas' });
  });
});
