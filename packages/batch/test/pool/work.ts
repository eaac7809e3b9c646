import { threadId } from 'node:worker_threads';
import { RatioUncertaintyError } from 'ratio-uncertainty/internal/common';
import { asTask } from '../../src/pool/index.ts';

export default asTask(({ id, milliseconds = 0, refuse = false, crash = false }) => {
  if (refuse) throw new RatioUncertaintyError('REFUSED', `Task ${id} is refused.`);
  if (crash) process.exit(1);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  return { id, threadId };
});
