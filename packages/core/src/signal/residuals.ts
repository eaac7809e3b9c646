// A ratio's variance is (C_xx - 2R C_xy + R² C_yy) / Y² (Ulianov and Müntener, Eq. 7). The bracket is the variance of the
// mean of e = x - R y, and is computed as that: on a multi-collector its three terms would all but cancel.
import { type ResidualSums, residualSums, type Wanted } from '@ratio-uncertainty/kernel/residuals';
import { basisFor } from './methods/low-frequency.ts';
import { degreesBy, scatterCovariance, scatterVariance, unmetNeed } from './methods/scatter.ts';
import {
  countingVariance,
  type MethodOptions,
  type NetMeans,
  type Parts,
  partsFor,
  type WindowMeans,
  windowsOf,
} from './net-means.ts';
import type { Method } from './options.ts';
import { type RatioChannels, residualChange } from './ratio-names.ts';
import { pairedValues } from './sweeps.ts';
import { newSeries } from './workspace.ts';

export interface DefinedRatio extends RatioChannels {
  value: number;
}

/** The scatter of e. */
export interface Residual {
  signal: ResidualSums;
  /** Of its mean in each blank window. */
  blanks: Parts;
}

const asked = (
  sweeps: boolean,
  pairs: boolean,
  trends: boolean,
  segmentSweeps?: number,
  basis?: Wanted['basis'],
): Wanted => ({ sweeps, pairs, trends, segmentSweeps, basis });
const OF_A_BLANK = /* @__PURE__ */ asked(true, false, false);

/** The sums for the methods and tests that the signal's window allows, but for segments unless their length is given. */
export function sumsFor(
  { signal: { selection } }: NetMeans,
  isTested: boolean,
  segmentSweeps?: number,
): Wanted {
  const basis = unmetNeed('low-frequency', selection) ? undefined : basisFor(selection.count);
  return asked(isTested, !unmetNeed('differencing', selection), isTested, segmentSweeps, basis);
}

/** Of the sum of the numerators, less `value` times the denominator. */
export function residualOf(
  net: NetMeans,
  numerators: readonly number[],
  denominator: number,
  value: number,
  wanted: Wanted,
): Residual {
  const { series, selection } = net.signal;
  const signal = residualSums(series, numerators, denominator, value, wanted);
  if (selection.paired && wanted.pairs) {
    const own = pairedValues(
      [denominator, ...numerators].map((c) => series[c]),
      selection,
    );
    const { pairSquares, pairMean, pairAbbe } = residualSums(
      own,
      numerators.map((_, n) => n + 1),
      0,
      value,
      asked(false, true, true),
    );
    Object.assign(signal, { pairSquares, pairMean, pairAbbe });
  }
  const windows = net.blank?.parts ?? [];
  const blanks = partsFor(windows.length);
  for (let b = 0; b < windows.length; b++) {
    const sums = residualSums(windows[b].series, numerators, denominator, value, OF_A_BLANK);
    blanks.variances[b] = scatterVariance('standard-error', sums, windows[b].selection);
    blanks.degrees[b] = degreesBy('standard-error', windows[b].selection);
  }
  return { signal, blanks };
}

function countingCovariance(window: WindowMeans, a: DefinedRatio, b: DefinedRatio): number {
  const shared = (c: number) =>
    residualChange(b, b.value, (d) => (c === d ? countingVariance(window, c) : 0));
  return residualChange(a, a.value, shared);
}

/** `null` for a method that needs more sweeps. */
export function partsBy(
  method: Method,
  net: NetMeans,
  ratio: DefinedRatio,
  { signal, blanks }: Residual,
  segmentSweeps: number,
): Parts | null {
  const { selection } = net.signal;
  if (unmetNeed(method, selection)) return null;
  const windows = windowsOf(net);
  const parts = partsFor(windows.length);
  const isCounted = method === 'poisson';
  for (let w = 0; w < windows.length; w++) {
    parts.variances[w] = isCounted
      ? countingCovariance(windows[w], ratio, ratio)
      : w > 0
        ? blanks.variances[w - 1]
        : scatterVariance(method, signal, selection, segmentSweeps);
    parts.degrees[w] = isCounted
      ? Infinity
      : w > 0
        ? blanks.degrees[w - 1]
        : degreesBy(method, selection, segmentSweeps);
  }
  return parts;
}

/** e = x - R y, sweep by sweep. */
export function residualSeries(x: Float64Array, y: Float64Array, ratio: number): Float64Array {
  const residuals = newSeries(x.length);
  for (let i = 0; i < x.length; i++) residuals[i] = x[i] - ratio * y[i];
  return residuals;
}

/** The covariance matrices of several residuals' means, in the signal and in each blank window. */
export function residualCovariances(
  net: NetMeans,
  ratios: readonly DefinedRatio[],
  { method, segmentSweeps }: MethodOptions,
): number[][] {
  return windowsOf(net).map((window, w) => {
    if (method === 'poisson')
      return ratios.flatMap((a) => ratios.map((b) => countingCovariance(window, a, b)));
    const { series, selection } = window;
    const residuals = ratios.map(({ numerator, denominator, value }) =>
      residualSeries(series[numerator], series[denominator], value),
    );
    return scatterCovariance(w > 0 ? 'standard-error' : method, residuals, selection, segmentSweeps).matrix;
  });
}
