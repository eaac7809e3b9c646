import type { Signal } from 'ratio-uncertainty/internal/formats';
import {
  differencedSeries,
  rangeOf,
  type Analysis,
  type RatioResult,
  type TimeWindow,
  UNITY,
} from 'ratio-uncertainty/internal/signal';
import type { Point } from '../svg/index.ts';
import { decimate } from './decimate.ts';
import type { Differences } from './differences-figure.ts';

export interface Windows {
  /** With `file` when it lies in another file. */
  blank: (TimeWindow & { file?: string }) | null;
  signal: TimeWindow;
  blankAfter?: TimeWindow & { file?: string };
}

/** As much of a signal as a figure can show. */
export interface Trace {
  range: TimeWindow;
  timeLabel: string;
  intensityLabel: string;
  channels: { label: string; points: Point[] }[];
}

/** Shown on each side of a spot's windows, as a share of their span. */
const SURROUNDINGS = 0.3;

export const ownBlank = ({ blank }: Windows): TimeWindow | null => (blank?.file === undefined ? blank : null);

export const ownBlankAfter = ({ blankAfter }: Windows): TimeWindow | null =>
  blankAfter && blankAfter.file === undefined ? blankAfter : null;

export const wholeRange = ({ seconds }: Signal): TimeWindow => ({
  from: seconds[0],
  to: seconds[seconds.length - 1],
});

/** The windows with their surroundings; the whole signal when that is not much more. */
export function spotRange(signal: Signal, windows: Windows): TimeWindow {
  const whole = wholeRange(signal);
  const blank = ownBlank(windows) ?? windows.signal;
  const [from, to] = [
    Math.min(blank.from, windows.signal.from),
    Math.max(blank.to, (ownBlankAfter(windows) ?? windows.signal).to),
  ];
  if (whole.to - whole.from <= 4 * (to - from)) return whole;
  const margin = SURROUNDINGS * (to - from);
  return { from: Math.max(from - margin, whole.from), to: Math.min(to + margin, whole.to) };
}

const timeLabel = ({ timeStated }: Signal): string => (timeStated ? 'Time (s)' : 'Sweep');

/** `buckets` is about the width in pixels at which the trace is drawn. */
export function traceOf(
  signal: Signal,
  labels: readonly string[],
  range: TimeWindow,
  buckets: number,
): Trace {
  const { start, end } = rangeOf(signal.seconds, range);
  const shown = [...new Set(labels)]
    .filter((name) => name !== UNITY)
    .flatMap((name) => signal.channels.find(({ label }) => label === name) ?? []);
  const units = new Set(shown.map(({ unit }) => (unit === 'unknown' ? 'unit not stated' : unit)));
  return {
    range,
    timeLabel: timeLabel(signal),
    intensityLabel: labels.includes(UNITY) ? 'Value, as in the file' : `Intensity (${[...units].join(', ')})`,
    channels: shown.map(({ label, values }) => ({
      label,
      points: decimate(signal.seconds.subarray(start, end), values.subarray(start, end), buckets),
    })),
  };
}

export function differencesOf(
  signal: Signal,
  analysis: Analysis,
  ratio: RatioResult,
  buckets: number,
): Differences {
  const { seconds, differences } = differencedSeries(signal, analysis, ratio);
  return { ratio: ratio.name, timeLabel: timeLabel(signal), points: decimate(seconds, differences, buckets) };
}
