export { mapInOrder } from './map-in-order.ts';
export { asTask, createPool, type Pool } from './pool.ts';
