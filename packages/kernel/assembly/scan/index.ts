// Reads delimited numbers from bytes, in three passes: find the cells, find the rows, convert one column at a time.
export { indexCells, indexRows } from './cells';
export { prepareTables, readColumn } from './column';

export function heapBase(): usize {
  return __heap_base;
}
