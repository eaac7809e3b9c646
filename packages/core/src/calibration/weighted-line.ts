import { chain, multiply, type Real, subtract, valueOf } from '../uncertainty/real.ts';

type Numbers = ArrayLike<number>;

/** The weighted means of x and y over the points from `start` up to `end`, and the sum of their weights. */
export function centroid(x: Numbers, y: Numbers, weights: Numbers, start = 0, end = weights.length) {
  let weight = 0;
  let xSum = 0;
  let ySum = 0;
  for (let i = start; i < end; i++) {
    weight += weights[i];
    xSum += weights[i] * (x[i] - x[start]);
    ySum += weights[i] * (y[i] - y[start]);
  }
  return { weight, x: x[start] + xSum / weight, y: y[start] + ySum / weight };
}

/** Least squares of y on x. About the centroid, level and slope are independent. `spread` is Σ w (x - x̄)². */
export function weightedLine(x: Numbers, y: Numbers, weights: Numbers, sloped = true) {
  const centre = centroid(x, y, weights);
  let spread = 0;
  let covariation = 0;
  let chiSquare = 0;
  for (let i = 0; sloped && i < weights.length; i++) {
    spread += weights[i] * (x[i] - centre.x) ** 2;
    covariation += weights[i] * (x[i] - centre.x) * (y[i] - centre.y);
  }
  const slope = spread > 0 ? covariation / spread : 0;
  const at = (place: number) => centre.y + slope * (place - centre.x);
  for (let i = 0; i < weights.length; i++)
    chiSquare += weights[i] * (y[i] - (centre.y + slope * (x[i] - centre.x))) ** 2;
  return { centre, slope, spread, at, chiSquare, degreesOfFreedom: weights.length - (spread > 0 ? 2 : 1) };
}

/**
 * The same line with its exact derivatives, the weights held:
 * ∂b/∂yᵢ = wᵢ (xᵢ - x̄) / spread, and ∂b/∂xᵢ = wᵢ (yᵢ - ȳ - 2 b (xᵢ - x̄)) / spread.
 */
export function propagatedLine(
  x: readonly Real[],
  y: readonly Real[],
  weights: readonly number[],
): { slope: Real; intercept: Real } {
  const [xs, ys] = [x.map(valueOf), y.map(valueOf)];
  const { centre, slope: value, spread } = weightedLine(xs, ys, weights);
  const byX = weights.map(
    (weight, i) => (weight * (ys[i] - centre.y - 2 * value * (xs[i] - centre.x))) / spread,
  );
  const byY = weights.map((weight, i) => (weight * (xs[i] - centre.x)) / spread);
  const slope = chain(value, [...x, ...y], [...byX, ...byY]);
  const shares = weights.map((weight) => weight / centre.weight);
  return {
    slope,
    intercept: subtract(chain(centre.y, y, shares), multiply(slope, chain(centre.x, x, shares))),
  };
}
