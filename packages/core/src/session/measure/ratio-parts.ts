import type { Wanted } from '@ratio-uncertainty/kernel/residuals';
import { sumOf } from '../../statistics/sums.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import { LOW_FREQUENCY_FEWEST_SWEEPS } from '../../signal/methods/low-frequency.ts';
import { degreesBy, scatterVariance } from '../../signal/methods/scatter.ts';
import type { NetMeans } from '../../signal/net-means.ts';
import { residualOf, sumsFor } from '../../signal/residuals.ts';
import type { MeasuredRatio } from '../steps.ts';

export interface TargetChannels {
  numerators: number[];
  denominator: number;
}

export interface MeasuredChannels extends TargetChannels {
  measured: MeasuredRatio;
}

/** With room for all that may be added, since V8 is far quicker with objects of one shape. */
export const measuredRatio = (
  value: number,
  standardUncertainty: number,
  degreesOfFreedom: number | null,
): MeasuredRatio => ({
  value,
  standardUncertainty,
  degreesOfFreedom,
  fiellerInterval: undefined,
  detection: undefined,
  denominatorSum: undefined,
  blanks: undefined,
  depth: undefined,
  downHole: undefined,
  constants: undefined,
  noise: undefined,
});

/** The signal's variance by two methods, and the blank's, all of the ratio itself. */
function noiseOf(
  { measured, numerators, denominator }: MeasuredChannels,
  net: NetMeans,
  wanted: Wanted,
): MeasuredRatio['noise'] {
  const { selection } = net.signal;
  const {
    signal,
    blanks: { variances, degrees },
  } = residualOf(net, numerators, denominator, measured.value, wanted);
  const square = net.values[denominator] ** 2;
  const fast = scatterVariance('differencing', signal, selection) / square;
  const slow = scatterVariance('low-frequency', signal, selection) / square;
  if (!(fast > 0 && slow > 0)) return undefined;
  for (let b = 0; b < variances.length; b++) variances[b] /= square;
  return {
    differencing: [fast, degreesBy('differencing', selection)],
    lowFrequency: [slow, degreesBy('low-frequency', selection)],
    // Without a blank the variance is 0, and its degrees of freedom do not matter.
    blank: [sumOf(variances), variances.length > 0 ? effectiveDegreesOfFreedom(variances, degrees) : 1],
  };
}

/** Adds to each ratio what the session as a whole needs to know of it. Nothing is added where a channel has gaps. */
export function addParts(ratios: readonly MeasuredChannels[], net: NetMeans, isModerated: boolean): void {
  const { count } = net.signal.selection;
  const wanted = isModerated && count >= LOW_FREQUENCY_FEWEST_SWEEPS ? sumsFor(net, false) : undefined;
  for (const ratio of ratios) {
    const { measured, numerators, denominator } = ratio;
    const below = net.values[denominator];
    let above = 0;
    let blank = 0;
    for (const c of numerators) {
      above += net.values[c];
      blank += (net.blank?.means[c] ?? 0) / below;
    }
    if (!Number.isFinite(below + above)) continue;
    measured.denominatorSum = below * count;
    measured.blanks = [blank, (net.blank?.means[denominator] ?? 0) / below];
    if (wanted && measured.standardUncertainty > 0) measured.noise = noiseOf(ratio, net, wanted);
  }
}
