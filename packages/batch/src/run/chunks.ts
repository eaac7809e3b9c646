import type { Failure, InputFile } from 'ratio-uncertainty/internal/common';
import { readInto, STDIN, tryReadInput } from '../files/read.ts';
import type { Input } from '../files/input.ts';
import { statusOf } from '../files/listing.ts';

/** A chunk is then about 10 ms of work: little to lose, yet much more than it costs to hand over. */
const CHUNK_BYTES = 1 << 20;
const CHUNK_FILES = 64;
/** Less than this is done before a new thread is up to speed. */
const BYTES_WORTH_A_THREAD = 16 << 20;
const FILES_SAMPLED = 16;

/** What tells, without reading it, that a file is no longer the one that was read. */
export type Stamp = [name: string, bytes: number, modifiedMilliseconds: number];

export interface Chunk {
  inputs: Input[];
  start: number;
  stamps: Stamp[];
}

export function stampOf(input: Input): Stamp {
  if (typeof input !== 'string') return [input.file, 0, 0];
  const status = statusOf(input);
  return [input, status?.size ?? 0, status?.mtimeMs ?? 0];
}

/** The inputs from `start` on, in chunks of about equal work. */
export function* chunksOf(inputs: readonly Input[], start: number): Generator<Chunk> {
  for (let next = start; next < inputs.length;) {
    const stamps: Stamp[] = [];
    const first = next;
    for (let bytes = 0; next < inputs.length && bytes < CHUNK_BYTES && stamps.length < CHUNK_FILES; next++) {
      const stamp = stampOf(inputs[next]);
      stamps.push(stamp);
      bytes += stamp[1];
    }
    yield { inputs: inputs.slice(first, next), start: first, stamps };
  }
}

let room = Buffer.alloc(0);

/**
 * Reads a chunk's files. The small ones share one buffer, so their bytes last only until the next chunk is read. They are
 * all read first: a call to the system between two files would cost the work on them its place in the processor's caches.
 */
export function* filesOf({ inputs, stamps }: Omit<Chunk, 'start'>): Generator<InputFile | Failure> {
  const sizes = stamps.map(([name, bytes]) => (bytes < CHUNK_BYTES && name !== STDIN ? bytes : 0));
  const needed = sizes.reduce((sum, size) => sum + size, 1);
  // A second chunk that is read meanwhile, on this thread, gets a buffer of its own.
  const own = room.length < needed ? Buffer.allocUnsafeSlow(needed + (needed >> 3)) : room;
  room = Buffer.alloc(0);
  let end = 0;
  const small = inputs.map((input, i) =>
    sizes[i] > 0
      ? tryReadInput(input, (path) => readInto(own, (end += sizes[i]) - sizes[i], path, sizes[i]))
      : undefined,
  );
  for (const [i, input] of inputs.entries()) yield small[i] ?? tryReadInput(input);
  room = own;
}

/** Judged by an even sample of the files. */
export function likelyBytes(inputs: readonly Input[]): number {
  const count = Math.min(FILES_SAMPLED, inputs.length);
  let bytes = 0;
  for (let i = 0; i < count; i++) bytes += stampOf(inputs[Math.floor((i * inputs.length) / count)])[1];
  return count && (bytes * inputs.length) / count;
}

/** As many of the cores as pay for their start. */
export function threadsWorthUsing(inputs: readonly Input[]): number {
  const worthwhile = inputs.length < 2 ? 1 : Math.ceil(likelyBytes(inputs) / BYTES_WORTH_A_THREAD);
  if (worthwhile < 2) return 1;
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  return Math.min(cores, worthwhile, inputs.length);
}
