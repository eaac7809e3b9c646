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
  /** Only the ratios and their warnings are wanted, as for a table: other channels and further tests may be left out. */
  brief: boolean;
}

export function prepareMeasurement(
  raw: Signal,
  options: ResolvedAnalyzeOptions,
  { blank, laserEvents }: Omit<Companions, 'inputs'> = {},
  brief = false,
): Measurement {
  const labels = raw.channels.map(({ label }) => label);
  const ratios = options.ratios.map((name) => findRatio(labels, name));
  const used = channelsOf(ratios, labels);
  const signal = prepareSignal(raw, options, brief ? used : undefined);
  const blankSignal = blank && matchBlank(prepareSignal(blank, options), signal, new Set(used));
  return { signal, blankSignal, laserEvents, ratios, used, brief };
}

/** The same measurement with only the channels that its ratios rest on. */
export function narrowed(measurement: Measurement): Measurement {
  const { signal, blankSignal, ratios, used } = measurement;
  const keep = (all: PreparedSignal): PreparedSignal => ({
    ...all,
    channels: used.map((c) => all.channels[c]),
  });
  return {
    ...measurement,
    signal: keep(signal),
    blankSignal: blankSignal && keep(blankSignal),
    ratios: ratios.map(({ name, numerator, denominator }) => ({
      name,
      numerator: used.indexOf(numerator),
      denominator: used.indexOf(denominator),
    })),
    used: used.map((_, c) => c),
  };
}
