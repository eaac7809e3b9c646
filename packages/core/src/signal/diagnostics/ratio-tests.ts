import type { ResidualSums } from '@ratio-uncertainty/kernel/residuals';
import { fUpperTail } from '../../statistics/distributions.ts';
import { degreesBy, scatterVariance, unmetNeed } from '../methods/scatter.ts';
import type { NetMeans } from '../net-means.ts';
import { type DefinedRatio, residualSeries } from '../residuals.ts';
import type { RatioResult, TestResult } from '../result.ts';
import type { Needs } from '../setup.ts';
import { pairCount, pairDifferences, type Selection } from '../sweeps.ts';
import { abbeTest } from './abbe.ts';
import { coxStuartTest } from './cox-stuart.ts';
import { fosterStuartTest } from './foster-stuart.ts';
import { normalityTest } from './normality.ts';

type Diagnostics = Pick<RatioResult, 'abbe' | 'tests'>;

/** The ratios share the significance level, so that it holds for the spot as a whole. */
export const levelOfEach = (ratios: readonly unknown[], options: { significance: number }): number =>
  options.significance / ratios.length;

export function noDiagnostics(): Diagnostics {
  return {
    abbe: { statistic: null, pValue: null },
    tests: {
      coxStuart: null,
      fosterStuart: null,
      normality: null,
      serialCorrelation: null,
      ratioVaries: null,
    },
  };
}

/** For independent sweeps both methods estimate one variance, so their quotient follows F(K, m - 1). */
function serialCorrelationTest(sums: ResidualSums, selection: Selection): TestResult | null {
  if (unmetNeed('low-frequency', selection)) return null;
  const statistic =
    scatterVariance('low-frequency', sums, selection) / scatterVariance('differencing', sums, selection);
  const pValue = fUpperTail(
    statistic,
    degreesBy('low-frequency', selection),
    degreesBy('differencing', selection),
  );
  return { statistic, pValue };
}

/** Tests a ratio's residuals. Scatter of their mean below `floor` is rounding, and is not tested. A warning needs `level`. */
export function testResiduals(
  { numerator, denominator, value }: DefinedRatio,
  sums: ResidualSums,
  floor: number,
  { net, needs }: { net: NetMeans; needs: Needs },
  level: number,
): Diagnostics {
  const { series, selection } = net.signal;
  const { furtherTests } = needs;
  const ratioVaries =
    scatterVariance('standard-error', sums, selection) > floor * floor
      ? abbeTest(sums.abbe, selection.count, furtherTests ? undefined : level)
      : null;
  if (!(scatterVariance('differencing', sums, selection) > floor * floor)) {
    const { abbe, tests } = noDiagnostics();
    return { abbe, tests: { ...tests, ratioVaries } };
  }
  const further = furtherTests
    ? Array.from(pairDifferences(residualSeries(series[numerator], series[denominator], value), selection))
    : null;
  const abbe = abbeTest(sums.pairAbbe, pairCount(selection), needs.comparisons ? undefined : level);
  return {
    abbe: abbe ?? { statistic: null, pValue: null },
    tests: {
      coxStuart: further && coxStuartTest(further),
      fosterStuart: further && fosterStuartTest(further),
      normality: further && normalityTest(further),
      serialCorrelation: serialCorrelationTest(sums, selection),
      ratioVaries,
    },
  };
}
