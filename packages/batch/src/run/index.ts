export { filesOf, likelyBytes, type Stamp, stampOf } from './chunks.ts';
export { runBatch, type Batch, type BatchTask, type BatchWriter, type Write } from './run-batch.ts';
