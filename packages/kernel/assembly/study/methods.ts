// The covariance of the means of x and y by each method, as in core's signal/methods. `work` has room for the points.
import { multiplyAdd } from '../random/elementary';
import { addProducts, addScatter, MEAN, POINT_BYTES, SUMS_BYTES } from './products';

export function addStandardError(sums: usize, points: usize, count: i32): void {
  addScatter(sums, 1 / (<f64>count * (count - 1)), points, count);
}

/** `approximate` gets what not centring the differences adds. */
export function addDifferencing(
  sums: usize,
  approximate: usize,
  points: usize,
  count: i32,
  work: usize,
): void {
  const pairs = count >> 1;
  for (
    let to = work, end = work + pairs * POINT_BYTES;
    to < end;
    to += POINT_BYTES, points += 2 * POINT_BYTES
  ) {
    v128.store(to, f64x2.sub(v128.load(points), v128.load(points, POINT_BYTES)));
    v128.store(to, f64x2.sub(v128.load(points, 16), v128.load(points, POINT_BYTES + 16)), 16);
  }
  const weight = 1 / (2.0 * count * (pairs - 1));
  addScatter(sums, weight, work, pairs);
  memory.copy(approximate, sums, SUMS_BYTES);
  addProducts(approximate, weight * pairs, v128.load(MEAN), v128.load(MEAN, 16));
}

export function addSegments(sums: usize, points: usize, count: i32, segmentSweeps: i32): void {
  for (let left = count; left > 0;) {
    const length = left < 2 * segmentSweeps ? left : segmentSweeps;
    inline.always(addScatter(sums, length / ((length - 1.0) * count * count), points, length));
    points += length * POINT_BYTES;
    left -= length;
  }
}

/**
 * The basis vectors are in turn even and odd about the middle sweep, so each meets only half as many points: the sums,
 * or the differences, of mirrored sweeps. `basis` holds groups of four vectors of one kind, value by value, the even
 * groups first.
 */
export function addLowFrequency(
  sums: usize,
  points: usize,
  count: i32,
  basis: usize,
  cosines: i32,
  work: usize,
): void {
  const halfBytes = ((count + 1) >> 1) * POINT_BYTES;
  fold(points, count, work, work + halfBytes);
  const groups = (cosines + 7) >> 3;
  for (let group = 0; group < 2 * groups; group++) {
    const folded = group < groups ? work : work + halfBytes;
    project(sums, 1 / (<f64>cosines * count), folded, basis + group * halfBytes, halfBytes);
  }
}

function fold(points: usize, count: i32, even: usize, odd: usize): void {
  const twiceFirstX = f64x2.add(v128.load(points), v128.load(points));
  const twiceFirstY = f64x2.add(v128.load(points, 16), v128.load(points, 16));
  let mirror = points + (count - 1) * POINT_BYTES;
  for (let at: usize = 0; points + at <= mirror; at += POINT_BYTES, mirror -= POINT_BYTES) {
    const x = v128.load(points + at);
    const y = v128.load(points + at, 16);
    v128.store(even + at, f64x2.sub(f64x2.add(x, v128.load(mirror)), twiceFirstX));
    v128.store(even + at, f64x2.sub(f64x2.add(y, v128.load(mirror, 16)), twiceFirstY), 16);
    v128.store(odd + at, f64x2.sub(x, v128.load(mirror)));
    v128.store(odd + at, f64x2.sub(y, v128.load(mirror, 16)), 16);
  }
}

function project(sums: usize, weight: f64, points: usize, vectors: usize, bytes: usize): void {
  let x0 = f64x2.splat(0), x1 = x0, x2 = x0, x3 = x0, y0 = x0, y1 = x0, y2 = x0, y3 = x0; // prettier-ignore
  for (const end = points + bytes; points < end; points += POINT_BYTES, vectors += 32) {
    const x = v128.load(points);
    const y = v128.load(points, 16);
    let value = v128.load64_splat(vectors);
    x0 = multiplyAdd(x, value, x0);
    y0 = multiplyAdd(y, value, y0);
    value = v128.load64_splat(vectors, 8);
    x1 = multiplyAdd(x, value, x1);
    y1 = multiplyAdd(y, value, y1);
    value = v128.load64_splat(vectors, 16);
    x2 = multiplyAdd(x, value, x2);
    y2 = multiplyAdd(y, value, y2);
    value = v128.load64_splat(vectors, 24);
    x3 = multiplyAdd(x, value, x3);
    y3 = multiplyAdd(y, value, y3);
  }
  addProducts(sums, weight, x0, y0);
  addProducts(sums, weight, x1, y1);
  addProducts(sums, weight, x2, y2);
  addProducts(sums, weight, x3, y3);
}
