import { estimate, undefinedEstimate } from '../../statistics/estimate.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import type { Calibrated } from '../result.ts';
import type { Conversion, MeasuredRatio } from '../steps.ts';
import { predictionVariance, type Prediction } from '../../calibration/series.ts';
import type { DriftFit } from '../../calibration/drift.ts';

/** The variance of a calibrated value, or of a mean of them, by its source. All are absolute. */
export interface VarianceParts {
  own: number;
  ownDegrees: number;
  excess: number;
  curve: number;
  /** Accepted values and the content of the internal standard. */
  shared: number;
}

export interface CalibratedValue {
  value: number;
  /** What the measured ratio was multiplied by. */
  scale: number;
  parts: VarianceParts;
  /** The standard uncertainty that each parameter of the curve gives the value. */
  components: Prediction['components'];
}

/** Measured over β, with Eq. 2 of Ulianov and Müntener. β never rests on the spot itself, so the two are independent. */
export function calibrateValue(
  measured: MeasuredRatio,
  beta: Prediction,
  fit: DriftFit,
  conversion: Conversion,
): CalibratedValue {
  const scale = conversion.factor / beta.value;
  const value = measured.value * scale;
  const components = beta.components.map(
    ([parameter, uncertainty]) => [parameter, (value * uncertainty) / beta.value] as const,
  );
  const parts = {
    own: (measured.standardUncertainty * scale) ** 2,
    ownDegrees: measured.degreesOfFreedom ?? Infinity,
    excess: fit.excessVariance * value ** 2,
    curve: predictionVariance({ value, components }),
    shared: conversion.sharedVariance * value ** 2,
  };
  return { value, scale, parts, components };
}

/**
 * Welch-Satterthwaite. The excess is the standard's scatter less its own noise, so it is as uncertain as that whole
 * scatter, which has the curve's degrees of freedom; the variance of β rests on the same scatter.
 */
export function degreesOf({ own, ownDegrees, excess, curve, shared }: VarianceParts, fit: DriftFit): number {
  const total = own + excess + curve + shared;
  if (!(total > 0)) return ownDegrees;
  const fromScatter =
    fit.scatterVariance > 0 ? (excess * fit.scatterVariance) / fit.excessVariance + curve : 0;
  const uncertain = Math.min(fromScatter, own + excess + curve);
  const ownPart = Math.min(own, total - uncertain);
  const parts = [uncertain, ownPart, total - uncertain - ownPart];
  return effectiveDegreesOfFreedom(parts, [Math.max(fit.curve.degreesOfFreedom, 1), ownDegrees, Infinity]);
}

export function toCalibrated(
  value: number,
  random: number,
  systematic: number,
  degrees: number,
  confidence: number,
): Calibrated {
  return {
    ...estimate(value, Math.sqrt(random + systematic), degrees, confidence),
    randomUncertainty: Math.sqrt(random),
    systematicUncertainty: Math.sqrt(systematic),
  };
}

export const undefinedCalibrated = (): Calibrated => ({
  ...undefinedEstimate(),
  randomUncertainty: null,
  systematicUncertainty: null,
});
