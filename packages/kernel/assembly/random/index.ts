// Seeded random streams and exact samplers. Every sampler writes f64.
import { STATE } from './generator';

export { seedStream, drawUniform } from './generator';
export { drawNormal } from './normal';
export { drawPoisson } from './poisson';
export { tableBytes, buildTable, drawFromTable } from './poisson-table';

/** Where the generator's state stands, so that a stream can be put aside and taken up again. */
export function stateAddress(): usize {
  return STATE;
}

export function heapBase(): usize {
  return __heap_base;
}
