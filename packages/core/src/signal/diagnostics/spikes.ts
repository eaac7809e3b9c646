import type { SweepRange } from '../sweeps.ts';

const THRESHOLD_DEVIATIONS = 6;
const FEWEST_SWEEPS = 8;
const NEIGHBOURHOOD = 10;
/** E|a - b| for two independent normal values, in standard deviations. */
const MEAN_STEP_DEVIATIONS = 2 / Math.sqrt(Math.PI);

/** The mean size of the steps between sweeps that are below `limit`, apart from those next to sweep `around`. */
function meanStep(values: Float64Array, start: number, end: number, limit: number, around: number): number {
  let sum = 0;
  let count = 0;
  for (let i = start + 1; i < end; i++) {
    const step = Math.abs(values[i] - values[i - 1]);
    if (step <= limit && i !== around && i !== around + 1) {
      sum += step;
      count++;
    }
  }
  return count > 0 ? sum / count : 0;
}

/** The noise of one sweep, from the steps between sweeps; the largest steps, which spikes make, are left out. */
function noise(values: Float64Array, start: number, end: number, around = -1): number {
  const limit = 3.5 * meanStep(values, start, end, Infinity, around);
  return meanStep(values, start, end, limit, around) / MEAN_STEP_DEVIATIONS;
}

function medianOfFive(values: Float64Array, first: number): number {
  const a = values[first];
  const b = values[first + 1];
  const c = values[first + 2];
  const d = values[first + 3];
  const low = Math.max(Math.min(a, b), Math.min(c, d));
  const high = Math.min(Math.max(a, b), Math.max(c, d));
  return Math.max(Math.min(low, high), Math.min(Math.max(low, high), values[first + 4]));
}

/**
 * Indices of the sweeps that lie more than 6 deviations from the median of the five around them. The deviation is the
 * largest of the window's noise, the local noise and the counting noise, so neither the noisy start of a decay nor a few
 * ions among zeros are spikes. `oneCount` gives the intensity of one ion in a sweep.
 */
export function findSpikes(
  values: Float64Array,
  { start, end }: SweepRange,
  oneCount: () => number,
): number[] {
  const spikes: number[] = [];
  if (end - start < FEWEST_SWEEPS) return spikes;
  const threshold = THRESHOLD_DEVIATIONS * noise(values, start, end);
  let quantum: number | undefined;
  for (let i = start; i < end; i++) {
    // A spike stands clear of a neighbour, which is far cheaper to check than the median.
    const before = values[i > start ? i - 1 : i + 1];
    const after = values[i < end - 1 ? i + 1 : i - 1];
    if (Math.abs(values[i] - before) <= threshold / 2 && Math.abs(values[i] - after) <= threshold / 2)
      continue;
    const first = Math.min(Math.max(start, i - 2), end - 5);
    const level = medianOfFive(values, first);
    // Low sweeps at a window's ends are the rise or the washout.
    const distance = first === i - 2 ? Math.abs(values[i] - level) : values[i] - level;
    if (!(distance > threshold)) continue;
    quantum ??= oneCount();
    const counting = Math.sqrt(quantum * (Math.abs(level) + 2 * quantum));
    const local = noise(values, Math.max(start, i - NEIGHBOURHOOD), Math.min(end, i + NEIGHBOURHOOD + 1), i);
    if (distance > THRESHOLD_DEVIATIONS * Math.max(counting, local)) spikes.push(i);
  }
  return spikes;
}
