// Sums and covariances of sweeps. A series is a run of f64; `stride` is the distance in bytes between series.
export { sumSeries, shiftSweeps, shiftDifferences } from './series';
export { centredProducts } from './products';
export { addSeries, describeShape, smallestStep } from './shape';
export { abbeStatistic, centredSquares, projectBlocks, segmentDeviations, subtractScaled } from './residuals';
export { clippedStep, mediansOfThree, outliers, wholeNumbers, zigzagShare } from './steps';

export function heapBase(): usize {
  return __heap_base;
}
