import { meanOf } from '../../statistics/sums.ts';
import { type SweepRange, usualStepSeconds } from '../sweeps.ts';
import { backgroundBetween, contrast } from './blanks.ts';
import { type Burst, burstOf } from './edges.ts';
import { findHills } from './hills.ts';
import { buildTrace, type Trace } from './trace.ts';

export interface Ablation {
  /** The first sweep above the background; `null` when the file begins with the laser on. */
  onset: number | null;
  /** The sweeps that are well above the background. */
  body: SweepRange;
  signal: SweepRange;
  blank: SweepRange | null;
  /** False when the blank is borrowed, because there is no background just before this ablation. */
  ownBlank: boolean;
  /** Signal over blank in the channel where that is largest, or a value above 100; Infinity without a blank. */
  contrast: number;
}

export interface Detection {
  ablations: Ablation[];
  /** Short bursts that were left out: cleaning shots, or particles. */
  pulses: SweepRange[];
}

const FEWEST_SWEEPS = 8;
/** Time after the onset that is never used: surface contamination, and the cell filling. At most a tenth of the ablation. */
const SETTLING_SECONDS = 2;
const SHORTEST_SECONDS = 0.5;
/** A burst is a pulse when it is both shorter than this and much shorter than an ablation next to it. */
const LONGEST_PULSE_SECONDS = 10;
const PULSE_SHARE = 0.4;
const LEAST_CONTRAST = 1.5;
/** A laser brings the signal to half of its level within this share of the ablation. */
const RISE_SHARE = 1 / 8;
const FEWEST_SIGNAL_SWEEPS = 4;
/** Contrasts that no drift of a steady signal, and no decay within one ablation, would reach. */
const CERTAIN_RISE = 10;
const LEAST_FALL = 30;
const LARGEST_BLANK_DRIFT = 0.2;

const length = ({ start, end }: SweepRange): number => end - start;

/** Which of some durations, in order of time, are those of pulses. */
export function arePulses(seconds: readonly number[]): boolean[] {
  const longest = seconds.reduce((most, duration) => Math.max(most, duration), 0);
  return seconds.map((duration, i) => {
    const longestNearby =
      duration < SETTLING_SECONDS ? longest : Math.max(...seconds.slice(Math.max(0, i - 3), i + 4));
    return (
      duration < SHORTEST_SECONDS ||
      (duration < LONGEST_PULSE_SECONDS && duration < PULSE_SHARE * longestNearby)
    );
  });
}

/** The part of a plateau that is used. A sweep at either edge may have caught the laser on for only some channels. */
export function usablePart(
  plateau: SweepRange,
  onset: number | null,
  sweeps: number,
  stepSeconds: number,
): SweepRange {
  const spare = length(plateau) >= 7 ? 1 : 0;
  const settling = Math.max(
    spare,
    Math.min(Math.round(SETTLING_SECONDS / stepSeconds), Math.floor(length(plateau) / 10)),
  );
  return {
    start: onset === null ? plateau.start : Math.max(plateau.start, onset + settling),
    end: plateau.end < sweeps ? plateau.end - spare : plateau.end,
  };
}

function driftOf(heights: Float64Array, { start, end }: SweepRange): number {
  const middle = (start + end) >> 1;
  return meanOf(heights, middle, end) - meanOf(heights, start, middle);
}

/** Drift also makes hills, but a laser starts at once, and after it stops the background is flat. */
function isSwitched({ heights, noise }: Trace, { onset, body, signal, blank, contrast }: Ablation): boolean {
  const flat = blank !== null && Math.abs(driftOf(heights, blank)) < LARGEST_BLANK_DRIFT + noise;
  if (onset === null) return flat && contrast >= LEAST_FALL;
  if (blank && contrast >= CERTAIN_RISE) return true;
  if (!flat) return false;
  const reach = Math.max(3, Math.round(length(body) * RISE_SHARE));
  let risen = 0;
  for (let i = onset; i < Math.min(body.end, body.start + reach); i++) risen = Math.max(risen, heights[i]);
  const level = meanOf(heights, signal.start, signal.end);
  return contrast >= LEAST_CONTRAST && body.start - onset <= reach && risen > level - Math.LN2;
}

/** Gives each ablation the longest background since the one before it; failing that, the nearest other. */
function withBlanks(
  trace: Trace,
  bursts: readonly Burst[],
  pulse: readonly boolean[],
  stepSeconds: number,
): Ablation[] {
  const ablations: Ablation[] = [];
  let longest: SweepRange | null = null;
  bursts.forEach((burst, b) => {
    const gap = backgroundBetween(trace, bursts[b - 1], burst, stepSeconds);
    if (gap && (!longest || length(gap) >= length(longest))) longest = gap;
    if (pulse[b]) return;
    const signal = usablePart(burst.plateau, burst.onset, trace.heights.length, stepSeconds);
    // With slow sweeps, a steep decay cannot be told from the washout, and too few sweeps would give nothing.
    signal.end = Math.max(signal.end, Math.min(burst.body.end, signal.start + FEWEST_SIGNAL_SWEEPS));
    ablations.push({
      onset: burst.onset,
      body: burst.body,
      signal,
      blank: longest,
      ownBlank: !!longest,
      contrast: Infinity,
    });
    longest = null;
  });
  const first = ablations.find(({ blank }) => blank)?.blank;
  let nearest = first ?? backgroundBetween(trace, bursts.at(-1), undefined, stepSeconds);
  for (const ablation of ablations) {
    nearest = ablation.blank ??= nearest;
    if (nearest) ablation.contrast = contrast(trace, ablation.signal, nearest);
  }
  return ablations;
}

/** Finds the ablations in some channels' sweeps. A steady or drifting signal has none. */
export function detectAblations(seconds: Float64Array, channels: readonly Float64Array[]): Detection {
  const trace = seconds.length >= FEWEST_SWEEPS ? buildTrace(channels) : null;
  if (!trace) return { ablations: [], pulses: [] };
  const stepSeconds =
    usualStepSeconds(seconds) || (seconds[seconds.length - 1] - seconds[0]) / seconds.length || 1;
  const bursts = findHills(trace, stepSeconds).map((_, index, hills) =>
    burstOf(trace, hills, index, stepSeconds),
  );
  const pulse = arePulses(
    bursts.map(({ body, plateau }) => (length(body) < 3 ? 0 : (plateau.end - body.start) * stepSeconds)),
  );
  const candidates = withBlanks(trace, bursts, pulse, stepSeconds);
  const switched = candidates.some((ablation) => isSwitched(trace, ablation));
  return {
    ablations: switched ? candidates.filter((ablation) => ablation.contrast >= LEAST_CONTRAST) : [],
    pulses: bursts.filter((_, b) => pulse[b]).map(({ body }) => body),
  };
}
