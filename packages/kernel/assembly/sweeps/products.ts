import { lanes } from './series';

/** Values of each series multiplied at a time, so that the series in use stay in the first-level cache. */
const BLOCK = 512;

function add(products: usize, series: i32, row: i32, column: i32, sums: v128): void {
  if (row >= series || column > row) return;
  const at = products + ((<usize>(row * series + column)) << 3);
  store<f64>(at, load<f64>(at) + lanes(sums));
}

/** Larger tiles than 2 x 2 make V8 spill registers, and run at half the speed. */
function addTile(
  block: usize,
  stride: usize,
  bytes: usize,
  series: i32,
  row: i32,
  column: i32,
  out: usize,
): void {
  let s00 = f64x2.splat(0), s01 = s00, s10 = s00, s11 = s00; // prettier-ignore
  let a = block + row * stride;
  let b = block + column * stride;
  const end = a + bytes;
  do {
    const a0 = v128.load(a);
    const a1 = v128.load(a + stride);
    const b0 = v128.load(b);
    const b1 = v128.load(b + stride);
    s00 = f64x2.add(s00, f64x2.mul(a0, b0));
    s01 = f64x2.add(s01, f64x2.mul(a0, b1));
    s10 = f64x2.add(s10, f64x2.mul(a1, b0));
    s11 = f64x2.add(s11, f64x2.mul(a1, b1));
    a += 16;
    b += 16;
  } while (a < end);
  inline.always(add(out, series, row, column, s00));
  inline.always(add(out, series, row, column + 1, s01));
  inline.always(add(out, series, row + 1, column, s10));
  inline.always(add(out, series, row + 1, column + 1, s11));
}

/**
 * Writes Σ (a - mean a)(b - mean b) for every two series to the row-major matrix `products`. The series are shifted
 * ones, padded with a zero, whose means are at `offsets`. One more series' worth of memory is read and ignored.
 */
export function centredProducts(
  data: usize,
  stride: usize,
  series: i32,
  count: i32,
  offsets: usize,
  products: usize,
): void {
  memory.fill(products, 0, (<usize>(series * series)) << 3);
  const padded = (count + 1) & ~1;
  for (let start = 0; start < padded; start += BLOCK) {
    const bytes = (<usize>min(BLOCK, padded - start)) << 3;
    const block = data + ((<usize>start) << 3);
    for (let row = 0; row < series; row += 2) {
      for (let column = 0; column <= row; column += 2)
        addTile(block, stride, bytes, series, row, column, products);
    }
  }
  for (let row = 0; row < series; row++) {
    const sum = count * load<f64>(offsets + ((<usize>row) << 3));
    for (let column = 0; column <= row; column++) {
      const lower = products + ((<usize>(row * series + column)) << 3);
      const centred = load<f64>(lower) - sum * load<f64>(offsets + ((<usize>column) << 3));
      store<f64>(lower, centred);
      store<f64>(products + ((<usize>(column * series + row)) << 3), centred);
    }
  }
}
