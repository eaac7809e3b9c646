// Flicker is the noise that counting does not explain. For AR(1) noise of variance v and lag-1 correlation φ,
// differencing sees v (1 - φ) a sweep, and the low-frequency method the long-run variance v (1 + φ)/(1 - φ).
import { scatterCovariance } from '../../signal/methods/scatter.ts';
import type { Selection } from '../../signal/sweeps.ts';
import { meanOf } from '../../statistics/sums.ts';
import { correlationOf, mixingFactor } from '../scenario/correlation.ts';
import { MOST_FLICKER } from '../scenario/schema.ts';

/** One channel over the signal window, in cps. */
export interface Detrended {
  /** The net signal that is expected in each sweep. */
  trend: Float64Array;
  residuals: Float64Array;
  /** Of one sweep. */
  countingVariance: number;
}

export interface FittedFlicker {
  relative: number[];
  correlation: number[][];
  lag1: number;
}

const MOST_LAG1 = 0.9;
/** Keeps the fitted correlation matrix clear of singular. */
const LEAST_OWN_VARIANCE = 1e-7;

type Excess = (a: number, b: number) => number;

/** A sweep's covariance beyond counting noise, relative to the signal, from that of the residuals' means. */
function excessOf(channels: readonly Detrended[], matrix: readonly number[]): Excess {
  return (a, b) => {
    const { trend, countingVariance } = channels[a];
    const level = meanOf(trend.map((value, i) => value * channels[b].trend[i]));
    const excess = matrix[a * channels.length + b] * trend.length - (a === b ? countingVariance : 0);
    return level > 0 ? excess / level : 0;
  };
}

/** Solves slow / fast = (1 + φ) / (1 - φ)² for the noise of a ratio. */
function lag1Of(fast: Excess, slow: Excess, [x, y]: readonly number[]): number {
  const [quick, lasting] = [fast, slow].map((excess) => excess(x, x) + excess(y, y) - 2 * excess(x, y));
  if (lasting <= Math.max(0, quick)) return 0;
  const q = lasting / quick;
  return quick > 0 ? Math.min(MOST_LAG1, (2 * q + 1 - Math.sqrt(8 * q + 1)) / (2 * q)) : MOST_LAG1;
}

/** The nearest possible correlations. The best-counted channels go first, so that it is the weak ones that give way. */
function possibleCorrelation(channels: readonly Detrended[], wanted: Excess): number[][] {
  const noise = channels.map(
    ({ trend, countingVariance }) => countingVariance / meanOf(trend) ** 2 || Infinity,
  );
  const order = [...channels.keys()].sort((a, b) => noise[a] - noise[b] || 0);
  const matrix = correlationOf(
    mixingFactor(
      order.map((a) => order.map((b) => wanted(a, b))),
      LEAST_OWN_VARIANCE,
    ),
  );
  return channels.map((_, a) => channels.map((_, b) => matrix[order.indexOf(a)][order.indexOf(b)]));
}

/** `serialPairs` are the channels of the ratios that show serial correlation. Without any, sweeps are independent. */
export function fitFlicker(
  channels: readonly Detrended[],
  selection: Selection,
  serialPairs: readonly number[][],
): FittedFlicker {
  const residuals = channels.map((channel) => channel.residuals);
  const fast = excessOf(channels, scatterCovariance('differencing', residuals, selection).matrix);
  const slow =
    serialPairs.length > 0
      ? excessOf(channels, scatterCovariance('low-frequency', residuals, selection).matrix)
      : null;
  const lag1 = slow ? meanOf(serialPairs.map((pair) => lag1Of(fast, slow, pair))) : 0;
  // The covariance of two log-normal factors is exp(s s' ρ) - 1.
  const ofLogarithms: Excess = (a, b) =>
    Math.log1p(Math.max(-0.99, slow ? (slow(a, b) * (1 - lag1)) / (1 + lag1) : fast(a, b)));
  const relative = channels.map((_, c) => Math.min(MOST_FLICKER, Math.sqrt(Math.max(0, ofLogarithms(c, c)))));
  const wanted: Excess = (a, b) =>
    relative[a] * relative[b] > 0 ? ofLogarithms(a, b) / (relative[a] * relative[b]) : 0;
  return { relative, correlation: possibleCorrelation(channels, wanted), lag1 };
}
