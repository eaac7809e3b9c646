import { scatterCovariance } from '../../signal/methods/scatter.ts';
import { keptValues } from '../../signal/sweeps.ts';
import { meanOf } from '../../statistics/sums.ts';
import type { Detrended } from './flicker.ts';
import { cannotFit, type SpotToFit, sweepSecondsOf } from './measured-spot.ts';
import { polynomialTrend, profileOf } from './trend.ts';

export interface FittedChannel extends Detrended {
  channel: { label: string; cps: number; dwellSeconds: number; blankCps: number; profile: number[] };
  /** Turns the file's unit into cps. */
  cpsPerUnit: number;
}

/**
 * Stands in for a dwell time that is not known: the one at which counting explains the scatter of the blank, or else
 * an equal share of the sweep. It is never so short that counting alone would give more noise than the signal has.
 */
function assumedDwell(spot: SpotToFit, c: number, values: Float64Array): number {
  const { selection, signal } = spot.window;
  const equalShare = sweepSecondsOf(spot) / signal.channels.length;
  if (signal.channels[c].unit === 'counts') return equalShare;
  const blank = spot.blankValues(c);
  const blankMean = meanOf(blank);
  const ofBlank = blankMean / meanOf(blank.map((value) => (value - blankMean) ** 2));
  const least =
    meanOf(values) / (scatterCovariance('differencing', [values], selection).matrix[0] * values.length);
  const usable = (seconds: number) => seconds > 0 && seconds < Infinity;
  return Number(Math.max(usable(ofBlank) ? ofBlank : equalShare, usable(least) ? least : 0).toPrecision(3));
}

/** Splits a channel into its blank, its smooth course and the rest. */
export function fitChannel(spot: SpotToFit, c: number): FittedChannel {
  const { label, unit, values, dwellSeconds: knownDwell } = spot.window.signal.channels[c];
  if (unit === 'volts') cannotFit(spot, `${label} is in volts, and a scenario needs counted ions.`);
  if (unit === 'unknown') cannotFit(spot, `it does not state the unit of ${label}. Supply it with \`unit\`.`);
  const gross = keptValues(values, spot.window.selection);
  const dwellSeconds = knownDwell ?? assumedDwell(spot, c, gross);
  const cpsPerUnit = unit === 'counts' ? 1 / dwellSeconds : 1;
  const blank = (spot.analysis.channels[c].blankMean ?? 0) * cpsPerUnit;
  const net = gross.map((value) => value * cpsPerUnit - blank);
  const smooth = polynomialTrend(net);
  const cps = Math.max(0, meanOf(net));
  const profile = profileOf(smooth);
  return {
    channel: { label, cps: cps / meanOf(profile), dwellSeconds, blankCps: Math.max(0, blank), profile },
    cpsPerUnit,
    trend: Float64Array.from(profile, (share) => share * cps),
    residuals: net.map((value, i) => value - smooth[i]),
    countingVariance: Math.max(0, meanOf(net) + blank) / dwellSeconds,
  };
}
