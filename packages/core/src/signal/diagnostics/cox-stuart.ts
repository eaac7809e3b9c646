import { fairBinomialLowerTail } from '../../statistics/distributions.ts';
import type { TestResult } from '../result.ts';

/**
 * Cox and Stuart's (1955) sign test for a trend, exact and two-sided. The statistic is how many values of the second
 * half exceed their counterpart in the first; ties and a middle value are left out.
 */
export function coxStuartTest(values: readonly number[]): TestResult | null {
  const lag = Math.ceil(values.length / 2);
  let rises = 0;
  let falls = 0;
  for (let i = lag; i < values.length; i++) {
    if (values[i] > values[i - lag]) rises++;
    else if (values[i] < values[i - lag]) falls++;
  }
  if (rises + falls < 2) return null;
  return {
    statistic: rises,
    pValue: Math.min(1, 2 * fairBinomialLowerTail(Math.min(rises, falls), rises + falls)),
  };
}
