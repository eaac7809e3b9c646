import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/signal/index.ts';
import { PRESETS, simulate, simulateFiles } from '../../src/simulation/index.ts';
import { codesOf, expectFigure, pair } from './support.ts';

// E[1/N] of a Poisson count N of mean m is (1 + 1/m + 2/m² + 6/m³ + ...)/m, for one sweep and for the sum of ten.
test.each([
  [100, 0.0102, 0.001],
  [20, 0.0559, 0.005],
])('a steady denominator of %d counts biases the estimators as known', async (counts, ofRatios, ofMeans) => {
  const [{ estimators }] = (await simulate(pair(10_000, counts, { sweeps: 10 }), { replicates: 2e5 })).ratios;
  expectFigure(estimators.meanOfRatios, 'relativeBias', ofRatios, 5e-5);
  expectFigure(estimators.ratioOfMeans, 'relativeBias', ofMeans, 5e-5);
  expectFigure(estimators.beale, 'relativeBias', 0, 5e-5);
});

test('a noiseless straight line has no differencing uncertainty, but a standard error', async () => {
  const channels = [{ label: 'X', cps: 1024, dwellSeconds: 1, slopePerSecond: -1 / 256 }];
  const result = await simulate({ sweeps: 100, channels, countingNoise: false }, { replicates: 4 });
  const [{ methods, trueValue }] = result.channels;
  expect(trueValue).toBe(1024 - 4 * 49.5);
  expect(methods.differencing.uncertainty).toBe(0);
  expect(methods.standardError.uncertainty).toBeCloseTo(4 * Math.sqrt(101 / 12), 10);
  expect(methods.differencing.coverage).toBeNull();
  expect(codesOf(result)).toEqual(['NO_SCATTER']);
});

test('on a decaying channel the standard error is 3.0 times the scatter, and differencing 1.00', async () => {
  const channels = [{ label: 'X', cps: 10_000, dwellSeconds: 1, decayPerSecond: 0.5 / 612 }];
  const [{ methods }] = (
    await simulate({ sweeps: 612, channels, flicker: { relative: 0.05 } }, { replicates: 20_000 })
  ).channels;
  expectFigure(methods.standardError, 'uncertaintyOverScatter', 3.0, 0.05);
  expectFigure(methods.differencing, 'uncertaintyOverScatter', 1.0, 0.005);
});

describe('95 % intervals', () => {
  test.each(['steady', 'transient', 'low-count', 'fluctuating', 'multi-collector'])(
    'cover 94 to 96 in a hundred with the independent noise of %s',
    async (preset) => {
      const result = await simulate(preset, { replicates: 20_000 });
      for (const method of ['differencing', 'lowFrequency', 'segments']) {
        expect(result.ratios[0].methods[method].coverage).toBeGreaterThan(0.94);
        expect(result.ratios[0].methods[method].coverage).toBeLessThan(0.96);
      }
      expect(codesOf(result)).not.toContain('LOW_COVERAGE');
    },
  );

  // For AR(1) noise of variance v, differencing sees v (1 - φ), and the truth is v (1 + φ)/(1 - φ).
  test.each([
    [0.5, 200],
    [0.7, 600],
    [-0.3, 76],
  ])('at a lag-1 correlation of %d hold by the low-frequency method alone', async (lag1, sweeps) => {
    const scenario = pair(1e6, 1e6, { sweeps, flicker: { relative: 0.05, lag1 } });
    const [{ methods }] = (await simulate(scenario, { replicates: 20_000 })).ratios;
    expectFigure(methods.differencing, 'uncertaintyOverScatter', (1 - lag1) / Math.sqrt(1 + lag1), 0.01);
    expect(methods.lowFrequency.coverage).toBeGreaterThanOrEqual(0.93);
    expect(methods.lowFrequency.coverage).toBeLessThan(0.96);
  });

  // From an independent simulation of a like spot, 10,000 times a row, which has a Monte Carlo error as large as ours.
  test.each([
    [0, 612, 0.947, 0.949],
    [0.5, 200, 0.674, 0.938],
    [0.7, 600, 0.459, 0.941],
    [-0.3, 76, 0.994, 0.951],
  ])(
    'of a decaying spot with lag-1 %d and %d sweeps cover as known',
    async (lag1, sweeps, differencing, lowFrequency) => {
      const scenario = {
        ...PRESETS.transient,
        sweeps,
        sweepSeconds: 50 / sweeps,
        flicker: { relative: 0.05, lag1 },
      };
      const [{ methods }] = (await simulate(scenario)).ratios;
      expectFigure(methods.differencing, 'coverage', differencing);
      expectFigure(methods.lowFrequency, 'coverage', lowFrequency);
    },
  );

  test('by differencing are flagged at least 9 times in 10 at a lag-1 correlation of 0.5', async () => {
    const { files } = await simulateFiles(PRESETS.correlated, { files: 300 });
    const { analyses } = await analyze([...files], { ratios: ['Pb206/U238'], blank: 'none', signal: 'all' });
    expect(
      analyses.filter((analysis) => codesOf(analysis).includes('SERIAL_CORRELATION')).length,
    ).toBeGreaterThanOrEqual(270);
    expect(codesOf(await simulate('correlated', { replicates: 500 }))).toContain('LOW_COVERAGE');
  });
});

test('the two estimators have one uncertainty on a steady signal, until the counts get low', async () => {
  const quotient = async (counts) => {
    const [{ estimators }] = (await simulate(pair(counts, counts), { replicates: 2000 })).ratios;
    return estimators.meanOfRatios.uncertainty / estimators.ratioOfMeans.uncertainty;
  };
  expect(await quotient(10_000)).toBeCloseTo(1, 2);
  expect(await quotient(20)).toBeGreaterThan(1.1);
});
