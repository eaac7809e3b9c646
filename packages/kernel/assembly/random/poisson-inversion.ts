import { exponential } from './elementary';
import { toUniform } from './generator';

/** Beyond the last count with a probability above this, the search could only be chasing rounding error. */
const NEGLIGIBLE = 1e-18;

/** Two Poisson variates with means below 10, by searching the distribution function upwards from 0. */
export function invert(means: v128, bits: v128): v128 {
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  let mass = inline.always(exponential(f64x2.neg(means)));
  let rest = inline.always(toUniform(bits));
  let k = zero;
  let counts = i64x2.splat(0);
  let searching: v128;
  do {
    // Three steps between tests: a mispredicted branch costs more than the steps that are wasted.
    const live = f64x2.gt(mass, f64x2.splat(NEGLIGIBLE));
    rest = v128.and(f64x2.sub(rest, mass), live);
    counts = i64x2.sub(counts, f64x2.gt(rest, zero));
    mass = f64x2.mul(mass, f64x2.div(means, (k = f64x2.add(k, one))));
    rest = f64x2.sub(rest, mass);
    counts = i64x2.sub(counts, f64x2.gt(rest, zero));
    mass = f64x2.mul(mass, f64x2.div(means, (k = f64x2.add(k, one))));
    rest = f64x2.sub(rest, mass);
    counts = i64x2.sub(counts, (searching = f64x2.gt(rest, zero)));
    mass = f64x2.mul(mass, f64x2.div(means, (k = f64x2.add(k, one))));
  } while (v128.any_true(searching));
  return f64x2.convert_low_i32x4_s(v128.shuffle<i32>(counts, counts, 0, 2, 0, 2));
}
