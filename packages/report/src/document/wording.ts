import {
  formatInterval,
  formatMeasurement,
  formatNumber,
  formatPercent,
  type Warning,
} from 'ratio-uncertainty/internal/common';
import type { PartialEstimate } from 'ratio-uncertainty/internal/statistics';
import type { Accepted, MonteCarloResult } from 'ratio-uncertainty/internal/uncertainty';

/** Stands where the data define no figure. */
export const NONE = '–';

/** A share of a variance, in a form that tells a small one from none. */
export function formatShare(share: number): string {
  if (share === 0) return '0 %';
  if (Math.abs(share) < 0.0005) return share > 0 ? '<0.1 %' : '>-0.1 %';
  return `${(100 * share).toFixed(1)} %`;
}

export const formatDegrees = (degrees: number | null): string =>
  degrees === null ? '∞' : degrees >= 1e5 ? '>100000' : formatNumber(degrees, 3);

export function formatMonteCarlo(result: MonteCarloResult): string {
  const interval = formatInterval({ ...result, value: result.mean });
  const verdict = result.agreesWithFirstOrder ? 'agrees' : 'disagrees';
  return `${formatMeasurement(result.mean, result.standardUncertainty)} (1s), interval ${interval}; ${verdict} with first order`;
}

/** `1.044 ± 0.002`, or `1.044 (exact)`. */
export function formatQuantity({ value, standardUncertainty }: Accepted): string {
  return standardUncertainty > 0
    ? formatMeasurement(value, standardUncertainty)
    : `${formatNumber(value, 10)} (exact)`;
}

export const formatFigure = (value: number | null | undefined, digits?: number): string =>
  value === null || value === undefined ? NONE : formatNumber(value, digits);

export const measurementText = (estimate?: PartialEstimate | null): string =>
  estimate ? formatMeasurement(estimate.value, estimate.standardUncertainty) : NONE;

export const intervalHeading = (confidence: number): string => `${formatPercent(confidence)} interval`;

/** A name fit for a path on any system. */
export const safeName = (name: string, longest = 60): string =>
  name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, longest)
    .replace(/^-|-$/g, '');

export function warningCodes(warnings: readonly Warning[]): string {
  const codes: string[] = [];
  for (const { code } of warnings) if (!codes.includes(code)) codes.push(code);
  return codes.join(' ');
}
