import { fUpperTail } from '../../statistics/distributions.ts';
import type { Residuals } from '../residuals.ts';
import type { RatioResult, TestResult } from '../result.ts';
import type { Needs } from '../setup.ts';
import { pairDifferences, type Selection } from '../sweeps.ts';
import { abbeTest } from './abbe.ts';
import { coxStuartTest } from './cox-stuart.ts';
import { fosterStuartTest } from './foster-stuart.ts';
import { normalityTest } from './normality.ts';

type Diagnostics = Pick<RatioResult, 'abbe' | 'tests'>;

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
function serialCorrelationTest({ byMethod }: Residuals, at: number): TestResult | null {
  const slow = byMethod['low-frequency']?.[0];
  const fast = byMethod.differencing?.[0];
  if (!slow || !fast) return null;
  const statistic = slow.matrix[at] / fast.matrix[at];
  return { statistic, pValue: fUpperTail(statistic, slow.degreesOfFreedom, fast.degreesOfFreedom) };
}

/** Tests the residuals of ratio `r`. Scatter of their mean below `floor` is rounding, and is not tested. */
export function testResiduals(
  residuals: Residuals,
  r: number,
  selection: Selection,
  floor: number,
  { furtherTests }: Needs,
): Diagnostics {
  const at = r * residuals.series.length + r;
  const scatters = (method: 'differencing' | 'standard-error'): boolean =>
    (residuals.byMethod[method]?.[0].matrix[at] ?? 0) > floor * floor;
  const ratioVaries = scatters('standard-error') ? abbeTest(residuals.series[r]) : null;
  if (!scatters('differencing')) {
    const { abbe, tests } = noDiagnostics();
    return { abbe, tests: { ...tests, ratioVaries } };
  }
  const differences = pairDifferences(residuals.series[r], selection);
  return {
    abbe: abbeTest(differences) ?? noDiagnostics().abbe,
    tests: {
      coxStuart: furtherTests ? coxStuartTest(differences) : null,
      fosterStuart: furtherTests ? fosterStuartTest(differences) : null,
      normality: furtherTests ? normalityTest(differences) : null,
      serialCorrelation: serialCorrelationTest(residuals, at),
      ratioVaries,
    },
  };
}
