import { memoized } from '../../common/memoized.ts';
import type { TestResult } from '../result.ts';

/** No series that fits in memory has a measurable chance of a larger excess of records. */
const LARGEST_EXCESS = 48;

/** P(d = k) for k from 0. Without a trend, value i is a new highest or a new lowest with chance 1/i each. */
const excessProbabilities = /* @__PURE__ */ memoized((count: number): Float64Array => {
  const chances = new Float64Array(LARGEST_EXCESS + 2);
  chances[0] = 1;
  for (let i = 2; i <= count; i++) {
    let below = chances[1];
    for (let k = 0; k <= LARGEST_EXCESS; k++) {
      const here = chances[k];
      chances[k] = here + (below + chances[k + 1] - 2 * here) / i;
      below = here;
    }
  }
  return chances;
}, 64);

/** Foster and Stuart's (1954) test for a trend, exact and two-sided: d is the new highs less the new lows. */
export function fosterStuartTest(values: readonly number[]): TestResult | null {
  if (values.length < 4) return null;
  let highest = values[0];
  let lowest = values[0];
  let excess = 0;
  for (const value of values) {
    if (value > highest) excess++;
    if (value < lowest) excess--;
    highest = Math.max(highest, value);
    lowest = Math.min(lowest, value);
  }
  const chances = excessProbabilities(values.length);
  let tail = 0;
  for (let k = Math.min(Math.abs(excess), LARGEST_EXCESS); k <= LARGEST_EXCESS; k++) tail += chances[k];
  return { statistic: excess, pValue: Math.min(1, 2 * tail) };
}
