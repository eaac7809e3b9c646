import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { sep } from 'node:path';
import { type Failure, type InputFile, invalidOption, toFailure } from 'ratio-uncertainty/internal/common';
import { readBlocks } from './descriptors.ts';
import { hasWildcard } from './glob.ts';
import { identityOf } from './identity.ts';
import type { Input } from './input.ts';
import { statusOf, withBytesRestored } from './listing.ts';
import { onDisk, shownPath } from './names.ts';
import { readError } from './system-error.ts';

/** The path that stands for standard input. */
export const STDIN = '-';

/** The paths that `readInput` has read, by their identity. No output may replace one. */
export const filesRead = new Map<string, string>();
let isStdinTaken = false;

/** An existing name wins. Otherwise `\` separates folders, and the quote that cmd makes of `"C:\data\"` is dropped. */
export function respell(path: string): string {
  if (!/["\\\ufffd]/.test(path) || statusOf(path)) return path;
  const respelled = withBytesRestored(path.replace(/"$/, '').replaceAll('\\', sep));
  return statusOf(respelled) || hasWildcard(respelled) ? respelled : path;
}

/** Refuses the second use of standard input. */
export function takeStdin(): void {
  if (isStdinTaken) throw invalidOption('Standard input (-) can be read only once.');
  isStdinTaken = true;
}

function read(path: string): InputFile {
  try {
    if (path !== STDIN) return { name: shownPath(path), bytes: readFileSync(onDisk(path)) };
    return { name: 'stdin', bytes: Buffer.concat(Array.from(readBlocks(0), (block) => Buffer.from(block))) };
  } catch (thrown) {
    throw readError(path, thrown);
  }
}

/** Reads a regular file into `room` from `at` on, if it still has the `expected` size. One byte more may be spoilt. */
export function readInto(room: Buffer, at: number, path: string, expected: number): InputFile {
  let size;
  try {
    const descriptor = openSync(onDisk(path), 'r');
    try {
      size = readSync(descriptor, room, at, expected + 1, null);
    } finally {
      closeSync(descriptor);
    }
  } catch (thrown) {
    throw readError(path, thrown);
  }
  return size === expected ? { name: shownPath(path), bytes: room.subarray(at, at + size) } : read(path);
}

/** Reads a file that the user names, or standard input for `-`. A failure is a typed error with the path and the cause. */
export function readInput(given: string): InputFile {
  if (given === STDIN) takeStdin();
  const path = respell(given);
  const file = read(path);
  const identity = identityOf(path === STDIN ? 0 : path);
  if (identity !== undefined) filesRead.set(identity, file.name);
  return file;
}

/** Reads one of the inputs that were found. Nothing is thrown. */
export function tryReadInput(input: Input, readFile = read): InputFile | Failure {
  try {
    return typeof input === 'string' ? readFile(input) : input;
  } catch (thrown) {
    return toFailure(shownPath(input as string), thrown);
  }
}
