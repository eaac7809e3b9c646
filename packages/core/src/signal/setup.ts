import { RatioUncertaintyError } from '../common/errors.ts';
import type { LaserEvent, Signal } from '../formats/signal.ts';
import { withChannelNames } from './channel-names.ts';
import { type Companions, matchBlank } from './companions.ts';
import { labelsOfRatio, UNITY, withComputed } from './computed.ts';
import type { ResolvedAnalyzeOptions } from './options.ts';
import { fittingPresets } from '../models/fitting-presets.ts';
import type { CorrectionModel } from './model/model.ts';
import { prepareSignal } from './prepare.ts';
import type { PreparedSignal } from './prepared.ts';
import { channelsOf, type RatioChannels } from './ratio-names.ts';

/** What a caller reads of an analysis besides its ratios and their warnings. What it does not need is not computed. */
export interface Needs {
  /** The channels that no ratio rests on. */
  otherChannels: boolean;
  /** The dwell times that only the steps of low count rates show. */
  dwellTimes: boolean;
  /** The other methods' uncertainties, and the Abbe test where it raises no warning. */
  comparisons: boolean;
  /** The figures of the tests that only JSON has, unless they raise a warning. */
  furtherTests: boolean;
  /** The covariances of the channels. */
  covariance: boolean;
  /** The correlations of the ratios, whose number grows with the square of theirs. */
  correlation: boolean;
}

export const WHOLE_ANALYSIS: Needs = {
  otherChannels: true,
  dwellTimes: true,
  comparisons: true,
  furtherTests: true,
  covariance: true,
  correlation: true,
};

/** A signal made ready for any windows: units, dwell and dead times applied, and the ratios' channels found. */
export interface AnalysisSetup {
  signal: PreparedSignal;
  /** From the blank file, with the channels of `signal` in their order. */
  blankSignal?: PreparedSignal;
  /** A second blank file, which counts for `share` of the blank. */
  laterBlank?: { signal: PreparedSignal; share: number };
  laserEvents?: LaserEvent[];
  model?: CorrectionModel;
  ratios: RatioChannels[];
  /** Indices of the channels that the ratios rest on. */
  used: number[];
  needs: Needs;
}

/** Finds the ratios' channels, among which are stand-ins for the `columns` and the computed ones that the ratios name. */
function placeRatios(named: Signal, names: readonly string[], columns: string[], model?: CorrectionModel) {
  const own = named.channels.map(({ label }) => label);
  const steps = names.map((name) => model?.channelsOf(name, own, named.computed.length > 0));
  const pairs = names.map((name, r) => (steps[r] ? [] : labelsOfRatio(named, name)));
  const standIns = [...new Set([...pairs.filter(([, below]) => below === UNITY).flat(), ...columns])];
  const labels = [...own, ...standIns];
  if (labels.length === 0) {
    const computed = named.computed.map(({ label }) => label).join(', ');
    throw new RatioUncertaintyError(
      'NO_CHANNELS',
      `The file has only computed columns. Name one in \`ratios\`: ${computed}.`,
    );
  }
  const ratios = pairs.map(
    ([above, below], r) =>
      steps[r] ?? {
        name: names[r],
        numerator: below === UNITY ? labels.lastIndexOf(above) : labels.indexOf(above),
        denominator: labels.indexOf(below),
      },
  );
  const used = channelsOf(ratios, labels);
  const warnings = !model && pairs.length > 0 ? fittingPresets(own, pairs) : [];
  return { own, ratios, used, standIns, warnings };
}

/** For the last signal that had only plain channels. Most files have those of the one before. */
const placements = new WeakMap<ResolvedAnalyzeOptions, ReturnType<typeof placeRatios>>();

/** `columns` picks computed ones to add, for a caller that names its ratios later. */
export function setUpAnalysis(
  raw: Signal,
  options: ResolvedAnalyzeOptions,
  { blank, laserEvents, model }: Omit<Companions, 'inputs'> = {},
  needs = WHOLE_ANALYSIS,
  columns: (signal: Signal) => string[] = () => [],
): AnalysisSetup {
  if (options.model !== undefined && !model) throw new Error('The model is not loaded.');
  const given = withChannelNames(raw, options.channels);
  const named = model?.withChannels(given) ?? given;
  const computed = columns(named);
  const isPlain = !model && named.computed.length + computed.length === 0;
  const known = isPlain ? placements.get(options) : undefined;
  const isSame =
    known?.own.length === named.channels.length &&
    named.channels.every(({ label }, c) => label === known.own[c]);
  const placed = isSame ? known : placeRatios(named, options.ratios, computed, model);
  if (isPlain && !isSame) placements.set(options, placed);
  const { ratios, used, standIns, warnings } = placed;
  const signal = withComputed(
    prepareSignal(named, options, !needs.dwellTimes ? [] : needs.otherChannels ? undefined : used),
    standIns,
  );
  for (const own of warnings) signal.warnings.push({ ...own });
  return {
    signal,
    model,
    blankSignal: blank && blankFor(signal, blank, used, options),
    laserEvents,
    ratios,
    used,
    needs,
  };
}

/** A blank's signal with the channels of `signal`, in their order. It must have those that are `used`. */
export function blankFor(
  signal: PreparedSignal,
  blank: Signal,
  used: readonly number[],
  options: ResolvedAnalyzeOptions,
): PreparedSignal {
  const measured = signal.channels.filter(({ isComputed }) => !isComputed);
  const prepared = prepareSignal(withChannelNames(blank, options.channels), options);
  const matched = matchBlank(prepared, { ...signal, channels: measured }, new Set(used));
  return withComputed(
    matched,
    signal.channels.slice(measured.length).map(({ label }) => label),
  );
}

/** The same with only the channels that its ratios rest on. */
export function narrowed(setup: AnalysisSetup): AnalysisSetup {
  const { signal, blankSignal, ratios, used } = setup;
  // A model's invariant ratio may rest on others.
  if (setup.model) return setup;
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
