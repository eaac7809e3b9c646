import { meanOf, sumOf } from '../../statistics/sums.ts';

const FEWEST_SWEEPS_FOR_CUBIC = 16;

/** The least-squares cubic through equally spaced values, or the line when they are few, by orthogonal polynomials. */
export function polynomialTrend(values: Float64Array): Float64Array {
  const n = values.length;
  const terms = [
    (t: number) => t,
    (t: number) => t * t - (n * n - 1) / 12,
    (t: number) => t * (t * t - (3 * n * n - 7) / 20),
  ].slice(0, n < FEWEST_SWEEPS_FOR_CUBIC ? 1 : 3);
  const trend = new Float64Array(n).fill(meanOf(values));
  for (const term of terms) {
    const vector = values.map((_, i) => term(i - (n - 1) / 2));
    const weight = sumOf(vector.map((v, i) => v * values[i])) / sumOf(vector.map((v) => v * v));
    vector.forEach((v, i) => (trend[i] += weight * v));
  }
  return trend;
}

/** A trend as a profile: never negative, with a mean of 1, and short enough to read. */
export function profileOf(trend: Float64Array): number[] {
  const positive = trend.map((value) => Math.max(0, value));
  const mean = meanOf(positive);
  return Array.from(positive, (value) => (mean > 0 ? Number((value / mean).toPrecision(6)) : 1));
}
