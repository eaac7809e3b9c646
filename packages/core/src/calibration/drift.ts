import { meanOf, sumOf } from '../statistics/sums.ts';
import { bracketing } from './bracketing.ts';
import { excessVarianceFor } from './scatter.ts';
import type { DriftCurve, DriftModel, Series } from './series.ts';
import { constant, linear } from './straight-line.ts';

export type Drift = 'constant' | 'linear' | 'bracketing';
const MODELS: Record<Drift, DriftModel> = { constant, linear, bracketing };

/** Gives a noiseless spot a finite weight. */
const LEAST_RELATIVE_VARIANCE = 1e-24;

export interface DriftFit {
  series: Series;
  drift: Drift;
  /** With the excess scatter in its weights. */
  curve: DriftCurve;
  /** The unweighted mean, to which the relative variances refer. */
  level: number;
  /** The relative variance that is added to every spot. */
  excessVariance: number;
  /** A typical spot's relative variance, excess included, where the scatter sets it; otherwise 0. */
  scatterVariance: number;
  /** The degrees of freedom of the scatter that the excess rests on. */
  scatterDegrees: number;
  mswdWithoutExcess: number;
}

/**
 * Fits the drift, and finds the excess variance that brings the MSWD about it down to 1,
 * unless the relative excess scatter is given.
 */
export function fitDrift(series: Series, drift: Drift, givenExcess?: number): DriftFit {
  const count = series.value.length;
  const level = meanOf(series.value);
  // One buffer serves every trial, so only the curve that is made last stays valid.
  const weights = new Float64Array(count);
  const weightsAt = (added: number) => {
    const variance = Math.max(added, LEAST_RELATIVE_VARIANCE) * level ** 2;
    for (let i = 0; i < count; i++) weights[i] = 1 / (series.variance[i] + variance);
    return weights;
  };
  const curveAt = (added: number) => MODELS[drift](series, weightsAt(added));
  const typicalAt = (added: number) => count / sumOf(weightsAt(added)) / level ** 2;
  const mswdWithoutExcess = curveAt(0).mswd;
  const isFound = givenExcess === undefined && mswdWithoutExcess > 1;
  const excessVariance = isFound
    ? excessVarianceFor((added) => curveAt(added).mswd, mswdWithoutExcess * typicalAt(0))
    : (givenExcess ?? 0) ** 2;
  const scatterVariance = isFound ? typicalAt(excessVariance) : 0;
  const curve = curveAt(excessVariance);
  return {
    series,
    drift,
    curve,
    scatterDegrees: curve.degreesOfFreedom,
    level,
    excessVariance,
    scatterVariance,
    mswdWithoutExcess,
  };
}

/** A point's variance with the excess added. */
export const pointVariance = ({ series, excessVariance, level }: DriftFit, point: number): number =>
  series.variance[point] + Math.max(excessVariance, LEAST_RELATIVE_VARIANCE) * level ** 2;
