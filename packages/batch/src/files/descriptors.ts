import { readSync, writeSync } from 'node:fs';
import { systemCode } from './system-error.ts';

const BLOCK_BYTES = 1 << 16;
const RETRY_MILLISECONDS = 2;

/** A pipe may be in non-blocking mode, and then refuses a call while the other end is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      if (systemCode(thrown) !== 'EAGAIN') throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Writes all of `content`, waiting for a slow reader, and returns the number of bytes. */
export function writeFully(descriptor: number, content: string | Uint8Array): number {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
  return bytes.length;
}

function readBlock(descriptor: number, block: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, block));
  } catch (thrown) {
    // Windows reports the end of a pipe as an error.
    if (systemCode(thrown) === 'EOF') return 0;
    throw thrown;
  }
}

/** The rest of a file or pipe. A block is valid until the next one is asked for. */
export function* readBlocks(descriptor: number): Generator<Uint8Array> {
  const block = Buffer.allocUnsafe(BLOCK_BYTES);
  for (let size; (size = readBlock(descriptor, block)) > 0;) yield block.subarray(0, size);
}
