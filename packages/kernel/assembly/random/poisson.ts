// Poisson variates with a new mean each time: inversion below 10, and above it the transformed rejection PTRS of
// Hörmann (1993), "The transformed rejection method for generating Poisson random variables".
//
// Each step runs over a whole list of draws, two at a time, and passes those it cannot settle to the next list.
// An entry is always written, and kept by advancing the end of the list, so there is no branch to mispredict.
import { line, logRatio, multiplyAdd } from './elementary';
import { fillBits, toUniform } from './generator';
import { invert } from './poisson-inversion';
import { stirlingRemainder, tabulateStirlingRemainders } from './poisson-mass';

const LEAST_REJECTION_MEAN = 10.0;
const AT_ONCE = 256;
const LIST_BYTES = (AT_ONCE + 2) * 8;
/** The lists hold the address of each draw, where its mean stands until the count replaces it. */
const SMALL = memory.data(LIST_BYTES, 16);
const PENDING = memory.data(LIST_BYTES, 16);
const DOUBTFUL = memory.data(LIST_BYTES, 16);
/** Of each doubtful draw: its count, the v of its point, and its u measured from the nearer end. */
const PROPOSED = memory.data(LIST_BYTES, 16);
const HEIGHTS = memory.data(LIST_BYTES, 16);
const MARGINS = memory.data(LIST_BYTES, 16);
const BITS = memory.data(2 * LIST_BYTES, 16);
/** Stands in as the second draw at the end of a list of odd length. */
const SPARE = memory.data(8, 8);

function padList(list: usize, bytes: usize, mean: f64): void {
  store<usize>(list + bytes, SPARE);
  store<f64>(SPARE, mean);
}

function loadPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

function storePair(first: usize, second: usize, values: v128): void {
  v128.store64_lane(first, values, 0);
  v128.store64_lane(second, values, 1);
}

function invertSmall(bytes: usize): void {
  padList(SMALL, bytes, 0);
  fillBits(BITS, bytes);
  for (let at: usize = 0; at < bytes; at += 16) {
    const first = load<usize>(at, SMALL);
    const second = load<usize>(at, SMALL + 8);
    storePair(first, second, inline.always(invert(loadPair(first, second), v128.load(at, BITS))));
  }
}

/** Proposes a count for each pending draw, and accepts those inside the squeeze. Returns the doubtful list's length. */
function propose(bytes: usize): usize {
  padList(PENDING, bytes, LEAST_REJECTION_MEAN);
  fillBits(BITS, 2 * bytes + 16);
  let end: usize = 0;
  for (let at: usize = 0; at < bytes; at += 16) {
    const first = load<usize>(at, PENDING);
    const second = load<usize>(at, PENDING + 8);
    const mean = loadPair(first, second);
    const u = f64x2.sub(toUniform(v128.load(at << 1, BITS)), f64x2.splat(0.5));
    const v = toUniform(v128.load(at << 1, BITS + 16));
    const margin = f64x2.sub(f64x2.splat(0.5), f64x2.abs(u));
    const b = line(f64x2.sqrt(mean), 0.931, 2.53);
    const slope = f64x2.add(f64x2.div(line(b, 2 * -0.059, 2 * 0.02483), margin), b);
    const count = f64x2.floor(multiplyAdd(slope, u, f64x2.add(mean, f64x2.splat(0.43))));
    const room = f64x2.mul(f64x2.sub(f64x2.splat(0.9277), v), f64x2.sub(b, f64x2.splat(2)));
    const doubtful = v128.or(f64x2.lt(margin, f64x2.splat(0.07)), f64x2.lt(room, f64x2.splat(3.6224)));
    storePair(first, second, v128.bitselect(mean, count, doubtful));
    const lanes = <usize>i64x2.bitmask(doubtful);
    const next = end + ((lanes & 1) << 3);
    store<usize>(end, first, DOUBTFUL);
    store<usize>(next, second, DOUBTFUL);
    storePair(PROPOSED + end, PROPOSED + next, count);
    storePair(HEIGHTS + end, HEIGHTS + next, v);
    storePair(MARGINS + end, MARGINS + next, margin);
    end = next + ((lanes & 2) << 2);
  }
  return withoutSpare(DOUBTFUL, end);
}

function withoutSpare(list: usize, bytes: usize): usize {
  return bytes > 0 && load<usize>(list + bytes - 8) == SPARE ? bytes - 8 : bytes;
}

/** Whether v / (α (a/margin² + b)) ≤ P(X = count), compared as logarithms with Stirling's formula for count!. */
function isUnderMass(mean: v128, count: v128, v: v128, margin: v128): v128 {
  const b = line(f64x2.sqrt(mean), 0.931, 2.53);
  const shifted = f64x2.sub(b, f64x2.splat(3.4));
  const square = f64x2.mul(margin, margin);
  const above = f64x2.mul(f64x2.mul(v, square), line(shifted, 1.1328, 1.1239));
  const below = f64x2.mul(multiplyAdd(b, square, line(b, -0.059, 0.02483)), shifted);
  // A count of 0 has no Stirling factor; 1 stands in for it wherever its term is then multiplied by 0.
  const k = f64x2.pmax(count, f64x2.splat(1));
  const positive = f64x2.gt(count, f64x2.splat(0));
  const factor = v128.bitselect(f64x2.mul(k, f64x2.splat(2 * Math.PI)), k, positive);
  const height = inline.always(logRatio(f64x2.mul(f64x2.mul(above, above), factor), f64x2.mul(below, below)));
  const remainder = f64x2(
    inline.always(stirlingRemainder(f64x2.extract_lane(k, 0))),
    inline.always(stirlingRemainder(f64x2.extract_lane(k, 1))),
  );
  const deviance = multiplyAdd(count, inline.always(logRatio(mean, k)), f64x2.sub(count, mean));
  const logMass = f64x2.sub(deviance, v128.and(remainder, positive));
  return v128.and(f64x2.le(height, f64x2.add(logMass, logMass)), f64x2.ge(count, f64x2.splat(0)));
}

/** Puts each doubtful draw to the full test. Returns the length of the new pending list. */
function decide(bytes: usize): usize {
  padList(DOUBTFUL, bytes, LEAST_REJECTION_MEAN);
  let end: usize = 0;
  for (let at: usize = 0; at < bytes; at += 16) {
    const first = load<usize>(at, DOUBTFUL);
    const second = load<usize>(at, DOUBTFUL + 8);
    const mean = loadPair(first, second);
    const count = v128.load(at, PROPOSED);
    const accepted = inline.always(isUnderMass(mean, count, v128.load(at, HEIGHTS), v128.load(at, MARGINS)));
    storePair(first, second, v128.bitselect(count, mean, accepted));
    const lanes = <usize>~i64x2.bitmask(accepted);
    store<usize>(end, first, PENDING);
    end += (lanes & 1) << 3;
    store<usize>(end, second, PENDING);
    end += (lanes & 2) << 2;
  }
  return withoutSpare(PENDING, end);
}

/** Replaces each of `count` means, which are finite and not negative, by a Poisson variate. */
export function drawPoisson(values: usize, count: i32): void {
  tabulateStirlingRemainders();
  for (; count > 0; count -= AT_ONCE) {
    let small: usize = 0;
    let pending: usize = 0;
    for (const end = values + (min(count, AT_ONCE) << 3); values < end; values += 8) {
      const step = (<usize>(load<f64>(values) < LEAST_REJECTION_MEAN)) << 3;
      store<usize>(small, values, SMALL);
      store<usize>(pending, values, PENDING);
      small += step;
      pending += 8 - step;
    }
    if (small > 0) invertSmall(small);
    while (pending > 0) pending = decide(propose(pending));
  }
}
