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

  /** The shape of a cell of 1 to 16 bytes, which start `bytes`. */
  @inline static find(bytes: v128, length: u32, marks: v128): usize {
    return Short.shapeOf(length, ctz((<u32>i8x16.bitmask(i8x16.eq(bytes, marks))) | (1 << length)));
  }

  /** Sixteen digits as four numbers of four digits. */
  @inline static quartets(digits: v128, tens: v128, hundreds: v128): v128 {
    return i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(digits, tens), 8), hundreds);
  }
}

export function prepareTables(): void {
  for (let length = 1; length <= 16; length++) {
    for (let mark = 0; mark <= length; mark++) {
      const shape = Short.shapeOf(length, mark);
      let source = length - 1;
      for (let lane = 15; lane >= 0; lane--, source--) {
        // A mark alone is kept, so that it fails the test for digits.
        if (source == mark && length > 1) source--;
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
  const marks = i8x16.splat(<i8>mark);
  for (; row < end; row += 2 * ROW_BYTES, target += 16) {
    const entryA = load<u32>(row) + 4 * column;
    const entryB = load<u32>(row, ROW_BYTES) + 4 * column;
    const startA = load<u32>(entryA) + 1;
    const startB = load<u32>(entryB) + 1;
    const lengthA = load<u32>(entryA, 4) - startA;
    const lengthB = load<u32>(entryB, 4) - startB;
    if (((lengthA - 1) | (lengthB - 1)) > 15) break;
    const bytesA = v128.load(startA);
    const bytesB = v128.load(startB);
    const shapeA = Short.find(bytesA, lengthA, marks);
    const shapeB = Short.find(bytesB, lengthB, marks);
    const a = i8x16.swizzle(i8x16.sub(bytesA, zeros), v128.load(shapeA));
    const b = i8x16.swizzle(i8x16.sub(bytesB, zeros), v128.load(shapeB));
    if (i8x16.bitmask(i8x16.add_sat_u(i8x16.max_u(a, b), pastNine)) != 0) break;
    const both = i16x8.narrow_i32x4_u(Short.quartets(a, tens, hundreds), Short.quartets(b, tens, hundreds));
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
