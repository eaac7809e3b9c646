import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { type Failure, type InputFile, toFailure } from 'ratio-uncertainty/internal/common';
import { readBlocks } from './descriptors.ts';
import { hasWildcard } from './glob.ts';
import type { Input } from './input.ts';
import { statusOf } from './listing.ts';
import { readError } from './system-error.ts';

/** The path that stands for standard input. */
export const STDIN = '-';

/** An existing name wins. Otherwise `\` separates folders, and the quote that cmd makes of `"C:\data\"` is dropped. */
export function respell(path: string): string {
  if (!/["\\]/.test(path) || statusOf(path)) return path;
  const respelled = path.replace(/"$/, '').replaceAll('\\', sep);
  return statusOf(respelled) || hasWildcard(respelled) ? respelled : path;
}

/** Reads a file, or standard input for `-`. A failure is a typed error that names the path and the cause. */
export function readInput(path: string): InputFile {
  try {
    if (path !== STDIN) return { name: path, bytes: readFileSync(respell(path)) };
    return { name: 'stdin', bytes: Buffer.concat(Array.from(readBlocks(0), (block) => Buffer.from(block))) };
  } catch (thrown) {
    throw readError(path, thrown);
  }
}

/** Reads one of the inputs that were found. Nothing is thrown. */
export function tryReadInput(input: Input): InputFile | Failure {
  try {
    return typeof input === 'string' ? readInput(input) : input;
  } catch (thrown) {
    return toFailure(input as string, thrown);
  }
}
