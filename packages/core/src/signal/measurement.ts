import type { LaserEvent, Signal } from '../formats/signal.ts';
import { matchBlank, type Companions } from './companions.ts';
import type { ResolvedAnalyzeOptions } from './options.ts';
import { prepareSignal, type PreparedSignal } from './prepare.ts';
import { channelsOf, findRatio, type RatioChannels } from './ratio-names.ts';

/** A signal made ready for any windows: units, dwell and dead times applied, and the ratios' channels found. */
export interface Measurement {
  signal: PreparedSignal;
  /** From the blank file, with the channels of `signal` in their order. */
  blankSignal?: PreparedSignal;
  laserEvents?: LaserEvent[];
  ratios: RatioChannels[];
  /** Indices of the channels that the ratios rest on. */
  used: number[];
}

export function prepareMeasurement(
  raw: Signal,
  options: ResolvedAnalyzeOptions,
  { blank, laserEvents }: Omit<Companions, 'inputs'> = {},
): Measurement {
  const labels = raw.channels.map(({ label }) => label);
  const ratios = options.ratios.map((name) => findRatio(labels, name));
  const used = channelsOf(ratios, labels);
  const signal = prepareSignal(raw, options);
  const blankSignal = blank && matchBlank(prepareSignal(blank, options), signal, new Set(used));
  return { signal, blankSignal, laserEvents, ratios, used };
}
