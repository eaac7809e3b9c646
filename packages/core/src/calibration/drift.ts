import { bracketing } from './bracketing.ts';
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
  mswdWithoutExcess: number;
}

/** The added variance at which `mswdAt` falls to 1. Its reciprocal is nearly straight, so chords converge fast. */
function solveForUnitMswd(mswdAt: (added: number) => number, guess: number): number {
  const gapAt = (added: number) => 1 / mswdAt(added) - 1;
  let [low, lowGap, high, highGap] = [0, gapAt(0), guess, gapAt(guess)];
  while (highGap < 0) [low, lowGap, high, highGap] = [high, highGap, 4 * high, gapAt(4 * high)];
  for (let step = 0; step < 200 && Math.abs(highGap) > 1e-12; step++) {
    const next = high - (highGap * (high - low)) / (highGap - lowGap);
    const gap = gapAt(next);
    // The Illinois rule keeps the root bracketed and the far end moving.
    if (gap * highGap < 0) [low, lowGap] = [high, highGap];
    else lowGap /= 2;
    [high, highGap] = [next, gap];
  }
  return high;
}

/**
 * Fits the drift, and finds the excess variance that brings the MSWD about it down to 1 (Paule and Mandel's
 * estimator), unless the relative excess scatter is given.
 */
export function fitDrift(series: Series, drift: Drift, givenExcess?: number): DriftFit {
  const count = series.value.length;
  const level = series.value.reduce((sum, value) => sum + value, 0) / count;
  // One buffer serves every trial, so only the curve that is made last stays valid.
  const weights = new Float64Array(count);
  const weightsAt = (added: number) => {
    const variance = Math.max(added, LEAST_RELATIVE_VARIANCE) * level ** 2;
    for (let i = 0; i < count; i++) weights[i] = 1 / (series.variance[i] + variance);
    return weights;
  };
  const curveAt = (added: number) => MODELS[drift](series, weightsAt(added));
  const typicalAt = (added: number) =>
    count / weightsAt(added).reduce((sum, weight) => sum + weight) / level ** 2;
  const mswdWithoutExcess = curveAt(0).mswd;
  const isFound = givenExcess === undefined && mswdWithoutExcess > 1;
  const excessVariance = isFound
    ? solveForUnitMswd((added) => curveAt(added).mswd, mswdWithoutExcess * typicalAt(0))
    : (givenExcess ?? 0) ** 2;
  const scatterVariance = isFound ? typicalAt(excessVariance) : 0;
  return {
    series,
    drift,
    curve: curveAt(excessVariance),
    level,
    excessVariance,
    scatterVariance,
    mswdWithoutExcess,
  };
}

/** A point's variance with the excess added. */
export const pointVariance = ({ series, excessVariance, level }: DriftFit, point: number): number =>
  series.variance[point] + Math.max(excessVariance, LEAST_RELATIVE_VARIANCE) * level ** 2;
