import { meanOf, sumOf } from '../../statistics/sums.ts';
import type { SweepRange } from '../sweeps.ts';
import type { Burst } from './edges.ts';
import type { Trace } from './trace.ts';

const MARGIN_SECONDS = 0.5;
const FEWEST_SWEEPS = 2;
/** Sweeps this far above all of the gap's later half are still washout. */
const TAIL_HEIGHT = 0.1;
/** A gap that stays above this share of the ablation's height never got down to the background. */
const HIGHEST_BACKGROUND = 0.4;
/** A gap that falls by this much from its first half to its second is still washout. */
const WASHOUT_FALL = 0.15;
/** Single ions reach nearly this height. */
const LOWEST_WASHOUT = 0.3;
const NOISE_STEPS = 6;
/** A gap gives way to one this many times longer, if it is itself this short. One that opens the file follows no spot, and may be half as long. */
const MUCH_LONGER = 2;
const SHORT_SECONDS = 3;
/** Channels with less than this share of the signal say little of its composition. */
const LEAST_SHARE = 0.01;
const ALIKE = 1.5;

export const sweepsIn = ({ start, end }: SweepRange): number => end - start;

export function driftOf({ heights }: Trace, { start, end }: SweepRange): number {
  const middle = (start + end) >> 1;
  return meanOf(heights, middle, end) - meanOf(heights, start, middle);
}

/** By medians, which a few particles do not move, and beyond the steps that single ions make. */
export function isWashout({ heights }: Trace, { start, end }: SweepRange): boolean {
  const middle = (start + end) >> 1;
  if (meanOf(heights, start, middle) < LOWEST_WASHOUT) return false;
  const median = (from: number, to: number) => heights.slice(from, to).sort()[(to - from - 1) >> 1];
  let rises = 0;
  for (let i = start + 1; i < end; i++) rises += Math.max(heights[i] - heights[i - 1], 0);
  return median(start, middle) - median(middle, end) > WASHOUT_FALL + (NOISE_STEPS * rises) / (end - start);
}

/**
 * The part of the gap between two bursts that is background: not the washout of the one before, which takes at least
 * half of the gap, and not the last moments before the next, when the first aerosol may already arrive.
 */
export function backgroundBetween(
  { heights, dips }: Trace,
  before: Burst | undefined,
  after: Burst | undefined,
  stepSeconds: number,
): SweepRange | null {
  let start = before?.body.end ?? 0;
  let end = after ? (after.onset ?? 0) : heights.length;
  end = Math.min(end, dips.find((dip) => dip.start > (start + end) / 2)?.start ?? end);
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

/** The gap to take as the blank in place of `own`: that itself, unless it is short or washout and the file has a better one. */
export function bestBlank(
  trace: Trace,
  own: SweepRange | null,
  others: () => SweepRange[],
  stepSeconds: number,
): SweepRange | null {
  const isShort = (gap: SweepRange) =>
    sweepsIn(gap) * stepSeconds < (gap.start === 0 ? SHORT_SECONDS / 2 : SHORT_SECONDS);
  const isClean = (gap: SweepRange) => !isShort(gap) && !isWashout(trace, gap);
  if (own && isClean(own)) return own;
  const levelOf = ({ start, end }: SweepRange) => meanOf(trace.heights, start, end);
  const isBetter = (gap: SweepRange) =>
    !own ||
    (isShort(own) && sweepsIn(gap) >= MUCH_LONGER * sweepsIn(own)) ||
    (isWashout(trace, own) && levelOf(gap) < levelOf(own));
  const gaps = others().filter((gap) => gap !== own);
  return gaps.find((gap) => isClean(gap) && isBetter(gap)) ?? own ?? gaps.at(0) ?? null;
}

/** Whether the main channels keep their proportions in the gap. It is then a weaker signal of that sample, and no gas. */
export function isAlike({ channels }: Trace, signal: SweepRange, gap: SweepRange): boolean {
  const levels = channels.map((values) => meanOf(values, signal.start, signal.end));
  const least = LEAST_SHARE * sumOf(levels);
  const shares = channels.flatMap((values, c) =>
    levels[c] < least ? [] : meanOf(values, gap.start, gap.end) / levels[c],
  );
  return shares.length > 1 && Math.max(...shares) < ALIKE * Math.min(...shares);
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
