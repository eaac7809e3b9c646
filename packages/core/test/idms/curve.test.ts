import fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { curvePoint, idms } from '../../src/idms/index.ts';
import { ABOVE, BELOW, codesOf, curveInput, dataFile, measured, ratioOn } from './support.ts';

const cases = JSON.parse(dataFile('curve-cases.json').bytes.toString());

test.each(cases)('$name agrees with the independent computation', async ({ input, expected }) => {
  const result = await idms(input);
  expectRelativelyClose(result.massRatio.value, expected.massRatio.value, 1e-9);
  expectRelativelyClose(result.massRatio.standardUncertainty, expected.massRatio.standardUncertainty, 1e-5);
  expect(result.warnings).toEqual([]);
  expect(result.spikeRatio.inferred).toBe(input.reverse.length >= 2);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('any error-free blends give back the truth and the curve', async () => {
  const logUniform = (low, high) =>
    fc.double({ min: Math.log(low), max: Math.log(high), noNaN: true }).map(Math.exp);
  const experiment = fc.record({
    b: logUniform(1e-3, 100),
    enrichment: logUniform(1.2, 1000),
    isAbove: fc.boolean(),
    Q: logUniform(0.01, 100),
    unknown: logUniform(0.05, 20),
    first: logUniform(0.1, 2),
    gaps: fc.array(logUniform(1.3, 2), { maxLength: 7 }),
    precision: fc.constantFrom(0, 1e-6),
  });
  const property = fc.asyncProperty(
    experiment,
    async ({ b, enrichment, isAbove, Q, unknown, first, gaps, precision }) => {
      const curve = { a: isAbove ? b * enrichment : b / enrichment, b, Q };
      let x = first * Q;
      const massRatios = gaps.map((gap) => (x *= gap));
      const result = await idms(curveInput(curve, massRatios, { unknown: unknown * Q, precision }));
      expectRelativelyClose(result.massRatio.value, unknown * Q, 1e-9);
      for (const parameter of ['a', 'b', 'Q'])
        expectRelativelyClose(result.curve[parameter], curve[parameter], 1e-7);
      if (result.fit && precision) expect(result.fit.chiSquare).toBeLessThan(1e-9);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 500 });
});

describe.each([ABOVE, BELOW])('Annex III, for the spike ratio $a', (curve) => {
  const { a, b, Q } = curve;
  const xs = [0.6, 1, 1.6];
  const ys = xs.map((x) => ratioOn(curve, x));
  const y = ratioOn(curve, 1.05);

  test.each([0, 0.4])('equals the general propagation, with a correlation of %d', async (r) => {
    const u = [...xs.map((x) => 2e-5 * x), ...ys.map((ratio) => 1e-4 * ratio)];
    const Ve = Matrix.diag(u.map((value) => value ** 2));
    for (const [i, j] of [
      [3, 4],
      [4, 3],
      [0, 5],
      [5, 0],
    ])
      Ve.set(i, j, r * u[i] * u[j]);
    const Ja = new Matrix(xs.map((x, i) => [1, -ys[i], x]));
    const Je = Matrix.zeros(3, 6);
    xs.forEach((x, i) => Je.set(i, i, ys[i] - b).set(i, i + 3, x + Q));
    const J = inverse(Ja).mmul(Je);
    const Va = J.mmul(Ve).mmul(J.transpose());
    const transform = (rows) => new Matrix(rows).mmul(Va).mmul(new Matrix(rows).transpose());
    const C = Q * a;
    const fromCurve = transform([[1 / (y - b), -y / (y - b), (C - Q * y) / (y - b) ** 2]]).get(0, 0);
    const fromRatio = ((Q * (y - b) + (C - Q * y)) / (y - b) ** 2) * 1e-4 * y;
    const ofParameters = transform([
      [1 / Q, -a / Q, 0],
      [0, 0, 1],
      [0, 1, 0],
    ]);

    const correlations = [
      { between: ['reverse 1 ratio', 'reverse 2 ratio'], coefficient: r },
      { between: ['reverse 1 mass ratio', 'reverse 3 ratio'], coefficient: r },
    ];
    const result = await idms({ ...curveInput(curve, xs), correlations });
    expectRelativelyClose(result.massRatio.standardUncertainty, Math.sqrt(fromCurve + fromRatio ** 2), 1e-9);
    result.curve.covariance.forEach((row, i) =>
      row.forEach((entry, j) => expectRelativelyClose(entry, ofParameters.get(i, j), 1e-9)),
    );
  });
});

test('the band passes through a reverse blend with the width of its interval', async () => {
  const input = curveInput(ABOVE, [0.6, 1, 1.6]);
  input.reverse[1].massRatio = 1;
  const { curve, reverse } = await idms(input);
  const { y, halfWidth } = curvePoint(curve, 1, 0.95);
  expectRelativelyClose(y + halfWidth, reverse[1].ratio.interval[1], 1e-12);
});

describe('deltas', () => {
  const [c, b, G] = [0.0115, 0.01188, 1.00037];
  const { input, expected } = cases.find(({ name }) => name === 'reference differs from sample, 2 reverse');
  const asDeltas = (standard) => {
    const delta = ({ value, standardUncertainty }) => ({
      delta: measured((value / standard - 1) * 1000, (standardUncertainty / standard) * 1000),
    });
    const reverse = input.reverse.map((blend) => ({ ...blend, ratio: delta(blend.ratio) }));
    return {
      G,
      unknown: { ratio: delta(input.unknown.ratio) },
      reverse,
      sampleRatio: delta(input.sampleRatio),
    };
  };

  test.each([
    ['the reference, whose ratio is given', { ...asDeltas(c), referenceRatio: c }, b],
    ['the reference, whose ratio is not known', asDeltas(c), b / c],
    ['another standard', { ...asDeltas(0.01), deltaStandardRatio: 0.01, referenceRatio: { delta: 150 } }, b],
    ['an unnamed standard', { ...asDeltas(0.01), referenceRatio: { delta: 150 } }, b / 0.01],
  ])('against %s give the result of the ratios, though b is not c', async (_, deltas, sampleRatio) => {
    const result = await idms(deltas);
    expectRelativelyClose(result.massRatio.value, expected.massRatio.value, 1e-9);
    const exactReference = await idms({ ...input, referenceRatio: c, G });
    expectRelativelyClose(
      result.massRatio.standardUncertainty,
      exactReference.massRatio.standardUncertainty,
      1e-9,
    );
    expectRelativelyClose(result.curve.b, sampleRatio, 1e-12);
    expect(codesOf(result)).toEqual(['DELTA_STANDARD']);
  });

  test("with b = c give the report's x1 = D x2 + (1 - D) x3", async () => {
    const [d1, d2, d3] = [20, 25, 17];
    const D = (d2 * (d3 - d1)) / (d1 * (d3 - d2));
    const reverse = [
      { massRatio: 0.8, ratio: { delta: d2 } },
      { massRatio: 1.3, ratio: { delta: d3 } },
    ];
    const result = await idms({ sampleRatio: b, unknown: { ratio: { delta: d1 } }, reverse });
    expectRelativelyClose(result.massRatio.value, D * 0.8 + (1 - D) * 1.3, 1e-12);
  });
});

test('Monte Carlo agrees for each scheme, and is seeded', async () => {
  for (const massRatios of [[], [1.1], [0.8, 1.3], [0.6, 1, 1.6], [0.4, 0.7, 1.2, 2]]) {
    const result = await idms(curveInput(ABOVE, massRatios), { monteCarlo: 10_000, seed: 3 });
    expectRelativelyClose(result.monteCarlo.standardUncertainty, result.massRatio.standardUncertainty, 0.03);
    expect(result.warnings).toEqual([]);
    expect(result.provenance.seed).toBe(3);
  }
});

test('Monte Carlo warns of a blend near the pole, where first order fails', async () => {
  const input = curveInput(ABOVE, [], { unknown: 100, precision: 0.03 });
  expect(codesOf(await idms(input))).toContain('LARGE_UNCERTAINTY');
  expect(codesOf(await idms(input, { monteCarlo: 10_000 }))).toContain('FIRST_ORDER_DISAGREES');
});

test('the confidence level and finite degrees of freedom set the interval', async () => {
  const input = curveInput(ABOVE, []);
  input.unknown.ratio.degreesOfFreedom = 5;
  const { massRatio } = await idms(input, { confidence: 0.99 });
  // scipy.stats.t.ppf(0.995, 5)
  expectRelativelyClose(
    (massRatio.interval[1] - massRatio.value) / massRatio.standardUncertainty,
    4.032143,
    1e-6,
  );
});
