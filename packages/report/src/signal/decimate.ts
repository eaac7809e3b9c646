import type { Point } from '../svg/index.ts';

/**
 * At most `2 * buckets` points that look like the whole series: the lowest and highest of each stretch, so no spike
 * is lost. A stretch without a finite value gives one point that leaves a gap.
 */
export function decimate(x: ArrayLike<number>, y: ArrayLike<number>, buckets: number): Point[] {
  const size = y.length <= 2 * buckets ? 1 : Math.ceil(y.length / buckets);
  const kept: Point[] = [];
  for (let start = 0; start < y.length; start += size) {
    let [lowest, highest] = [start, start];
    for (let i = start + 1; i < Math.min(start + size, y.length); i++) {
      if (y[i] < y[lowest] || Number.isNaN(y[lowest])) lowest = i;
      if (y[i] > y[highest] || Number.isNaN(y[highest])) highest = i;
    }
    const indices = new Set([Math.min(lowest, highest), Math.max(lowest, highest)]);
    for (const i of indices) kept.push({ x: x[i], y: y[i] });
  }
  return kept;
}
