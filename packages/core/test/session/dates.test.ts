import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { isoplotrRows } from '../../../report/src/session/sheets.ts';
import { concordiaAt, solveDate } from '../../src/dating/dates.ts';
import { codesOf, combine, planOf, UNIT_STANDARD } from './support.ts';

test.each([
  [0.17917, 1062.4],
  [0.097877, 602.0],
  [0.053707, 337.2],
])('206Pb/238U = %f is the published %f Ma', (ratio, ma) => {
  expect(solveDate('Pb206/U238', ratio).value).toBeCloseTo(ma, 1);
});

test("207Pb/206Pb agrees with scipy's brentq and central differences", () => {
  const { value, slope, constantsVariance } = solveDate('Pb207/Pb206', 0.07488);
  expectRelativelyClose(value, 1064.3778136207522, 1e-11);
  expectRelativelyClose(slope, 26858.48938313029, 1e-6);
  expectRelativelyClose(Math.sqrt(constantsVariance), 2.519413726205392, 1e-4);
});

test('every concordant ratio gives back its age, either way up', () => {
  const property = fc.property(fc.double({ min: 0.5, max: 4600, noNaN: true }), (ma) => {
    for (const [name, ratio] of Object.entries(concordiaAt(ma))) {
      expectRelativelyClose(solveDate(name, ratio).value, ma, 1e-8);
      expectRelativelyClose(solveDate(name.split('/').reverse().join('/'), 1 / ratio).value, ma, 1e-8);
    }
  });
  fc.assert(property, { seed: 1 });
});

async function twoRatios(leadLead) {
  const plan = await planOf(['S'], { ...UNIT_STANDARD, ratios: ['206Pb/238U', '207Pb/206Pb'] });
  const standard = {
    sample: 'S',
    values: [
      [1, 1e-9],
      [0.01, 1e-11],
    ],
  };
  return combine(plan, [
    standard,
    {
      sample: 'U',
      values: [
        [0.1, 0.001],
        [leadLead, 0.02 * leadLead],
      ],
      correlation: -0.3,
    },
    standard,
  ]);
}

test('decay constants are systematic, and an impossible ratio has no date', async () => {
  const spot = (await twoRatios(0.04)).spots[1];
  const [date, impossible] = spot.dates;
  expectRelativelyClose(date.randomUncertainty, 0.001 / 1.1 / 1.55125e-4, 1e-9);
  expectRelativelyClose(date.systematicUncertainty, (date.value * 8.3e-14) / 1.55125e-10, 1e-6);
  expect(impossible.value).toBeNull();
  expect(codesOf(spot)).toContain('NO_DATE');
});

test("IsoplotR's formats follow from any two ratios", async () => {
  const result = await twoRatios(0.06);
  const relative = Math.sqrt(0.01 ** 2 + 0.02 ** 2 - 2 * 0.3 * 0.01 * 0.02);
  const expected = {
    1: [0.826908, 0.826908 * relative, 0.1, 0.001, (0.01 - 0.3 * 0.02) / relative],
    2: [10, 0.1, 0.06, 0.0012, 0.3],
  };
  for (const format of [1, 2]) {
    const [header, row] = isoplotrRows(result, [result.spots[1]], format);
    expect(header[0]).toBe(format === 1 ? 'Pb207U235' : 'U238Pb206');
    expect(row).toHaveLength(5);
    row.forEach((cell, column) => expectRelativelyClose(cell, expected[format][column], 1e-9));
  }
});
