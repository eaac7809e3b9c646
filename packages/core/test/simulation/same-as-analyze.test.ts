import { describe, expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { analyze, METHODS, UNCERTAINTY_FIELDS } from '../../src/signal/index.ts';
import { simulate } from '../../src/simulation/index.ts';
import { loadStudy } from '../../src/simulation/study/chunks.ts';
import { mean, pair, standardDeviation } from './support.ts';

/** Two batches, the second of them in part. */
const REPLICATES = 271;

/** The very counts that a study drew, as inputs of `analyze`. */
function drawnSpots(study) {
  const { batch, layout } = loadStudy(study);
  return Array.from({ length: study.replicates }, (_, replicate) => {
    if (replicate % batch.size === 0) batch.draw(study.seed, replicate / batch.size);
    const channels = layout.channels.map((c, place) => {
      const { label, dwellSeconds } = study.scenario.channels[c];
      const values = batch.countsOf(place, replicate % batch.size).map((counts) => counts / dwellSeconds);
      return { label, dwellSeconds, values };
    });
    return { channels, unit: 'cps' };
  });
}

/** A study's figures against those of the estimates that `analyze` gave. */
function expectSummary(summary, estimates, truth) {
  const defined = estimates.filter((estimate) => estimate && estimate.value !== null);
  expect(summary.undefinedReplicates).toBe(estimates.length - defined.length);
  if (defined.length < 2) return;
  const values = defined.map(({ value }) => value);
  expectRelativelyClose(summary.bias + truth, mean(values), 1e-10);
  expectRelativelyClose(summary.scatter, standardDeviation(values), 1e-8);
  expectRelativelyClose(
    summary.uncertainty,
    Math.sqrt(mean(defined.map((one) => one.standardUncertainty ** 2))),
    1e-8,
  );
  const covers = ({ interval: [low, high] }) => low === null || (low <= truth && truth <= high);
  expect(summary.coverage).toBe(defined.filter(covers).length / defined.length);
}

const CASES = {
  'a flickering decay over a short, high blank': [
    pair(
      { cps: 9000, dwellSeconds: 0.05, blankCps: 4000, decayPerSecond: 0.01 },
      { cps: 5e4, dwellSeconds: 0.02, blankCps: 2e4 },
      {
        sweeps: 77,
        blankSweeps: 3,
        flicker: { relative: 0.03, correlation: 0.6, lag1: 0.3 },
      },
    ),
    // Half of the intervals miss, so wrong degrees of freedom would change the count.
    { confidence: 0.6, blockSweeps: 4, segmentSweeps: 7 },
  ],
  'a weak denominator': [
    pair({ cps: 2.1, blankCps: 1 }, { cps: 0.9, blankCps: 3 }, { sweeps: 34, blankSweeps: 20 }),
    { confidence: 0.9, blockSweeps: 11 },
  ],
  'a denominator that is often zero': [pair(1.3, 0.11, { sweeps: 16 }), { confidence: 0.7 }],
  'high counts, no blank, and ratios that share channels': [
    {
      sweeps: 201,
      channels: [1e9, 77, 4e5, 3000].map((cps, c) => ({
        label: 'WXYZ'[c],
        cps,
        dwellSeconds: 1,
        decayPerSecond: 1e-3,
      })),
      ratios: ['Z/W', 'Y/Z', 'W/Y'],
    },
    { segmentSweeps: 500 },
  ],
};

describe.each(Object.entries(CASES))(
  'the study computes what analyze does, for %s',
  (_, [scenario, options]) => {
    test.each(METHODS)('by %s', async (method) => {
      const result = await simulate(scenario, { ...options, method, replicates: REPLICATES });
      const { sweeps, blankSweeps, ratios } = result.provenance.options.scenario;
      const { analyses, failures } = await analyze(drawnSpots(result.provenance.options), {
        ...options,
        method,
        ratios,
        blank: blankSweeps > 0 ? [1, blankSweeps] : 'none',
        signal: [blankSweeps + 1, blankSweeps + sweeps],
      });
      expect(failures).toEqual([]);
      result.ratios.forEach(({ estimators, methods, trueValue }, r) => {
        const measured = analyses.map((analysis) => analysis.ratios[r]);
        expectSummary(estimators.ratioOfMeans, measured, trueValue);
        for (const name of ['meanOfRatios', 'intercept', 'beale']) {
          expectSummary(
            estimators[name],
            measured.map((ratio) => ratio.estimators[name]),
            trueValue,
          );
        }
        expect(methods[UNCERTAINTY_FIELDS[method]]).toMatchObject({
          coverage: estimators.ratioOfMeans.coverage,
          uncertainty: estimators.ratioOfMeans.uncertainty,
          unboundedIntervals: measured.filter(({ value, interval }) => value !== null && interval[0] === null)
            .length,
        });
      });
      result.channels.forEach(({ net, trueValue }, c) =>
        expectSummary(
          net,
          analyses.map(({ channels }) => channels[c].net),
          trueValue,
        ),
      );
    });
  },
);

test("the weak denominator has Fieller's intervals both with and without ends", async () => {
  const [scenario, options] = CASES['a weak denominator'];
  const { unboundedIntervals } = (await simulate(scenario, { ...options, replicates: REPLICATES })).ratios[0]
    .methods.differencing;
  expect(unboundedIntervals).toBeGreaterThan(20);
  expect(unboundedIntervals).toBeLessThan(REPLICATES - 20);
});
