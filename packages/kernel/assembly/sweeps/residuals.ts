// All that the methods of uncertainty and their tests need of one series, without leaving the kernel.
import { centredProducts } from './products';
import { project } from './projections';
import { shiftDifferences, shiftSweeps } from './series';

function bytesOf(count: i32): usize {
  return (<usize>count) << 3;
}

/** Replaces x by x - factor · y. */
export function subtractScaled(x: usize, y: usize, count: i32, factor: f64): void {
  for (const end = x + bytesOf(count); x < end; x += 16, y += 16)
    v128.store(x, f64x2.sub(v128.load(x), f64x2.mul(f64x2.splat(factor), v128.load(y))));
}

/** Σ (v[i+1] - v[i])² / 2 Σ (v[i] - mean)², of the values or of the differences of their pairs; NaN without scatter. */
export function abbeStatistic(data: usize, count: i32, differenced: bool): f64 {
  const step: usize = differenced ? 16 : 8;
  let first: f64 = 0, previous = first, sum = first, squares = first, steps = first; // prettier-ignore
  for (let i = 0; i < count; i++, data += step) {
    const whole = differenced ? load<f64>(data) - load<f64>(data, 8) : load<f64>(data);
    // Taking off the first value keeps the digits of a scatter that is small beside the mean.
    if (i == 0) first = whole;
    const value = whole - first;
    sum += value;
    squares += value * value;
    steps += (value - previous) * (value - previous);
    previous = value;
  }
  squares -= (sum * sum) / count;
  return squares > 0 ? steps / (2 * squares) : NaN;
}

/** Writes the centred squares and the mean of `count` values, or of as many differences of pairs. `work` may be `data`. */
export function centredSquares(data: usize, count: i32, differenced: bool, work: usize, out: usize): void {
  memory.copy(work, data, bytesOf(count) << (<usize>differenced));
  if (differenced) shiftDifferences(work, 0, 1, count, out + 8, out + 16);
  else shiftSweeps(work, 0, 1, count, out + 8, out + 16);
  centredProducts(work, 0, 1, count, out + 16, out);
}

/** Writes each value's distance from the mean of its segment of n, times √(n/(n - 1)). A remainder joins the last segment. */
export function segmentDeviations(data: usize, count: i32, length: i32, out: usize): void {
  while (count > 0) {
    const own = count >> 1 < length ? count : length;
    const first = load<f64>(data);
    const end = data + bytesOf(own);
    let offset: f64 = 0;
    for (let at = data; at < end; at += 8) offset += load<f64>(at) - first;
    offset /= own;
    const weight = sqrt(<f64>own / (own - 1));
    for (; data < end; data += 8, out += 8) store<f64>(out, weight * (load<f64>(data) - first - offset));
    count -= own;
  }
}

/**
 * Projects the sums of `block` values, over √block, on the vectors, and returns the sum of the squares of what it writes.
 * The first value is taken off all, so that a large mean costs no digits.
 */
export function projectBlocks(
  data: usize,
  points: i32,
  block: i32,
  vectors: usize,
  width: i32,
  work: usize,
  out: usize,
): f64 {
  const first = load<f64>(data);
  const weight = 1 / sqrt(<f64>block);
  const stop = work + bytesOf(points);
  for (let to = work; block == 1 && to < stop; to += 16, data += 16)
    v128.store(to, f64x2.sub(v128.load(data), f64x2.splat(first)));
  for (let to = work; block > 1 && to < stop; to += 8) {
    let sum = load<f64>(data) - first;
    for (const last = data + bytesOf(block); (data += 8) < last;) sum += load<f64>(data) - first;
    store<f64>(to, weight * sum);
  }
  project(work, points, vectors, width, out);
  let squares: f64 = 0;
  for (const end = out + bytesOf(width); out < end; out += 8) squares += load<f64>(out) * load<f64>(out);
  return squares;
}
