import type { Batch } from './study-draws.ts';

export { Batch, batchSize, SMALLEST_BATCH, type ChannelModel, type SpotModel } from './study-draws.ts';

/** How a replicate is reduced. Its sweeps are those of the blank, then those of the signal. */
export interface Reduction {
  blankSweeps: number;
  segmentSweeps: number;
  blockSweeps: number;
  /** The low-frequency basis, whose vectors are in turn even and odd about the middle sweep; or none. */
  basis: readonly Float64Array[];
}

/**
 * Where each figure stands in a replicate's record, counted from `recordOf`. Those of one entry are `STEP` apart.
 * Means are x then y. Covariances, which are those of the means, are xx, xy, yy. Of the sweep ratios come the mean (NaN
 * when undefined), the sum of squares about it, and the sum of products with their number counted from the middle.
 */
export const RECORD = {
  signalMean: 0,
  blankMean: 4,
  blank: 8,
  differencing: 14,
  differencingApproximate: 20,
  standardError: 26,
  segments: 32,
  lowFrequency: 38,
  sweepRatios: 44,
} as const;
export const STEP = 2;

/** Two replicates share a record, in alternate places. */
const RECORD_LENGTH = 50;
const POINT_BYTES = 32;
const GROUP = 4;

export const recordOf = (replicate: number): number => (replicate >> 1) * RECORD_LENGTH + (replicate & 1);

/** Returns a function that reduces the batch for two of its channels. The records are valid until its next call. */
export function batchReducer(
  batch: Batch,
  { blankSweeps, segmentSweeps, blockSweeps, basis }: Reduction,
): (numerator: number, denominator: number) => Float64Array {
  const { arena, size, stride } = batch;
  const sweeps = batch.sweeps - blankSweeps;
  const recordsLength = (size / 2) * RECORD_LENGTH;
  const records = arena.take(8 * recordsLength);
  const layout = arena.put(
    Int32Array.of(
      ...[size, blankSweeps, sweeps, Math.min(segmentSweeps, sweeps), Math.min(blockSweeps, sweeps)],
      ...[basis.length, stride, arena.put(foldedBasis(basis, sweeps))],
      ...[arena.take(batch.sweeps * POINT_BYTES), arena.take((sweeps + 1) * POINT_BYTES), records],
    ),
  );
  return (numerator, denominator) => {
    arena.exports.reduceBatch(layout, batch.rowsOf(numerator), batch.rowsOf(denominator));
    return new Float64Array(arena.commit(), records, recordsLength);
  };
}

/** The first halves of the vectors, in the order of `addLowFrequency`. Folding counts a middle sweep twice. */
function foldedBasis(basis: readonly Float64Array[], sweeps: number): Float64Array {
  const half = Math.ceil(sweeps / 2);
  const groups = Math.ceil(basis.length / (2 * GROUP));
  const folded = new Float64Array(2 * groups * half * GROUP);
  basis.forEach((vector, k) => {
    const place = (k % 2) * groups * GROUP + (k >> 1);
    const start = Math.floor(place / GROUP) * half * GROUP + (place % GROUP);
    for (let i = 0; i < half; i++)
      folded[start + i * GROUP] = 2 * i + 1 === sweeps ? vector[i] / 2 : vector[i];
  });
  return folded;
}
