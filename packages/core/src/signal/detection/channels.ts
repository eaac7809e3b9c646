import { abbeStatistic } from '../diagnostics/abbe.ts';

/** A channel that the laser switches on changes at least this many times. A background wanders by less. */
const SWITCHING_CONTRAST = 2;
const BLOCK_SWEEPS = 4;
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
function respondingChannels(channels: readonly Float64Array[]): Float64Array[] {
  const limit = Math.max(0.6, Math.min(0.85, 1 - 3.5 / Math.sqrt(channels[0].length)));
  const responding: Float64Array[] = [];
  for (let values of channels) {
    const statistic = abbeStatistic(values) ?? abbeStatistic((values = filled(values)));
    if (statistic !== null && statistic < limit) responding.push(values);
  }
  return responding;
}

function blockMeans(values: Float64Array): Float64Array {
  const means = new Float64Array(Math.floor(values.length / BLOCK_SWEEPS));
  for (let b = 0, i = 0; b < means.length; b++) {
    let sum = 0;
    for (const end = i + BLOCK_SWEEPS; i < end; i++) sum += values[i];
    means[b] = sum / BLOCK_SWEEPS;
  }
  return means;
}

function extremesOf(values: Float64Array): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}

/** The height of the lowest of the lasting stretches in which the total is up. */
function weakestRise(total: Float64Array, lowest: number, highest: number): number {
  let [weakest, top, blocks] = [highest, lowest, 0];
  for (let b = 0; b <= total.length; b++) {
    if (total[b] > lowest + UP_SHARE * (highest - lowest))
      [top, blocks] = [Math.max(top, total[b]), blocks + 1];
    else [weakest, top, blocks] = [blocks < LASTING_BLOCKS ? weakest : Math.min(weakest, top), lowest, 0];
  }
  return weakest - lowest;
}

/**
 * The channels in which to look for ablations. First come those that switch, with any that are quiet while those are off,
 * so that no wandering background drowns them. Then come the others, since a sample need not stand far above its blank.
 */
export function channelSets(all: readonly Float64Array[]): Float64Array[][] {
  const responding = respondingChannels(all);
  const blocks = responding.map(blockMeans);
  const switches = blocks.map(extremesOf).map(([low, high]) => high > SWITCHING_CONTRAST * low);
  const switching = blocks.filter((_, c) => switches[c]);
  if (switching.length === 0 || switching.length === blocks.length)
    return responding.length > 0 ? [responding] : [];
  const total = switching[0].map((_, b) => switching.reduce((sum, means) => sum + means[b], 0));
  const [lowest, highest] = extremesOf(total);
  const weakest = weakestRise(total, lowest, highest);
  const harmless = HARMLESS_SHARE * weakest;
  const isFirst = blocks.map((means, c) => {
    const [low, high] = extremesOf(means.filter((_, b) => total[b] < lowest + harmless));
    return switches[c] || (high - low < harmless && low < weakest);
  });
  return [true, false]
    .map((first) => responding.filter((_, c) => isFirst[c] === first))
    .filter((set) => set.length > 0);
}
