export { readInput } from '@ratio-uncertainty/batch/files';
export { guardOutputs, writeOutput } from '@ratio-uncertainty/batch/output';
export * from './batch.ts';
export * from './flags.ts';
export * from './progress.ts';
export * from './results.ts';
export * from './worker-file.ts';
export * from './option-flags.ts';
export { tuneIfShort, tuneWhileListing } from './engine.ts';
