import { batchSize } from '@ratio-uncertainty/kernel/study';
import type { RatioChannels } from '../../signal/ratio-names.ts';
import { ratiosOf } from '../scenario/check.ts';
import type { Scenario } from '../scenario/schema.ts';

export interface StudyLayout {
  /** The scenario's channels that are drawn: those in the ratios, or all when there are no ratios. */
  channels: number[];
  /** With each channel given by its place in `channels`. */
  ratios: RatioChannels[];
  /** Counts that one replicate draws. */
  draws: number;
  /** Replicates that share a random stream. Stream n holds those from n · batch. */
  batch: number;
}

export function studyLayout(scenario: Scenario): StudyLayout {
  const ratios = ratiosOf(scenario);
  const channels = [...scenario.channels.keys()].filter(
    (c) =>
      ratios.length === 0 ||
      ratios.some(({ numerator, denominator }) => c === numerator || c === denominator),
  );
  const draws = channels.length * (scenario.blankSweeps + scenario.sweeps);
  return {
    channels,
    ratios: ratios.map(({ name, numerator, denominator }) => ({
      name,
      numerator: channels.indexOf(numerator),
      denominator: channels.indexOf(denominator),
    })),
    draws,
    batch: batchSize(draws),
  };
}
