import { memoized } from '../../common/memoized.ts';
import type { Needs } from '../../signal/setup.ts';
import type { WindowOptions } from '../../signal/spots.ts';
import type { FoundWindows } from '../steps.ts';
import type { Derive } from '../../signal/prepared.ts';
import {
  type Failure,
  RatioUncertaintyError,
  toFailure,
  type Warning,
  warning,
} from '../../common/errors.ts';
import { baseName, stemOf } from '../../common/file-names.ts';
import type { InputDigest } from '../../common/provenance.ts';
import type { Signal } from '../../formats/signal.ts';
import { identify, type KnownNames } from '../../materials/names.ts';
import { type Companions, withModel } from '../../signal/companions.ts';
import { labelsOfRatio, UNITY } from '../../signal/computed.ts';
import { type LoadedInput } from '../../signal/inputs.ts';
import type { TimeWindow } from '../../signal/options.ts';
import { type AnalysisSetup, setUpAnalysis, WHOLE_ANALYSIS } from '../../signal/setup.ts';
import { findSpots, type SpotWindows } from '../../signal/spots.ts';
import { analysisOptions, type Recipe, type SpotSettings } from '../options.ts';
import { isMatched } from './name-patterns.ts';
import { entriesOfFile, mergeSettings } from './spot-settings.ts';

export interface LocatedSpot extends SpotWindows {
  sample: string;
  settings: SpotSettings | undefined;
}

export interface LocatedFile {
  input: InputDigest | null;
  /** `key` is the file's digest and the signal's place in it. */
  signals: { key: string; setup: AnalysisSetup; spots: LocatedSpot[] }[];
  /** Every signal that is not ignored. */
  turns: { key: string; signal: Signal; isBlank: boolean }[];
  ignored: string[];
  /** The places of the recipe's entries that apply to its spots. */
  entries: number[];
  windows: FoundWindows;
  failures: Failure[];
}

/** A recorded window is that of an ablation if this share of it lies there. */
const RECORDED_SHARE = 0.75;

/** When the laser started for a signal window that the user gave. */
function onsetBefore({ signal }: SpotWindows, setup: AnalysisSetup, options: WindowOptions): number | null {
  try {
    const found = findSpots(setup, { ...options, signal: 'auto' });
    return (
      found.findLast((spot) => spot.signal.from <= signal.to && spot.signal.to >= signal.from)
        ?.onsetSeconds ?? null
    );
  } catch {
    return null;
  }
}

function ablationsOf(
  setup: AnalysisSetup,
  options: WindowOptions,
  given: SpotSettings | undefined,
): SpotWindows[] {
  try {
    const spots = findSpots(setup, options);
    if (options.signal === 'auto') return spots;
    return spots.map((spot) => ({
      ...spot,
      onsetSeconds: spot.onsetSeconds ?? onsetBefore(spot, setup, options),
    }));
  } catch (thrown) {
    if (!given?.signal) throw thrown;
    return findSpots(setup, { ...options, signal: given.signal, blank: given.blank ?? options.blank });
  }
}

/** A recipe's recorded windows say what the spots of a file are, also where the search would now count them otherwise. */
function asRecorded(found: SpotWindows[], settings: Map<number, SpotSettings>): SpotWindows[] {
  if (settings.size === 0) return found;
  const recorded = [...settings.values()].flatMap(({ sha256, ablation, signal }) =>
    sha256 && signal ? { ablation, ...signal } : [],
  );
  const shared = ({ from, to }: TimeWindow, { signal }: SpotWindows) =>
    Math.min(to, signal.to) - Math.max(from, signal.from);
  const nearest = (window: TimeWindow) =>
    found.reduce((best, spot) => (shared(window, spot) > shared(window, best) ? spot : best));
  const isFoundAgain = (entry: (typeof recorded)[number]) => {
    const spot = found.at(entry.ablation - 1);
    return spot !== undefined && shared(entry, spot) >= RECORDED_SHARE * (entry.to - entry.from);
  };
  if (found.length === 0 || recorded.every(isFoundAgain)) return found;
  return recorded
    .sort((a, b) => a.ablation - b.ablation)
    .map((entry) => ({ ...nearest(entry), ablation: entry.ablation }));
}

/** The computed columns that the ratios name, as far as the file has them. */
function computedFor(signal: Signal, ratios: readonly string[]): string[] {
  if (signal.computed.length === 0) return [];
  return ratios.flatMap((name) => {
    try {
      const labels = labelsOfRatio(signal, name);
      return labels[1] === UNITY ? labels : [];
    } catch (thrown) {
      if (thrown instanceof RatioUncertaintyError && thrown.code === 'UNKNOWN_CHANNEL') return [];
      throw thrown;
    }
  });
}

/** The name in the file, unless only the file's own name is that of a reference material. */
function nameOfSingleSpot(
  sample: string | null,
  file: string,
  names: KnownNames,
): { sample: string; warnings: Warning[] } {
  const stem = stemOf(file);
  if (!sample?.trim()) return { sample: stem, warnings: [] };
  if (sample === stem) return { sample, warnings: [] };
  const [inside, outside] = [identify(sample, names), identify(stem, names)];
  if (!outside.known || outside.assumed || inside.known === outside.known) return { sample, warnings: [] };
  const used = inside.known ? sample : stem;
  const message = `The file's name says ${outside.known}, but its header says "${sample}". It is taken as "${used}".`;
  return { sample: used, warnings: [warning('NAMES_DIFFER', message)] };
}

function nameOfAblation(
  spot: SpotWindows,
  spots: SpotWindows[],
  { signal, laserEvents }: AnalysisSetup,
  { sequence }: Recipe,
) {
  if (sequence.length > 0 && sequence.length !== spots.length) {
    const message = `The file has ${spots.length} ablations, but the sequence names ${sequence.length}.`;
    throw new RatioUncertaintyError('SEQUENCE_DIFFERS', message);
  }
  const sample = sequence.at(spots.indexOf(spot)) ?? spot.sample ?? stemOf(signal.file);
  if (sequence.length > 0 || laserEvents) return { sample, warnings: [] };
  const message = `All ${spots.length} ablations of the file are taken as "${sample}". A laser log or a sequence can name them.`;
  return { sample, warnings: [warning('ABLATIONS_UNNAMED', message)] };
}

/** The options by which a signal is prepared, before its ratios are named. */
const readingFor = /* @__PURE__ */ memoized(
  (options: Recipe) =>
    memoized((derive?: Derive) => ({ ...analysisOptions(options), ratios: [], derive }), 1),
  2,
);

/** Whether a file is known by its digest, and not only listed with it. */
export const needsDigests = ({ spots, blanks, history }: Recipe): boolean =>
  spots.length > 0 || blanks !== undefined || history !== undefined;

/** Finds and names the spots of one input. Nothing is thrown. */
export async function locateSpots(
  read: LoadedInput,
  options: Recipe,
  names: KnownNames,
  companions?: Companions,
  {
    derive,
    needs = WHOLE_ANALYSIS,
    windows = [],
  }: { derive?: Derive; needs?: Needs; windows?: FoundWindows } = {},
): Promise<LocatedFile> {
  const { signals, inputs } = read;
  const failures = [...read.failures];
  const input = inputs.at(0) ?? null;
  const located: LocatedFile = {
    input,
    signals: [],
    turns: [],
    ignored: [],
    entries: [],
    windows: [],
    failures,
  };
  if (!input) return located;
  if (isMatched(options.ignore, input.file))
    return { ...located, ignored: [baseName(input.file)], failures: [] };
  const entries = entriesOfFile(options.spots, input.file, input.sha256);
  const settings = mergeSettings(entries.map((place) => options.spots[place]));
  const { ratios, blankAfter, signal: signalWindow, detectOn, laserOffsetSeconds } = options;
  const blank = options.blanks === undefined ? options.blank : 'none';
  const isAlone = signals.length === 1;
  const reading = readingFor(options)(derive);
  const loaded = await withModel(companions, options);
  let earlier = 0;
  const locate = (signal: Signal, key: string, place: number) => {
    const setup = setUpAnalysis(signal, reading, loaded, needs, (named) =>
      computedFor(
        named,
        options.ratios.filter((name) => !loaded.model?.stepOf(name)),
      ),
    );
    let holdsForAnyRatios = true as boolean;
    const onRatiosUsed = () => (holdsForAnyRatios = false);
    const search = {
      ratios,
      blank,
      blankAfter,
      signal: signalWindow,
      detectOn,
      laserOffsetSeconds,
      onRatiosUsed,
    };
    const searched = windows.at(place) ?? ablationsOf(setup, search, settings.get(earlier + 1));
    if (holdsForAnyRatios) located.windows[place] = searched;
    const found = isAlone ? asRecorded(searched, settings) : searched;
    // The runs of one table that has no names of its own.
    const listed =
      !isAlone && !signal.sample && options.sequence.length === signals.length
        ? options.sequence[place]
        : undefined;
    const spots = found.map((spot): LocatedSpot => {
      const own = settings.get(earlier + spot.ablation);
      const given = own?.sample ?? listed;
      const { sample, warnings } = given
        ? { sample: given, warnings: [] }
        : found.length > 1
          ? nameOfAblation(spot, found, setup, options)
          : nameOfSingleSpot(spot.sample, isAlone ? signal.file : (spot.sample ?? signal.file), names);
      return {
        ablation: earlier + spot.ablation,
        sample,
        onsetSeconds: spot.onsetSeconds,
        signal: spot.signal,
        blank: spot.blank,
        blankAfter: spot.blankAfter,
        settings: own,
        warnings: [...warnings, ...spot.warnings],
      };
    });
    earlier += found.at(-1)?.ablation ?? 0;
    located.signals.push({ key, setup, spots });
  };
  for (const [place, signal] of signals.entries()) {
    const key = `${input.sha256}#${place}`;
    const isIgnored = isMatched(options.ignore, null, signal.sample);
    const isBlank = !isIgnored && isMatched(options.blanks, signal.file, signal.sample);
    if (isIgnored) located.ignored.push(signal.sample ?? '');
    else located.turns.push({ key, signal, isBlank });
    try {
      if (isIgnored || isBlank) earlier++;
      else locate(signal, key, place);
    } catch (thrown) {
      failures.push(failureOf(signal.file, isAlone ? null : signal.sample, thrown));
    }
  }
  located.entries = entries.filter((place) => options.spots[place].ablation <= earlier);
  return located;
}

/** Names the sample too, for a file that has several. */
export function failureOf(file: string, sample: string | null, thrown: unknown): Failure {
  const failure = toFailure(file, thrown);
  return sample === null ? failure : { ...failure, message: `${sample}: ${failure.message}` };
}
