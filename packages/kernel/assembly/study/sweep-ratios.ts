import { multiplyAdd } from '../random/elementary';
import { POINT_BYTES } from './products';

/** Writes the mean point of each whole block of sweeps to `out`. */
export function averageBlocks(points: usize, blocks: i32, blockSweeps: i32, out: usize): void {
  for (const last = out + blocks * POINT_BYTES; out < last; out += POINT_BYTES) {
    let x = f64x2.splat(0);
    let y = x;
    for (const end = points + blockSweeps * POINT_BYTES; points < end; points += POINT_BYTES) {
      x = f64x2.add(x, v128.load(points));
      y = f64x2.add(y, v128.load(points, 16));
    }
    v128.store(out, f64x2.div(x, f64x2.splat(blockSweeps)));
    v128.store(out, f64x2.div(y, f64x2.splat(blockSweeps)), 16);
  }
}

/**
 * Writes three vectors on the ratios of the points less `blank`: their mean, their sum of squares about it, and their
 * sum of products with the point's number counted from the middle. The mean is NaN if a denominator is not positive.
 */
export function sumSweepRatios(out: usize, points: usize, count: i32, blank: usize): void {
  const blankX = v128.load(blank);
  const blankY = v128.load(blank, 16);
  const first = f64x2.div(f64x2.sub(v128.load(points), blankX), f64x2.sub(v128.load(points, 16), blankY));
  let place = f64x2.splat(-0.5 * (count - 1));
  let sum = f64x2.splat(0), squares = sum, products = sum, least = f64x2.splat(Infinity); // prettier-ignore
  for (const end = points + count * POINT_BYTES; points < end; points += POINT_BYTES) {
    const y = f64x2.sub(v128.load(points, 16), blankY);
    const ratio = f64x2.sub(f64x2.div(f64x2.sub(v128.load(points), blankX), y), first);
    least = f64x2.pmin(least, y);
    sum = f64x2.add(sum, ratio);
    squares = multiplyAdd(ratio, ratio, squares);
    products = multiplyAdd(ratio, place, products);
    place = f64x2.add(place, f64x2.splat(1));
  }
  const mean = f64x2.div(sum, f64x2.splat(count));
  v128.store(out, v128.or(f64x2.add(first, mean), f64x2.le(least, f64x2.splat(0))));
  v128.store(out, f64x2.sub(squares, f64x2.mul(sum, mean)), 16);
  v128.store(out, products, 32);
}
