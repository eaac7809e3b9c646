// The sums behind the methods of uncertainty, of one series at a time.
import {
  copyOut,
  data,
  heap,
  hold,
  KEPT_BYTES,
  kernel,
  read,
  reserve,
  type Series,
  strideFor,
} from './sweep-memory.ts';

/** Vectors with a value for each `block` sweeps, laid out for projecting. */
export interface Basis {
  count: number;
  block: number;
  width: number;
  values: Float64Array;
}

export function basisOf(vectors: Series, block: number): Basis {
  const width = 12 * Math.ceil(vectors.length / 12);
  const values = new Float64Array(width * vectors[0].length);
  vectors.forEach((vector, k) => {
    for (let i = 0; i < vector.length; i++) values[i * width + k] = vector[i];
  });
  return { count: vectors.length, block, width, values };
}

/** Beyond the series and a second one for work, the basis and what comes of it. */
const roomFor = (stride: number, basis?: Basis) =>
  2 * stride + 64 + 8 * (basis ? basis.values.length + basis.width : 0);

/** A spot's ratios, and most spots of a run, share their basis. */
let kept: Float64Array | undefined;

/** Projects the series at `data`. Returns the sum of the squares, and leaves the projections after the second series. */
function project(stride: number, { block, width, values }: Basis): number {
  const out = data + 2 * stride;
  const isKept = 8 * values.length <= KEPT_BYTES;
  const vectors = isKept ? data - 64 - KEPT_BYTES : out + 8 * width;
  if (values !== kept) heap.set(values, vectors / 8);
  if (isKept) kept = values;
  return kernel.projectBlocks(data, values.length / width, block, vectors, width, data + stride, out);
}

/** The products with each vector of a series' block sums over √block, once its first value is taken off. */
export function projections(values: Float64Array, basis: Basis): number[] {
  reserve(roomFor(strideFor(values.length), basis));
  const stride = hold(values);
  project(stride, basis);
  return read(data + 2 * stride, basis.count);
}

/** Each value's distance from the mean of its segment of n, times √(n/(n - 1)). A remainder joins the last segment. */
export function segmentDeviations(values: Float64Array, length: number, out: Float64Array): Float64Array {
  const work = hold(values, 1) + data;
  kernel.segmentDeviations(data, values.length, Math.min(length, values.length), work);
  return copyOut(work, out);
}

/** Σ (v[i+1] - v[i])² / 2 Σ (v[i] - mean)², of the values or of the differences of their pairs; NaN without scatter. */
export function abbeQuotient(values: Float64Array, ofPairs: boolean): number {
  hold(values);
  return kernel.abbeStatistic(data, values.length >> Number(ofPairs), Number(ofPairs));
}

/** What to compute of a residual. */
export interface Wanted {
  sweeps?: boolean;
  pairs?: boolean;
  /** Abbe's quotient of those two. */
  trends?: boolean;
  segmentSweeps?: number;
  basis?: Basis;
}

/** NaN where it was not wanted. */
export interface ResidualSums {
  /** Σ (e - mean)², and the same and the mean of the differences first - second, third - fourth, and so on. */
  squares: number;
  pairSquares: number;
  pairMean: number;
  abbe: number;
  pairAbbe: number;
  /** Of `segmentDeviations`, about their mean; and of `projections`. */
  segmentSquares: number;
  projectedSquares: number;
}

/** Forms e = (the sum of some series) - ratio · (another) in the kernel, and sums it up there. */
export function residualSums(
  series: Series,
  numerators: readonly number[],
  denominator: number,
  ratio: number,
  { sweeps, pairs, trends, segmentSweeps, basis }: Wanted,
): ResidualSums {
  const count = series[denominator].length;
  const stride = strideFor(count);
  reserve(roomFor(stride, basis));
  const work = data + stride;
  const out = work + stride;
  heap.set(series[numerators[0]], data / 8);
  for (let n = 0; n < numerators.length; n++) {
    heap.set(series[n === 0 ? denominator : numerators[n]], work / 8);
    kernel.subtractScaled(data, work, count, n === 0 ? ratio : -1);
  }
  let segmentSquares = NaN;
  if (segmentSweeps) {
    kernel.segmentDeviations(data, count, Math.min(segmentSweeps, count), work);
    kernel.centredSquares(work, count, 0, work, out);
    segmentSquares = heap[out / 8];
  }
  if (sweeps) kernel.centredSquares(data, count, 0, work, out);
  if (pairs) kernel.centredSquares(data, count >> 1, 1, work, out + 24);
  return {
    squares: sweeps ? heap[out / 8] : NaN,
    pairSquares: pairs ? heap[out / 8 + 3] : NaN,
    pairMean: pairs ? heap[out / 8 + 4] : NaN,
    abbe: sweeps && trends ? kernel.abbeStatistic(data, count, 0) : NaN,
    pairAbbe: pairs && trends ? kernel.abbeStatistic(data, count >> 1, 1) : NaN,
    segmentSquares,
    // Last, since it overwrites the others' results.
    projectedSquares: basis ? project(stride, basis) : NaN,
  };
}
