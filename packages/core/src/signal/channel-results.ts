import { estimate, undefinedEstimate, type PartialEstimate } from '../statistics/estimate.ts';
import { detectionLimits } from './diagnostics/detection-limits.ts';
import { countsPerUnit } from './methods/poisson.ts';
import { unmetNeed } from './methods/scatter.ts';
import {
  degreesOf,
  partsFor,
  windowsOf,
  uncertaintyOf,
  netMeans,
  roundingFloor,
  type BlankWindow,
  type NetMeans,
} from './net-means.ts';
import type { ResolvedAnalyzeOptions } from './options.ts';
import type { ChannelResult } from './result.ts';
import { withoutMissing, type ScreenedWindow } from './screening.ts';

function netEstimate(net: NetMeans, c: number, confidence: number): PartialEstimate {
  const value = net.values[c];
  if (!Number.isFinite(value)) return undefinedEstimate();
  const at = c * net.values.length + c;
  const windows = windowsOf(net);
  const parts = partsFor(windows.length);
  for (let w = 0; w < windows.length; w++) {
    parts.variances[w] = windows[w].covariance.matrix[at];
    parts.degrees[w] = windows[w].covariance.degreesOfFreedom;
  }
  const uncertainty = uncertaintyOf(parts, roundingFloor(net, c));
  return Number.isFinite(uncertainty)
    ? estimate(value, uncertainty, degreesOf(parts, uncertainty), confidence)
    : { ...undefinedEstimate(), value };
}

function channelResult(net: NetMeans, c: number, options: ResolvedAnalyzeOptions): ChannelResult {
  const channel = net.signal.channels[c];
  const { label, unit, dwellSeconds, dwellSource } = channel;
  const result: ChannelResult = {
    label,
    unit,
    dwellSeconds,
    dwellSource,
    net: netEstimate(net, c, options.confidence),
    blankMean: null,
    detection: null,
  };
  if (!net.blank) return result;
  const sweeps = net.blank.parts[0].selection.count;
  const mean = net.blank.means[c];
  const standardDeviation = Math.sqrt(sweeps * net.blank.scatter.matrix[c * net.values.length + c]);
  if (!Number.isFinite(standardDeviation)) return result;
  result.blankMean = mean;
  const blank = { mean, standardDeviation, sweeps };
  result.detection = detectionLimits(
    blank,
    net.signal.selection.count,
    countsPerUnit(channel),
    options.significance,
  );
  return result;
}

/** Every channel's net mean. One with unreadable cells in the common sweeps is averaged over the sweeps it has. */
export function channelResults(
  net: NetMeans,
  signal: ScreenedWindow,
  blanks: readonly BlankWindow[],
  options: ResolvedAnalyzeOptions,
): ChannelResult[] {
  return net.values.map((value, c) => {
    if (!Number.isNaN(value)) return channelResult(net, c, options);
    const ownSignal = withoutMissing(signal, c);
    const ownBlanks = blanks.map((blank) => ({ ...withoutMissing(blank, c), shares: [blank.shares[c]] }));
    const enough =
      ownSignal.selection.count >= signal.selection.count / 2 &&
      ownBlanks.every(({ selection }) => selection.count >= 2);
    if (!enough || unmetNeed(options.method, ownSignal.selection)) return channelResult(net, c, options);
    return channelResult(netMeans(ownSignal, ownBlanks, options), 0, options);
  });
}

export function covarianceRows(net: NetMeans): (number | null)[][] {
  const width = net.values.length;
  const sums = net.signal.covariance.matrix.slice();
  for (const {
    covariance: { matrix },
  } of net.blank?.parts ?? [])
    for (let at = 0; at < sums.length; at++) sums[at] += matrix[at];
  const rows: (number | null)[][] = [];
  for (let at = 0; at < sums.length; at += width) {
    const row: (number | null)[] = sums.slice(at, at + width);
    for (let b = 0; b < width; b++) if (!Number.isFinite(sums[at + b])) row[b] = null;
    rows.push(row);
  }
  return rows;
}
