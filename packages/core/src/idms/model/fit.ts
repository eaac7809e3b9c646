import { gainOf, type Matrix, solve, transpose } from '../../calibration/linear-system.ts';
import { weightingCovariance } from '../../calibration/point-covariance.ts';
import { dot } from '../../statistics/sums.ts';
import { add, chain, type Real, valueOf } from '../../uncertainty/real.ts';
import { type Blend, type Curve, type CurveModel, solveCurve } from './curve.ts';

const MOST_ITERATIONS = 100;
/** The fit has converged when no point moves by more than this part of its standard uncertainty, or of its value. */
const SETTLED_UNCERTAINTY = 1e-5;
const SETTLED_VALUE = 1e-10;

/** How the blends' equations are combined into one for each parameter. */
export interface Weights {
  /** A row for each parameter, a column for each blend. */
  gain: Matrix;
  /** (x - x̂)(y - ŷ): what an equation at the measured point lacks of its tangent form at the adjusted one. */
  offsets: number[];
}

export interface CurveFit extends Weights {
  /** `null` when the uncertainties gave no weights, and all ratios were weighted alike. */
  goodness: { chiSquare: number; normalizedResiduals: number[] } | null;
}

/** The fitted curve as a function of the blends, with the weights held: what first order and Monte Carlo propagate. */
export function weightedCurve(
  model: CurveModel,
  blends: readonly Blend[],
  { gain, offsets }: Weights,
): Curve {
  const equations = blends.map((blend) => model.equation(blend));
  const last = gain.length;
  const combine = (weights: number[], column: number): Real => {
    const terms = equations.map((equation) => equation[column]);
    const total = chain(dot(weights, terms.map(valueOf)), terms, weights);
    return column === last ? add(total, -dot(weights, offsets)) : total;
  };
  return solveCurve(
    model,
    gain.map((weights) => equations[0].map((_, column) => combine(weights, column))),
  );
}

/**
 * Generalised least squares with uncertainty in x and y: finds the curve, and the points on it, that minimise
 * (z - ẑ)ᵀ V⁻¹ (z - ẑ), by the Gauss-Helmert iteration. `null` when it does not converge.
 */
export function fitCurve(model: CurveModel, blends: readonly Blend[]): CurveFit | null {
  const measured = blends.map(({ x, y }) => ({ x: valueOf(x), y: valueOf(y) }));
  const { covariance, stated } = weightingCovariance(blends);
  const z = measured.flatMap(({ x, y }) => [x, y]);
  const tolerances = z.map(
    (value, k) => SETTLED_UNCERTAINTY * Math.sqrt(covariance[k][k]) + SETTLED_VALUE * Math.abs(value),
  );
  const design = (points: Blend[]) => points.map((point) => model.equation(point).slice(0, -1).map(valueOf));
  let weights: Weights = { gain: gainOf(design(measured), design(measured)), offsets: measured.map(() => 0) };
  let shifts = z.map(() => 0);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const step = adjust(weightedCurve(model, measured, weights), z, shifts, covariance);
    const settled =
      iteration > 0 && step.shifts.every((shift, k) => Math.abs(shift - shifts[k]) <= tolerances[k]);
    if (settled) return { ...weights, goodness: stated ? step.goodness : null };
    shifts = step.shifts;
    const adjusted = design(
      measured.map(({ x, y }, i) => ({ x: x - shifts[2 * i], y: y - shifts[2 * i + 1] })),
    );
    weights = {
      gain: gainOf(solve(step.misfitCovariance, adjusted), adjusted),
      offsets: measured.map((_, i) => shifts[2 * i] * shifts[2 * i + 1]),
    };
  }
  return null;
}

/** Moves the points z = (x₁, y₁, x₂, ...) onto the curve by the least cost. `shifts` is z - ẑ so far. */
function adjust(curve: Curve, z: number[], shifts: number[], covariance: Matrix) {
  const [a, b, Q] = [curve.a, curve.b, curve.Q].map(valueOf);
  const points = Array.from({ length: z.length / 2 }, (_, i) => {
    const [x, y, dx, dy] = [z[2 * i], z[2 * i + 1], shifts[2 * i], shifts[2 * i + 1]];
    // The misfit is f = x (y - b) - Q (a - y), and the slopes are its gradient at the adjusted point.
    return { misfit: x * (y - b) - Q * (a - y) - dx * dy, slopes: [y - dy - b, x - dx + Q] };
  });
  const alongSlopes = (row: number[]) =>
    points.map(({ slopes }, i) => dot(slopes, row.slice(2 * i, 2 * i + 2)));
  const crossCovariance = covariance.map(alongSlopes);
  const misfitCovariance = transpose(crossCovariance).map(alongSlopes);
  const misfits = points.map(({ misfit }) => misfit);
  const multipliers = solve(misfitCovariance, transpose([misfits])).flat();
  const normalizedResiduals = points.map(
    ({ misfit, slopes }, i) => (Math.sign(slopes[1]) * misfit) / Math.sqrt(misfitCovariance[i][i]),
  );
  return {
    shifts: crossCovariance.map((row) => dot(row, multipliers)),
    misfitCovariance,
    goodness: { chiSquare: Math.max(0, dot(misfits, multipliers)), normalizedResiduals },
  };
}
