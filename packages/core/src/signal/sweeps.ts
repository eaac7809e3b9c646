import { newSeries } from './workspace.ts';
import type { Series } from '@ratio-uncertainty/kernel/sweeps';
import type { TimeWindow } from './options.ts';

/** Sweep indices from `start` up to, but without, `end`. */
export interface SweepRange {
  start: number;
  end: number;
}

/** The sweeps of a window that count, and how they pair up for differencing. */
export interface Selection extends SweepRange {
  count: number;
  /** Indices of the sweeps that count; `null` when all do. */
  kept: number[] | null;
  /** Positions among the kept sweeps of the first and second of each pair; `null` when they follow without a break. */
  paired: number[] | null;
  /** Indices of the sweeps that come after a gap in time. */
  gaps: number[];
}

/** A step this many times the usual one means that sweeps are missing, or that the instrument paused. */
const GAP_STEPS = 1.75;
/** Where more steps than this share are long, the clock is merely coarse or uneven. */
const MOST_GAP_SHARE = 0.2;
const TIME_TOLERANCE = 1e-9;

/** No detector reads more, or resolves less. Larger values are overflow marks, such as 9.9e37. */
export const LARGEST_INTENSITY = 1e30;
export const SMALLEST_INTENSITY = 1e-60;

function firstIndexWhere(seconds: Float64Array, reached: (time: number) => boolean): number {
  let low = 0;
  let high = seconds.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(seconds[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function rangeOf(seconds: Float64Array, { from, to }: TimeWindow): SweepRange {
  return {
    start: firstIndexWhere(seconds, (time) => time >= from - TIME_TOLERANCE),
    end: firstIndexWhere(seconds, (time) => time > to + TIME_TOLERANCE),
  };
}

const steps = /* @__PURE__ */ new Float64Array(15);

/** The usual time from one sweep to the next: the median of up to 15 steps spread over the range. */
export function usualStepSeconds(seconds: Float64Array, start = 0, end = seconds.length): number {
  let count = 0;
  for (let i = start + 1, hop = Math.ceil((end - start) / steps.length); i < end; i += hop) {
    const step = seconds[i] - seconds[i - 1];
    let at = count++;
    for (; at > 0 && steps[at - 1] > step; at--) steps[at] = steps[at - 1];
    steps[at] = step;
  }
  return count > 0 ? steps[(count - 1) >> 1] : 0;
}

/**
 * Selects the sweeps of a range that are not left out. Each sweep keeps the partner it would have had without any
 * gap, and a pair that has lost a member is dropped, so no difference ever spans a gap.
 */
export function selectSweeps(
  seconds: Float64Array,
  range: SweepRange,
  leftOut: ReadonlySet<number>,
  isUnbroken = false,
): Selection {
  const { start, end } = range;
  const step = usualStepSeconds(seconds, start, end);
  let gaps: number[] = [];
  for (let i = start + 1; i < end; i++) if (seconds[i] - seconds[i - 1] > GAP_STEPS * step) gaps.push(i);
  if (isUnbroken || step === 0 || gaps.length > Math.max(1, MOST_GAP_SHARE * (end - start))) gaps = [];
  if (gaps.length === 0 && leftOut.size === 0)
    return { start, end, count: end - start, kept: null, paired: null, gaps };

  const kept: number[] = [];
  const paired: number[] = [];
  let previousSlot = -2;
  for (let i = start, slot = 0, nextGap = 0; i < end; i++, slot++) {
    if (gaps[nextGap] === i) {
      slot += Math.round((seconds[i] - seconds[i - 1]) / step) - 1;
      nextGap++;
    }
    if (leftOut.has(i)) continue;
    if (slot % 2 === 1 && previousSlot === slot - 1) paired.push(kept.length - 1, kept.length);
    kept.push(i);
    previousSlot = slot;
  }
  return { start, end, count: kept.length, kept, paired, gaps };
}

function pick(values: Float64Array, indices: readonly number[]): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let i = 0; i < picked.length; i++) picked[i] = values[indices[i]];
  return picked;
}

/** The selected sweeps of a whole channel. */
export function keptValues(values: Float64Array, { start, end, kept }: Selection): Float64Array {
  return kept ? pick(values, kept) : values.subarray(start, end);
}

/** Of series of kept values, those that are in a pair: first, second, first, second ... */
export function pairedValues(series: Series, { paired }: Selection): Series {
  return paired ? series.map((values) => pick(values, paired)) : series;
}

export const pairCount = ({ paired, count }: Selection): number => (paired?.length ?? count) >> 1;

/** First less second of each pair of kept values. */
export function pairDifferences(values: Float64Array, { paired }: Selection): Float64Array {
  const inPairs = paired ? pick(values, paired) : values;
  const differences = newSeries(inPairs.length >> 1);
  for (let i = 0; i < differences.length; i++) differences[i] = inPairs[2 * i] - inPairs[2 * i + 1];
  return differences;
}
