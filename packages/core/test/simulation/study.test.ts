import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { runChunk, simulate } from '../../src/simulation/index.ts';
import { codesOf, expectFigure, mean, pair, standardDeviation } from './support.ts';

const ratioOf = async (scenario, replicates = 10_000) => (await simulate(scenario, { replicates })).ratios[0];

describe('the true value', () => {
  const e = Math.exp;
  // Four sweeps, at 0, 1, 2 and 3 s.
  test.each([
    ['a decay', { decayPerSecond: 0.5 }, {}, [1, e(-0.5), e(-1), e(-1.5)]],
    ['a line', { slopePerSecond: -0.25 }, {}, [1, 0.75, 0.5, 0.25]],
    ['a table', { profile: [1, 5, 2, 0] }, {}, [1, 5, 2, 0]],
    ['a coarse table', { profile: [1, 4] }, {}, [1, 2, 3, 4]],
    ['a table that ends early', { profile: [1, 4] }, { profileSeconds: 2 }, [1, 2.5, 4, 4]],
    ['a late start', {}, { laser: { onSeconds: 1.5 } }, [0, 0, 1, 1]],
    ['a rise', {}, { laser: { riseSeconds: 2 } }, [0, 1 - e(-0.5), 1 - e(-1), 1 - e(-1.5)]],
    [
      'a rise that began in the gap',
      {},
      { gapSweeps: 2, laser: { riseSeconds: 1 } },
      [2, 3, 4, 5].map((t) => 1 - e(-t)),
    ],
    ['a washout', {}, { laser: { offSeconds: 1, washoutSeconds: 0.5 } }, [1, 1, e(-2), e(-4)]],
  ])('of %s is its mean, and the counts agree', async (_, channel, more, shape) => {
    const [{ trueValue, net }] = (
      await simulate(pair({ cps: 1000, ...channel }, 1000, { sweeps: 4, ...more }))
    ).channels;
    expectRelativelyClose(trueValue, 1000 * mean(shape), 1e-14);
    expectFigure(net, 'bias', 0);
    expectFigure(net, 'scatter', Math.sqrt(trueValue / 4));
  });
});

test('the intercept of a changing ratio is said to aim elsewhere', async () => {
  const result = await simulate(pair({ cps: 1e4, slopePerSecond: 0.01 }, 1e8), { replicates: 1000 });
  expectFigure(result.ratios[0].estimators.intercept, 'relativeBias', 1 / 1.495 - 1);
  expect(result.warnings).toMatchObject([
    { code: 'RATIO_VARIES', message: expect.stringContaining('0.0001,') },
  ]);
});

describe('noise', () => {
  test('of a blank adds that of both windows, and a blank that is not measured is a bias', async () => {
    const scenario = pair({ cps: 100, blankCps: 400 }, 1e8, { blankSweeps: 20 });
    const { ratioOfMeans } = (await ratioOf(scenario)).estimators;
    expectFigure(ratioOfMeans, 'relativeBias', 0);
    expectFigure(ratioOfMeans, 'relativeScatter', Math.sqrt(500 / 100 + 400 / 20) / 100);
    const unmeasured = await simulate({ ...scenario, blankSweeps: 0 }, { replicates: 1000 });
    expectFigure(unmeasured.ratios[0].estimators.ratioOfMeans, 'relativeBias', 4);
    expect(codesOf(unmeasured)).toContain('BLANK_NOT_SUBTRACTED');
  });

  test.each([0, 0.9, -1])('of flicker correlated by %d is log-normal with mean 1', async (correlation) => {
    const scenario = pair(
      1e4,
      { cps: 1e4, flickerRelative: 0.1 },
      { flicker: { relative: 0.3, correlation } },
    );
    const { ratios, channels } = await simulate(scenario);
    expectFigure(channels[0].net, 'relativeBias', 0);
    expectFigure(channels[0].net, 'relativeScatter', Math.sqrt((Math.expm1(0.09) + 1e-4) / 100));
    const ofSweep = Math.expm1(0.09) + Math.expm1(0.01) - 2 * Math.expm1(0.03 * correlation) + 2e-4;
    expectFigure(ratios[0].estimators.ratioOfMeans, 'relativeScatter', Math.sqrt(ofSweep / 100));
  });

  test('of fully shared flicker cancels in a ratio, and a matrix says which channels share it', async () => {
    const channels = ['X', 'Y', 'Z'].map((label) => ({ label, cps: 1e4, dwellSeconds: 1 }));
    const correlation = [[1, 0, 1], [0, 1, 0], [1, 0, 1]]; // prettier-ignore
    const { ratios } = await simulate({
      sweeps: 50,
      channels,
      flicker: { relative: 0.1, correlation },
      ratios: ['X/Z', 'Y/Z'],
    });
    expectFigure(ratios[0].estimators.ratioOfMeans, 'relativeScatter', Math.sqrt(2e-4 / 50));
    expectFigure(
      ratios[1].estimators.ratioOfMeans,
      'relativeScatter',
      Math.sqrt((2e-4 + 2 * Math.expm1(0.01)) / 50),
    );
  });

  test('of serial flicker is stationary from the first sweep', async () => {
    const scenario = pair(1, 1, {
      sweeps: 4,
      blankSweeps: 5,
      countingNoise: false,
      flicker: { relative: 0.01, lag1: 0.9 },
    });
    const [{ net }] = (await simulate(scenario)).channels;
    expectFigure(net, 'scatter', (0.01 * Math.sqrt(4 + 6 * 0.9 + 4 * 0.9 ** 2 + 2 * 0.9 ** 3)) / 4);
  });

  test.each([0, 0.001])(
    'with flicker of %d, dead time loses counts and its correction brings them back',
    async (relative) => {
      const scenario = pair(
        { cps: 2e4, dwellSeconds: 0.1 },
        { cps: 2e6, dwellSeconds: 0.01 },
        { deadTimeSeconds: 50e-9, flicker: { relative } },
      );
      const lossy = await simulate(scenario, { replicates: 2000 });
      expectFigure(lossy.ratios[0].estimators.ratioOfMeans, 'relativeBias', 1.1 / 1.001 - 1);
      expect(codesOf(lossy)).toEqual(['DEAD_TIME_NOT_CORRECTED', 'LOW_COVERAGE']);
      const corrected = await ratioOf({ ...scenario, correctedDeadTimeSeconds: 50e-9 }, 2000);
      expectFigure(corrected.estimators.ratioOfMeans, 'relativeBias', 0);
    },
  );
});

test('Monte Carlo errors are the scatter of the figures between seeds', async () => {
  const studies = [];
  for (let seed = 0; seed < 150; seed++) {
    studies.push((await simulate(pair(30, 50, { sweeps: 20 }), { replicates: 600, seed })).ratios[0]);
  }
  const check = (pick, name) => {
    const stated = mean(studies.map((study) => pick(study).monteCarloError[name]));
    // A standard deviation of 150 values is itself uncertain by 6 %.
    expectRelativelyClose(stated, standardDeviation(studies.map((study) => pick(study)[name])), 0.2);
  };
  for (const name of ['relativeBias', 'scatter', 'uncertainty'])
    check((study) => study.estimators.meanOfRatios, name);
  for (const name of ['coverage', 'uncertaintyOverScatter'])
    check((study) => study.methods.lowFrequency, name);
});

describe('running', () => {
  const options = { replicates: 30_001, seed: 5 };

  test('gives the same result in whatever order chunks are computed, and among other studies', async () => {
    const runChunks = async function* (chunks) {
      const tallies = [];
      for (const chunk of [...chunks].reverse()) {
        tallies.unshift(structuredClone(runChunk(structuredClone(chunk))));
        await simulate('steep', { replicates: 10 });
      }
      expect(tallies.length).toBeGreaterThan(3);
      yield* tallies;
    };
    expect(await simulate('steady', options, { runChunks })).toEqual(await simulate('steady', options));
  });

  test("takes the seed and replicates from the options, or else the scenario's", async () => {
    const scenario = pair(50, 50, { seed: 3, replicates: 40 });
    const own = await simulate(scenario);
    expect(own).toMatchObject({ replicates: 40, provenance: { seed: 3 } });
    expect((await simulate(pair(50, 50), { seed: 3, replicates: 40 })).ratios).toEqual(own.ratios);
    expect((await simulate(scenario, { seed: 4 })).ratios).not.toEqual(own.ratios);
  });

  test('reports progress, and stops when it is aborted', async () => {
    const seen = [];
    await simulate('steady', options, { onProgress: (...progress) => seen.push(progress) });
    expect(seen.length).toBeGreaterThan(3);
    expect(seen.at(-1)).toEqual([30_001, 30_001]);
    await expect(
      simulate('steady', { replicates: 1e8 }, { signal: AbortSignal.timeout(50) }),
    ).rejects.toThrow(/abort/);
  });
});

describe('what is undefined is null, with the reason', () => {
  test.each([
    ['ZERO_TRUE_VALUE', pair(0, 50), {}, (ratio) => ratio.estimators.ratioOfMeans.relativeBias],
    [
      'METHOD_NOT_APPLICABLE',
      pair(50, 50, { sweeps: 15 }),
      {},
      (ratio) => ratio.methods.lowFrequency.coverage,
    ],
    ['UNDEFINED_REPLICATES', pair(50, 1), {}, (ratio) => ratio.estimators.meanOfRatios.bias],
    ['UNDEFINED_REPLICATES', pair(50, 1e-12), {}, (ratio) => ratio.methods.differencing.coverage],
    ['TOO_FEW_BLOCKS', pair(50, 50), { blockSweeps: 40 }, (ratio) => ratio.estimators.intercept.bias],
    ['TOO_FEW_REPLICATES', pair(50, 50), { replicates: 1 }, (ratio) => ratio.estimators.beale.scatter],
  ])('%s', async (code, scenario, options, figure) => {
    const result = await simulate(scenario, { replicates: 100, ...options });
    expect(figure(result.ratios[0])).toBeNull();
    expect(codesOf(result)).toContain(code);
  });

  test('for any scenario', async () => {
    const level = fc.constantFrom(0, 1e-6, 0.3, 9.99, 40, 1e5, 5e8);
    const channel = fc.record({
      cps: level.filter(Boolean),
      blankCps: level,
      decayPerSecond: fc.constantFrom(0, 0.1, 30),
    });
    const more = fc.record({
      sweeps: fc.integer({ min: 4, max: 70 }),
      blankSweeps: fc.constantFrom(0, 2, 9),
      flicker: fc.record({
        relative: fc.constantFrom(0, 0.1, 2),
        correlation: fc.constantFrom(-1, 0, 1),
        lag1: fc.constantFrom(-0.99, 0, 0.99),
      }),
    });
    const property = fc.asyncProperty(
      channel,
      channel,
      more,
      fc.integer({ min: 2, max: 200 }),
      async (x, y, rest, replicates) => {
        const result = await simulate(pair(x, y, rest), { replicates });
        expect(JSON.stringify(result)).not.toMatch(/NaN|Infinity/);
        JSON.stringify(
          result,
          (_, value) => (typeof value === 'number' && expect(Number.isFinite(value)).toBe(true), value),
        );
        if (JSON.stringify(result.ratios).includes('null')) expect(result.warnings).not.toEqual([]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });
});
