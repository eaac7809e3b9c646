// What the steps between sweeps tell: noise, spikes and single ions.
import { copyOut, data, heap, hold, kernel } from './sweep-memory.ts';

/** The smallest change from one sweep to the next, or the smallest positive value: at low rates, one ion. 0 without any. */
export function smallestStep(values: Float64Array): number {
  hold(values);
  const step = kernel.smallestStep(data, values.length);
  return step === Infinity ? 0 : step;
}

/** A mean is taken `passes` times, each time without what is above `factor` times the one before. */
export interface Clipping {
  passes: number;
  factor: number;
}

/** The clipped mean size of the changes over `lag` sweeps, among values up to `ceiling`; 0 without any. Gaps are passed over. */
export function clippedStep(
  values: Float64Array,
  { passes, factor }: Clipping,
  lag = 1,
  ceiling = Infinity,
): number {
  hold(values);
  return kernel.clippedStep(data, values.length, lag, ceiling, passes, factor);
}

/** Replaces each value by the median of it and its neighbours; an end value, by the lower of it and its neighbour. */
export function despike(values: Float64Array): void {
  const out = hold(values, 1) + data;
  kernel.mediansOfThree(data, values.length, out);
  copyOut(out, values);
}

/** The smaller step at each turn of a series, summed and times `scale`, over its summed distances from `mean`. */
export function zigzagShare(values: Float64Array, mean: number, scale: number): number {
  hold(values);
  return kernel.zigzagShare(data, values.length, mean, scale);
}

export interface Outlier {
  index: number;
  /** The median of the five values around it. */
  level: number;
}

/** Of five or more values, those further than `threshold` from their level, and half as far from a neighbour. At an end only high ones count. */
export function outliers(values: Float64Array, threshold: number): Outlier[] {
  const stride = hold(values, 1.5);
  const out = data + 2 * stride;
  const count = kernel.outliers(data, values.length, threshold, data + stride, out);
  const found: Outlier[] = [];
  if (count === 0) return found;
  for (const index of new Int32Array(heap.buffer, out, count))
    found.push({
      index,
      level: heap[(data + stride) / 8 + Math.min(Math.max(0, index - 2), values.length - 5)],
    });
  return found;
}

export interface WholeNumbers {
  /** How many are above zero, and how many differ by one from the one before. */
  positive: number;
  singleSteps: number;
  /** Their sum, and that of the values that they stand for. */
  sum: number;
  sumOfValues: number;
}

export interface Rounding {
  /** Larger numbers are passed over. */
  most: number;
  tolerance: number;
  /** No more single steps than these are counted. */
  enoughSteps: number;
}

/** Rounds the values times `scale`. `null` if one is negative, or misses by more than the tolerance. */
export function wholeNumbers(
  values: Float64Array,
  scale: number,
  { most, tolerance, enoughSteps }: Rounding,
): WholeNumbers | null {
  const out = hold(values) + data;
  if (!kernel.wholeNumbers(data, values.length, scale, most, tolerance, enoughSteps, out)) return null;
  const at = out / 8;
  return { positive: heap[at], singleSteps: heap[at + 1], sum: heap[at + 2], sumOfValues: heap[at + 3] };
}
