import { RatioUncertaintyError } from '../common/errors.ts';
import { findChannel } from '../formats/index.ts';

/** A ratio's name with the indices of its channels. */
export interface RatioChannels {
  name: string;
  numerator: number;
  denominator: number;
  /** Of a model's result: its step, and all the channels that it rests on. */
  step?: string;
  channels?: number[];
  /** The change in its residual with each channel, once the model is applied. */
  slopes?: number[];
}

/** How a ratio's residual changes when each channel's mean changes by so much. */
export function residualChange(
  ratio: RatioChannels,
  value: number,
  change: (channel: number) => number,
): number {
  const { slopes, numerator, denominator } = ratio;
  return slopes
    ? slopes.reduce((sum, slope, c) => sum + (slope && slope * change(c)), 0)
    : change(numerator) - value * change(denominator);
}

/** Finds the channels of `Pb206/U238`. A label may itself hold a slash, so each slash is tried in turn. */
export function findRatio(labels: readonly string[], name: string): RatioChannels {
  if (!name.includes('/'))
    throw new RatioUncertaintyError(
      'UNKNOWN_CHANNEL',
      `"${name}" is not NUMERATOR/DENOMINATOR. The file's channels are: ${labels.join(', ')}.`,
    );
  for (let slash = name.indexOf('/'); ; slash = name.indexOf('/', slash + 1)) {
    try {
      const numerator = findChannel(labels, name.slice(0, slash).trim());
      return { name, numerator, denominator: findChannel(labels, name.slice(slash + 1).trim()) };
    } catch (error) {
      if (!name.includes('/', slash + 1)) throw error;
    }
  }
}

/** The channels of those of the ratios that the file has. */
export function channelsNamedIn(names: readonly string[], labels: readonly string[]): number[] {
  const ratios = names.flatMap((name) => {
    try {
      return findRatio(labels, name);
    } catch {
      return [];
    }
  });
  return ratios.length > 0 ? channelsOf(ratios, labels) : [];
}

/** The channels that a result rests on: those of the ratios, or all when there is no ratio. */
export function channelsOf(ratios: readonly RatioChannels[], labels: readonly string[]): number[] {
  if (ratios.length === 0) return labels.map((_, c) => c);
  const channels: number[] = [];
  for (const own of ratios)
    for (const c of own.channels ?? [own.numerator, own.denominator])
      if (!channels.includes(c)) channels.push(c);
  return channels;
}
