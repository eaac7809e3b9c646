import { clippedStep, despike, smallestStep, zigzagShare } from '@ratio-uncertainty/kernel/steps';
import { addSeries } from '@ratio-uncertainty/kernel/sweeps';
import { newSeries } from '../workspace.ts';
import { meanOf } from '../../statistics/sums.ts';
import type { SweepRange } from '../sweeps.ts';
import { baselineOf } from './baseline.ts';

/** Intensities below this share of the usual one all look alike, so that a long washout does not join two ablations. */
const FLOOR_SHARE = 0.004;
/** The floor also lies this many steps of noise above the lowest background. */
const FLOOR_STEPS = 8;
/** And this share of the background itself, by which that may drift. */
const BACKGROUND_DRIFT = 0.2;
/** A background that dips is a rinse, whose level is its mean and not its lowest value. */
const RINSE_WANDER = 0.5;
/** And this many single ions, for a background that is mostly zeros. */
const FLOOR_COUNTS = 4;
/** The total is averaged over neighbouring sweeps until its noise is below this share of its variation. */
const NOISIEST = 0.2;
const MOST_BLUR = 12;
/** The large changes that edges make are no noise. */
const CLIPPING = { passes: 3, factor: 3 };

/** One curve that rises when the laser fires. */
export interface Trace {
  /** ln(1 + net/floor) of the responding channels' total, without single-sweep spikes: 0 on the background. */
  heights: Float64Array;
  /** The typical change of `heights` from one sweep to the next that is mere noise. */
  noise: number;
  /** Sweeps on either side of an edge over which averaging has spread it. */
  blur: number;
  /** The channels behind it, and their plain total. */
  channels: readonly Float64Array[];
  sums: Float64Array;
  /** Brief drops below the background, which count as background in `heights`. */
  dips: SweepRange[];
}

function movingMean(values: Float64Array, reach: number): Float64Array {
  return values.map((_, i) => meanOf(values, Math.max(0, i - reach), Math.min(values.length, i + reach + 1)));
}

/** Nearly the lowest value: a few dropouts do not set it. */
function backgroundOf(values: Float64Array): number {
  const lowest = new Array<number>(Math.min(32, 1 + Math.floor(values.length / 64))).fill(Infinity);
  const last = lowest.length - 1;
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] < lowest[last])) continue;
    let at = last;
    for (; at > 0 && lowest[at - 1] > values[i]; at--) lowest[at] = lowest[at - 1];
    lowest[at] = values[i];
  }
  return lowest[last];
}

/** The intensity above the background below which the laser might as well be off. */
function floorOf(net: Float64Array, blur: number, leastWander: number): number {
  // The squared mean root is a usual level that a few very strong spots hardly raise.
  let roots = 0;
  let top = 0;
  for (let i = 0; i < net.length; i++) {
    roots += Math.sqrt(net[i]);
    if (net[i] > top) top = net[i];
  }
  const usual = (roots / net.length) ** 2;
  const wander = Math.max(
    FLOOR_STEPS * clippedStep(net, CLIPPING, 2 * blur + 2, Math.min(usual, top / 5)),
    leastWander,
  );
  return Math.max(FLOOR_SHARE * usual, Math.min(top / 6, wander));
}

export const totalOf = (series: readonly Float64Array[]): Float64Array =>
  addSeries(series, newSeries(series[0].length));

/** The total follows the sample's main elements, which change least with zoning. `null` when it does not vary. */
export function buildTrace(channels: readonly Float64Array[], stepSeconds: number): Trace | null {
  const sums = totalOf(channels);
  const sweeps = sums.length;
  let total = newSeries(sweeps);
  total.set(sums);
  const blur = Math.min(Math.floor((noisiness(total) / NOISIEST) ** 2 / 2), sweeps >> 5, MOST_BLUR);
  const oneCount = smallestStep(total) / (2 * blur + 1);
  despike(total);
  if (blur > 0) total = movingMean(total, blur);

  const { level: lowest, dips } = baselineOf(total, backgroundOf(total), stepSeconds);
  for (let i = 0; i < sweeps; i++) total[i] = Math.max(0, total[i] - lowest);
  const floor = floorOf(
    total,
    blur,
    Math.max((dips.length > 0 ? RINSE_WANDER : BACKGROUND_DRIFT) * lowest, FLOOR_COUNTS * oneCount),
  );
  if (!(floor > 0 && floor < Infinity)) return null;
  for (let i = 0; i < sweeps; i++) total[i] = Math.log(1 + total[i] / floor);
  return { heights: total, noise: clippedStep(total, CLIPPING), blur, channels, sums, dips };
}

/** Noise over whole variation, from the sweeps where the series turns, so that edges and decays do not count. */
const noisiness = (values: Float64Array): number => zigzagShare(values, meanOf(values), 2.5) || 0;

/** The mean intensity above the background, in units of the floor. */
export function strengthOf({ heights }: Trace, { start, end }: SweepRange): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += Math.expm1(heights[i]);
  return sum / (end - start);
}
