export { runBatch, type Batch, type BatchTask, type BatchWriter, type Write } from './run-batch.ts';
