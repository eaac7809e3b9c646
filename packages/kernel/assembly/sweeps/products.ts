/** Values of each series multiplied at a time, so that a tile's six series stay in the first-level cache. */
const BLOCK = 512;

function add(products: usize, series: i32, row: i32, column: i32, sums: v128): void {
  if (row >= series || column > row) return;
  const at = products + ((<usize>(row * series + column)) << 3);
  store<f64>(at, load<f64>(at) + f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1));
}

/**
 * Adds Σ a_i b_i for every pair of series to the row-major matrix `products`, in 3 x 3 register
 * tiles. Two more series' worth of memory past the last one is read and ignored.
 */
export function accumulateProducts(
  data: usize,
  stride: usize,
  series: i32,
  count: i32,
  products: usize,
): void {
  const even = count & ~1;
  for (let start = 0; start < even; start += BLOCK) {
    const bytes = (<usize>min(BLOCK, even - start)) << 3;
    const block = data + ((<usize>start) << 3);
    for (let row = 0; row < series; row += 3) {
      for (let column = 0; column <= row; column += 3) {
        addTile(block, stride, bytes, series, row, column, products);
      }
    }
  }
  if (even < count) addLast(data + ((<usize>even) << 3), stride, series, products);
  for (let row = 0; row < series; row++) {
    for (let column = 0; column < row; column++) {
      const lower = load<f64>(products + ((<usize>(row * series + column)) << 3));
      store<f64>(products + ((<usize>(column * series + row)) << 3), lower);
    }
  }
}

function addLast(last: usize, stride: usize, series: i32, products: usize): void {
  for (let row = 0; row < series; row++) {
    const value = load<f64>(last + row * stride);
    for (let column = 0; column <= row; column++) {
      const at = products + ((<usize>(row * series + column)) << 3);
      store<f64>(at, load<f64>(at) + value * load<f64>(last + column * stride));
    }
  }
}

function addTile(
  block: usize,
  stride: usize,
  bytes: usize,
  series: i32,
  row: i32,
  column: i32,
  out: usize,
): void {
  let s00 = f64x2.splat(0), s01 = s00, s02 = s00, s10 = s00, s11 = s00, s12 = s00, s20 = s00, s21 = s00, s22 = s00; // prettier-ignore
  let a = block + row * stride;
  let b = block + column * stride;
  const twice = stride << 1;
  for (const end = a + bytes; a < end; a += 16, b += 16) {
    const b0 = v128.load(b);
    const b1 = v128.load(b + stride);
    const b2 = v128.load(b + twice);
    const a0 = v128.load(a);
    s00 = f64x2.add(s00, f64x2.mul(a0, b0));
    s01 = f64x2.add(s01, f64x2.mul(a0, b1));
    s02 = f64x2.add(s02, f64x2.mul(a0, b2));
    const a1 = v128.load(a + stride);
    s10 = f64x2.add(s10, f64x2.mul(a1, b0));
    s11 = f64x2.add(s11, f64x2.mul(a1, b1));
    s12 = f64x2.add(s12, f64x2.mul(a1, b2));
    const a2 = v128.load(a + twice);
    s20 = f64x2.add(s20, f64x2.mul(a2, b0));
    s21 = f64x2.add(s21, f64x2.mul(a2, b1));
    s22 = f64x2.add(s22, f64x2.mul(a2, b2));
  }
  add(out, series, row, column, s00);
  add(out, series, row, column + 1, s01);
  add(out, series, row, column + 2, s02);
  add(out, series, row + 1, column, s10);
  add(out, series, row + 1, column + 1, s11);
  add(out, series, row + 1, column + 2, s12);
  add(out, series, row + 2, column, s20);
  add(out, series, row + 2, column + 1, s21);
  add(out, series, row + 2, column + 2, s22);
}
