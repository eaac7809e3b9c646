// Elementary functions of two lanes at once, good to a few units in the last place.
const LN2_HIGH = 6.9314718036912381649e-1;
const LN2_LOW = 1.90821492927058770002e-10;
/** 1.5 · 2^52. Adding it rounds to a whole number, which then stands in the low bits. */
const ROUNDER = 6755399441055744.0;

/** a · b + c, rounded twice, so that every processor gives the same bits. */
export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), c);
}

/** constant + slope · x */
export function line(x: v128, constant: f64, slope: f64): v128 {
  return f64x2.add(f64x2.mul(x, f64x2.splat(slope)), f64x2.splat(constant));
}

/** e^x for |x| < 700. */
export function exponential(x: v128): v128 {
  const rounded = line(x, ROUNDER, Math.LOG2E);
  const power = f64x2.sub(rounded, f64x2.splat(ROUNDER));
  const r = multiplyAdd(power, f64x2.splat(-LN2_LOW), multiplyAdd(power, f64x2.splat(-LN2_HIGH), x));
  const r2 = f64x2.mul(r, r);
  let series = line(r, 1.0 / 479001600, 1.0 / 6227020800);
  series = multiplyAdd(series, r2, line(r, 1.0 / 3628800, 1.0 / 39916800));
  series = multiplyAdd(series, r2, line(r, 1.0 / 40320, 1.0 / 362880));
  series = multiplyAdd(series, r2, line(r, 1.0 / 720, 1.0 / 5040));
  series = multiplyAdd(series, r2, line(r, 1.0 / 24, 1.0 / 120));
  series = multiplyAdd(series, r2, line(r, 1.0 / 2, 1.0 / 6));
  series = f64x2.add(multiplyAdd(series, r2, r), f64x2.splat(1));
  return i64x2.add(series, i64x2.shl(rounded, 52));
}

/** ln(a/b) for positive a and b, as 2 artanh((a - b)/(a + b)), which keeps its digits when a is close to b. */
export function logRatio(a: v128, b: v128): v128 {
  const exponent = v128.and(i64x2.add(i64x2.sub(a, b), i64x2.splat(1 << 51)), i64x2.splat(-1 << 52));
  const near = i64x2.add(b, exponent);
  const s = f64x2.div(f64x2.sub(a, near), f64x2.add(a, near));
  const s2 = f64x2.mul(s, s);
  const s4 = f64x2.mul(s2, s2);
  let series = line(s2, 2.0 / 21, 2.0 / 23);
  series = multiplyAdd(series, s4, line(s2, 2.0 / 17, 2.0 / 19));
  series = multiplyAdd(series, s4, line(s2, 2.0 / 13, 2.0 / 15));
  series = multiplyAdd(series, s4, line(s2, 2.0 / 9, 2.0 / 11));
  series = multiplyAdd(series, s4, line(s2, 2.0 / 5, 2.0 / 7));
  series = multiplyAdd(series, s4, line(s2, 2.0, 2.0 / 3));
  const power = f64x2.convert_low_i32x4_s(i32x4.shr_s(v128.shuffle<i32>(exponent, exponent, 1, 3, 1, 3), 20));
  return multiplyAdd(series, s, f64x2.mul(power, f64x2.splat(Math.LN2)));
}
