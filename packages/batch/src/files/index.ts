export { findInputs, realPathOf, type Input } from './find.ts';
export { readInput, STDIN } from './read.ts';
