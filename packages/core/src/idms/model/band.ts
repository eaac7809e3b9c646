import { coverageFactor } from '../../statistics/coverage-factor.ts';
import { valueOf } from '../../uncertainty/real.ts';
import { ratioAt } from './curve.ts';
import type { CurveResult } from '../result.ts';

/** A reported curve's isotope ratio at a mass ratio, with the half-width of its normal interval at `confidence`. */
export function curvePoint(
  curve: CurveResult,
  x: number,
  confidence: number,
): { y: number; halfWidth: number } {
  const y = valueOf(ratioAt(curve, x));
  // ∂y/∂a, ∂y/∂b and ∂y/∂Q.
  const slopes = [curve.Q, x, curve.a - y].map((part) => part / (x + curve.Q));
  let variance = 0;
  curve.covariance.forEach((row, i) =>
    row.forEach((entry, j) => (variance += slopes[i] * entry * slopes[j])),
  );
  return { y, halfWidth: coverageFactor(confidence, Infinity) * Math.sqrt(Math.max(0, variance)) };
}
