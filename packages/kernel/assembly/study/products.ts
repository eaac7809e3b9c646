// Sums of products of a series of points. A point is the numerator x and the denominator y of one sweep, each for two
// replicates, one a lane. Sums are three vectors, xx, xy and yy, to which every function here adds.
import { multiplyAdd } from '../random/elementary';

export const POINT_BYTES = 32;
export const SUMS_BYTES = 48;

export function addSums(sums: usize, weight: f64, xx: v128, xy: v128, yy: v128): void {
  const weights = f64x2.splat(weight);
  v128.store(sums, multiplyAdd(xx, weights, v128.load(sums)));
  v128.store(sums, multiplyAdd(xy, weights, v128.load(sums, 16)), 16);
  v128.store(sums, multiplyAdd(yy, weights, v128.load(sums, 32)), 32);
}

export function addProducts(sums: usize, weight: f64, x: v128, y: v128): void {
  addSums(sums, weight, f64x2.mul(x, x), f64x2.mul(x, y), f64x2.mul(y, y));
}

/** The mean point of the latest call of `addScatter`. */
export const MEAN = memory.data(POINT_BYTES, 16);

/** Adds `weight` times the products about the mean. The first point is taken off first, so a large mean costs no digits. */
export function addScatter(sums: usize, weight: f64, points: usize, count: i32): void {
  const firstX = v128.load(points);
  const firstY = v128.load(points, 16);
  let sumX = f64x2.splat(0), sumY = sumX, xx = sumX, xy = sumX, yy = sumX; // prettier-ignore
  for (let at = points + POINT_BYTES, end = points + count * POINT_BYTES; at < end; at += POINT_BYTES) {
    const x = f64x2.sub(v128.load(at), firstX);
    const y = f64x2.sub(v128.load(at, 16), firstY);
    sumX = f64x2.add(sumX, x);
    sumY = f64x2.add(sumY, y);
    xx = multiplyAdd(x, x, xx);
    xy = multiplyAdd(x, y, xy);
    yy = multiplyAdd(y, y, yy);
  }
  const meanX = f64x2.div(sumX, f64x2.splat(count));
  const meanY = f64x2.div(sumY, f64x2.splat(count));
  v128.store(MEAN, f64x2.add(firstX, meanX));
  v128.store(MEAN, f64x2.add(firstY, meanY), 16);
  xx = f64x2.sub(xx, f64x2.mul(sumX, meanX));
  xy = f64x2.sub(xy, f64x2.mul(sumX, meanY));
  yy = f64x2.sub(yy, f64x2.mul(sumY, meanY));
  inline.always(addSums(sums, weight, xx, xy, yy));
}
