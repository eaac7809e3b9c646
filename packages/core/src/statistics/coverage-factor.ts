import { memoized } from '../common/memoized.ts';
import { studentCriticalValue } from './distributions.ts';

const FEWEST_INTERPOLATED_DEGREES = 4;
const HIGHEST_INTERPOLATED_CONFIDENCE = 0.9999;
const NODES = 18;
const seriesFor = /* @__PURE__ */ memoized(fitSeries, 16);

/**
 * The multiple of a standard uncertainty that gives a two-sided interval at `confidence`: Student's t.
 * Every channel of every spot needs one, so for 4 or more degrees of freedom it is read from a Chebyshev series in
 * 1/ν, fitted once for each level, which agrees with the direct solution to 1e-11.
 */
export function coverageFactor(confidence: number, degreesOfFreedom: number): number {
  if (degreesOfFreedom < FEWEST_INTERPOLATED_DEGREES || confidence > HIGHEST_INTERPOLATED_CONFIDENCE) {
    return studentCriticalValue(1 - confidence, degreesOfFreedom);
  }
  const series = seriesFor(confidence);
  const x = (2 * FEWEST_INTERPOLATED_DEGREES) / degreesOfFreedom - 1;
  let next = 0;
  let afterNext = 0;
  for (let k = NODES - 1; k > 0; k--) {
    const current = series[k] + 2 * x * next - afterNext;
    afterNext = next;
    next = current;
  }
  return series[0] / 2 + x * next - afterNext;
}

function fitSeries(confidence: number): Float64Array {
  const series = new Float64Array(NODES);
  const factors: number[] = [];
  for (let node = 0; node < NODES; node++) {
    const angle = (Math.PI * (node + 0.5)) / NODES;
    const degrees = (2 * FEWEST_INTERPOLATED_DEGREES) / (Math.cos(angle) + 1);
    // The factors are smooth in the node, so the last three foretell the next.
    const guess = node < 3 ? factors.at(-1) : 3 * (factors[node - 1] - factors[node - 2]) + factors[node - 3];
    const factor = (factors[node] = studentCriticalValue(1 - confidence, degrees, guess));
    for (let k = 0; k < NODES; k++) series[k] += (2 / NODES) * factor * Math.cos(k * angle);
  }
  return series;
}
