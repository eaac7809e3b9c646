import { memoized } from '../../common/memoized.ts';
import { chiSquareUpperTail, normalQuantile } from '../../statistics/distributions.ts';
import type { TestResult } from '../result.ts';

const FEWEST_EXPECTED = 5;
const FEWEST_CLASSES = 5;
const MOST_CLASSES = 40;

const classEdges = /* @__PURE__ */ memoized(
  (classes: number) => Array.from({ length: classes - 1 }, (_, k) => normalQuantile((k + 1) / classes)),
  MOST_CLASSES,
);

/**
 * Pearson's chi-square test against a normal distribution with the values' own mean and standard deviation, in about
 * 2 m^0.4 equally likely classes of at least 5 values, on classes - 3 degrees of freedom.
 */
export function normalityTest(values: readonly number[]): TestResult | null {
  const count = values.length;
  const classes = Math.min(MOST_CLASSES, Math.floor(count / FEWEST_EXPECTED), Math.ceil(2 * count ** 0.4));
  if (classes < FEWEST_CLASSES) return null;
  const mean = values.reduce((sum, value) => sum + value, 0) / count;
  const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1));
  const edges = classEdges(classes);
  const observed = new Array<number>(classes).fill(0);
  for (const value of values) {
    const score = (value - mean) / deviation;
    let k = 0;
    while (k < edges.length && score > edges[k]) k++;
    observed[k]++;
  }
  const expected = count / classes;
  const statistic = observed.reduce((sum, seen) => sum + (seen - expected) ** 2 / expected, 0);
  return { statistic, pValue: chiSquareUpperTail(statistic, classes - 3) };
}
