import { RatioUncertaintyError, type Warning, warning } from '../common/errors.ts';
import { formatSeconds } from '../common/wording.ts';
import type { Signal } from '../formats/signal.ts';
import type { TimeWindow } from './options.ts';
import { rangeOf, type SweepRange, usualStepSeconds } from './sweeps.ts';

/** A window both as times and as sweeps. */
export type PlacedWindow = TimeWindow & SweepRange;

/** A window may overshoot the data by this many sweeps, as `0:6` does when the first sweep ends at 0.3 s. */
const OVERSHOOT_SWEEPS = 3;

export const formatWindow = ({ from, to }: TimeWindow): string =>
  `${formatSeconds(from)} to ${formatSeconds(to)} s`;

export function placeRange({ seconds }: Signal, { start, end }: SweepRange): PlacedWindow {
  return { from: seconds[start], to: seconds[end - 1], start, end };
}

export const wholeSignal = (signal: Signal): PlacedWindow =>
  placeRange(signal, { start: 0, end: signal.seconds.length });

/** Places a window that the user gave. One that reaches well past the data is cut back, and a warning is added. */
export function placeWindow(
  signal: Signal,
  window: TimeWindow,
  name: string,
  warnings: Warning[],
): PlacedWindow {
  const data = wholeSignal(signal);
  const { start, end } = rangeOf(signal.seconds, window);
  const described = (): string => `The ${name} window, ${formatWindow(window)},`;
  if (start === data.end || end === 0) {
    throw new RatioUncertaintyError(
      'WINDOW_OUTSIDE_DATA',
      `${described()} lies outside the data, which run from ${formatWindow(data)}.`,
    );
  }
  const slack = Math.max(1, OVERSHOOT_SWEEPS * usualStepSeconds(signal.seconds));
  const from = window.from < data.from - slack ? data.from : window.from;
  const to = window.to > data.to + slack ? data.to : window.to;
  if (from !== window.from || to !== window.to) {
    const message = `${described()} reaches past the data, which run from ${formatWindow(data)}, and was cut to fit. Is the file complete?`;
    warnings.push(warning('WINDOW_CLIPPED', message));
  }
  return { from, to, start, end };
}
