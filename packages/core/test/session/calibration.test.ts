import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRelativelyClose, seededRandom } from '../../../../test/support/numbers.ts';
import { withoutPoint } from '../../src/calibration/series.ts';
import { fitDrift } from '../../src/calibration/drift.ts';
import { codesOf, combine, coverageOf, materialOf, messageOf, planOf, UNIT_STANDARD } from './support.ts';

const spot = (sample, time, value, uncertainty) => ({ sample, time, values: [[value, uncertainty]] });
const reduce = async (spots, options = {}, labels = undefined) =>
  combine(
    await planOf(
      spots.map(({ sample }) => sample),
      { ...UNIT_STANDARD, ...options },
      labels,
    ),
    spots,
  );
const SPOTS = [
  ...[
    [0, 0.901, 0.002],
    [120, 0.915, 0.003],
    [300, 0.899, 0.002],
    [420, 0.921, 0.004],
    [600, 0.93, 0.003],
    [780, 0.917, 0.002],
  ].map((own, i) => spot(`S ${i + 1}`, ...own)),
  spot('U 1', 200, 0.0905, 4e-4),
  spot('U 2', 500, 0.0921, 6e-4),
];

// Expected values: numpy 2.4, by the normal equations inv(X'WX) with scipy's brentq for MSWD = 1, and J C J' for β.
describe('a linear drift, against an independent computation', () => {
  test('excess scatter and spots', async () => {
    const { calibrations, spots } = await reduce(SPOTS);
    expectRelativelyClose(calibrations[0].excessScatter, 0.011015725703747889, 1e-9);
    expectRelativelyClose(calibrations[0].mswdWithoutExcess, 16.585047471290817, 1e-9);
    const [ratio] = spots.find(({ sample }) => sample === 'U 1').ratios;
    expectRelativelyClose(ratio.value, 0.099527962641, 1e-9);
    expectRelativelyClose(ratio.randomUncertainty, 0.001181332922, 1e-8);
    expectRelativelyClose(ratio.systematicUncertainty, 0.000550405498, 1e-8);
    expectRelativelyClose(ratio.standardUncertainty, Math.hypot(0.001181332922, 0.000550405498), 1e-8);
    expect(ratio.degreesOfFreedom).toBeGreaterThan(4);
    expect(ratio.degreesOfFreedom).toBeLessThan(5);
  });

  test('the shared part is added after averaging', async () => {
    const [mean] = materialOf(await reduce(SPOTS), 'U').ratios;
    expectRelativelyClose(mean.value, 0.09994995861728616, 1e-9);
    expectRelativelyClose(mean.randomUncertainty, 0.0008698417008797684, 1e-9);
    expectRelativelyClose(mean.systematicUncertainty, 0.00046961276065160746, 1e-9);
    expectRelativelyClose(mean.mswd, 0.2787200265655494, 1e-9);
  });

  test("a standard's spot is judged without itself", async () => {
    const [ratio] = (await reduce(SPOTS)).spots.find(({ sample }) => sample === 'S 3').ratios;
    expectRelativelyClose(ratio.value, 0.9828327175243865, 1e-9);
    expectRelativelyClose(ratio.systematicUncertainty, 0.005229055249268581, 1e-9);
  });
});

test("the accepted value's uncertainty is systematic, and does not average down", async () => {
  const referenceMaterials = [
    { name: 'S', ratios: { 'Pb206/U238': { value: 1, standardUncertainty: 0.02 } } },
  ];
  const [mean] = materialOf(await reduce(SPOTS, { referenceMaterials }), 'U').ratios;
  expectRelativelyClose(mean.randomUncertainty, 0.0008698417008797684, 1e-9);
  expectRelativelyClose(
    mean.systematicUncertainty,
    Math.hypot(0.00046961276065160746, 0.02 * mean.value),
    1e-9,
  );
});

test.each(['constant', 'linear', 'bracketing'])(
  '%s: leaving a point out equals fitting without it',
  (drift) => {
    const point = fc.record({
      step: fc.integer({ min: 1, max: 99 }),
      value: fc.integer({ min: 90, max: 110 }),
      own: fc.integer({ min: 1, max: 9 }),
      gap: fc.boolean(),
    });
    const property = fc.property(
      fc.array(point, { minLength: 4, maxLength: 12 }),
      fc.nat(),
      (points, pick) => {
        let [seconds, block] = [0, 0];
        const series = {
          index: points.map((_, i) => i),
          seconds: points.map(({ step }) => (seconds += step)),
          value: points.map(({ value }) => value),
          variance: points.map(({ own }) => own),
          block: points.map(({ gap }) => (block += Number(gap))),
          size: [],
        };
        const left = pick % points.length;
        const quick = fitDrift(series, drift, 0).curve.without(left);
        const slow = fitDrift(withoutPoint(series, left), drift, 0).curve.at(series.seconds[left]);
        expect(quick.value).toBeCloseTo(slow.value, 6);
        const [a, b] = [quick, slow].map(({ components }) =>
          Math.hypot(...components.map(({ uncertainty }) => uncertainty)),
        );
        expectRelativelyClose(a, b, 1e-6);
        const { curve, mswdWithoutExcess } = fitDrift(series, drift);
        expect(curve.mswd).toBeCloseTo(Math.min(mswdWithoutExcess, 1), 9);
      },
    );
    fc.assert(property, { seed: 1 });
  },
);

test('each drift model gives its own β, and a spot outside the standards is flagged', async () => {
  const spots = [
    spot('S', 0, 1, 1e-3),
    spot('S', 100, 1.1, 1e-3),
    spot('U', 150, 1, 1e-3),
    spot('S', 200, 1, 1e-3),
    spot('S', 300, 1.3, 1e-3),
    spot('U', 400, 1, 1e-3),
  ];
  const betas = async (drift) =>
    (await reduce(spots, { drift })).spots
      .filter(({ sample }) => sample === 'U')
      .map(({ ratios }) => Number((1 / ratios[0].value).toFixed(9)));
  expect(await betas('constant')).toEqual([1.1, 1.1]);
  expect(await betas('auto')).toEqual([1.1, 1.1]);
  expect(await betas('linear')).toEqual([1.1, 1.3]);
  expect(await betas('bracketing')).toEqual([1.1, 1.15]);
  const result = await reduce(spots);
  expect(result.spots.map((own) => codesOf(own).includes('EXTRAPOLATED'))).toEqual([
    false,
    false,
    false,
    false,
    false,
    true,
  ]);
  expect(codesOf(result)).toContain('EXTRAPOLATED');
});

test('a drift that the line cannot follow is pointed out, and bracketing takes it up', async () => {
  const spots = Array.from({ length: 61 }, (_, i) =>
    spot(i % 2 ? 'U' : 'S', i, 1 + 0.05 * Math.sin(i / 8), 1e-3),
  );
  const [straight, bracketed] = [await reduce(spots), await reduce(spots, { drift: 'bracketing' })];
  expect(codesOf(straight)).toContain('DRIFT_REMAINS');
  expect(bracketed.calibrations[0].excessScatter).toBeLessThan(straight.calibrations[0].excessScatter / 20);
});

describe('too few standards', () => {
  const [one, two, unknown] = [
    spot('S 1', 0, 0.9, 1e-3),
    spot('S 2', 120, 0.91, 1e-3),
    spot('U', 60, 0.09, 1e-4),
  ];

  test('one is refused, unless the excess scatter is stated', async () => {
    await expect(reduce([one, unknown])).rejects.toMatchObject({
      code: 'STANDARD_MEASURED_ONCE',
      message: /only once/,
    });
    await expect(reduce([one, two, unknown], { excludeSpots: ['S 2'] })).rejects.toThrow(
      /only one of its spots/,
    );
    const [standard, { ratios }] = (await reduce([one, unknown], { excessScatter: 0.01 })).spots;
    expectRelativelyClose(ratios[0].randomUncertainty, 0.1 * Math.hypot(0.01, 1e-4 / 0.09), 1e-12);
    expect(standard.ratios[0].value).toBeNull();
    expect(codesOf(standard)).toContain('NOT_CALIBRATED');
  });

  test('two allow a constant but no line', async () => {
    expect(codesOf(await reduce([one, unknown, two]))).toContain('FEW_STANDARDS');
    await expect(reduce([one, unknown, two], { drift: 'linear' })).rejects.toMatchObject({
      code: 'TOO_FEW_STANDARDS',
    });
  });
});

describe('outliers', () => {
  const { normal } = seededRandom(3);
  const spots = Array.from({ length: 40 }, (_, i) =>
    spot(
      `${i % 2 ? 'GJ1' : 'S'} ${i}`,
      i,
      (i % 2 ? 0.097877 : 1) * (1 + 0.005 * normal()),
      i % 2 ? 3e-4 : 0.003,
    ),
  );
  for (const bad of [6, 20, 11]) spots[bad].values[0][0] *= 1.1;

  test('are flagged with the reason, do not hide each other, and stay in', async () => {
    const result = await reduce(spots);
    const flagged = result.spots.filter((own) => codesOf(own).includes('OUTLIER'));
    expect(flagged.map(({ sample }) => sample)).toEqual(['S 6', 'GJ1 11', 'S 20']);
    expect(messageOf(flagged[0], 'OUTLIER')).toMatch(/^Pb206\/U238 lies .* % above the other spots of S/);
    expect(result.calibrations[0].count).toBe(20);
  });

  test('can be excluded by sample or file name', async () => {
    const result = await reduce(spots, { excludeSpots: ['s-06', '20.csv', 'GJ1 #11', 'nobody'] });
    expect(result.calibrations[0].count).toBe(18);
    expect(result.calibrations[0].excessScatter).toBeLessThan(0.007);
    expect(materialOf(result, 'GJ1').count).toBe(19);
    expect(result.spots.filter(({ excluded }) => excluded)).toHaveLength(3);
    expect(messageOf(result, 'OPTION_UNUSED')).toContain('nobody');
  });
});

test('a secondary standard is checked, and a mixed population is widened', async () => {
  const spots = Array.from(
    { length: 30 },
    (_, i) =>
      [spot('S', i, 1, 1e-3), spot('GJ1', i, 0.097877 * 1.02, 1e-4), spot('Mixed', i, 0.1 + 0.001 * i, 1e-4)][
        i % 3
      ],
  );
  const result = await reduce(spots);
  const { check } = materialOf(result, 'GJ1').ratios[0];
  expect(check.offset).toBeCloseTo(0.02, 9);
  expect(check.agrees).toBe(false);
  expect(materialOf(result, 'S').ratios[0].check).toBeNull();
  const [mixed] = materialOf(result, 'Mixed').ratios;
  expectRelativelyClose(mixed.randomUncertainty, (1e-4 / Math.sqrt(10)) * Math.sqrt(mixed.mswd), 1e-9);
  expectRelativelyClose(mixed.replicate.ratio, 1e-4 / (0.003 / Math.SQRT2), 1e-9);
  expect(codesOf(result)).toEqual(expect.arrayContaining(['SECONDARY_OFFSET', 'OVERDISPERSED']));
  // ln(1 + 1.02 R) / ln(1 + R) is 1.0191.
  expect(result.warnings.find(({ code }) => code === 'SECONDARY_OFFSET').message).toContain(
    'GJ1 in Pb206/U238 (+2 %, and +1.9 % as a date)',
  );
});

test("the correlation of two ratios includes the excess scatter's", async () => {
  const { normal } = seededRandom(5);
  const spots = Array.from({ length: 1200 }, (_, i) => {
    const [fractionation, shared] = [1 + 0.01 * normal(), normal()];
    const noisy = (level) => [
      level * fractionation * (1 + 0.01 * (0.6 * shared + 0.8 * normal())),
      0.01 * level,
    ];
    return { sample: i % 2 ? 'U' : 'S', values: [noisy(1), noisy(1.37818)], correlation: 0.36 };
  });
  const ratios = ['Pb206/U238', 'Pb207/U235'];
  expect((await reduce(spots, { ratios })).spots[1].correlation[0][1]).toBeCloseTo((0.36 + 1) / 2, 1);
  expect((await reduce(spots, { ratios, excessScatter: 0.01 })).spots[1].correlation[0][1]).toBeCloseTo(
    0.68,
    1,
  );
  const oneStated = await reduce(spots, { ratios, excessScatter: { '207Pb/235U': 0 } });
  expect(oneStated.calibrations.map(({ excessScatter }) => excessScatter > 0)).toEqual([true, false]);
  await expect(reduce(spots, { excessScatter: { Sr88: 0 } })).rejects.toThrow(/"Sr88" is none of/);
});

test('noiseless spots give finite numbers', async () => {
  const result = await reduce(
    Array.from({ length: 13 }, (_, i) => spot(i % 2 ? 'U' : 'S', i, i % 2 ? 0.09 : 0.9, 0)),
  );
  expect(materialOf(result, 'U').ratios[0].value).toBeCloseTo(0.1, 12);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test.each([
  [
    'a line, with excess equal to the own noise',
    { pattern: 'SUU', repeats: 10, excess: 0.005, model: 'linear' },
  ],
  ['a line through six standards', { pattern: 'SUU', repeats: 5, excess: 0.02, model: 'linear' }],
  ['bracketing pairs', { pattern: 'SSUUU', repeats: 5, excess: 0.01, model: 'bracketing' }],
])('with %s, intervals cover 93 to 97 in 100', async (_, design) => {
  const coverage = await coverageOf(
    { own: 0.005, drift: (share) => 0.05 * share, ...design },
    1000,
    seededRandom(1),
  );
  for (const share of [coverage.spots, coverage.means])
    expect(Math.abs(share - 0.95)).toBeLessThanOrEqual(0.02);
  expect(coverage.falseOutliers).toBeLessThan(0.03);
});
