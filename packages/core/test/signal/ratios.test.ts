import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRelativelyClose, seededRandom } from '../../../../test/support/numbers.ts';
import { analyze } from '../../src/index.ts';
import { METHODS, UNCERTAINTY_FIELDS } from '../../src/signal/index.ts';
import { analyzeOne, arraysOf, codesOf, noisySpot, series, SPOT, WHOLE } from './support.ts';

const ratioOf = async (columns, options = WHOLE, extra) =>
  (await analyzeOne(arraysOf(columns, extra), options)).ratios[0];
const COUNTS = { unit: 'counts' };

describe('a small case worked by hand', () => {
  // ΣX = 33, ΣY = 66; e = X - Y/2 = 0, 1, 1, -1, -2, 1; its differences are -1, 2, -3.
  const columns = { X: [5, 7, 6, 4, 4, 7], Y: [10, 12, 10, 10, 12, 12] };

  test('ratio of means and its uncertainties', async () => {
    const { value, degreesOfFreedom, interval, uncertainties } = await ratioOf(
      columns,
      { ...WHOLE, segmentSweeps: 3 },
      COUNTS,
    );
    expect([value, degreesOfFreedom]).toEqual([0.5, 2]);
    const variances = {
      differencing: (14 - 4 / 3) / 2 / 12,
      differencingApproximate: 14 / 2 / 12,
      standardError: 8 / 5 / 6,
      segments: (3 * (1 / 3) + 3 * (7 / 3)) / 36,
      poisson: (5.5 + 0.25 * 11) / 6,
    };
    for (const [method, variance] of Object.entries(variances))
      expectRelativelyClose(uncertainties[method], Math.sqrt(variance) / 11, 1e-13);
    expectRelativelyClose(interval[1] - 0.5, 4.302653 * uncertainties.differencing, 1e-6);
    expect(uncertainties.lowFrequency).toBeNull();
  });

  test('estimators from blocks of sweeps', async () => {
    const { meanOfRatios, intercept } = (await ratioOf(columns, { ...WHOLE, blockSweeps: 2 })).estimators;
    const [a, b, c] = [12 / 22, 10 / 20, 11 / 24];
    expectRelativelyClose(meanOfRatios.value, (a + b + c) / 3, 1e-14);
    expectRelativelyClose(intercept.value, (a + b + c) / 3 - ((c - a) / 4) * 2.5, 1e-14);
    const residualVariance = (a - 2 * b + c) ** 2 / 6;
    expectRelativelyClose(
      intercept.standardUncertainty,
      Math.sqrt(residualVariance * (1 / 3 + 2.5 ** 2 / 8)),
      1e-10,
    );
  });

  test("Beale's estimator", async () => {
    const { covariance, ratios } = await analyzeOne(arraysOf(columns), WHOLE);
    expectRelativelyClose(
      ratios[0].estimators.beale.value,
      (0.5 * (1 + covariance[0][1] / 60.5)) / (1 + covariance[1][1] / 121),
      1e-14,
    );
  });
});

test.each([
  ['whole numbers', (i) => 1000 - 7 * i, (i) => 5000 - 20 * i],
  ['decimals', (i) => 100.1 - 0.3 * i, (i) => 777.7 - 1.1 * i],
])('a noiseless straight line in %s has zero differencing uncertainty', async (_, x, y) => {
  const analysis = await analyzeOne(arraysOf({ X: series(101, x), Y: series(101, y) }), WHOLE);
  const [{ standardUncertainty, uncertainties }] = analysis.ratios;
  expect([standardUncertainty, ...analysis.channels.map(({ net }) => net.standardUncertainty)]).toEqual([
    0, 0, 0,
  ]);
  expect(uncertainties.standardError).toBeGreaterThan(0);
  expect(uncertainties.differencingApproximate).toBeGreaterThan(0);
  expect(codesOf(analysis)).toContain('NO_SCATTER');
  expect(JSON.parse(JSON.stringify(analysis))).toEqual(analysis);
});

test.each(METHODS)(
  'with %s, uncertainties and correlations follow from the reported covariance matrix',
  (method) =>
    fc.assert(
      fc.asyncProperty(fc.nat(), async (seed) => {
        const options = { ...SPOT, ratios: ['X/Y', 'Z/Y', 'Y/X'], method };
        const { ratios, channels, covariance, correlation } = await analyzeOne(
          arraysOf(noisySpot(seed), COUNTS),
          options,
        );
        const [x, y, z] = channels.map(({ net }) => net.value);
        const gradients = [
          [1 / y, -x / y ** 2, 0],
          [0, -z / y ** 2, 1 / y],
          [-y / x ** 2, 1 / x, 0],
        ];
        const form = (a, b) =>
          a.reduce((sum, da, i) => sum + b.reduce((row, db, j) => row + da * covariance[i][j] * db, 0), 0);
        ratios.forEach((ratio, r) => {
          expectRelativelyClose(ratio.standardUncertainty, Math.sqrt(form(gradients[r], gradients[r])), 1e-9);
          expect(ratio.uncertainties[UNCERTAINTY_FIELDS[method]]).toBe(ratio.standardUncertainty);
        });
        expect(correlation[0][1]).toBeCloseTo(
          form(gradients[0], gradients[1]) / (ratios[0].standardUncertainty * ratios[1].standardUncertainty),
          9,
        );
        expect(correlation[0][2]).toBeCloseTo(-1, 9);
      }),
      { seed: 1, numRuns: 15 },
    ),
);

test('flicker common to both channels cancels without loss of digits', async () => {
  const { normal } = seededRandom(1);
  const Y = series(200, () => 1e9 * (1 + 0.1 * normal()));
  const noise = series(200, () => 1e-2 * normal());
  const ratio = await ratioOf({ X: Y.map((y, i) => 0.7 * y + noise[i]), Y });
  const alone = (await analyzeOne(arraysOf({ noise }), { blank: 'none', signal: 'all' })).channels[0].net
    .standardUncertainty;
  expectRelativelyClose(ratio.standardUncertainty * 1e9, alone, 0.03);
});

test('a wider confidence level widens the interval', async () => {
  const half = async (confidence) => {
    const { interval, value, standardUncertainty } = await ratioOf(
      { X: noisySpot().X.slice(20, 42), Y: noisySpot().Y.slice(20, 42) },
      { ...WHOLE, confidence },
    );
    return (interval[1] - value) / standardUncertainty;
  };
  expect([await half(0.95), await half(0.99)].map((t) => t.toFixed(3))).toEqual(['2.228', '3.169']);
});

test('the low-frequency method of a very long run stays true', async () => {
  const { normal } = seededRandom(2);
  const columns = { X: series(100_000, () => 50 + normal()), Y: series(100_000, () => 100) };
  const { lowFrequency, differencing } = (await ratioOf(columns)).uncertainties;
  expectRelativelyClose(differencing, 1 / Math.sqrt(1e5) / 100, 0.01);
  expectRelativelyClose(lowFrequency, differencing, 0.4);
});

describe('denominators', () => {
  const withDenominator = (level, seed) => {
    const { normal } = seededRandom(seed);
    return arraysOf({ X: series(60, () => 5 + normal()), Y: series(60, () => level + 4 * normal()) });
  };

  test("Fieller's interval covers the truth where the denominator is weak", async () => {
    let covered = 0;
    for (let seed = 0; seed < 2000; seed++) {
      const [{ interval, intervalMethod }] = (await analyzeOne(withDenominator(2.8, seed), WHOLE)).ratios;
      if (seed === 0) expect(intervalMethod).toBe('fieller');
      covered += interval[0] === null || (interval[0] <= 5 / 2.8 && 5 / 2.8 <= interval[1]);
    }
    expect(Math.abs(covered / 2000 - 0.95)).toBeLessThan(0.015);
  });

  test('one that does not differ from zero gives an unbounded interval', async () => {
    const analysis = await analyzeOne(withDenominator(0, 1), WHOLE);
    expect(analysis.ratios[0].interval).toEqual([null, null]);
    expect(analysis.ratios[0].estimators.meanOfRatios).toBeNull();
    expect(codesOf(analysis)).toEqual(
      expect.arrayContaining(['WEAK_DENOMINATOR', 'MEAN_OF_RATIOS_UNDEFINED']),
    );
  });

  test.each([0, 0.1])(
    'one that stays at its blank of %f is undefined, and the other ratios stand',
    async (level) => {
      const analysis = await analyzeOne(arraysOf({ ...noisySpot(), Z: series(80, () => level) }), {
        ...SPOT,
        ratios: ['X/Z', 'X/Y', 'Z/Y'],
      });
      expect(analysis.ratios[0]).toMatchObject({
        value: null,
        standardUncertainty: null,
        interval: [null, null],
      });
      expect(analysis.ratios[1].value).toBeCloseTo(0.25, 2);
      expect(analysis.ratios[2].value).toBeCloseTo(0, 15);
      expect(analysis.warnings).toContainEqual({
        code: 'ZERO_DENOMINATOR',
        message: expect.stringMatching(/X\/Z.*Z, is zero/),
      });
    },
  );

  test('a negative one is flagged', async () => {
    expect(codesOf(await analyzeOne(withDenominator(-100, 1), WHOLE))).toContain('NEGATIVE_DENOMINATOR');
  });
});

test('any numbers give a result without NaN, or a failure with a cause', () => {
  const cell = fc.oneof(
    fc.constantFrom(0, 1, -1, null, 1e-200, 1e200),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.nat(5),
  );
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 60, size: 'max' });
  return fc.assert(
    fc.asyncProperty(
      rows,
      fc.constantFrom(...METHODS),
      fc.constantFrom('auto', '0:3'),
      async (pairs, method, blank) => {
        const input = arraysOf({ X: pairs.map(([x]) => x), Y: pairs.map(([, y]) => y) }, COUNTS);
        const { analyses, failures } = await analyze(input, { ratios: ['X/Y'], method, blank });
        expect(failures.filter(({ code }) => code === 'INTERNAL_ERROR')).toEqual([]);
        expect(analyses.length + failures.length).toBeGreaterThan(0);
        const text = JSON.stringify(analyses, (_, value) =>
          typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
        );
        expect(text).not.toMatch(/NaN|Infinity/);
      },
    ),
    { seed: 1, numRuns: 1500, endOnFailure: true },
  );
});
