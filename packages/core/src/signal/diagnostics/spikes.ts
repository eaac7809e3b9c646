import { clippedStep, outliers } from '@ratio-uncertainty/kernel/steps';
import { newSeries } from '../workspace.ts';

const THRESHOLD_DEVIATIONS = 6;
const FEWEST_SWEEPS = 8;
const NEIGHBOURHOOD = 10;
/** E|a - b| for two independent normal values, in standard deviations. */
const MEAN_STEP_DEVIATIONS = 2 / Math.sqrt(Math.PI);
/** The largest steps, which spikes make, are no noise. */
const CLIPPING = { passes: 2, factor: 3.5 };

/** Of one sweep, from the steps between sweeps. */
const noiseOf = (values: Float64Array): number => clippedStep(values, CLIPPING) / MEAN_STEP_DEVIATIONS;

/** The same near one sweep, without its own steps. */
function noiseAround(values: Float64Array, index: number): number {
  const first = Math.max(0, index - NEIGHBOURHOOD);
  const near = newSeries(Math.min(values.length, index + NEIGHBOURHOOD + 1) - first);
  for (let i = 0; i < near.length; i++) near[i] = first + i === index ? NaN : values[first + i];
  return noiseOf(near);
}

/**
 * Places in a window of the sweeps that lie more than 6 deviations from the median of the five around them. The deviation is
 * the largest of the window's noise, the local noise and the counting noise, so neither the noisy start of a decay nor a few
 * ions among zeros are spikes. Nor are low sweeps at the ends, which are the rise or the washout. `oneCount` gives the
 * intensity of one ion in a sweep.
 */
export function findSpikes(values: Float64Array, oneCount: () => number): number[] {
  const spikes: number[] = [];
  if (values.length < FEWEST_SWEEPS) return spikes;
  let quantum: number | undefined;
  for (const { index, level } of outliers(values, THRESHOLD_DEVIATIONS * noiseOf(values))) {
    const distance = Math.abs(values[index] - level);
    quantum ??= oneCount();
    const counting = Math.sqrt(quantum * (Math.abs(level) + 2 * quantum));
    if (
      distance > THRESHOLD_DEVIATIONS * counting &&
      distance > THRESHOLD_DEVIATIONS * noiseAround(values, index)
    )
      spikes.push(index);
  }
  return spikes;
}
