// Decimal text to the nearest f64. Whatever cannot be proved correctly rounded here is NaN, for the caller to convert.
const ZERO: u32 = 48;
const SPACE: u32 = 32;
const QUOTE: u32 = 34;
const PLUS: u32 = 43;
const MINUS: u32 = 45;
const COLON: u32 = 58;
const LOWER_E: u32 = 101;
const EXACT_INTEGERS: u64 = 1 << 53;
const EXACT_POWERS = 22;
const POWERS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
]);
/** Larger values are instruments' marks for an overflow, which the caller reports. */
const LARGEST: f64 = 1e30;

export function powerOfTen(exponent: i32): f64 {
  return load<f64>(POWERS + 8 * exponent);
}

/** a b - fl(a b), exactly: Dekker (1971), Numerische Mathematik 18, 224. */
function productError(a: f64, b: f64): f64 {
  const aScaled = 134217729 * a;
  const aHigh = aScaled - (aScaled - a);
  const bScaled = 134217729 * b;
  const bHigh = bScaled - (bScaled - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** digits / 10^places in twice the precision, good to 2^-100; accepted if an error of 2^-93 would round the same way. */
function longQuotient(digits: u64, places: i32): f64 {
  const high = <f64>digits;
  const low = <f64>(<i64>(digits - <u64>high));
  const first = powerOfTen(min(places, EXACT_POWERS));
  const second = powerOfTen(max(places - EXACT_POWERS, 0));
  const divisor = first * second;
  const quotient = high / divisor;
  const remainder =
    high -
    quotient * divisor -
    productError(quotient, divisor) +
    low -
    quotient * productError(first, second);
  const correction = remainder / divisor;
  const margin = quotient * 1e-28;
  const above = quotient + (correction + margin);
  return above == quotient + (correction - margin) ? above : NaN;
}

/** One operation on two exact numbers is correctly rounded: Clinger (1990), PLDI, 92. */
function scale(digits: u64, exponent: i32): f64 {
  if (digits <= EXACT_INTEGERS && abs(exponent) <= EXACT_POWERS) {
    const exact = <f64>(<i64>digits);
    return exponent < 0 ? exact / powerOfTen(-exponent) : exact * powerOfTen(exponent);
  }
  return exponent <= 0 && exponent >= -2 * EXACT_POWERS ? longQuotient(digits, -exponent) : NaN;
}

let cursor: usize = 0;

// TypeScript tools accept `@inline` only on methods.
class Digits {
  /** Appends the digits at the cursor to `digits`. A cell's terminator is never a digit, so no end is needed. */
  @inline static appendDigits(digits: u64): u64 {
    let at = cursor;
    for (let digit = <u32>load<u8>(at) - ZERO; digit <= 9; digit = <u32>load<u8>(++at) - ZERO) {
      digits = digits * 10 + digit;
    }
    cursor = at;
    return digits;
  }

  /** The same for a long run: eight digits at a time in one word, pairing neighbours three times. */
  @inline static appendMany(digits: u64): u64 {
    let word = load<u64>(cursor) ^ 0x3030303030303030;
    while (((word | (word + 0x7676767676767676)) & 0x8080808080808080) == 0) {
      word = ((word * 2561) >> 8) & 0x00ff00ff00ff00ff;
      word = ((word * 6553601) >> 16) & 0x0000ffff0000ffff;
      digits = digits * 100000000 + ((word * 42949672960001) >> 32);
      cursor += 8;
      word = load<u64>(cursor) ^ 0x3030303030303030;
    }
    return Digits.appendDigits(digits);
  }

  /** Passes a sign, and returns whether it is a minus. */
  @inline static passSign(): bool {
    const sign = <u32>load<u8>(cursor);
    cursor += (<usize>(sign == MINUS)) | (<usize>(sign == PLUS));
    return sign == MINUS;
  }
}

function readDecimal(end: usize, mark: u32): f64 {
  const negative = Digits.passSign();
  const start = cursor;
  let digits = Digits.appendDigits(0);
  let count = <i32>(cursor - start);
  let exponent = 0;
  if (cursor < end && <u32>load<u8>(cursor) == mark) {
    const fraction = ++cursor;
    const small = digits == 0 && count == 1;
    digits = Digits.appendMany(digits);
    exponent = <i32>(fraction - cursor);
    count -= exponent;
    if (small) for (let at = fraction; count > 19 && <u32>load<u8>(at) == ZERO; at++) count--;
  }
  if (count == 0 || count > 19) return NaN;
  if (cursor < end && ((<u32>load<u8>(cursor)) | 32) == LOWER_E) {
    cursor++;
    const down = Digits.passSign();
    const first = cursor;
    const power = <i32>Digits.appendDigits(0);
    if (cursor == first || cursor > first + 4) return NaN;
    exponent += down ? -power : power;
  }
  const value = scale(digits, exponent);
  if (cursor != end || value >= LARGEST) return NaN;
  return negative ? -value : value;
}

/** `hh:mm:ss`, then any one byte and up to nine decimals, as seconds. */
function readClock(end: usize): f64 {
  let seconds: u64 = 0;
  for (let part = 0; part < 3; part++) {
    const start = cursor;
    seconds = seconds * 60 + Digits.appendDigits(0);
    if (cursor == start || cursor > start + 2) return NaN;
    if (part < 2 && <u32>load<u8>(cursor++) != COLON) return NaN;
  }
  if (cursor == end) return <f64>seconds;
  const fraction = ++cursor;
  const digits = Digits.appendDigits(seconds);
  return cursor == end && end - fraction <= 9 ? scale(digits, <i32>(fraction - end)) : NaN;
}

/** The number in a cell, which may be padded with spaces and quoted. */
export function readCell(start: usize, end: usize, mark: u32, clock: bool): f64 {
  while (start < end && <u32>load<u8>(start) == SPACE) start++;
  while (start < end && <u32>load<u8>(end - 1) == SPACE) end--;
  if (end - start > 2 && <u32>load<u8>(start) == QUOTE && <u32>load<u8>(end - 1) == QUOTE) {
    start++;
    end--;
  }
  if (start == end) return NaN;
  cursor = start;
  return clock ? readClock(end) : readDecimal(end, mark);
}
