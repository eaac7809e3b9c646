// The size of a doubt: how far it would move the ratios, in their standard uncertainties.
import type { NetMeans } from './net-means.ts';
import { type RatioChannels, residualChange } from './ratio-names.ts';
import type { RatioResult } from './result.ts';

/** Is given the change in each channel's net mean. `undefined` where no ratio has an uncertainty. */
export type EffectOf = (change: (channel: number) => number) => number | undefined;

export function effectsOn(
  net: NetMeans,
  wanted: readonly RatioChannels[],
  ratios: readonly RatioResult[],
): EffectOf {
  return (change) => {
    let largest = -Infinity;
    wanted.forEach((ratio, r) => {
      const { value, standardUncertainty } = ratios[r];
      if (value === null || !standardUncertainty) return;
      const shift = Math.abs(residualChange(ratio, value, change) / net.values[ratio.denominator]);
      largest = Math.max(largest, shift / standardUncertainty);
    });
    return Number.isFinite(largest) ? largest : undefined;
  };
}
