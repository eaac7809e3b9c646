import * as z from 'zod/mini';
import { coverageFactor } from './coverage-factor.ts';

const DEFAULT_CONFIDENCE = 0.95;

export interface Estimate {
  value: number;
  /** One standard deviation (1s), absolute. */
  standardUncertainty: number;
  /** `null` stands for infinitely many. */
  degreesOfFreedom: number | null;
  /** At the confidence level in the result's options: 95 % by default. */
  interval: [low: number, high: number];
}

/** An estimate that the data may not define. Each `null` comes with a warning that says why. */
export interface PartialEstimate {
  value: number | null;
  standardUncertainty: number | null;
  degreesOfFreedom: number | null;
  interval: [low: number | null, high: number | null];
}

/** Adds Student's interval to a value. `degreesOfFreedom` may be Infinity. */
export function estimate(
  value: number,
  standardUncertainty: number,
  degreesOfFreedom: number,
  confidence: number,
): Estimate {
  const halfWidth = coverageFactor(confidence, degreesOfFreedom) * standardUncertainty;
  return {
    value,
    standardUncertainty,
    degreesOfFreedom: degreesOfFreedom === Infinity ? null : degreesOfFreedom,
    interval: [value - halfWidth, value + halfWidth],
  };
}

export function undefinedEstimate(): PartialEstimate {
  return { value: null, standardUncertainty: null, degreesOfFreedom: null, interval: [null, null] };
}

export const confidenceSchema = z._default(
  z
    .number()
    .check(
      z.refine((level) => level >= 0.5 && level < 1, 'expected a level from 0.5 to below 1, such as 0.95'),
    ),
  DEFAULT_CONFIDENCE,
);
