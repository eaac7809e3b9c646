function lanes(vector: v128): f64 {
  return f64x2.extract_lane(vector, 0) + f64x2.extract_lane(vector, 1);
}

/** Σ (value - shift), in eight running sums, which also keeps the rounding error small. */
function shiftedSum(series: usize, count: i32, shift: f64): f64 {
  const shifts = f64x2.splat(shift);
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let at = series;
  for (const end = series + ((<usize>(count & ~7)) << 3); at < end; at += 64) {
    a = f64x2.add(a, f64x2.sub(v128.load(at), shifts));
    b = f64x2.add(b, f64x2.sub(v128.load(at, 16), shifts));
    c = f64x2.add(c, f64x2.sub(v128.load(at, 32), shifts));
    d = f64x2.add(d, f64x2.sub(v128.load(at, 48), shifts));
  }
  let total = lanes(f64x2.add(f64x2.add(a, b), f64x2.add(c, d)));
  for (const end = series + ((<usize>count) << 3); at < end; at += 8) total += load<f64>(at) - shift;
  return total;
}

/** Writes the sum of each series to `sums`. */
export function sumSeries(data: usize, stride: usize, series: i32, count: i32, sums: usize): void {
  for (let s = 0; s < series; s++) {
    store<f64>(sums + ((<usize>s) << 3), shiftedSum(data + s * stride, count, 0));
  }
}

/**
 * Subtracts from each series its own mean, in place, and writes the means to `means`. The first value is taken off
 * before summing, so a large mean costs no digits and a constant series becomes exactly zero.
 */
export function centreSeries(data: usize, stride: usize, series: i32, count: i32, means: usize): void {
  for (let s = 0; s < series; s++) {
    const start = data + s * stride;
    const first = load<f64>(start);
    const offset = shiftedSum(start, count, first) / count;
    store<f64>(means + ((<usize>s) << 3), first + offset);
    const firsts = f64x2.splat(first);
    const offsets = f64x2.splat(offset);
    let at = start;
    for (const end = start + ((<usize>(count & ~1)) << 3); at < end; at += 16) {
      v128.store(at, f64x2.sub(f64x2.sub(v128.load(at), firsts), offsets));
    }
    if (count & 1) store<f64>(at, load<f64>(at) - first - offset);
  }
}

/** Writes first - second of each of the `pairs` neighbouring pairs of each series to `out`, which may be `data`. */
export function differenceSeries(data: usize, stride: usize, series: i32, pairs: i32, out: usize): void {
  for (let s = 0; s < series; s++) {
    let from = data + s * stride;
    let to = out + s * stride;
    for (const end = to + ((<usize>(pairs & ~1)) << 3); to < end; to += 16, from += 32) {
      const a = v128.load(from);
      const b = v128.load(from, 16);
      v128.store(to, f64x2.sub(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3)));
    }
    if (pairs & 1) store<f64>(to, load<f64>(from) - load<f64>(from, 8));
  }
}
