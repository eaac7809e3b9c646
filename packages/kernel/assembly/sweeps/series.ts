export function lanes(vector: v128): f64 {
  return f64x2.extract_lane(vector, 0) + f64x2.extract_lane(vector, 1);
}

/** Writes the sum of each series to `sums`. Eight running sums also keep the rounding error small. */
export function sumSeries(data: usize, stride: usize, series: i32, count: i32, sums: usize): void {
  for (let s = 0; s < series; s++) {
    const start = data + s * stride;
    let a = f64x2.splat(0), b = a, c = a, d = a; // prettier-ignore
    let at = start;
    for (const end = start + ((<usize>(count & ~7)) << 3); at < end; at += 64) {
      a = f64x2.add(a, v128.load(at));
      b = f64x2.add(b, v128.load(at, 16));
      c = f64x2.add(c, v128.load(at, 32));
      d = f64x2.add(d, v128.load(at, 48));
    }
    let total = lanes(f64x2.add(f64x2.add(a, b), f64x2.add(c, d)));
    for (const end = start + ((<usize>count) << 3); at < end; at += 8) total += load<f64>(at);
    store<f64>(sums + ((<usize>s) << 3), total);
  }
}

/** Value `i` of a series, or of its differences first - second, third - fourth, ... */
function valueAt(start: usize, i: i32, differenced: bool): f64 {
  const at = start + ((<usize>i) << (differenced ? 4 : 3));
  return differenced ? load<f64>(at) - load<f64>(at, 8) : load<f64>(at);
}

/** The two values that start at `at`, likewise. */
function twoValues(at: usize, differenced: bool): v128 {
  const a = v128.load(at);
  if (!differenced) return a;
  const b = v128.load(at, 16);
  return f64x2.sub(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

/**
 * Replaces each series by `count` values less the first of them, and a zero. So a large mean costs no digits, and a
 * constant series becomes exactly zero. Writes the means of the shifted values to `offsets`, and of the others to `means`.
 */
function shift(
  data: usize,
  stride: usize,
  series: i32,
  count: i32,
  means: usize,
  offsets: usize,
  differenced: bool,
): void {
  const step: usize = differenced ? 32 : 16;
  for (let s = 0; s < series; s++) {
    const start = data + s * stride;
    const first = inline.always(valueAt(start, 0, differenced));
    const firsts = f64x2.splat(first);
    let sumA = f64x2.splat(0), sumB = sumA; // prettier-ignore
    let to = start;
    for (let from = start, end = start + ((<usize>(count & ~3)) << 3); to < end; to += 32, from += 2 * step) {
      const a = f64x2.sub(inline.always(twoValues(from, differenced)), firsts);
      const b = f64x2.sub(inline.always(twoValues(from + step, differenced)), firsts);
      v128.store(to, a);
      v128.store(to, b, 16);
      sumA = f64x2.add(sumA, a);
      sumB = f64x2.add(sumB, b);
    }
    let sum = lanes(f64x2.add(sumA, sumB));
    for (let i = count & ~3; i < count; i++, to += 8) {
      const value = inline.always(valueAt(start, i, differenced)) - first;
      store<f64>(to, value);
      sum += value;
    }
    if (count & 1) store<f64>(to, 0);
    store<f64>(offsets + ((<usize>s) << 3), sum / count);
    store<f64>(means + ((<usize>s) << 3), first + sum / count);
  }
}

export function shiftSweeps(
  data: usize,
  stride: usize,
  series: i32,
  count: i32,
  means: usize,
  offsets: usize,
): void {
  inline.always(shift(data, stride, series, count, means, offsets, false));
}

export function shiftDifferences(
  data: usize,
  stride: usize,
  series: i32,
  pairs: i32,
  means: usize,
  offsets: usize,
): void {
  inline.always(shift(data, stride, series, pairs, means, offsets, true));
}
