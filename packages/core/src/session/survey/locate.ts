import {
  type Failure,
  RatioUncertaintyError,
  toFailure,
  type Warning,
  warning,
} from '../../common/errors.ts';
import { stemOf } from '../../common/file-names.ts';
import type { InputDigest } from '../../common/provenance.ts';
import type { Signal } from '../../formats/signal.ts';
import { identify, type KnownNames } from '../../materials/names.ts';
import type { Companions } from '../../signal/companions.ts';
import { loadInput, type SignalInput } from '../../signal/inputs.ts';
import { type AnalysisSetup, setUpAnalysis } from '../../signal/setup.ts';
import { findSpots, type SpotWindows } from '../../signal/spots.ts';
import type { Recipe, SpotSettings } from '../options.ts';
import { entriesOfFile, mergeSettings } from './spot-settings.ts';

export interface LocatedSpot extends SpotWindows {
  sample: string;
  settings: SpotSettings | undefined;
}

export interface LocatedFile {
  input: InputDigest | null;
  signals: { setup: AnalysisSetup; spots: LocatedSpot[] }[];
  /** The places of the recipe's entries that apply to its spots. */
  entries: number[];
  failures: Failure[];
}

/** When the laser started for a signal window that the user gave. */
function onsetBefore({ signal }: SpotWindows, setup: AnalysisSetup, options: Recipe): number | null {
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

function ablationsOf(setup: AnalysisSetup, options: Recipe, given: SpotSettings | undefined): SpotWindows[] {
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

/** The name in the file, unless only the file's own name is that of a reference material. */
function nameOfSingleSpot(
  sample: string | null,
  file: string,
  names: KnownNames,
): { sample: string; warnings: Warning[] } {
  const stem = stemOf(file);
  if (!sample?.trim()) return { sample: stem, warnings: [] };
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

/** Reads one input, and finds and names its spots. Nothing is thrown. */
export async function locateSpots(
  input: SignalInput,
  options: Recipe,
  names: KnownNames,
  companions?: Companions,
): Promise<LocatedFile> {
  const { signals, inputs, failures } = await loadInput(input);
  const located: LocatedFile = { input: inputs.at(0) ?? null, signals: [], entries: [], failures };
  if (!located.input) return located;
  const entries = entriesOfFile(options.spots, located.input.file, located.input.sha256);
  const settings = mergeSettings(entries.map((place) => options.spots[place]));
  let earlier = 0;
  const locate = (signal: Signal) => {
    const setup = setUpAnalysis(signal, { ...options, ratios: [] }, companions);
    const found = ablationsOf(setup, options, settings.get(earlier + 1));
    const spots = found.map((spot): LocatedSpot => {
      const own = settings.get(earlier + spot.ablation);
      const { sample, warnings } = own?.sample
        ? { sample: own.sample, warnings: [] }
        : found.length > 1
          ? nameOfAblation(spot, found, setup, options)
          : nameOfSingleSpot(
              spot.sample,
              signals.length > 1 ? (spot.sample ?? signal.file) : signal.file,
              names,
            );
      return {
        ...spot,
        ablation: earlier + spot.ablation,
        sample,
        settings: own,
        warnings: [...warnings, ...spot.warnings],
      };
    });
    earlier += found.length;
    located.signals.push({ setup, spots });
  };
  for (const signal of signals) {
    try {
      locate(signal);
    } catch (thrown) {
      failures.push(failureOf(signal.file, signals.length > 1 ? signal.sample : null, thrown));
    }
  }
  return { ...located, entries: entries.filter((place) => options.spots[place].ablation <= earlier) };
}

/** Names the sample too, for a file that has several. */
export function failureOf(file: string, sample: string | null, thrown: unknown): Failure {
  const failure = toFailure(file, thrown);
  return sample === null ? failure : { ...failure, message: `${sample}: ${failure.message}` };
}
