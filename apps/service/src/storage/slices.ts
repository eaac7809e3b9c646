import { MEBIBYTE } from '../limits.ts';

/**
 * Cuts content into values that the database handles quickly and in little memory. There is at least one. They are
 * copies, because a view would take all of its buffer along to another thread.
 */
export function slicesOf(bytes: Uint8Array): Uint8Array[] {
  const length = Math.max(1, Math.ceil(bytes.length / MEBIBYTE));
  return Array.from({ length }, (_, i) => new Uint8Array(bytes.subarray(i * MEBIBYTE, (i + 1) * MEBIBYTE)));
}
