import type { LaserEvent, Signal } from '../formats/signal.ts';
import { type Companions, matchBlank } from './companions.ts';
import type { ResolvedAnalyzeOptions } from './options.ts';
import { prepareSignal } from './prepare.ts';
import type { PreparedSignal } from './prepared.ts';
import { channelsOf, findRatio, type RatioChannels } from './ratio-names.ts';

/** What a caller reads of an analysis besides its ratios and their warnings. What it does not need is not computed. */
export interface Needs {
  /** The channels that no ratio rests on. */
  otherChannels: boolean;
  /** The tests that raise no warning. */
  furtherTests: boolean;
}

export const WHOLE_ANALYSIS: Needs = { otherChannels: true, furtherTests: true };

/** A signal made ready for any windows: units, dwell and dead times applied, and the ratios' channels found. */
export interface AnalysisSetup {
  signal: PreparedSignal;
  /** From the blank file, with the channels of `signal` in their order. */
  blankSignal?: PreparedSignal;
  laserEvents?: LaserEvent[];
  ratios: RatioChannels[];
  /** Indices of the channels that the ratios rest on. */
  used: number[];
  needs: Needs;
}

export function setUpAnalysis(
  raw: Signal,
  options: ResolvedAnalyzeOptions,
  { blank, laserEvents }: Omit<Companions, 'inputs'> = {},
  needs = WHOLE_ANALYSIS,
): AnalysisSetup {
  const labels = raw.channels.map(({ label }) => label);
  const ratios = options.ratios.map((name) => findRatio(labels, name));
  const used = channelsOf(ratios, labels);
  const signal = prepareSignal(raw, options, needs.otherChannels ? undefined : used);
  const blankSignal = blank && matchBlank(prepareSignal(blank, options), signal, new Set(used));
  return { signal, blankSignal, laserEvents, ratios, used, needs };
}

/** The same with only the channels that its ratios rest on. */
export function narrowed(setup: AnalysisSetup): AnalysisSetup {
  const { signal, blankSignal, ratios, used } = setup;
  const keep = (all: PreparedSignal): PreparedSignal => ({
    ...all,
    channels: used.map((c) => all.channels[c]),
  });
  return {
    ...setup,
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
