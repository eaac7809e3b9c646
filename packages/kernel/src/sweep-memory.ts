// The module for sweeps, and how series are laid out in its memory.
import wasm from '../generated/sweeps.ts';
import { lazyInstance, type ModuleExports } from './instance.ts';

/** Each takes addresses, counts and numbers, as its source in assembly/sweeps says. */
type SweepFunction =
  | 'sumSeries' | 'shiftSweeps' | 'shiftDifferences' | 'centredProducts' | 'describeShape' | 'smallestStep' | 'addSeries'
  | 'abbeStatistic' | 'centredSquares' | 'projectBlocks' | 'segmentDeviations' | 'subtractScaled'
  | 'clippedStep' | 'mediansOfThree' | 'outliers' | 'wholeNumbers' | 'zigzagShare'; // prettier-ignore

type SweepExports = ModuleExports & Record<SweepFunction, (...values: number[]) => number>;

/** Series of equal length, one for each channel. */
export type Series = readonly Float64Array[];

const instance = lazyInstance<SweepExports>(wasm);

/** The kernel's memory, at an eighth of each address. Laying out a larger area replaces it. */
export let heap = new Float64Array(0);
export let kernel: SweepExports;
/** The address of the first series. Some functions write a value before it. */
export let data = 0;
/** So many bytes, up to a cache line before `data`, keep their content from call to call. */
export const KEPT_BYTES = 1 << 16;

/** The bytes from one series of this length to the next. An odd number of cache lines keeps them out of each other's cache sets. */
export const strideFor = (length: number): number => 64 * (((length + 9) >> 3) | 1);

/** Makes room for so many bytes from `data` on. */
export function reserve(bytes: number): void {
  if (data + bytes < 8 * heap.length) return;
  const own = instance();
  kernel = own.exports;
  data = own.base + KEPT_BYTES + 64;
  heap = new Float64Array(own.reserve(KEPT_BYTES + bytes + 128));
}

/** Copies one series to `data`, with room for as many more as `spare` and a few results. Returns its stride. */
export function hold(values: Float64Array, spare = 0): number {
  const stride = strideFor(values.length);
  reserve((1 + spare) * stride + 64);
  heap.set(values, data / 8);
  return stride;
}

export function read(address: number, count: number): number[] {
  const values = new Array<number>(count);
  for (let i = 0, at = address / 8; i < count; i++) values[i] = heap[at + i];
  return values;
}

/** Fills `values` from an address. */
export function copyOut(address: number, values: Float64Array): Float64Array {
  values.set(heap.subarray(address / 8, address / 8 + values.length));
  return values;
}
