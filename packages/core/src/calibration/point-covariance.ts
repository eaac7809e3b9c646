import { choleskyFactor } from '../uncertainty/cholesky.ts';
import { covarianceMatrix, partDueTo } from '../uncertainty/first-order.ts';
import type { Input } from '../uncertainty/inputs.ts';
import { derivativesOf, type Real, valueOf } from '../uncertainty/real.ts';
import type { Matrix } from './linear-system.ts';

const SMALLEST_PIVOT = 1e-5;
/** Equal weights come from this part of a value as its uncertainty. */
const NOMINAL_UNCERTAINTY = 1e-5;

/**
 * The covariance of (x₁, y₁, x₂, ...) that weights a fit. An input that scales every y alike moves the whole curve and says nothing
 * about scatter; left in the weights it would bias the fit (Peelle's puzzle), so it is only propagated.
 */
export function weightingCovariance(points: readonly { x: Real; y: Real }[]): {
  covariance: Matrix;
  stated: boolean;
} {
  const scatters = (input: Input) => !points.every(({ y }) => derivativesOf(y).has(input));
  const covariance = covarianceMatrix(points.flatMap(({ x, y }) => [x, partDueTo(y, scatters)]));
  if (givesWeights(covariance)) return { covariance, stated: true };
  const variance = (NOMINAL_UNCERTAINTY * valueOf(points[0].y)) ** 2;
  return {
    covariance: covariance.map((row, k) => row.map((_, l) => (k === l && k % 2 ? variance : 0))),
    stated: false,
  };
}

/** Each point needs an uncertainty of its own, in y or else in x. */
function givesWeights(covariance: Matrix): boolean {
  const chosen = Array.from(
    { length: covariance.length / 2 },
    (_, i) => 2 * i + (covariance[2 * i + 1][2 * i + 1] > 0 ? 1 : 0),
  );
  const scale = (k: number) => Math.sqrt(covariance[k][k]);
  const lower = choleskyFactor(
    chosen.map((k) => chosen.map((l) => covariance[k][l] / (scale(k) * scale(l)))),
  );
  return lower?.every((row, i) => row[i] > SMALLEST_PIVOT) ?? false;
}
