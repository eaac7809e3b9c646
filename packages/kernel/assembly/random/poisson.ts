// Poisson variates with a new mean each time: inversion below 10, and above it the transformed rejection PTRS of
// Hörmann (1993), "The transformed rejection method for generating Poisson random variables".
//
// Each step runs over a whole list of draws, two at a time, and passes those it cannot settle to the next list.
// An entry is always written, and kept by advancing the end of the list, so there is no branch to mispredict.
// The arithmetic and the listing are separate loops, which lets the processor overlap many draws.
import { line, logRatio, multiplyAdd } from './elementary';
import { fillBits, toUniform } from './generator';
import { GROUP_BYTES, invert } from './poisson-inversion';
import { stirlingRemainder, tabulateStirlingRemainders } from './poisson-mass';

const LEAST_REJECTION_MEAN = 10.0;
const AT_ONCE = 256;
const LIST_BYTES = (AT_ONCE + 2) * 8;
/** These two lists hold the address of each draw, where its mean stands until the count replaces it. */
const SMALL = memory.data(LIST_BYTES, 16);
const PENDING = memory.data(LIST_BYTES, 16);
/** Places in the pending list. */
const DOUBTFUL = memory.data(LIST_BYTES, 16);
/** All bits are set for an entry that the latest step could not settle. */
const UNSETTLED = memory.data(LIST_BYTES, 16);
/** Of each pending draw: its mean, its count, the v of its point, and its u measured from the nearer end. */
const MEANS = memory.data(LIST_BYTES, 16);
const PROPOSED = memory.data(LIST_BYTES, 16);
const HEIGHTS = memory.data(LIST_BYTES, 16);
const MARGINS = memory.data(LIST_BYTES, 16);
const BITS = memory.data(2 * LIST_BYTES, 16);

function loadPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

function invertSmall(bytes: usize): void {
  fillBits(BITS, bytes);
  for (let at: usize = 0; at < bytes; at += 8) store<f64>(at, load<f64>(load<usize>(at, SMALL)), MEANS);
  store<f64>(bytes, 0, MEANS);
  for (let at: usize = 0; at < bytes; at += GROUP_BYTES)
    invert(MEANS + at, BITS + at, min(GROUP_BYTES, bytes - at));
  for (let at: usize = 0; at < bytes; at += 8) store<f64>(load<usize>(at, SMALL), <f64>load<i32>(at, BITS));
}

/** Proposes a count for each pending draw, and accepts those inside the squeeze. */
function propose(bytes: usize): void {
  // A list of odd length ends on a copy of its first entry, whose outcome is not used.
  store<usize>(bytes, load<usize>(PENDING), PENDING);
  fillBits(BITS, 2 * bytes + 16);
  for (let at: usize = 0; at < bytes; at += 16) {
    const mean = loadPair(load<usize>(at, PENDING), load<usize>(at, PENDING + 8));
    const u = f64x2.sub(toUniform(v128.load(at << 1, BITS)), f64x2.splat(0.5));
    const v = toUniform(v128.load(at << 1, BITS + 16));
    const margin = f64x2.sub(f64x2.splat(0.5), f64x2.abs(u));
    const b = line(f64x2.sqrt(mean), 0.931, 2.53);
    const slope = f64x2.add(f64x2.div(line(b, 2 * -0.059, 2 * 0.02483), margin), b);
    const count = f64x2.floor(multiplyAdd(slope, u, f64x2.add(mean, f64x2.splat(0.43))));
    const room = f64x2.mul(f64x2.sub(f64x2.splat(0.9277), v), f64x2.sub(b, f64x2.splat(2)));
    const doubtful = v128.or(f64x2.lt(margin, f64x2.splat(0.07)), f64x2.lt(room, f64x2.splat(3.6224)));
    v128.store(at, mean, MEANS);
    v128.store(at, count, PROPOSED);
    v128.store(at, v, HEIGHTS);
    v128.store(at, margin, MARGINS);
    v128.store(at, doubtful, UNSETTLED);
  }
}

/** Hands out the proposed counts, and lists the places of those that are in doubt. Returns that list's length. */
function listDoubtful(bytes: usize): usize {
  let end: usize = 0;
  for (let at: usize = 0; at < bytes; at += 8) {
    store<u64>(load<usize>(at, PENDING), load<u64>(at, PROPOSED));
    store<usize>(end, at, DOUBTFUL);
    end += load<usize>(at, UNSETTLED) & 8;
  }
  return end;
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

/** Puts each doubtful draw to the full test. */
function decide(bytes: usize): void {
  store<usize>(bytes, 0, DOUBTFUL);
  for (let at: usize = 0; at < bytes; at += 16) {
    const first = load<usize>(at, DOUBTFUL);
    const second = load<usize>(at, DOUBTFUL + 8);
    const mean = loadPair(MEANS + first, MEANS + second);
    const count = loadPair(PROPOSED + first, PROPOSED + second);
    const v = loadPair(HEIGHTS + first, HEIGHTS + second);
    const margin = loadPair(MARGINS + first, MARGINS + second);
    v128.store(at, v128.not(inline.always(isUnderMass(mean, count, v, margin))), UNSETTLED);
  }
}

/** Gives the rejected draws their means back, and makes them the pending list. Returns its length. */
function listRejected(bytes: usize): usize {
  let end: usize = 0;
  for (let at: usize = 0; at < bytes; at += 8) {
    const place = load<usize>(at, DOUBTFUL);
    const draw = load<usize>(place, PENDING);
    const rejected = load<usize>(at, UNSETTLED);
    store<u64>(draw, select<u64>(load<u64>(place, MEANS), load<u64>(place, PROPOSED), rejected));
    store<usize>(end, draw, PENDING);
    end += rejected & 8;
  }
  return end;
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
    while (pending > 0) {
      propose(pending);
      const doubtful = listDoubtful(pending);
      decide(doubtful);
      pending = listRejected(doubtful);
    }
  }
}
