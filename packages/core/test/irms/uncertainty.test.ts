import { describe, expect, test } from 'vitest';
import { expectRelativelyClose, seededRandom } from '../../../../test/support/numbers.ts';
import { irms, IRMS_EXAMPLES, IRMS_OUTPUTS } from '../../src/irms/index.ts';
import { carbonateRun, codesOf, gasFromCarbonate, measure, NBS18, NBS19, uncertain } from './support.ts';

const { paper, carbonates } = IRMS_EXAMPLES;
const SAMPLE = [-1, gasFromCarbonate(-10)];

describe('propagation', () => {
  test.each(Object.entries(IRMS_EXAMPLES))(
    'the %s example gives plain data that its options reproduce',
    async (_, input) => {
      const result = await irms(input, { compare: true, target: 0.1 });
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
      expect((await irms(input, result.provenance.options)).samples).toEqual(result.samples);
    },
  );

  test('own and shared parts make up the whole, and a standard has only its accepted uncertainty to share', async () => {
    const run = { ...carbonateRun(NBS18), samples: [{ name: 'S', measured: uncertain(measure(NBS18)) }] };
    const [{ d13C, d18O }] = (await irms(run)).samples;
    expect(d13C.sharedUncertainty).toBeCloseTo(0.035, 10);
    expect(d18O.sharedUncertainty).toBeCloseTo(0.1, 10);
    expect(d18O.ownUncertainty).toBeCloseTo((0.04 * (1000 - 23.2)) / (1000 + measure(NBS18).d46), 3);
    expect(d18O.standardUncertainty).toBeCloseTo(Math.hypot(d18O.ownUncertainty, 0.1), 10);
  });

  test('Monte Carlo agrees with first order at every stage, and follows its seed', async () => {
    const [first, again, other] = await Promise.all(
      [3, 3, 4].map((seed) => irms(paper, { monteCarlo: 10_000, seed })),
    );
    for (const name of IRMS_OUTPUTS) {
      const { monteCarlo, standardUncertainty } = first.samples[0][name];
      expectRelativelyClose(monteCarlo.standardUncertainty, standardUncertainty, 0.03);
    }
    expect(first.provenance.seed).toBe(3);
    expect(again).toEqual(first);
    expect(other.samples[0].d13C.monteCarlo.mean).not.toBe(first.samples[0].d13C.monteCarlo.mean);
  });

  test('the factors F weight the uncertainty factor, and the level sets the interval', async () => {
    const [{ d45 }] = (await irms(paper, { factors: { standards: 0.5, d45: 2 }, confidence: 0.99 })).samples;
    expect(d45.uncertaintyFactor).toBeCloseTo(2 * (1.028 + 0.5 * (0.2239 + 0.8041)), 3);
    expect(d45.interval[1] - d45.value).toBeCloseTo(2.5758 * d45.standardUncertainty, 4);
    const [{ d17O }] = (await irms(paper, { factors: { lambda: 0, samples: 0, standards: 0 } })).samples;
    expect(d17O.uncertaintyFactor).toBe(0);
  });

  test('relative figures are null at δ = 0', async () => {
    const result = await irms({ samples: [{ name: 'S', measured: uncertain({ d45: 0, d46: 0 }) }] });
    expect(result.samples[0].d13C).toMatchObject({
      uncertaintyFactor: null,
      sensitivities: { 'S d45': null },
    });
    expect(result.samples[0].d13C.standardUncertainty).toBeCloseTo(0.0214, 4);
    expect(codesOf(result)).toContain('RELATIVE_FIGURE_UNDEFINED');
  });
});

describe('replicates', () => {
  const rows = (...pairs) => pairs.map(([d45, d46]) => ({ d45, d46 }));
  const samples = [
    { name: 'A', measured: rows([1, 2], [2, 6], [3, 4]) },
    { name: 'B', measured: rows([5, 5], [9, 7]) },
    { name: 'once', measured: rows([4, 4]) },
  ];

  test('give s/√n and the correlation, and lend their pooled scatter to a single one', async () => {
    const result = await irms({ samples });
    const [a, , once] = result.samples;
    expect(a.measured.d46).toMatchObject({ value: 4, standardUncertainty: 2 / Math.sqrt(3) });
    expect(a.measured.correlation).toBeCloseTo(0.5, 12);
    expect(a.d13C.degreesOfFreedom).toBeCloseTo(2, 12);
    expect(once.uncertaintySource).toBe('pooled');
    expect(once.d45.standardUncertainty).toBeCloseTo(Math.sqrt(10 / 3), 12);
    expect(once.d45.degreesOfFreedom).toBeCloseTo(3, 12);
    expect(result.warnings.find(({ code }) => code === 'POOLED_REPEATABILITY').message).toMatch(/^"once"/);
  });

  test('can be pooled for all, without counting the pool twice, or replaced by a stated repeatability', async () => {
    const pooled = await irms({ samples }, { repeatability: 'pooled' });
    expect(pooled.samples[0].d45.standardUncertainty).toBeCloseTo(Math.sqrt(10 / 9), 12);
    const calibrated = await irms(
      { standards: [{ ...samples[0], name: 'NBS 19' }], samples: samples.slice(1) },
      { repeatability: 'pooled' },
    );
    expect(calibrated.samples[0].d13C.degreesOfFreedom).toBeCloseTo(3, 12);
    const stated = await irms({ samples }, { repeatability: { d45: 0.1, d46: 0.2 } });
    expect(stated.samples[1].d46.standardUncertainty).toBeCloseTo(0.2 / Math.SQRT2, 12);
  });

  test('bare deltas are exact, unless a repeatability is stated', async () => {
    const input = { samples: [{ name: 'S', measured: { d45: 1, d46: 2 } }] };
    expect(codesOf(await irms(input))).toContain('EXACT_MEASUREMENT');
    const stated = await irms(input, { repeatability: { d45: 0.1, d46: 0.2 } });
    expect(stated.samples[0].d46.standardUncertainty).toBeCloseTo(0.2, 12);
  });

  test('never give an uncertainty of 0', async () => {
    const twins = { name: 'twins', measured: rows([0.1, 0.7], [0.1, 0.7], [0.1, 0.7]) };
    expect((await irms({ samples: [samples[0], twins] })).samples[1].d45.standardUncertainty).toBeCloseTo(
      1 / Math.sqrt(3),
      12,
    );
    const result = await irms(
      { samples: [samples[2], twins] },
      { monteCarlo: 1000, target: 0.1, compare: true },
    );
    for (const { d13C } of result.samples) {
      expect(d13C).toMatchObject({
        standardUncertainty: null,
        ownUncertainty: null,
        interval: [null, null],
        budget: [],
      });
    }
    expect(codesOf(result)).toContain('UNCERTAINTY_UNKNOWN');
  });

  test('a stray one is pointed out', async () => {
    const stray = { name: 'stray', measured: rows([1, 2], [1.01, 2.02], [1.9, 2.01]) };
    expect(codesOf(await irms(carbonates))).not.toContain('EXCESS_SCATTER');
    expect(codesOf(await irms({ ...carbonates, samples: [stray] }))).toContain('EXCESS_SCATTER');
  });

  test.each([
    ['own', 3],
    ['own', 1],
    ['pooled', 3],
  ])(
    'intervals cover the truth with %s scatter and %i of the sample',
    async (repeatability, count) => {
      const RUNS = 1000;
      const { normal } = seededRandom(11);
      const replicate = (gas, length) =>
        Array.from({ length }, () => {
          const { d45, d46 } = measure(gas, { compression: 0.99 });
          const common = normal();
          return { d45: d45 + 0.03 * common, d46: d46 + 0.06 * (0.6 * common + 0.8 * normal()) };
        });
      const covered = [0, 0];
      const sums = { product: 0, stated: 0 };
      for (let run = 0; run < RUNS; run++) {
        const trueNbs18 = [NBS18[0] + 0.035 * normal(), gasFromCarbonate(-23.2 + 0.1 * normal())];
        const standards = [
          { name: 'NBS 19', measured: replicate(NBS19, 4) },
          { name: 'NBS 18', measured: replicate(trueNbs18, 4) },
        ];
        const input = {
          repeatability,
          standards,
          samples: [{ name: 'S', measured: replicate(SAMPLE, count) }],
        };
        const [{ d13C, d18O, correlation }] = (await irms(input)).samples;
        covered[0] += d13C.interval[0] < -1 && -1 < d13C.interval[1];
        covered[1] += d18O.interval[0] < -10 && -10 < d18O.interval[1];
        sums.product += (d13C.value + 1) * (d18O.value + 10);
        sums.stated += correlation * d13C.standardUncertainty * d18O.standardUncertainty;
      }
      // Three binomial standard errors, and three of the covariance's own.
      for (const hits of covered) expect(Math.abs(hits / RUNS - 0.95)).toBeLessThan(0.021);
      expectRelativelyClose(sums.product, sums.stated, 0.3);
    },
    60_000,
  );
});

describe('compare and plan', () => {
  const valuesOf = (alternatives) =>
    Object.fromEntries(alternatives.map(({ label, samples }) => [label, samples[0]?.d13C]));

  test("the methods give the paper's three answers, and λ its effect", async () => {
    const result = await irms(paper, { compare: true });
    const methods = valuesOf(result.comparison.methods);
    expect(methods['working-gas']).toBeUndefined();
    expect(methods['one-point'].value).toBeCloseTo(-11.484192, 5);
    expect(methods['two-point'].value).toBeCloseTo(-14.638176, 5);
    expect(methods.span.value).toBeCloseTo(413.987402, 5);
    expect(codesOf(result)).toContain('SPAN_METHOD');
    const changed = await irms(paper, { lambda: 0.528 });
    expect(valuesOf(result.comparison.lambda)['λ = 0.528'].value).toBe(changed.samples[0].d13C.value);
    expect(changed.samples[0].d13C.value).toBeCloseTo(-14.638176 + 0.028 * 1.438, 3);
    expect(result.comparison.constants).toEqual([]);
  });

  test('another working gas changes the uncertainty factor as measuring against it would, and not the result', async () => {
    const run = carbonateRun(SAMPLE);
    const { comparison } = await irms(run, { compare: true });
    const [actual] = (await irms(carbonateRun(SAMPLE, (gas) => measure(gas, { against: NBS18 })))).samples;
    expect(valuesOf(comparison.workingGas)['like NBS 18'].uncertaintyFactor).toBeCloseTo(
      actual.d13C.uncertaintyFactor,
      8,
    );
    const uncalibrated = await irms({ samples: run.samples }, { compare: true });
    for (const { samples } of [...comparison.workingGas, ...uncalibrated.comparison.workingGas]) {
      expect(samples[0].d18O.difference).toBeCloseTo(0, 8);
    }
    expect(valuesOf(comparison.constants).craig.value).toBe(
      (await irms(run, { constants: 'craig' })).samples[0].d13C.value,
    );
  });

  test('measuring as the plan says reaches the target', async () => {
    const repeatability = { d45: 0.1, d46: 0.2 };
    const repeated = (length) => carbonateRun(SAMPLE, (gas) => Array(length).fill(measure(gas)));
    const reached = async (run) => (await irms(run, { repeatability })).samples[0].d13C.standardUncertainty;
    const { plan } = await irms(repeated(1), { repeatability, target: 0.03 });
    const { standardUncertainty, replicates } = plan.samples[0].d13C;
    const planned = carbonateRun(SAMPLE, (gas) =>
      uncertain(measure(gas), standardUncertainty, standardUncertainty),
    );
    expect(await reached(planned)).toBeCloseTo(0.03, 10);
    expect(await reached(repeated(replicates))).toBeLessThan(0.03);
    expect(await reached(repeated(replicates - 1))).toBeGreaterThan(0.03);
    expect(plan.samples[0].d18O).toMatchObject({ standardUncertainty: null, replicates: null });
  });

  test('the plan inverts the uncertainty factor', async () => {
    const { plan } = await irms(paper, { target: 0.01 * 14.638176 });
    expect(plan.samples[0].d13C.relativeAccuracy).toBeCloseTo(0.01 / 2.26, 4);
  });
});
