import { memoized } from '../../common/memoized.ts';
import type { Companions } from '../../signal/companions.ts';
import type { SignalInput } from '../../signal/inputs.ts';
import { catalogueOf } from '../../materials/catalogue.ts';
import type { Recipe } from '../options.ts';
import type { FileSurvey, SurveyedSpot } from '../steps.ts';
import { locateSpots, type LocatedSpot } from './locate.ts';

const namesOf = memoized(
  (options: Recipe) => catalogueOf(options.referenceMaterials, options.aliases).names,
  1,
);

function surveyed({ sample, onsetSeconds, signal }: LocatedSpot): SurveyedSpot {
  if (onsetSeconds === null) return { sample, afterOnset: null };
  return { sample, afterOnset: { from: signal.from - onsetSeconds, to: signal.to - onsetSeconds } };
}

/** The first step, for one input: its channels, its time, and the names and usable seconds of its spots. */
export async function surveyFile(
  input: SignalInput,
  options: Recipe,
  companions?: Companions,
): Promise<FileSurvey> {
  const { signals, entries, failures } = await locateSpots(input, options, namesOf(options), companions);
  return {
    signals: signals.map(({ setup: { signal }, spots }) => ({
      labels: signal.channels.map(({ label }) => label),
      unit: signal.unit,
      acquired: signal.acquired,
      spots: spots.map(surveyed),
    })),
    entries,
    failures,
  };
}
