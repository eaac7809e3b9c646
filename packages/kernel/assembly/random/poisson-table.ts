// Poisson variates for a mean that is reused: Walker's alias method, on one 32-bit word a draw.
//
// The table holds each probability rounded down to a multiple of 2^-32. What the rounding and the two tails leave over
// is one more outcome, the last, which is settled by inversion. So nothing is truncated or approximated.
import { fillBits, nextUniform } from './generator';
import { massAtMode } from './poisson-mass';

const MOST_COLUMNS = 16384;
const TOTAL_WEIGHT = 4294967296.0;
const NEGLIGIBLE_WEIGHT = 1e-12;
const WEIGHTS = memory.data(MOST_COLUMNS * 8, 8);
const WORK_LIST = memory.data(MOST_COLUMNS * 4, 4);
const WORDS_AT_ONCE = 512;
const WORDS = memory.data(WORDS_AT_ONCE * 4, 16);

/** Followed by its columns. A column has its threshold in the high bits and its alias in the low bits. */
@unmanaged
class Table {
  mean: f64;
  leftoverWeight: f64;
  lowest: i32;
  columns: i32;
}
const HEADER_BYTES = 24;

/** A power of two that spans ±4.5 standard deviations. */
function columnsFor(mean: f64): i32 {
  return 1 << (32 - clz(<i32>(9 * sqrt(mean)) + 7));
}

/** The room that the table of `mean` takes, or 0 when the mean is too large for one. */
export function tableBytes(mean: f64): i32 {
  const columns = columnsFor(mean);
  return columns > MOST_COLUMNS ? 0 : HEADER_BYTES + 4 * columns;
}

export function buildTable(at: usize, mean: f64): void {
  const table = changetype<Table>(at);
  const columns = columnsFor(mean);
  const mode = <i32>mean;
  const lowest = max(0, mode - (columns >> 1) + 2);
  const peak = TOTAL_WEIGHT * massAtMode(mean);
  let leftover = TOTAL_WEIGHT;
  for (let k = mode, weight = peak; k < lowest + columns - 1; weight *= mean / ++k) {
    store<i64>(WEIGHTS + ((k - lowest) << 3), <i64>weight);
    leftover -= floor(weight);
  }
  for (let k = mode, weight = peak; k > lowest;) {
    weight *= k-- / mean;
    store<i64>(WEIGHTS + ((k - lowest) << 3), <i64>weight);
    leftover -= floor(weight);
  }
  store<i64>(WEIGHTS + ((columns - 1) << 3), <i64>leftover);
  table.mean = mean;
  table.leftoverWeight = leftover;
  table.lowest = lowest;
  table.columns = columns;
  pairColumns(at + HEADER_BYTES, columns);
}

/** Vose's construction, in integers. Light columns stack up from the start of the work list, heavy ones from its end. */
function pairColumns(out: usize, columns: i32): void {
  const capacity = <i64>TOTAL_WEIGHT / columns;
  let light = 0;
  let heavy = columns;
  for (let column = 0; column < columns; column++) {
    store<u32>(out + (column << 2), column);
    const place = load<i64>(WEIGHTS + (column << 3)) < capacity ? light++ : --heavy;
    store<i32>(WORK_LIST + (place << 2), column);
  }
  while (light > 0) {
    const column = load<i32>(WORK_LIST + (--light << 2));
    const donor = load<i32>(WORK_LIST + (heavy << 2));
    const weight = load<i64>(WEIGHTS + (column << 3));
    store<u32>(out + (column << 2), (<u32>weight * columns) | donor);
    const kept = load<i64>(WEIGHTS + (donor << 3)) - (capacity - weight);
    store<i64>(WEIGHTS + (donor << 3), kept);
    if (kept >= capacity) continue;
    heavy++;
    store<i32>(WORK_LIST + (light++ << 2), donor);
  }
}

/** Inverts the weight that the table leaves over, repeating the very steps that built it. */
function drawLeftover(table: Table): f64 {
  const mean = table.mean;
  const mode = <i32>mean;
  const end = table.lowest + table.columns - 1;
  const peak = TOTAL_WEIGHT * massAtMode(mean);
  let rest = nextUniform() * table.leftoverWeight;
  for (let k = mode, weight = peak; weight > NEGLIGIBLE_WEIGHT; weight *= mean / ++k) {
    rest -= k < end ? weight - floor(weight) : weight;
    if (rest < 0) return k;
  }
  for (let k = mode, weight = peak; k > 0 && weight > NEGLIGIBLE_WEIGHT;) {
    weight *= k-- / mean;
    rest -= k >= table.lowest ? weight - floor(weight) : weight;
    if (rest < 0) return k;
  }
  return mode;
}

/** Writes a count for each of the random words, and tells whether any is the leftover outcome. */
function lookUp(table: Table, out: usize, words: i32): bool {
  const columns = changetype<usize>(table);
  const mask = table.columns - 1;
  const masks = i32x4.splat(mask);
  const lowest = i32x4.splat(table.lowest);
  let highest = i32x4.splat(0);
  for (let at: usize = 0, end = (<usize>words) << 2; at < end; at += 16, out += 32) {
    const bits = v128.load(at, WORDS);
    let column = v128.load32_zero(columns + ((load<u32>(at, WORDS) & mask) << 2), HEADER_BYTES);
    column = v128.load32_lane(columns + ((load<u32>(at, WORDS + 4) & mask) << 2), column, 1, HEADER_BYTES);
    column = v128.load32_lane(columns + ((load<u32>(at, WORDS + 8) & mask) << 2), column, 2, HEADER_BYTES);
    column = v128.load32_lane(columns + ((load<u32>(at, WORDS + 12) & mask) << 2), column, 3, HEADER_BYTES);
    const aliased = i32x4.ge_u(v128.or(bits, masks), column);
    const outcome = v128.and(v128.bitselect(column, bits, aliased), masks);
    highest = i32x4.max_s(highest, outcome);
    const counts = i32x4.add(outcome, lowest);
    v128.store(out, f64x2.convert_low_i32x4_s(counts));
    v128.store(out, f64x2.convert_low_i32x4_s(v128.shuffle<i64>(counts, counts, 1, 1)), 16);
  }
  return v128.any_true(i32x4.eq(highest, masks));
}

/** Writes `count` variates as f64. `out` has room for a multiple of four. */
export function drawFromTable(at: usize, out: usize, count: i32): void {
  const table = changetype<Table>(at);
  const leftover = <f64>(table.lowest + table.columns - 1);
  for (; count > 0; count -= WORDS_AT_ONCE, out += WORDS_AT_ONCE << 3) {
    const words = min(count, WORDS_AT_ONCE);
    fillBits(WORDS, words << 2);
    if (!lookUp(table, out, words)) continue;
    for (let cell = out, end = out + (words << 3); cell < end; cell += 8) {
      if (load<f64>(cell) == leftover) store<f64>(cell, drawLeftover(table));
    }
  }
}
