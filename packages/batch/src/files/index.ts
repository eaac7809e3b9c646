export { findInputs, realPathOf } from './find.ts';
export { isIgnoredName, naturalSortKey } from './listing.ts';
export { readInput, STDIN, tryReadInput } from './read.ts';
export type * from './input.ts';
