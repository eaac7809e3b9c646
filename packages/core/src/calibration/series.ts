import { meanOf } from '../statistics/sums.ts';

/** Repeated measurements in order of time. Columns of numbers keep a whole archive's standards small. */
export interface Series {
  /** Each spot's place in the session. */
  index: number[];
  seconds: number[];
  value: number[];
  /** Each spot's own variance. */
  variance: number[];
  /** Spots with no other sample between them share a block. */
  block: number[];
  /** The size of each spot's denominator, or 0 where it is not known. */
  size: number[];
}

export const emptySeries = (): Series => ({
  index: [],
  seconds: [],
  value: [],
  variance: [],
  block: [],
  size: [],
});

/**
 * An uncertainty grows with its own value, so weights from it pull a mean down by about twice the relative variance.
 * From here on, which is the variance of 2,000 counts, that passes 0.1 %.
 */
export const NOISY_VARIANCE = 1 / 2000;

/** A noisy series with variances that follow the size of the denominator alone, as those of counts do. */
export function withSteadyVariances(series: Series): Series {
  const { value, variance, size } = series;
  const typical = 1 / meanOf(variance.map((own) => 1 / own));
  if (!(typical > NOISY_VARIANCE * meanOf(value) ** 2) || !size.every((own) => own > 0)) return series;
  const scale = meanOf(variance.map((own, i) => own * size[i]));
  return { ...series, variance: size.map((own) => scale / own) };
}

export function withoutPoint(series: Series, point: number): Series {
  const { index, seconds, value, variance, block, size } = series;
  const drop = (column: number[]) => column.toSpliced(point, 1);
  return {
    index: drop(index),
    seconds: drop(seconds),
    value: drop(value),
    variance: drop(variance),
    block: drop(block),
    size: drop(size),
  };
}

/** A curve's value, with the signed standard uncertainty that each of its independent parameters gives it. */
export interface Prediction {
  value: number;
  components: { parameter: number; uncertainty: number }[];
}

export function predictionVariance({ components }: Prediction): number {
  let variance = 0;
  for (const { uncertainty } of components) variance += uncertainty ** 2;
  return variance;
}

export interface DriftCurve {
  at(seconds: number): Prediction;
  /** At the time of one of its points, as the other points alone have it; `null` when they cannot. */
  without(point: number): Prediction | null;
  /** Of the points about the curve; 0 without degrees of freedom. */
  mswd: number;
  degreesOfFreedom: number;
}

/** Fits a curve to a series whose points have these weights, which are reciprocal variances. */
export type DriftModel = (series: Series, weights: Float64Array) => DriftCurve;
