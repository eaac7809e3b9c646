/** From this many files on, the optimising compiler has work to do. */
const FILES_THAT_GET_OPTIMISED = 1000;

/**
 * The work on a file passes through hundreds of short functions. By default V8 inlines them into each other over and
 * over, on every thread, which costs a batch of 10,000 spots a fifth of its processor time and gains it nothing.
 */
export function limitInlining(fileCount: number): void {
  if (fileCount < FILES_THAT_GET_OPTIMISED) return;
  const v8 = process.getBuiltinModule('node:v8');
  v8.setFlagsFromString('--max-inlined-bytecode-size=60');
  v8.setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
