import { dot } from '../../statistics/dot.ts';
import { choleskyFactor } from '../../uncertainty/cholesky.ts';
import { covarianceMatrix, partDueTo } from '../../uncertainty/first-order.ts';
import type { Input } from '../../uncertainty/inputs.ts';
import { add, chain, derivativesOf, type Real, valueOf } from '../../uncertainty/real.ts';
import { type Blend, type Curve, type CurveModel, solveCurve } from './curve.ts';
import { solveLinear } from '../../calibration/linear-system.ts';

const MOST_ITERATIONS = 100;
/** The fit has converged when no point moves by more than this part of its standard uncertainty, or of its value. */
const SETTLED_UNCERTAINTY = 1e-5;
const SETTLED_VALUE = 1e-10;
const SMALLEST_PIVOT = 1e-5;

type Matrix = number[][];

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

const transpose = (matrix: Matrix): Matrix => matrix[0].map((_, j) => matrix.map((row) => row[j]));
const solve = (left: Matrix, right: Matrix): Matrix =>
  solveLinear(left.map((row, i) => [...row, ...right[i]]));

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

/** (Wᵀ A)⁻¹ Wᵀ, where A is the design matrix and W the same with its weights. */
function gainOf(weighted: Matrix, design: Matrix): Matrix {
  const [rows, columns] = [transpose(weighted), transpose(design)];
  return solve(
    rows.map((row) => columns.map((column) => dot(row, column))),
    rows,
  );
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

/**
 * The covariance of (x₁, y₁, x₂, ...). An input that scales every ratio alike moves the whole curve and says nothing
 * about scatter; left in the weights it would bias the fit (Peelle's puzzle), so it is only propagated.
 */
function weightingCovariance(blends: readonly Blend[]): { covariance: Matrix; stated: boolean } {
  const scatters = (input: Input) => !blends.every(({ y }) => derivativesOf(y).has(input));
  const covariance = covarianceMatrix(blends.flatMap(({ x, y }) => [x, partDueTo(y, scatters)]));
  if (givesWeights(covariance)) return { covariance, stated: true };
  const variance = (SETTLED_UNCERTAINTY * valueOf(blends[0].y)) ** 2;
  return {
    covariance: covariance.map((row, k) => row.map((_, l) => (k === l && k % 2 ? variance : 0))),
    stated: false,
  };
}

/** Each blend needs an uncertainty of its own, in its ratio or else in its mass ratio. */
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
