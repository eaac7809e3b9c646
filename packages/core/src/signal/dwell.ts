import { smallestStep, wholeNumbers } from '@ratio-uncertainty/kernel/steps';

/** Above this many counts a sweep, rounding and the instrument's dead-time correction blur the steps. */
const ROUNDING = { most: 50, tolerance: 0.1, enoughSteps: 3 };
const FEWEST_LOW_VALUES = 8;

/**
 * A count rate is a whole number of ions over the dwell time, so low rates move in steps of 1/dwell.
 * Gives that dwell time, to three digits, when every low value of a channel in cps fits such steps; otherwise `null`.
 */
export function inferDwellSeconds(cps: Float64Array, sweepSeconds: number): number | null {
  const step = smallestStep(cps);
  // Steps of 1 or less are those of the printed digits.
  if (step <= 1 || 1 / step > 1.05 * sweepSeconds) return null;
  const counts = wholeNumbers(cps, 1 / step, ROUNDING);
  if (!counts || counts.positive < FEWEST_LOW_VALUES || counts.singleSteps < ROUNDING.enoughSteps)
    return null;
  const dwell = counts.sum / counts.sumOfValues;
  const scale = 10 ** (2 - Math.floor(Math.log10(dwell)));
  return Math.round(dwell * scale) / scale;
}
