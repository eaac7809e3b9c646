// Poisson variates with means below 10, by searching the distribution function upwards from 0. A group of draws is
// searched in step, since a mispredicted branch for each would cost more than the steps that are wasted.
import { exponential } from './elementary';
import { toUniform } from './generator';

export const GROUP_BYTES: usize = 16 * 8;
/** Beyond the last count with a probability above this, the search could only be chasing rounding error. */
const NEGLIGIBLE = 1e-18;
/** Of each draw: the probability of the count that is next, and what is left of its uniform variate. */
const MASSES = memory.data(<i32>GROUP_BYTES, 16);
const RESTS = memory.data(<i32>GROUP_BYTES, 16);

/** Tries the counts k to k + 3. Returns whether any draw is larger still. */
function searchFrom(k: f64, means: usize, counts: usize, bytes: usize): bool {
  const first = f64x2.splat(1 / (k + 1));
  const second = f64x2.splat(1 / (k + 2));
  const third = f64x2.splat(1 / (k + 3));
  const fourth = f64x2.splat(1 / (k + 4));
  const zero = f64x2.splat(0);
  let searching = zero;
  for (let at: usize = 0; at < bytes; at += 16) {
    const mean = v128.load(means + at);
    let mass = v128.load(at, MASSES);
    let rest = v128.and(f64x2.sub(v128.load(at, RESTS), mass), f64x2.gt(mass, f64x2.splat(NEGLIGIBLE)));
    let count = i64x2.sub(v128.load(counts + at), f64x2.gt(rest, zero));
    rest = f64x2.sub(rest, (mass = f64x2.mul(mass, f64x2.mul(mean, first))));
    count = i64x2.sub(count, f64x2.gt(rest, zero));
    rest = f64x2.sub(rest, (mass = f64x2.mul(mass, f64x2.mul(mean, second))));
    count = i64x2.sub(count, f64x2.gt(rest, zero));
    rest = f64x2.sub(rest, (mass = f64x2.mul(mass, f64x2.mul(mean, third))));
    const larger = f64x2.gt(rest, zero);
    searching = v128.or(searching, larger);
    v128.store(counts + at, i64x2.sub(count, larger));
    v128.store(at, f64x2.mul(mass, f64x2.mul(mean, fourth)), MASSES);
    v128.store(at, rest, RESTS);
  }
  return v128.any_true(searching);
}

/** Replaces the random `words` of one group, of at most `GROUP_BYTES`, by its counts as 64-bit integers. */
export function invert(means: usize, words: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(at, inline.always(exponential(f64x2.neg(v128.load(means + at)))), MASSES);
    v128.store(at, toUniform(v128.load(words + at)), RESTS);
    v128.store(words + at, i64x2.splat(0));
  }
  let k = 0.0;
  while (searchFrom(k, means, words, bytes)) k += 4;
}
