// A replicate study: draws a batch of spots, and reduces each to its means and covariances.
export { seedStream } from '../random/generator';
export { drawNormal } from '../random/normal';
export { drawPoisson } from '../random/poisson';
export { tableBytes, buildTable, drawFromTable } from '../random/poisson-table';
export { mixRows, flickerRow, loseCounts } from './rows';
export { reduceBatch } from './reduce';

export function heapBase(): usize {
  return __heap_base;
}
