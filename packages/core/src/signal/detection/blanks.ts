import { meanOf } from '../../statistics/sums.ts';
import type { SweepRange } from '../sweeps.ts';
import type { Burst } from './edges.ts';
import type { Trace } from './trace.ts';

const MARGIN_SECONDS = 0.5;
const FEWEST_SWEEPS = 2;
/** Sweeps this far above all of the gap's later half are still washout. */
const TAIL_HEIGHT = 0.1;
/** A gap that stays above this share of the ablation's height never got down to the background. */
const HIGHEST_BACKGROUND = 0.4;

/**
 * The part of the gap between two bursts that is background: not the washout of the one before, which takes at least
 * half of the gap, and not the last moments before the next, when the first aerosol may already arrive.
 */
export function backgroundBetween(
  { heights }: Trace,
  before: Burst | undefined,
  after: Burst | undefined,
  stepSeconds: number,
): SweepRange | null {
  let start = before?.body.end ?? 0;
  let end = after ? (after.onset ?? 0) : heights.length;
  if (before) start += (end - start) >> 1;
  if (after && end - start > FEWEST_SWEEPS) {
    end -= Math.max(1, Math.min(Math.round(MARGIN_SECONDS / stepSeconds), (end - start) >> 2));
  }
  if (end - start < FEWEST_SWEEPS) return null;
  const middle = (start + end) >> 1;
  let settled = 0;
  for (let i = middle; i < end; i++) settled = Math.max(settled, heights[i]);
  while (start < middle - 1 && heights[start] > settled + TAIL_HEIGHT) start++;
  const neighbour = after ?? before;
  const level = neighbour ? meanOf(heights, neighbour.plateau.start, neighbour.plateau.end) : Infinity;
  return meanOf(heights, start, end) < HIGHEST_BACKGROUND * level ? { start, end } : null;
}

/** How many times higher the best channel is in `signal` than in `blank`. */
export function contrast({ channels }: Trace, signal: SweepRange, blank: SweepRange): number {
  let best = 0;
  for (const values of channels) {
    const quotient =
      meanOf(values, signal.start, signal.end) / Math.abs(meanOf(values, blank.start, blank.end));
    if (quotient > best) best = quotient;
    if (best > 100) break;
  }
  return best;
}
