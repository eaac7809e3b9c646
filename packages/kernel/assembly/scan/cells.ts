const LINE_FEED: u8 = 10;
const CARRIAGE_RETURN: u8 = 13;

/** A row is three u32: the address of its first entry in the cell index, its line, and whether it is in doubt. */
export const ROW_BYTES: usize = 12;
export const ROW_LINE: usize = 4;
export const ROW_DOUBT: usize = 8;

// TypeScript tools accept `@inline` only on methods.
class Bits {
  @inline static matches(at: usize, first: v128, second: v128): u64 {
    const bytes = v128.load(at);
    return <u64>(<u32>i8x16.bitmask(v128.or(i8x16.eq(bytes, first), i8x16.eq(bytes, second))));
  }

  /** One bit for each of 64 bytes that equals `first` or `second`. */
  @inline static blockMatches(at: usize, first: v128, second: v128): u64 {
    return (
      Bits.matches(at, first, second) |
      (Bits.matches(at + 16, first, second) << 16) |
      (Bits.matches(at + 32, first, second) << 32) |
      (Bits.matches(at + 48, first, second) << 48)
    );
  }

  /** Stores the addresses of the four lowest bits, whether or not there are as many, and returns the other bits. */
  @inline static storeFour(entry: usize, block: u32, bits: u64): u64 {
    store<u32>(entry, block + <u32>ctz(bits));
    bits &= bits - 1;
    store<u32>(entry, block + <u32>ctz(bits), 4);
    bits &= bits - 1;
    store<u32>(entry, block + <u32>ctz(bits), 8);
    bits &= bits - 1;
    store<u32>(entry, block + <u32>ctz(bits), 12);
    return bits & (bits - 1);
  }
}

/**
 * Writes to `cells` the address before the text and then that of every separator and line end, so that a cell lies
 * between two neighbouring entries. `width` empty cells follow, for a short last row to point at. Writes to
 * `lineEnds` the address of each entry that ends a line, and returns their number. Needs 64 spare bytes after the text.
 */
export function indexCells(
  text: usize,
  length: usize,
  separator: u8,
  width: u32,
  cells: usize,
  lineEnds: usize,
): u32 {
  const end = text + length;
  memory.fill(end, 0, 64);
  const separators = i8x16.splat(separator);
  const feeds = i8x16.splat(LINE_FEED);
  const returns = i8x16.splat(CARRIAGE_RETURN);
  store<u32>(cells, <u32>text - 1);
  let entry = cells + 4;
  let lineEnd = lineEnds;
  for (let block = text; block < end; block += 64) {
    let breaks = Bits.blockMatches(block, feeds, returns);
    let bits = breaks | Bits.blockMatches(block, separators, separators);
    for (; breaks != 0; breaks &= breaks - 1, lineEnd += 4) {
      store<u32>(lineEnd, <u32>entry + 4 * <u32>popcnt(bits & ((breaks & (0 - breaks)) - 1)));
    }
    const next = entry + 4 * <usize>popcnt(bits);
    do {
      bits = Bits.storeFour(
        entry + 32,
        <u32>block,
        Bits.storeFour(entry + 16, <u32>block, Bits.storeFour(entry, <u32>block, bits)),
      );
      entry += 48;
    } while (bits != 0);
    entry = next;
  }
  for (let i: u32 = 0; i < width; i++) store<u32>(entry + 4 * i, <u32>end + i);
  return <u32>(lineEnd - lineEnds) / 4;
}

/**
 * Describes up to `most` lines that are not empty in `rows`, and returns their number. A row that has not `width`
 * cells is in doubt. `progress` gets two u32: the address of the first byte not used, and the number of lines used.
 */
export function indexRows(
  cells: usize,
  lineEnds: usize,
  count: u32,
  width: u32,
  rows: usize,
  most: u32,
  progress: usize,
): u32 {
  let before = cells;
  let line: u32 = 0;
  let found: u32 = 0;
  for (let i: u32 = 0; i < count; i++) {
    const last = <usize>load<u32>(lineEnds + 4 * i);
    const start = load<u32>(before) + 1;
    if (load<u32>(last) > start) {
      if (found == most) break;
      const row = rows + ROW_BYTES * found++;
      store<u32>(row, <u32>before);
      store<u32>(row, line++, ROW_LINE);
      store<u32>(row, <u32>(last - before != 4 * width), ROW_DOUBT);
    } else if (i == 0 || load<u8>(start) != LINE_FEED || load<u8>(start - 1) != CARRIAGE_RETURN) line++;
    before = last;
  }
  // Columns are converted two rows at a time, so an odd row needs a partner.
  store<u32>(rows + ROW_BYTES * found, <u32>cells);
  store<u32>(progress, load<u32>(before) + 1);
  store<u32>(progress, line, 4);
  return found;
}
