import { toCalibrated, undefinedCalibrated } from './calibrated-value.ts';
import { givesDate, solveDate } from '../../dating/dates.ts';
import type { Calibrated } from '../result.ts';
import type { MaterialPlan, Target } from '../steps.ts';

export const isDated = ({ isotopes }: Target, { synthetic }: MaterialPlan): boolean =>
  !synthetic && isotopes !== null && givesDate(isotopes);

/** The date from a calibrated ratio, with the decay constants added to its systematic part. */
export function dateOf({ isotopes }: Target, ratio: Calibrated, confidence: number): Calibrated {
  const { value, randomUncertainty, systematicUncertainty, standardUncertainty, degreesOfFreedom } = ratio;
  const date = value === null ? null : solveDate(isotopes ?? '', value);
  if (!date) return undefinedCalibrated();
  const [random, systematic, total] = [randomUncertainty, systematicUncertainty, standardUncertainty].map(
    (part) => ((part ?? 0) * date.slope) ** 2,
  );
  const degrees =
    total > 0 ? (degreesOfFreedom ?? Infinity) * (1 + date.constantsVariance / total) ** 2 : Infinity;
  return toCalibrated(date.value, random, systematic + date.constantsVariance, degrees, confidence);
}
