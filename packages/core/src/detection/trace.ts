/** Below this, a channel's steps from sweep to sweep are small beside its whole variation. White noise gives 1 to 1.4. */
const ROUGHEST_USEFUL = 0.85;
const SMOOTH_ENOUGH = 0.4;
/** Intensities below this share of a channel's mean all look alike, which keeps a long washout from joining two ablations. */
const FLOOR_SHARE = 0.02;
const MOST_CHANNELS = 24;

/** One curve that rises when the laser fires, whatever the sample is made of. */
export interface Trace {
  /** The mean log intensity of the responding channels, above its lowest value; single-sweep spikes are removed. */
  heights: Float64Array;
  /** The typical change of `heights` from one sweep to the next that is mere noise. */
  noise: number;
  /** The channels behind it. */
  channels: Float64Array[];
}

interface Candidate {
  values: Float64Array;
  roughness: number;
  floor: number;
}

/** A missing cell repeats the value before it. */
function filled(values: Float64Array): Float64Array {
  let last = values.find((value) => !Number.isNaN(value)) ?? 0;
  return values.map((value) => (last = Number.isNaN(value) ? last : value));
}

function describe(values: Float64Array): Candidate {
  let sum = values[0];
  let steps = 0;
  for (let i = 1; i < values.length; i++) {
    sum += values[i];
    steps += Math.abs(values[i] - values[i - 1]);
  }
  if (Number.isNaN(sum) && values.some(Number.isNaN)) return describe(filled(values));
  const mean = sum / values.length;
  let deviations = 0;
  for (let i = 0; i < values.length; i++) deviations += Math.abs(values[i] - mean);
  const floor = Math.max(FLOOR_SHARE * mean, (0.25 * steps) / values.length);
  return { values, roughness: mean > 0 ? steps / deviations : NaN, floor };
}

/** The mean over the channels of ln(1 + intensity/floor). A product of at most 24 factors needs one logarithm a sweep. */
function meanLog(channels: readonly Candidate[], sweeps: number): Float64Array {
  const product = new Float64Array(sweeps).fill(1);
  for (const { values, floor } of channels) {
    const scale = 0.5 / floor;
    for (let i = 0; i < sweeps; i++) product[i] *= 1 + (values[i] + Math.abs(values[i])) * scale;
  }
  for (let i = 0; i < sweeps; i++) product[i] = Math.log(product[i]) / channels.length;
  return product;
}

/** Replaces each value by the median of it and its neighbours. */
function despike(values: Float64Array): void {
  const last = values.length - 1;
  let before = values[1];
  for (let i = 0; i <= last; i++) {
    const here = values[i];
    const after = i < last ? values[i + 1] : before;
    values[i] = Math.max(Math.min(before, here), Math.min(Math.max(before, here), after));
    before = here;
  }
}

/** The mean step between sweeps, without the large steps that the edges of ablations make. */
function stepNoise(values: Float64Array): number {
  let limit = Infinity;
  let mean = 0;
  for (let pass = 0; pass < 2; pass++, limit = 3 * mean) {
    let sum = 0;
    let count = 0;
    for (let i = 1; i < values.length; i++) {
      const step = Math.abs(values[i] - values[i - 1]);
      if (step > limit) continue;
      sum += step;
      count++;
    }
    mean = sum / count;
  }
  return mean;
}

/** `null` when no channel shows more than noise. Averaging logarithms keeps an inclusion in one element from dominating. */
export function buildTrace(channels: readonly Float64Array[]): Trace | null {
  const candidates = channels.map(describe).filter(({ roughness }) => roughness < ROUGHEST_USEFUL);
  if (candidates.length === 0) return null;
  candidates.sort((a, b) => a.roughness - b.roughness);
  const limit = Math.max(SMOOTH_ENOUGH, 1.5 * candidates[0].roughness);
  const responding = candidates.filter(({ roughness }, rank) => roughness <= limit && rank < MOST_CHANNELS);

  const heights = meanLog(responding, channels[0].length);
  despike(heights);
  let lowest = Infinity;
  for (let i = 0; i < heights.length; i++) if (heights[i] < lowest) lowest = heights[i];
  for (let i = 0; i < heights.length; i++) heights[i] -= lowest;
  return { heights, noise: stepNoise(heights), channels: responding.map(({ values }) => values) };
}

export function meanOf(values: Float64Array, start: number, end: number): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += values[i];
  return sum / (end - start);
}
