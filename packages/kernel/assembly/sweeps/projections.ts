/**
 * Writes Σ series · vector for each of `width` vectors. They lie side by side, sweep after sweep, and `width` is a multiple
 * of 12. Every sum runs in the order of the sweeps.
 */
export function project(data: usize, count: i32, vectors: usize, width: i32, out: usize): void {
  const rowBytes = (<usize>width) << 3;
  for (let first: usize = 0; first < rowBytes; first += 96, out += 96) {
    let a = f64x2.splat(0), b = a, c = a, d = a, e = a, f = a; // prettier-ignore
    let row = vectors + first;
    for (let at = data, end = data + ((<usize>count) << 3); at < end; at += 8, row += rowBytes) {
      const value = v128.load64_splat(at);
      a = f64x2.add(a, f64x2.mul(value, v128.load(row)));
      b = f64x2.add(b, f64x2.mul(value, v128.load(row, 16)));
      c = f64x2.add(c, f64x2.mul(value, v128.load(row, 32)));
      d = f64x2.add(d, f64x2.mul(value, v128.load(row, 48)));
      e = f64x2.add(e, f64x2.mul(value, v128.load(row, 64)));
      f = f64x2.add(f, f64x2.mul(value, v128.load(row, 80)));
    }
    v128.store(out, a);
    v128.store(out, b, 16);
    v128.store(out, c, 32);
    v128.store(out, d, 48);
    v128.store(out, e, 64);
    v128.store(out, f, 80);
  }
}
