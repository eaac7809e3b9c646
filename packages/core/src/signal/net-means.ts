import { type Series, sweepSums } from '@ratio-uncertainty/kernel/sweeps';
import { effectiveDegreesOfFreedom } from '../statistics/welch-satterthwaite.ts';
import type { MeanCovariance } from './methods/covariance.ts';
import { poissonVariance } from './methods/poisson.ts';
import { scatterCovariance } from './methods/scatter.ts';
import { standardError } from './methods/standard-error.ts';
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
}

export interface NetMeans {
  signal: WindowMeans;
  /** `scatter` is the covariance of the blank's means from their scatter, whatever the method. */
  blank: (WindowMeans & { scatter: MeanCovariance }) | null;
  values: number[];
}

export type MethodOptions = Pick<ResolvedAnalyzeOptions, 'method' | 'segmentSweeps'>;

function countingCovariance(
  channels: readonly PreparedChannel[],
  means: number[],
  sweeps: number,
): MeanCovariance {
  const width = channels.length;
  const matrix = new Array<number>(width * width).fill(0);
  for (let c = 0; c < width; c++) matrix[c * width + c] = poissonVariance(channels[c], means[c], sweeps);
  return { matrix, degreesOfFreedom: Infinity };
}

function signalMeans(
  { signal: { channels }, selection }: ScreenedWindow,
  options: MethodOptions,
): WindowMeans {
  const series = channels.map(({ values }) => keptValues(values, selection));
  const means = sweepSums(series).map((sum) => sum / selection.count);
  const covariance =
    options.method === 'poisson'
      ? countingCovariance(channels, means, selection.count)
      : scatterCovariance(options.method, series, selection, options.segmentSweeps);
  return { channels, selection, series, means, covariance };
}

/** The blank is taken as steady, so the covariance of its means is the sample covariance over n_b. */
function blankMeans(
  { signal: { channels }, selection }: ScreenedWindow,
  options: MethodOptions,
): NetMeans['blank'] {
  const series = channels.map(({ values }) => keptValues(values, selection));
  const scatter = standardError(series);
  const { means } = scatter;
  const covariance =
    options.method === 'poisson' ? countingCovariance(channels, means, selection.count) : scatter;
  return { channels, selection, series, means, covariance, scatter };
}

export function netMeans(
  signalWindow: ScreenedWindow,
  blankWindow: ScreenedWindow | null,
  options: MethodOptions,
): NetMeans {
  const signal = signalMeans(signalWindow, options);
  const blank = blankWindow && blankMeans(blankWindow, options);
  const values = signal.means.map((mean, c) => {
    const blankMean = blank ? blank.means[c] : 0;
    return Math.abs(mean) + Math.abs(blankMean) < LARGEST_INTENSITY ? mean - blankMean : NaN;
  });
  return { signal, blank, values };
}

/** C = C_signal + C_blank, for channels `a` and `b`. */
export function netCovariance({ signal, blank, values }: NetMeans, a: number, b: number): number {
  const at = a * values.length + b;
  return signal.covariance.matrix[at] + (blank ? blank.covariance.matrix[at] : 0);
}

/** The least that a double can tell of a channel's net mean. Scatter below it is rounding, not noise. */
export function roundingFloor({ signal, blank }: NetMeans, channel: number): number {
  const size = Math.abs(signal.means[channel]) + Math.abs(blank?.means[channel] ?? 0);
  return 4 * Number.EPSILON * size + SMALLEST_INTENSITY;
}

/** Standard uncertainty and degrees of freedom of the diagonal element `at` of C_signal + C_blank. */
export function combinedUncertainty(
  signal: MeanCovariance,
  blank: MeanCovariance | undefined,
  at: number,
  floor: number,
): { uncertainty: number; degreesOfFreedom: number } {
  const variances = [signal.matrix[at], blank?.matrix[at] ?? 0];
  const uncertainty = Math.sqrt(variances[0] + variances[1]);
  if (uncertainty <= floor) return { uncertainty: 0, degreesOfFreedom: signal.degreesOfFreedom };
  const degrees = [signal.degreesOfFreedom, blank?.degreesOfFreedom ?? Infinity];
  return { uncertainty, degreesOfFreedom: effectiveDegreesOfFreedom(variances, degrees) };
}
