export {
  checkWritable,
  createFolder,
  isReplaceable,
  openSink,
  OUTPUT_CLOSED,
  writeOutput,
  type Sink,
} from './sink.ts';
