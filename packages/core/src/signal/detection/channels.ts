import { BLOCK_SWEEPS, shapeOf } from '@ratio-uncertainty/kernel/sweeps';
import { newSeries } from '../workspace.ts';
import { totalOf } from './trace.ts';

/** A channel that the laser switches on changes at least this many times. A background wanders by less. */
const SWITCHING_CONTRAST = 2;
const LASTING_BLOCKS = 8;
const UP_SHARE = 0.005;
/** A background hides nothing if it is below the weakest spot, and wanders by less than this share of it. */
const HARMLESS_SHARE = 0.05;

/** A missing cell repeats the value before it. */
function filled(values: Float64Array): Float64Array {
  let last = values.find((value) => !Number.isNaN(value)) ?? 0;
  return values.map((value) => (last = Number.isNaN(value) ? last : value));
}

/** The channels that vary more than noise does, by Abbe's statistic, which is about 1 ± 1/√n for noise. */
function respondingChannels(all: readonly Float64Array[]): Record<'channels' | 'switching', Float64Array[]> {
  const limit = Math.max(0.6, Math.min(0.85, 1 - 3.5 / Math.sqrt(all[0].length)));
  const channels: Float64Array[] = [];
  const switching: Float64Array[] = [];
  for (let values of all) {
    let shape = shapeOf(values);
    if (Number.isNaN(shape.squares)) shape = shapeOf((values = filled(values)));
    const { squares, steps, low, high } = shape;
    if (!(squares > 0 && steps / (2 * squares) < limit)) continue;
    channels.push(values);
    if (high > SWITCHING_CONTRAST * low) switching.push(values);
  }
  return { channels, switching };
}

function blockMeans(values: Float64Array): Float64Array {
  const means = newSeries(Math.floor(values.length / BLOCK_SWEEPS));
  for (let b = 0, i = 0; b < means.length; b++) {
    let sum = 0;
    for (const end = i + BLOCK_SWEEPS; i < end; i++) sum += values[i];
    means[b] = sum / BLOCK_SWEEPS;
  }
  return means;
}

/** Of the values at which `gauge` is below `ceiling`. */
function extremesOf(values: Float64Array, gauge = values, ceiling = Infinity): { low: number; high: number } {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (!(gauge[i] < ceiling)) continue;
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return { low, high };
}

/** The height of the lowest of the lasting stretches in which the total is up. */
function weakestRise(total: Float64Array, lowest: number, highest: number): number {
  let weakest = highest;
  for (let b = 0, top = lowest, blocks = 0; b <= total.length; b++) {
    if (b < total.length && total[b] > lowest + UP_SHARE * (highest - lowest)) {
      top = Math.max(top, total[b]);
      blocks++;
      continue;
    }
    if (blocks >= LASTING_BLOCKS) weakest = Math.min(weakest, top);
    top = lowest;
    blocks = 0;
  }
  return weakest - lowest;
}

/**
 * The channels in which to look for ablations. First come those that switch, with any that are quiet while those are off,
 * so that no wandering background drowns them. Then come the others, since a sample need not stand far above its blank.
 */
export function channelSets(all: readonly Float64Array[]): Float64Array[][] {
  const { channels, switching } = respondingChannels(all);
  if (switching.length === 0 || switching.length === channels.length)
    return channels.length > 0 ? [channels] : [];
  const total = blockMeans(totalOf(switching));
  const { low: lowest, high: highest } = extremesOf(total);
  const weakest = weakestRise(total, lowest, highest);
  const harmless = HARMLESS_SHARE * weakest;
  const isQuiet = (values: Float64Array) => {
    const { low, high } = extremesOf(blockMeans(values), total, lowest + harmless);
    return high - low < harmless && low < weakest;
  };
  const first: Float64Array[] = [];
  const others: Float64Array[] = [];
  let next = 0;
  for (const values of channels) {
    const switches = values === switching.at(next);
    if (switches) next++;
    (switches || isQuiet(values) ? first : others).push(values);
  }
  return others.length > 0 ? [first, others] : [first];
}
