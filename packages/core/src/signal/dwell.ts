import { smallestStep, wholeNumbers } from '@ratio-uncertainty/kernel/steps';

/** Above this many counts a sweep, rounding and the instrument's dead-time correction blur the steps. */
const MOST_COUNTS = 50;
const COUNT_TOLERANCE = 0.1;
const FEWEST_LOW_VALUES = 8;
const FEWEST_SINGLE_STEPS = 3;

/**
 * A count rate is a whole number of ions over the dwell time, so low rates move in steps of 1/dwell.
 * Gives that dwell time, to three digits, when every low value of a channel in cps fits such steps; otherwise `null`.
 */
export function inferDwellSeconds(cps: Float64Array, sweepSeconds: number): number | null {
  const step = smallestStep(cps);
  // Steps of 1 or less are those of the printed digits.
  if (step <= 1 || 1 / step > 1.05 * sweepSeconds) return null;
  const counts = wholeNumbers(cps, 1 / step, MOST_COUNTS, COUNT_TOLERANCE);
  if (!counts || counts.positive < FEWEST_LOW_VALUES || counts.singleSteps < FEWEST_SINGLE_STEPS) return null;
  const dwell = counts.sum / counts.sumOfValues;
  const scale = 10 ** (2 - Math.floor(Math.log10(dwell)));
  return Math.round(dwell * scale) / scale;
}
