export { checkWritable, createFolder, openSink, OUTPUT_CLOSED, writeOutput, type Sink } from './sink.ts';
