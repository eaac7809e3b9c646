// Measures of the steps between sweeps, which tell noise from signal.
import { lanes } from './series';

/** Adds both lanes in turn, so that the sum is rounded as a plain loop's is. */
function plus(sum: f64, both: v128): f64 {
  return sum + f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
}

/** The median of three numbers. */
function middle(a: v128, b: v128, c: v128): v128 {
  return f64x2.pmax(f64x2.pmin(a, b), f64x2.pmin(f64x2.pmax(a, b), c));
}

/**
 * The mean size of the changes over `lag` sweeps, among values up to `ceiling`; 0 without any. Each further pass leaves out
 * the changes above `clip` times the mean of the pass before.
 */
export function clippedStep(data: usize, count: i32, lag: i32, ceiling: f64, passes: i32, clip: f64): f64 {
  const end = data + ((<usize>count) << 3);
  const back = (<usize>lag) << 3;
  const following = load<f64>(end);
  store<f64>(end, NaN);
  let mean: f64 = 0;
  for (let limit = Infinity; passes-- > 0; limit = clip * mean) {
    let sum: f64 = 0;
    let counts = i64x2.splat(0);
    for (let at = data + back; at < end; at += 16) {
      const here = v128.load(at), before = v128.load(at - back); // prettier-ignore
      const step = f64x2.abs(f64x2.sub(here, before));
      const isLow = f64x2.le(f64x2.pmax(here, before), f64x2.splat(ceiling));
      const counted = v128.and(isLow, f64x2.le(step, f64x2.splat(limit)));
      sum = plus(sum, v128.and(step, counted));
      counts = i64x2.sub(counts, counted);
    }
    mean = sum / <f64>max(1, i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1));
  }
  store<f64>(end, following);
  return mean;
}

/** Writes the median of each value and its neighbours; for an end value, the lower of it and its neighbour. */
export function mediansOfThree(data: usize, count: i32, out: usize): void {
  const end = data + ((<usize>count) << 3);
  store<f64>(data - 8, -Infinity);
  store<f64>(end, -Infinity);
  for (let at = data; at < end; at += 16, out += 16)
    v128.store(out, middle(v128.load(at - 8), v128.load(at), v128.load(at, 8)));
}

/** The smaller step at each turn of the series, summed, over the summed distances from `mean`. */
export function zigzagShare(data: usize, count: i32, mean: f64, scale: f64): f64 {
  let zigzags: f64 = 0, distances: f64 = 0; // prettier-ignore
  for (let at = data, end = data + ((<usize>count) << 3); at + 16 < end; at += 8) {
    const steps = f64x2.sub(v128.load(at, 8), v128.load(at));
    const swapped = v128.shuffle<f64>(steps, steps, 1, 0);
    const turns = f64x2.lt(f64x2.mul(steps, swapped), f64x2.splat(0));
    zigzags += f64x2.extract_lane(v128.and(turns, f64x2.pmin(f64x2.abs(steps), f64x2.abs(swapped))), 0);
    distances += abs(load<f64>(at, 16) - mean);
  }
  return (scale * zigzags) / distances;
}

/**
 * Writes the median of every five values in a row, and as i32 the place of each value that is further than `threshold` from
 * that of the five around it, and half as far from a neighbour. At either end only a high value counts. Returns their number.
 */
export function outliers(data: usize, count: i32, threshold: f64, medians: usize, out: usize): i32 {
  for (let offset: usize = 0; offset < (<usize>(count - 4)) << 3; offset += 16) {
    const at = data + offset;
    const a = v128.load(at), b = v128.load(at, 8), c = v128.load(at, 16), d = v128.load(at, 24); // prettier-ignore
    const low = f64x2.pmax(f64x2.pmin(a, b), f64x2.pmin(c, d));
    const high = f64x2.pmin(f64x2.pmax(a, b), f64x2.pmax(c, d));
    const e = v128.load(at, 32);
    const sum = f64x2.add(f64x2.add(f64x2.add(a, b), f64x2.add(c, d)), e);
    // With all bits set, the median is NaN where one of the five is.
    v128.store(medians + offset, v128.or(middle(low, high, e), f64x2.ne(sum, sum)));
  }
  let found = 0;
  for (let i = 0; i < count; i++) {
    const at = data + ((<usize>i) << 3);
    const first = min(max(0, i - 2), count - 5);
    const value = load<f64>(at);
    const level = load<f64>(medians + ((<usize>first) << 3));
    if (!(abs(value - level) > threshold) || (first != i - 2 && value < level)) continue;
    const before = load<f64>(i > 0 ? at - 8 : at + 8), after = load<f64>(i < count - 1 ? at + 8 : at - 8); // prettier-ignore
    if (abs(value - before) <= threshold / 2 && abs(value - after) <= threshold / 2) continue;
    store<i32>(out + 4 * found++, i);
  }
  return found;
}

/**
 * Takes the values times `scale`, as far as they are at most `most`, for whole numbers. Returns false if one is negative
 * or misses by more than `tolerance`. Otherwise it writes how many are above zero, how many differ by one from the one
 * before (up to `enough`), their sum, and the sum of their values.
 */
export function wholeNumbers(
  data: usize,
  count: i32,
  scale: f64,
  most: f64,
  tolerance: f64,
  enough: i32,
  out: usize,
): bool {
  const end = data + ((<usize>count) << 3);
  store<f64>(end, NaN);
  const zeros = f64x2.splat(0);
  let positive = zeros, wholes = zeros, values = zeros, misses = zeros; // prettier-ignore
  const scales = f64x2.splat(scale), mosts = f64x2.splat(most), tolerances = f64x2.splat(tolerance); // prettier-ignore
  for (let at = data; at < end; at += 16) {
    const exact = f64x2.mul(v128.load(at), scales);
    const isLow = f64x2.le(exact, mosts);
    const whole = f64x2.nearest(exact);
    const isOff = f64x2.gt(f64x2.abs(f64x2.sub(exact, whole)), tolerances);
    misses = v128.or(misses, v128.and(isLow, v128.or(isOff, f64x2.lt(whole, zeros))));
    positive = i64x2.sub(positive, v128.and(isLow, f64x2.gt(whole, zeros)));
    wholes = f64x2.add(wholes, v128.and(isLow, whole));
    values = f64x2.add(values, v128.and(isLow, v128.load(at)));
  }
  if (v128.any_true(misses)) return false;
  let singleSteps = 0;
  for (let at = data, previous = NaN; at < end && singleSteps < enough && lanes(wholes) > 0; at += 8) {
    const exact = load<f64>(at) * scale;
    if (!(exact <= most)) continue;
    singleSteps += <i32>(abs(nearest(exact) - previous) == 1);
    previous = nearest(exact);
  }
  store<f64>(out, <f64>(i64x2.extract_lane(positive, 0) + i64x2.extract_lane(positive, 1)));
  store<f64>(out, singleSteps, 8);
  store<f64>(out, lanes(wholes), 16);
  store<f64>(out, lanes(values), 24);
  return true;
}
