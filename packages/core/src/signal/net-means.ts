import { ordinaryMoments, type Series, sweepSums } from '@ratio-uncertainty/kernel/sweeps';
import { UNITY } from './computed.ts';
import { meanOf, sumOf } from '../statistics/sums.ts';
import { effectiveDegreesOfFreedom } from '../statistics/welch-satterthwaite.ts';
import { poissonVariance } from './methods/poisson.ts';
import { covarianceFrom, type MeanCovariance, scatterCovariance } from './methods/scatter.ts';
import type { ResolvedAnalyzeOptions } from './options.ts';
import type { PreparedChannel } from './prepared.ts';
import type { ScreenedWindow } from './screening.ts';
import { keptValues, LARGEST_INTENSITY, type Selection, SMALLEST_INTENSITY } from './sweeps.ts';

/** The kept sweeps of a window, with their means. A channel with an unreadable cell among them has NaN. */
export interface WindowMeans {
  channels: readonly PreparedChannel[];
  selection: Selection;
  series: Series;
  means: number[];
  /** By the chosen method. */
  covariance: MeanCovariance;
  /** What the sweeps were multiplied by; by default 1. */
  shares?: readonly number[];
}

/** A window of the blank, with the share that it has in each channel's blank. */
export interface BlankWindow extends ScreenedWindow {
  shares: readonly number[];
}

export interface NetMeans {
  signal: WindowMeans;
  blank: {
    means: number[];
    /** Of each window, with its sweeps multiplied by their share. The windows are independent. */
    parts: WindowMeans[];
    /** The covariance of the first window's own means from their scatter, whatever the method. */
    scatter: MeanCovariance;
  } | null;
  values: number[];
}

export type MethodOptions = Pick<ResolvedAnalyzeOptions, 'method' | 'segmentSweeps'>;

/** The variance of one channel's mean from counting alone. */
export const countingVariance = (
  { channels, means, selection, shares }: Omit<WindowMeans, 'covariance'>,
  c: number,
): number => (shares?.[c] ?? 1) * poissonVariance(channels[c], means[c], selection.count);

function countingCovariance(window: Omit<WindowMeans, 'covariance'>): MeanCovariance {
  const width = window.channels.length;
  const matrix = new Array<number>(width * width).fill(0);
  for (let c = 0; c < width; c++) matrix[c * width + c] = countingVariance(window, c);
  return { matrix, degreesOfFreedom: Infinity };
}

const covarianceBy = ({ method, segmentSweeps }: MethodOptions, window: Omit<WindowMeans, 'covariance'>) =>
  method === 'poisson'
    ? countingCovariance(window)
    : scatterCovariance(method, window.series, window.selection, segmentSweeps);

function signalMeans(
  { signal: { channels }, selection }: ScreenedWindow,
  options: MethodOptions,
): WindowMeans {
  const series = channels.map(({ values }) => keptValues(values, selection));
  const means = sweepSums(series).map((sum) => sum / selection.count);
  const covariance = covarianceBy(options, { channels, selection, series, means });
  return { channels, selection, series, means, covariance, shares: undefined };
}

/** Each window is taken as steady, so the covariance of its means is the sample covariance over n_b. */
function blankMeans(windows: readonly BlankWindow[], options: MethodOptions): NetMeans['blank'] {
  let first: MeanCovariance | undefined;
  const parts = windows.map(({ signal: { channels }, selection, shares }): WindowMeans => {
    const whole = channels.map(({ values }) => keptValues(values, selection));
    const isWhole = shares.every((share) => share === 1);
    const series = isWhole
      ? whole
      : whole.map((values, c) => values.map((value) => shares[c] && shares[c] * value));
    const { means, products } = ordinaryMoments(series);
    const scatter = covarianceFrom('standard-error', products, selection);
    first ??= isWhole ? scatter : scatterCovariance('standard-error', whole, selection);
    const window: WindowMeans = {
      channels,
      selection,
      series,
      means,
      covariance: scatter,
      shares,
    };
    if (options.method === 'poisson') window.covariance = countingCovariance(window);
    return window;
  });
  if (!first) return null;
  return {
    means: parts[0].means.map((mean, c) => mean + (parts.at(1)?.means[c] ?? 0)),
    parts,
    scatter: first,
  };
}

export function netMeans(
  signalWindow: ScreenedWindow,
  blankWindows: readonly BlankWindow[],
  options: MethodOptions,
): NetMeans {
  const signal = signalMeans(signalWindow, options);
  const blank = blankMeans(blankWindows, options);
  const values = signal.means.map((mean, c) => {
    const blankMean = blank ? blank.means[c] : 0;
    return Math.abs(mean) + Math.abs(blankMean) < LARGEST_INTENSITY ? mean - blankMean : NaN;
  });
  return { signal, blank, values };
}

/** The same with further series, each given for the signal and then for every blank window. No ions are counted in them. */
export function withSeries(
  net: NetMeans,
  added: readonly Float64Array[][],
  options: MethodOptions,
): NetMeans {
  const channel = {
    label: UNITY,
    values: new Float64Array(),
    unit: 'unknown',
    dwellSeconds: null,
    dwellSource: null,
  } as const;
  const [signal, ...parts] = windowsOf(net).map((own, w): WindowMeans => {
    const further = added.map((series) => series[w]);
    const window = {
      ...own,
      channels: [...own.channels, ...further.map(() => channel)],
      series: [...own.series, ...further],
      means: [...own.means, ...further.map((values) => meanOf(values))],
    };
    const method = w > 0 && options.method !== 'poisson' ? 'standard-error' : options.method;
    return { ...window, covariance: covarianceBy({ ...options, method }, window) };
  });
  const blanks = signal.means.map((_, c) => sumOf(parts.map(({ means }) => means[c])));
  const values = signal.means.map((mean, c) => net.values.at(c) ?? mean - blanks[c]);
  return { signal, blank: net.blank && { ...net.blank, means: blanks, parts }, values };
}

/** C = C_signal + C_blank, for channels `a` and `b`. */
export function netCovariance({ signal, blank, values }: NetMeans, a: number, b: number): number {
  const at = a * values.length + b;
  let sum = signal.covariance.matrix[at];
  if (blank) for (const { covariance } of blank.parts) sum += covariance.matrix[at];
  return sum;
}

/** The least that a double can tell of a channel's net mean. Scatter below it is rounding, not noise. */
export function roundingFloor({ signal, blank }: NetMeans, channel: number): number {
  const size = Math.abs(signal.means[channel]) + Math.abs(blank?.means[channel] ?? 0);
  return 4 * Number.EPSILON * size + SMALLEST_INTENSITY;
}

/** The variances of a net mean or a residual in the signal and in each blank window, with their degrees of freedom. */
export interface Parts {
  variances: number[];
  degrees: number[];
}

export const partsFor = (windows: number): Parts => ({
  variances: new Array<number>(windows),
  degrees: new Array<number>(windows),
});

/** It is 0 where it would be no more than `floor`. */
export function uncertaintyOf({ variances }: Parts, floor: number): number {
  const uncertainty = Math.sqrt(sumOf(variances));
  return uncertainty <= floor ? 0 : uncertainty;
}

export const degreesOf = ({ variances, degrees }: Parts, uncertainty: number): number =>
  uncertainty === 0 ? degrees[0] : effectiveDegreesOfFreedom(variances, degrees);

export const windowsOf = ({ signal, blank }: NetMeans): WindowMeans[] =>
  !blank ? [signal] : blank.parts.length === 1 ? [signal, blank.parts[0]] : [signal, ...blank.parts];
