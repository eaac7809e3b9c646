// xoshiro256++ (Blackman and Vigna 2021), one generator in each of the two 64-bit lanes.
export const STATE_BYTES = 64;
export const STATE = memory.data(STATE_BYTES, 16);

const GOLDEN_GAMMA: u64 = 0x9e3779b97f4a7c15;
const SPARE = memory.data(16, 16);

/** The output function of SplitMix64, a bijection. */
function mix(bits: u64): u64 {
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

/** Starts the numbered stream of a seed. Both are whole numbers below 2^53. */
export function seedStream(seed: f64, stream: f64): void {
  for (let word = 0; word < STATE_BYTES / 8; word++) {
    const key = mix(mix(<u64>seed) + GOLDEN_GAMMA * (word + 1));
    store<u64>(STATE + (word << 3), mix(key + GOLDEN_GAMMA * <u64>stream));
  }
}

function rotateLeft(bits: v128, by: i32): v128 {
  return v128.or(i64x2.shl(bits, by), i64x2.shr_u(bits, 64 - by));
}

/** Writes random bits, rounding `bytes` up to a multiple of 16. */
export function fillBits(out: usize, bytes: usize): void {
  let s0 = v128.load(STATE);
  let s1 = v128.load(STATE, 16);
  let s2 = v128.load(STATE, 32);
  let s3 = v128.load(STATE, 48);
  for (const end = out + bytes; out < end; out += 16) {
    v128.store(out, i64x2.add(inline.always(rotateLeft(i64x2.add(s0, s3), 23)), s0));
    const shifted = i64x2.shl(s1, 17);
    s2 = v128.xor(s2, s0);
    s3 = v128.xor(s3, s1);
    s1 = v128.xor(s1, s2);
    s0 = v128.xor(s0, s3);
    s2 = v128.xor(s2, shifted);
    s3 = inline.always(rotateLeft(s3, 45));
  }
  v128.store(STATE, s0);
  v128.store(STATE, s1, 16);
  v128.store(STATE, s2, 32);
  v128.store(STATE, s3, 48);
}

/** The midpoints of 2^52 equal parts of (0, 1), so never 0 or 1. */
export function toUniform(bits: v128): v128 {
  const oneToTwo = v128.or(i64x2.shr_u(bits, 12), f64x2(1, 1));
  return f64x2.sub(oneToTwo, f64x2(1 - f64.EPSILON / 2, 1 - f64.EPSILON / 2));
}

/** One draw at a time, for the rare paths of the samplers. */
export function nextUniform(): f64 {
  fillBits(SPARE, 16);
  return f64x2.extract_lane(toUniform(v128.load(SPARE)), 0);
}

/** Writes `count` uniform variates, rounded up to an even number. */
export function drawUniform(out: usize, count: i32): void {
  const bytes = (<usize>count) << 3;
  fillBits(out, bytes);
  for (const end = out + bytes; out < end; out += 16)
    v128.store(out, inline.always(toUniform(v128.load(out))));
}
