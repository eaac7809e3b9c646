export { readInput, STDIN } from './read.ts';
