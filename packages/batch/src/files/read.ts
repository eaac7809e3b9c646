import { readFileSync } from 'node:fs';
import type { InputFile } from 'ratio-uncertainty/internal/common';
import { readBlocks } from './descriptors.ts';
import { readError } from './system-error.ts';

/** The path that stands for standard input. */
export const STDIN = '-';

/** Reads a file, or standard input for `-`. A failure is a typed error that names the path and the cause. */
export function readInput(path: string): InputFile {
  try {
    if (path !== STDIN) return { name: path, bytes: readFileSync(path) };
    return { name: 'stdin', bytes: Buffer.concat(Array.from(readBlocks(0), (block) => Buffer.from(block))) };
  } catch (thrown) {
    throw readError(path, thrown);
  }
}
