import { netCovariance, type NetMeans, partsFor } from '../../signal/net-means.ts';
import { measuredRatio } from './ratio-parts.ts';
import type { Analysis, DetectionLimits } from '../../signal/result.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import type { MeasuredRatio } from '../steps.ts';

/** The internal standard must stand this many standard uncertainties above its blank. */
const LEAST_SIGNAL_TO_NOISE = 3;

export function isDetected({ channels }: Analysis, channel: number): boolean {
  const { value, standardUncertainty } = channels[channel].net;
  return (
    value !== null && standardUncertainty !== null && value > LEAST_SIGNAL_TO_NOISE * standardUncertainty
  );
}

function limitsOver(
  { channels }: Analysis,
  numerators: readonly number[],
  denominator: number,
): DetectionLimits | undefined {
  const limits = numerators.map((channel) => channels[channel].detection);
  if (!limits.every((own) => own !== null)) return undefined;
  const { criticalLevel, longerich, pettke } = limits.length > 1 ? inQuadrature(limits) : limits[0];
  return {
    criticalLevel: Math.abs(criticalLevel) / denominator,
    longerich: longerich / denominator,
    pettke: pettke === null || Number.isNaN(pettke) ? null : pettke / denominator,
  };
}

function inQuadrature(limits: readonly DetectionLimits[]): DetectionLimits {
  const of = (name: keyof DetectionLimits) => Math.hypot(...limits.map((own) => own[name] ?? NaN));
  return { criticalLevel: of('criticalLevel'), longerich: of('longerich'), pettke: of('pettke') };
}

/** A channel with gaps has no covariance with the others, only its own variance. */
function between({ channels }: Analysis, net: NetMeans, a: number, b: number): number {
  const covariance = netCovariance(net, a, b);
  return Number.isFinite(covariance)
    ? covariance
    : a === b
      ? (channels[a].net.standardUncertainty ?? NaN) ** 2
      : 0;
}

/** The sum of some net means over the internal standard's, with its uncertainty from their covariance (Eq. 7). */
export function elementRatio(
  analysis: Analysis,
  net: NetMeans,
  numerators: readonly number[],
  denominator: number,
): MeasuredRatio | null {
  if (!isDetected(analysis, denominator)) return null;
  const { channels } = analysis;
  const below = channels[denominator].net.value ?? NaN;
  let above = 0;
  for (const channel of numerators) above += channels[channel].net.value ?? NaN;
  const value = above / below;
  const last = numerators.length;
  const { variances, degrees } = partsFor(last + 1);
  let variance = 0;
  let mostDegrees = 0;
  for (let a = 0; a <= last; a++) {
    const channel = a < last ? numerators[a] : denominator;
    for (let b = 0; b <= last; b++) {
      const slopes = (a < last ? 1 : -value) * (b < last ? 1 : -value);
      const term = slopes * between(analysis, net, channel, b < last ? numerators[b] : denominator);
      variance += term;
      if (a === b) variances[a] = term;
    }
    degrees[a] = channels[channel].net.degreesOfFreedom ?? Infinity;
    mostDegrees = Math.max(mostDegrees, degrees[a]);
  }
  if (!Number.isFinite(variance)) return null;
  // All channels share their sweeps, so they give no more degrees of freedom than the best of them.
  const degreesOfFreedom = Math.min(effectiveDegreesOfFreedom(variances, degrees), mostDegrees);
  const measured = measuredRatio(
    value,
    Math.sqrt(Math.max(variance, 0)) / below,
    Number.isFinite(degreesOfFreedom) ? degreesOfFreedom : null,
  );
  measured.detection = limitsOver(analysis, numerators, below);
  return measured;
}
