// 207Pb/238U is 206Pb/238U times 207Pb/206Pb. Where it stands in for 207Pb/235U, its calibration and uncertainty follow
// from those of the other two, so that both concordia diagrams show the same data.
import { memoized } from '../../common/memoized.ts';
import { type DriftFit, fitDrift } from '../../calibration/drift.ts';
import type { Prediction } from '../../calibration/series.ts';
import { isFromUranium238 } from '../plan/ratio-targets.ts';
import type { MeasuredSpot, SessionPlan } from '../steps.ts';

/** The places among the targets of the two factors and of their product, if the session has all three. */
const tripleOf = /* @__PURE__ */ memoized(
  ({ targets, options }: SessionPlan): [number, number, number] | null => {
    const [a, b] = ['Pb206/U238', 'Pb207/Pb206'].map((name) =>
      targets.findIndex(({ isotopes }) => isotopes === name),
    );
    const product = targets.findIndex(isFromUranium238);
    return options.schemaVersion > 1 && Math.min(a, b, product) >= 0 ? [a, b, product] : null;
  },
  1,
);

/** For z = x + y: its standard deviation, and its correlation with a third quantity, from those of x and y. */
function sumOfTwo(x: number, y: number, correlation: number) {
  const deviation = Math.sqrt(Math.max(x * x + y * y + 2 * correlation * x * y, 0));
  const correlationWith = (ofX: number, ofY: number) =>
    deviation > 0 ? Math.max(-1, Math.min(1, (x * ofX + y * ofY) / deviation)) : 0;
  return { deviation, correlationWith };
}

/** A correlation matrix in which the row and column of `place` are replaced. */
const withRow = <Cell>(matrix: Cell[][], place: number, cellAt: (other: number) => Cell): Cell[][] =>
  matrix.map((row, i) =>
    row.map((cell, j) => (i === j || (i !== place && j !== place) ? cell : cellAt(i + j - place))),
  );

export function withDerivedRatio<Measured extends MeasuredSpot>(spot: Measured, plan: SessionPlan): Measured {
  const triple = tripleOf(plan);
  if (!triple) return spot;
  const [a, b, c] = triple;
  const { measurements, correlation } = spot;
  const first = measurements[a];
  const second = measurements[b];
  const product = measurements[c];
  const between = correlation[a][b];
  // With a weak 206Pb the two factors' errors all but cancel, and the product is better known by itself.
  if (!first || !second || !product || between === null || second.fiellerInterval) return spot;
  const sum = sumOfTwo(
    second.value * first.standardUncertainty,
    first.value * second.standardUncertainty,
    between,
  );
  return {
    ...spot,
    measurements: measurements.with(c, { ...product, standardUncertainty: sum.deviation }),
    correlation: withRow(correlation, c, (other) => {
      const ofFirst = correlation[a][other];
      const ofSecond = correlation[b][other];
      return ofFirst === null || ofSecond === null ? null : sum.correlationWith(ofFirst, ofSecond);
    }),
  };
}

/** The correlation of the factors' excess scatter that comes nearest to the excess found in their product. */
function impliedCorrelation(first: DriftFit, second: DriftFit, product: DriftFit): number {
  const both = 2 * Math.sqrt(first.excessVariance * second.excessVariance);
  const surplus = product.excessVariance - first.excessVariance - second.excessVariance;
  return both > 0 ? Math.max(-1, Math.min(1, surplus / both)) : 0;
}

/**
 * The product's β becomes the product of the factors', with the relative uncertainty of its own fit. `excessCorrelation`
 * is told the factors' correlation, and gives that of all ratios.
 */
export function withDerivedFit(
  fits: (DriftFit | null)[],
  plan: SessionPlan,
  excessCorrelation: (known: (a: number, b: number) => number | undefined) => number[][],
): { fits: (DriftFit | null)[]; excessCorrelation: number[][] } {
  const triple = tripleOf(plan);
  const [first, second, own] = triple?.map((t) => fits[t]) ?? [];
  if (!triple || !first || !second || !own)
    return { fits, excessCorrelation: excessCorrelation(() => undefined) };
  const [a, b, c] = triple;
  const isStated = triple.some((t) => plan.targets[t].givenExcess !== undefined);
  const between = isStated ? 0 : impliedCorrelation(first, second, own);
  const sum = sumOfTwo(Math.sqrt(first.excessVariance), Math.sqrt(second.excessVariance), between);
  const excess = plan.targets[c].givenExcess ?? sum.deviation;
  const [x, y, z] = triple.map((t) => plan.targets[t].accepted?.value ?? NaN);
  const multiplied = (
    whole: Prediction | null,
    left: Prediction | null,
    right: Prediction | null,
  ): Prediction | null => {
    if (!whole || !left || !right) return whole;
    const value = (left.value * right.value * x * y) / z;
    return {
      value,
      components: whole.components.map(({ parameter, uncertainty }) => ({
        parameter,
        uncertainty: (uncertainty * value) / whole.value,
      })),
    };
  };
  const base = excess ** 2 > own.excessVariance ? fitDrift(own.series, own.drift, excess).curve : own.curve;
  const hasSameSpots = [first, second].every(
    ({ series }) => String(series.index) === String(own.series.index),
  );
  const curve: DriftFit['curve'] = {
    ...base,
    at: (seconds) =>
      multiplied(base.at(seconds), first.curve.at(seconds), second.curve.at(seconds)) as Prediction,
    without: (point) =>
      multiplied(base.without(point), first.curve.without(point), second.curve.without(point)),
  };
  const scatterVariance =
    excess > 0 && own.scatterVariance > 0 ? own.scatterVariance - own.excessVariance + excess ** 2 : 0;
  const matrix = excessCorrelation((i, j) =>
    i === c || j === c ? 0 : (i === a && j === b) || (i === b && j === a) ? between : undefined,
  );
  return {
    fits: fits.with(c, {
      ...own,
      curve: hasSameSpots ? curve : base,
      excessVariance: excess ** 2,
      scatterVariance,
    }),
    excessCorrelation: withRow(matrix, c, (other) => sum.correlationWith(matrix[a][other], matrix[b][other])),
  };
}
