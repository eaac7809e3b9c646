import type { Input } from '@ratio-uncertainty/batch/files';
import { likelyBytes } from '@ratio-uncertainty/batch/run';

const FILES_OF_A_LONG_RUN = 1000;

const LONG_RUN_FLAGS = [
  // The work on a file passes through hundreds of short functions. By default they are inlined into each other over
  // and over, on every thread, which costs more processor time than it saves.
  '--no-turbo-inlining',
  // By default, output that is long since written may pile up to several times the memory in use.
  '--heap-growing-percent=30',
];

const LEAN_FLAGS = [
  // By default the room for new objects keeps doubling, and several threads are woken to sweep what little survives.
  '--semi-space-growth-factor=1',
  '--no-parallel-scavenge',
];

/** Later versions of V8 optimise in other steps, and complain of a flag that they do not know. */
const NODE_20_FLAGS = [
  // By default, a function that runs once for each file is optimised only after thousands of them.
  '--interrupt-budget=10000',
  // An inlined `map` makes another kind of array, which undoes all that was optimised for the first kind.
  '--no-turbo-inline-array-builtins',
  ...LEAN_FLAGS,
];

const IS_NODE_20 = process.versions.node.startsWith('20.');

/** Only thresholds and choices that V8 makes afresh each time may change in a running process. Other flags crash it. */
function setFlags(flags: readonly string[]): void {
  for (const flag of flags) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

/** Sets V8 up for a run over many files. */
export function tuneEngine(fileCount: number): void {
  if (fileCount < FILES_OF_A_LONG_RUN) return;
  setFlags([...LONG_RUN_FLAGS, ...(IS_NODE_20 ? NODE_20_FLAGS : [])]);
}

/** Listing more files than this would itself make V8 take more room. */
const FILES_OF_A_LONG_LISTING = 10_000;

export function tuneWhileListing(found: number): void {
  if (found === FILES_OF_A_LONG_LISTING) tuneEngine(found);
}

const BYTES_OF_A_SHORT_RUN = 2 << 20;
/** Such a run is over before optimised code would pay. */
const SHORT_RUN_FLAGS = ['--interrupt-budget=1000000', ...LEAN_FLAGS];

/** V8 refuses a cache of compiled code that was saved under other flags. */
export const engine = { savesCache: false };

export function tuneIfShort(inputs: readonly Input[]): void {
  const isShort = inputs.length < FILES_OF_A_LONG_RUN && likelyBytes(inputs) < BYTES_OF_A_SHORT_RUN;
  if (IS_NODE_20 && !engine.savesCache && isShort) setFlags(SHORT_RUN_FLAGS);
}
