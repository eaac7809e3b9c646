import { addDifferencing, addLowFrequency, addSegments, addStandardError } from './methods';
import { MEAN, POINT_BYTES, SUMS_BYTES } from './products';
import { averageBlocks, sumSweepRatios } from './sweep-ratios';

// The record of two replicates, in bytes. src/study.ts names the same places.
const SIGNAL_MEAN = 0;
const BLANK_MEAN = POINT_BYTES;
const BLANK = 2 * POINT_BYTES;
const DIFFERENCING = BLANK + SUMS_BYTES;
const APPROXIMATE = BLANK + 2 * SUMS_BYTES;
const STANDARD_ERROR = BLANK + 3 * SUMS_BYTES;
const SEGMENTS = BLANK + 4 * SUMS_BYTES;
const LOW_FREQUENCY = BLANK + 5 * SUMS_BYTES;
const SWEEP_RATIOS = BLANK + 6 * SUMS_BYTES;
const RECORD_BYTES = BLANK + 7 * SUMS_BYTES;

/** Written by the caller, as 32-bit words in this order. */
@unmanaged
class Layout {
  replicates: i32;
  blankSweeps: i32;
  sweeps: i32;
  segmentSweeps: i32;
  blockSweeps: i32;
  cosines: i32;
  /** Bytes from one sweep's row to the next. */
  stride: usize;
  basis: usize;
  points: usize;
  work: usize;
  records: usize;
}

/** Copies two replicates out of their rows, so that all later passes stay in the first-level cache. */
function gather(x: usize, y: usize, stride: usize, count: i32, points: usize): void {
  for (
    const end = points + count * POINT_BYTES;
    points < end;
    points += POINT_BYTES, x += stride, y += stride
  ) {
    v128.store(points, v128.load(x));
    v128.store(points, v128.load(y), 16);
  }
}

function keepMean(at: usize): void {
  v128.store(at, v128.load(MEAN));
  v128.store(at, v128.load(MEAN, 16), 16);
}

function reducePair(layout: Layout, record: usize): void {
  const count = layout.sweeps;
  const work = layout.work;
  if (layout.blankSweeps > 0) {
    addStandardError(record + BLANK, layout.points, layout.blankSweeps);
    keepMean(record + BLANK_MEAN);
  }
  const signal = layout.points + layout.blankSweeps * POINT_BYTES;
  addStandardError(record + STANDARD_ERROR, signal, count);
  keepMean(record + SIGNAL_MEAN);
  addDifferencing(record + DIFFERENCING, record + APPROXIMATE, signal, count, work);
  addSegments(record + SEGMENTS, signal, count, layout.segmentSweeps);
  if (layout.cosines > 0)
    addLowFrequency(record + LOW_FREQUENCY, signal, count, layout.basis, layout.cosines, work);
  const blocks = count / layout.blockSweeps;
  if (layout.blockSweeps > 1) averageBlocks(signal, blocks, layout.blockSweeps, work);
  sumSweepRatios(record + SWEEP_RATIOS, layout.blockSweeps > 1 ? work : signal, blocks, record + BLANK_MEAN);
}

/** Writes the records of a batch, for the numerator whose rows start at `x` and the denominator at `y`. */
export function reduceBatch(layoutAt: usize, x: usize, y: usize): void {
  const layout = changetype<Layout>(layoutAt);
  const pairs = layout.replicates >> 1;
  memory.fill(layout.records, 0, pairs * RECORD_BYTES);
  for (let pair = 0; pair < pairs; pair++, x += 16, y += 16) {
    gather(x, y, layout.stride, layout.blankSweeps + layout.sweeps, layout.points);
    reducePair(layout, layout.records + pair * RECORD_BYTES);
  }
}
