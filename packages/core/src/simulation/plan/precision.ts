import { meanOf, sumOf } from '../../statistics/sums.ts';
import { ratiosOf } from '../scenario/check.ts';
import { flickerCorrelation } from '../scenario/correlation.ts';
import type { Scenario } from '../scenario/schema.ts';
import { expectedSignal, flickerOf } from '../scenario/shape.ts';

/** A ratio's relative variance to first order: Σ counting[c] / dwell[c], which the split changes, plus flicker. */
export interface VarianceModel {
  counting: number[];
  flicker: number;
}

/** Σ_i Σ_j a_i b_j φ^|i-j|, in one pass. */
function laggedProducts(a: Float64Array, b: Float64Array, lag1: number): number {
  let sum = 0;
  for (let i = 0, earlierA = 0, earlierB = 0; i < a.length; i++) {
    sum += a[i] * b[i] + a[i] * earlierB + b[i] * earlierA;
    earlierA = lag1 * (earlierA + a[i]);
    earlierB = lag1 * (earlierB + b[i]);
  }
  return sum;
}

export function varianceModels(scenario: Scenario): VarianceModel[] {
  const { channels, sweeps, blankSweeps, countingNoise, flicker } = scenario;
  const signals = channels.map((channel) => expectedSignal(scenario, channel));
  const counting = (c: number) => {
    const [net, blank] = [meanOf(signals[c]), channels[c].blankCps];
    return countingNoise
      ? ((net + blank) / sweeps + (blankSweeps > 0 ? blank / blankSweeps : 0)) / net ** 2
      : 0;
  };
  const shared = (a: number, b: number) => {
    const ofLogarithms =
      flickerOf(scenario, channels[a]) *
      flickerOf(scenario, channels[b]) *
      flickerCorrelation(scenario, a, b);
    const weight =
      laggedProducts(signals[a], signals[b], flicker.lag1) / (sumOf(signals[a]) * sumOf(signals[b]));
    return Math.expm1(ofLogarithms) * weight;
  };
  return ratiosOf(scenario).map(({ numerator: x, denominator: y }) => ({
    counting: channels.map((_, c) => (c === x || c === y ? counting(c) : 0)),
    flicker: Math.max(0, shared(x, x) + shared(y, y) - 2 * shared(x, y)),
  }));
}

/** The relative standard uncertainty; Infinity for a window without signal. */
export function precisionOf({ counting, flicker }: VarianceModel, dwells: readonly number[]): number {
  const variance = sumOf(counting.map((part, c) => part / dwells[c])) + flicker;
  return Number.isNaN(variance) ? Infinity : Math.sqrt(variance);
}

export const worstPrecision = (models: readonly VarianceModel[], dwells: readonly number[]): number =>
  Math.max(...models.map((model) => precisionOf(model, dwells)));
