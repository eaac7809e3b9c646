export { findInputs, realPathOf, type Input } from './find.ts';
export { isIgnoredName, naturalSortKey } from './listing.ts';
export { readInput, STDIN, tryReadInput } from './read.ts';
