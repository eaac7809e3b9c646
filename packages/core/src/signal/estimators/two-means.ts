/** The net means of numerator and denominator, with their variances and covariance. */
export interface TwoMeans {
  x: number;
  y: number;
  xx: number;
  xy: number;
  yy: number;
}

/** Above this relative uncertainty of the denominator, a symmetric interval misleads. */
export const WEAK_DENOMINATOR = 0.1;

/** Beale's estimator R (1 + C_xy/XY) / (1 + C_yy/Y²), which removes the first-order bias of the ratio of means. */
export function bealeRatio({ x, y, xy, yy }: TwoMeans): number {
  return (x * y + xy) / (y * y + yy);
}

/**
 * Fieller's interval: the ratios r for which (X - rY)² ≤ t² (C_xx - 2r C_xy + r² C_yy).
 * It has no ends when the denominator does not differ from zero at that t.
 */
export function fiellerInterval({ x, y, xx, xy, yy }: TwoMeans, t: number): [number, number] | [null, null] {
  const a = y * y - t * t * yy;
  if (!(a > 0)) return [null, null];
  const b = x * y - t * t * xy;
  const root = Math.sqrt(Math.max(0, b * b - a * (x * x - t * t * xx)));
  return [(b - root) / a, (b + root) / a];
}
