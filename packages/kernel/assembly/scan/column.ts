import { ROW_BYTES, ROW_DOUBT } from './cells';
import { powerOfTen, readCell } from './decimal';

// A short cell has up to 16 bytes: digits and at most one decimal mark. For each length and place of the mark, a
// shape holds the shuffle that drops the mark and moves the digits to the right, and the power of ten to divide by.
const SHAPE_BYTES: u32 = 32;
const SHAPE_DIVISOR: usize = 16;
const SHAPES = memory.data(17 * 17 * SHAPE_BYTES, 16);
// Loaded from memory, these stay in registers; V8 rebuilds a literal vector at each use.
const WEIGHTS = memory.data<u16>(
  [
    2561, 2561, 2561, 2561, 2561, 2561, 2561, 2561, 100, 1, 100, 1, 100, 1, 100, 1, 10000, 1, 10000, 1, 10000,
    1, 10000, 1, 0x3030, 0x3030, 0x3030, 0x3030, 0x3030, 0x3030, 0x3030, 0x3030, 0x7676, 0x7676, 0x7676,
    0x7676, 0x7676, 0x7676, 0x7676, 0x7676,
  ],
  16,
);
const HUNDRED_MILLION = memory.data<f64>([1e8, 1e8], 16);

// TypeScript tools accept `@inline` only on methods.
class Short {
  @inline static shapeOf(length: u32, mark: u32): usize {
    return SHAPES + (length * 17 + mark) * SHAPE_BYTES;
  }

  /** The shape of a short cell, whose bytes less '0' are `digits`; 0 for any other cell. */
  @inline static shortShape(digits: v128, length: u32, marks: v128, pastNine: v128): usize {
    const stop: u32 = 1 << length;
    const others = (<u32>i8x16.bitmask(i8x16.add_sat_u(digits, pastNine))) & (stop - 1);
    const mark = <u32>i8x16.bitmask(i8x16.eq(digits, marks));
    if (length > 16 || others == stop - 1 || (others & (~mark | (others - 1))) != 0) return 0;
    return Short.shapeOf(length, ctz(others | stop));
  }

  /** Sixteen digits as four numbers of four digits. */
  @inline static quartets(digits: v128, shape: usize, tens: v128, hundreds: v128): v128 {
    const pairs = i16x8.shr_u(i16x8.mul(i8x16.swizzle(digits, v128.load(shape)), tens), 8);
    return i32x4.dot_i16x8_s(pairs, hundreds);
  }
}

export function prepareTables(): void {
  for (let length = 1; length <= 16; length++) {
    for (let mark = 0; mark <= length; mark++) {
      const shape = Short.shapeOf(length, mark);
      let source = length - 1;
      for (let lane = 15; lane >= 0; lane--, source--) {
        if (source == mark) source--;
        store<i8>(shape + lane, <i8>max(source, -1));
      }
      store<f64>(shape, powerOfTen(max(length - 1 - mark, 0)), SHAPE_DIVISOR);
    }
  }
}

function readLongCell(row: usize, column: u32, mark: u32, clock: bool, target: usize): void {
  const entry = load<u32>(row) + 4 * column;
  const value = readCell(load<u32>(entry) + 1, load<u32>(entry, 4), mark, clock);
  store<f64>(target, value);
  if (isNaN(value)) store<u32>(row, 1, ROW_DOUBT);
}

/** Converts pairs of rows without a branch on their digits, up to the first cell that is not short. Returns its pair. */
function readShortCells(row: usize, end: usize, column: u32, mark: u32, target: usize): usize {
  const tens = v128.load(WEIGHTS);
  const hundreds = v128.load(WEIGHTS, 16);
  const myriads = v128.load(WEIGHTS, 32);
  const zeros = v128.load(WEIGHTS, 48);
  const pastNine = v128.load(WEIGHTS, 64);
  const hundredMillion = v128.load(HUNDRED_MILLION);
  const marks = i8x16.sub(i8x16.splat(<i8>mark), zeros);
  for (; row < end; row += 2 * ROW_BYTES, target += 16) {
    const entryA = load<u32>(row) + 4 * column;
    const entryB = load<u32>(row, ROW_BYTES) + 4 * column;
    const startA = load<u32>(entryA) + 1;
    const startB = load<u32>(entryB) + 1;
    const a = i8x16.sub(v128.load(startA), zeros);
    const b = i8x16.sub(v128.load(startB), zeros);
    const shapeA = Short.shortShape(a, load<u32>(entryA, 4) - startA, marks, pastNine);
    if (shapeA == 0) break;
    const shapeB = Short.shortShape(b, load<u32>(entryB, 4) - startB, marks, pastNine);
    if (shapeB == 0) break;
    const both = i16x8.narrow_i32x4_u(
      Short.quartets(a, shapeA, tens, hundreds),
      Short.quartets(b, shapeB, tens, hundreds),
    );
    const octets = i32x4.dot_i16x8_s(both, myriads);
    const high = f64x2.convert_low_i32x4_s(i32x4.shuffle(octets, octets, 0, 2, 0, 2));
    const low = f64x2.convert_low_i32x4_s(i32x4.shuffle(octets, octets, 1, 3, 1, 3));
    const divisors = v128.load_lane<f64>(
      shapeB,
      v128.load_zero<f64>(shapeA, SHAPE_DIVISOR),
      1,
      SHAPE_DIVISOR,
    );
    // Fifteen digits are exact, and sixteen have no mark: either way there is one rounding.
    v128.store(target, f64x2.div(f64x2.add(f64x2.mul(high, hundredMillion), low), divisors));
  }
  return row;
}

/** Writes `count` f64 to `target`, and may overwrite one more. A cell that is not a number puts its row in doubt. */
export function readColumn(
  rows: usize,
  count: u32,
  column: u32,
  mark: u32,
  clock: bool,
  target: usize,
): void {
  const end = rows + ROW_BYTES * count;
  for (let row = rows; row < end; row += 2 * ROW_BYTES) {
    if (!clock) row = readShortCells(row, end, column, mark, target + ((row - rows) / ROW_BYTES) * 8);
    if (row >= end) break;
    const pair = target + ((row - rows) / ROW_BYTES) * 8;
    readLongCell(row, column, mark, clock, pair);
    readLongCell(row + ROW_BYTES, column, mark, clock, pair + 8);
  }
}
