import type { SweepRange } from '../signal/sweeps.ts';
import type { Hill } from './hills.ts';
import { meanOf, type Trace } from './trace.ts';

/** A period in which the laser fired. */
export interface Burst {
  /** The first sweep above the background; `null` when the file begins with the laser on. */
  onset: number | null;
  /** The sweeps that are well above the background. */
  body: SweepRange;
  /** From the end of the rise to the start of the washout. */
  plateau: SweepRange;
}

/** The body is where a hill is above this share of its height. */
const BODY_SHARE = 0.45;
const ONSET_SHARE = 0.1;
/** Slopes are taken over about this long, so that noise in fast sweeps does not end an edge early. */
const SLOPE_SECONDS = 0.8;
/** An edge lasts while the trace changes by more than this share of the edge's steepest slope. */
const RISE_SHARE = 0.06;
const WASHOUT_SHARE = 0.25;

/** Walks from `from` towards `limit` while the trace climbs by more than `least` over `lag` sweeps. */
function climb(heights: Float64Array, from: number, limit: number, lag: number, least: number): number {
  const direction = Math.sign(limit - from);
  let at = from;
  const ahead = (): number => (direction > 0 ? Math.min(limit, at + lag) : Math.max(limit, at - lag));
  while (at !== limit && heights[ahead()] - heights[at] > least) at += direction;
  return at;
}

/** The largest change over `lag` sweeps near `edge`, upward for `sign` 1 and downward for -1. */
function steepest(heights: Float64Array, edge: number, lag: number, sign: number): number {
  let slope = 0;
  for (let i = Math.max(0, edge - 3 * lag); i + lag < heights.length && i <= edge + 2 * lag; i++) {
    slope = Math.max(slope, sign * (heights[i + lag] - heights[i]));
  }
  return slope;
}

export function burstOf({ heights, noise }: Trace, hill: Hill, stepSeconds: number): Burst {
  const top = heights[hill.top];
  const threshold = (valley: number, share: number): number => valley + share * (top - valley);
  // Where the file cuts a hill off, the valley on that side is the background seen elsewhere.
  const valleyAt = (i: number): number =>
    heights[i] > BODY_SHARE * top && (i === 0 || i === heights.length - 1) ? 0 : heights[i];
  const [leftValley, rightValley] = [valleyAt(hill.left), valleyAt(hill.right)];
  let start = hill.left;
  let last = hill.right;
  while (heights[start] < threshold(leftValley, BODY_SHARE)) start++;
  while (heights[last] < threshold(rightValley, BODY_SHARE)) last--;

  const lag = Math.max(1, Math.min(Math.round(SLOPE_SECONDS / stepSeconds), (last - start) >> 3));
  const middle = (start + last) >> 1;
  let onset = start;
  const background = Math.max(threshold(leftValley, ONSET_SHARE), meanOf(heights, hill.left, start) || 0);
  while (onset > hill.left && heights[onset - 1] > background && heights[onset - 1] < heights[onset]) onset--;

  const first = climb(
    heights,
    start,
    middle,
    lag,
    Math.max(noise, RISE_SHARE * steepest(heights, start, lag, 1)),
  );
  // A steady decay is not a washout: that is much steeper than the slope along the ablation.
  const decay = middle > first ? (lag * (heights[first] - heights[middle])) / (middle - first) : 0;
  const least = Math.max(noise, 2 * decay, WASHOUT_SHARE * steepest(heights, last, lag, -1));
  const end =
    last === heights.length - 1 && heights[last - lag] - heights[last] <= 3 * Math.max(noise, decay, 0.05)
      ? last
      : climb(heights, last, middle, lag, least);
  return {
    onset: onset > 0 ? onset : null,
    body: { start, end: last + 1 },
    plateau: { start: first, end: end + 1 },
  };
}
