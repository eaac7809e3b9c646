import { mebibytes, tooLarge } from './limits.ts';
import type { Signal } from './signal.ts';

const MOST_SPARE_BYTES = 1 << 26;
const ALLOWED_WASTE_BYTES = 1 << 20;

/** What was handed out and not yet released. Arrays that a caller made are never taken over. */
const owned = new WeakSet<ArrayBufferLike>();
let spare: ArrayBufferLike | undefined;

/** Room for at least `count` values, with any content. */
export function allocateValues(count: number): Float64Array {
  const bytes = 8 * count;
  const fits = spare && spare.byteLength >= bytes && spare.byteLength <= 2 * bytes + ALLOWED_WASTE_BYTES;
  const buffer = (fits && spare) || freshBuffer(bytes);
  spare = undefined;
  owned.add(buffer);
  return new Float64Array(buffer, 0, count);
}

function freshBuffer(bytes: number): ArrayBuffer {
  try {
    return new ArrayBuffer(bytes);
  } catch {
    throw tooLarge(`There is no room in memory for the file's values, which need ${mebibytes(bytes)}.`);
  }
}

/**
 * Lets the next file be read into the memory of these signals, which must never be used again. It is optional: fresh
 * memory costs more than the parsing does, so a batch gains by it.
 */
export function releaseSignals(signals: readonly Signal[]): void {
  const buffer = signals.at(0)?.channels.at(0)?.values.buffer;
  if (buffer && owned.delete(buffer) && buffer.byteLength <= MOST_SPARE_BYTES) spare = buffer;
}
