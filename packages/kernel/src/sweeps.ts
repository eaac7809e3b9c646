import { copyOut, data, heap, hold, kernel, read, reserve, type Series, strideFor } from './sweep-memory.ts';

export type { Series };

export interface Moments {
  /** The number of values that each mean is of. */
  count: number;
  means: number[];
  /** Σ (a - mean a)(b - mean b) for every two series: a square matrix, row after row. */
  products: number[];
}

/** Values held in the kernel at a time. Longer input goes through in parts, so memory does not grow with it. */
const MOST_VALUES = 1 << 21;
/** The product tiles read this many series past the last. */
const TILE_OVERHANG = 1;

/** Copies sweeps into the kernel, and returns their stride. There is room for `results` values after `afterSeries`. */
function load(series: Series, start: number, end: number, results: number): number {
  const stride = strideFor(end - start);
  reserve((series.length + TILE_OVERHANG) * stride + 8 * results);
  for (let s = 0; s < series.length; s++) {
    const values = series[s];
    heap.set(end - start === values.length ? values : values.subarray(start, end), (data + s * stride) / 8);
  }
  return stride;
}

const afterSeries = (series: Series, stride: number) => data + (series.length + TILE_OVERHANG) * stride;

/** An even number of sweeps, so that no pair is split between two parts. */
const partLength = (series: Series): number => Math.max(2, Math.floor(MOST_VALUES / series.length) & ~1);

/** Copies sweeps into the kernel. The function returned sums each series there, until another call replaces them. */
export function heldSweeps(series: Series, start = 0, end = series[0].length): () => number[] {
  const stride = load(series, start, end, series.length);
  const sums = afterSeries(series, stride);
  return () => {
    kernel.sumSeries(data, stride, series.length, end - start, sums);
    return read(sums, series.length);
  };
}

/** The sum of each series over the sweeps from `start` up to, but without, `end`. */
export function sweepSums(series: Series, start = 0, end = series[0].length): number[] {
  const to = Math.min(end, start + partLength(series));
  const sums = heldSweeps(series, start, to)();
  return to < end ? sweepSums(series, to, end).map((rest, s) => sums[s] + rest) : sums;
}

/** Means and centred products of the sweeps. Over count - 1, the products are the sample covariance. */
export function ordinaryMoments(series: Series, start = 0, end = series[0].length): Moments {
  return moments(series, start, end, false);
}

/** The same of the differences first - second, third - fourth, and so on. An odd last sweep is left out. */
export function differencingMoments(series: Series, start = 0, end = series[0].length): Moments {
  return moments(series, start, end - ((end - start) & 1), true);
}

function moments(series: Series, start: number, end: number, differenced: boolean): Moments {
  const to = Math.min(end, start + partLength(series));
  const width = series.length;
  const stride = load(series, start, to, width * (width + 2));
  const means = afterSeries(series, stride);
  const offsets = means + 8 * width;
  const products = offsets + 8 * width;
  const count = differenced ? (to - start) / 2 : to - start;
  (differenced ? kernel.shiftDifferences : kernel.shiftSweeps)(data, stride, width, count, means, offsets);
  kernel.centredProducts(data, stride, width, count, offsets, products);
  const part = { count, means: read(means, width), products: read(products, width * width) };
  return to < end ? merge(part, moments(series, to, end, differenced)) : part;
}

/** The moments of two parts together (Chan, Golub and LeVeque 1979). */
function merge(a: Moments, b: Moments): Moments {
  const count = a.count + b.count;
  const width = a.means.length;
  const steps = b.means.map((mean, s) => mean - a.means[s]);
  const weight = (a.count * b.count) / count;
  return {
    count,
    means: a.means.map((mean, s) => mean + (steps[s] * b.count) / count),
    products: a.products.map(
      (product, at) => product + b.products[at] + weight * steps[Math.floor(at / width)] * steps[at % width],
    ),
  };
}

/** Size of the module's memory, for tests and benchmarks. */
export const sweepMemoryBytes = (): number => heap.byteLength;

export interface Shape {
  /** Σ (v - mean)², and Σ (v[i+1] - v[i])². NaN where a value is. */
  squares: number;
  steps: number;
  /** The lowest and the highest mean of `BLOCK_SWEEPS` values, block after block. */
  low: number;
  high: number;
}

export const BLOCK_SWEEPS = 4;

export function shapeOf(values: Float64Array): Shape {
  const out = hold(values) + data;
  kernel.describeShape(data, values.length, out);
  const at = out / 8;
  const squares = heap[at + 1] - heap[at] ** 2 / values.length;
  return { squares, steps: heap[at + 2], low: heap[at + 3], high: heap[at + 4] };
}

/** Writes the sum of the series, sweep by sweep, to `total`. */
export function addSeries(series: Series, total: Float64Array): Float64Array {
  for (let start = 0; start < total.length; start += partLength(series)) {
    const end = Math.min(total.length, start + partLength(series));
    const stride = load(series, start, end, 0);
    kernel.addSeries(data, stride, series.length, end - start);
    copyOut(data, end - start < total.length ? total.subarray(start, end) : total);
  }
  return total;
}
