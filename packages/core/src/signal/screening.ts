import { smallestStep } from '@ratio-uncertainty/kernel/steps';
import { RatioUncertaintyError } from '../common/errors.ts';
import { counted } from '../common/wording.ts';
import { findSpikes } from './diagnostics/spikes.ts';
import { countsPerUnit } from './methods/poisson.ts';
import type { ResolvedAnalyzeOptions } from './options.ts';
import { formatWindow, type PlacedWindow } from './placed-window.ts';
import type { PreparedSignal } from './prepared.ts';
import type { ExcludedSweep, Spike, UsedWindow } from './result.ts';
import { LARGEST_INTENSITY, rangeOf, type Selection, selectSweeps, type SweepRange } from './sweeps.ts';

/** A window's sweeps, after the unreadable and the unwanted ones are left out. */
export interface ScreenedWindow {
  signal: PreparedSignal;
  selection: Selection;
  spikes: Spike[];
  excluded: ExcludedSweep[];
}

type Exclusions = Pick<ResolvedAnalyzeOptions, 'exclude' | 'excludeSweeps' | 'removeSpikes'>;

const NONE: ReadonlySet<number> = new Set();

function missingSweeps(values: Float64Array, { start, end }: SweepRange): number[] {
  const missing: number[] = [];
  for (let i = start; i < end; i++) if (!(Math.abs(values[i]) < LARGEST_INTENSITY)) missing.push(i);
  return missing;
}

/**
 * Screens a window for the `channels` that the result rests on. A sweep is left out of all channels or of none, so that
 * their means stay comparable. A channel that lacks most of its cells costs the others nothing: it stays undefined.
 */
export function screenWindow(
  signal: PreparedSignal,
  range: SweepRange,
  channels: readonly number[],
  options: Exclusions,
): ScreenedWindow {
  const { seconds } = signal;
  const reasons = new Map<number, ExcludedSweep['reason']>();
  const leaveOut = (i: number, reason: ExcludedSweep['reason']): void => {
    if (i >= range.start && i < range.end && !reasons.has(i)) reasons.set(i, reason);
  };
  for (const sweep of options.excludeSweeps) leaveOut(sweep - 1, 'user');
  for (const window of options.exclude) {
    const { start, end } = rangeOf(seconds, window);
    for (let i = Math.max(start, range.start); i < Math.min(end, range.end); i++) leaveOut(i, 'user');
  }

  const spikes: Spike[] = [];
  for (const c of channels) {
    const channel = signal.channels[c];
    const { label, values } = channel;
    const missing = missingSweeps(values, range);
    if (missing.length > (range.end - range.start) / 2) continue;
    for (const i of missing) leaveOut(i, 'missing');
    const oneCount = (): number => 1 / (countsPerUnit(channel) ?? 1 / smallestStep(values));
    for (const place of findSpikes(values.subarray(range.start, range.end), oneCount)) {
      const i = range.start + place;
      if (reasons.get(i) === 'user') continue;
      spikes.push({
        sweep: i + 1,
        seconds: seconds[i],
        channel: label,
        value: values[i],
        removed: options.removeSpikes,
      });
      if (options.removeSpikes) leaveOut(i, 'spike');
    }
  }

  if (reasons.size === 0 && spikes.length < 2)
    return { signal, selection: selectSweeps(seconds, range, NONE, signal.isUnbroken), spikes, excluded: [] };
  const excluded = [...reasons].map(([i, reason]) => ({ sweep: i + 1, seconds: seconds[i], reason }));
  return {
    signal,
    selection: selectSweeps(seconds, range, new Set(reasons.keys()), signal.isUnbroken),
    spikes: spikes.sort((a, b) => a.sweep - b.sweep),
    excluded: excluded.sort((a, b) => a.sweep - b.sweep),
  };
}

/** The same window for one channel alone, without the sweeps in which it has no value. */
export function withoutMissing(window: ScreenedWindow, channel: number): ScreenedWindow {
  const { signal, selection, excluded } = window;
  const leftOut = new Set(missingSweeps(signal.channels[channel].values, selection));
  for (const { sweep } of excluded) leftOut.add(sweep - 1);
  return {
    ...window,
    signal: { ...signal, channels: [signal.channels[channel]] },
    selection: selectSweeps(signal.seconds, selection, leftOut, signal.isUnbroken),
  };
}

export function requireSweeps(
  name: string,
  window: PlacedWindow,
  { selection }: ScreenedWindow,
  need: string | null,
): void {
  if (!need) return;
  const leftOut = selection.end - selection.start - selection.count;
  throw new RatioUncertaintyError(
    'TOO_FEW_SWEEPS',
    `Too few sweeps: the ${name} window, ${formatWindow(window)}, has ${counted(selection.count, 'sweep')}` +
      `${leftOut > 0 ? ` once ${leftOut} are left out` : ''}, and needs ${need}.`,
  );
}

export const usedWindow = ({ from, to }: PlacedWindow, { selection }: ScreenedWindow): UsedWindow => ({
  from,
  to,
  sweeps: selection.count,
});
