import type { DriftFit } from '../../calibration/drift.ts';
import type { Prediction } from '../../calibration/series.ts';
import { estimate, undefinedEstimate } from '../../statistics/estimate.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import { type Component, varianceOf } from '../../uncertainty/components.ts';
import type { Calibrated } from '../result.ts';
import type { Conversion, MeasuredRatio } from '../steps.ts';
import { componentsOf, type SharedTerms, SOURCES } from './sources.ts';

export interface CalibratedValue {
  value: number;
  /** What the measured ratio was multiplied by. */
  scale: number;
  components: Component[];
  denominatorSum?: number;
}

/** Measured over β, with Eq. 2 of Ulianov and Müntener. β never rests on the spot itself, so the two are independent. */
export function calibrateValue(
  measured: MeasuredRatio,
  beta: Prediction,
  fit: DriftFit,
  conversion: Conversion,
  shared?: SharedTerms,
): CalibratedValue {
  const scale = conversion.factor / beta.value;
  const value = measured.value * scale;
  const components = componentsOf({ value, scale, measured, beta, fit, conversion, shared });
  return { value, scale, components, denominatorSum: measured.denominatorSum };
}

/**
 * Welch-Satterthwaite. The excess is the standard's scatter less its own noise, so it is as uncertain as that whole
 * scatter, and has its degrees of freedom; the variance of β rests on the same scatter.
 */
export function degreesOf(components: readonly Component[], fit: DriftFit): number {
  let own = 0;
  let excess = 0;
  let curve = 0;
  let total = 0;
  let ownDegrees = Infinity;
  for (const { source, contribution, degreesOfFreedom = Infinity } of components) {
    total += contribution ** 2;
    if (source === SOURCES.excess) excess += contribution ** 2;
    else if (source === SOURCES.calibration) curve += contribution ** 2;
    else if (source === SOURCES.signal) {
      own += contribution ** 2;
      ownDegrees = degreesOfFreedom;
    }
  }
  if (!(total > 0)) return ownDegrees;
  const fromScatter =
    fit.scatterVariance > 0 ? (excess * fit.scatterVariance) / fit.excessVariance + curve : 0;
  const uncertain = Math.min(fromScatter, own + excess + curve);
  const ownPart = Math.min(own, total - uncertain);
  const parts = [uncertain, ownPart, total - uncertain - ownPart];
  return effectiveDegreesOfFreedom(parts, [Math.max(fit.scatterDegrees, 1), ownDegrees, Infinity]);
}

export function toCalibrated(
  value: number,
  components: readonly Component[],
  degrees: number,
  confidence: number,
): Calibrated {
  const random = varianceOf(components, 'random');
  const systematic = varianceOf(components, 'systematic');
  const whole = estimate(value, Math.sqrt(random + systematic), degrees, confidence);
  return {
    value,
    standardUncertainty: whole.standardUncertainty,
    degreesOfFreedom: whole.degreesOfFreedom,
    interval: whole.interval,
    randomUncertainty: Math.sqrt(random),
    systematicUncertainty: Math.sqrt(systematic),
    biasUncertainty: Math.sqrt(varianceOf(components, SOURCES.bias)),
  };
}

export const undefinedCalibrated = (): Calibrated => ({
  ...undefinedEstimate(),
  randomUncertainty: null,
  systematicUncertainty: null,
  biasUncertainty: null,
});
