import { basename, dirname, join } from 'node:path';
import { invalidOption } from 'ratio-uncertainty/internal/common';
import { findInputs } from '../files/find.ts';
import { foldersHolding, identityOf, realPathOf } from '../files/identity.ts';
import type { Input } from '../files/input.ts';
import { listFolder, statusOf } from '../files/listing.ts';
import { shownPath } from '../files/names.ts';
import { filesRead, respell, STDIN } from '../files/read.ts';
import { kindOfFile } from './own-result.ts';
import { bothInputAndOutput, isReplaceable, workFilesOf } from './sink.ts';

/** A folder that gets files with these names, or with names of this pattern. */
export interface FolderOutput {
  folder: string | undefined;
  names: RegExp | ReadonlySet<string>;
  /** Its files are in an instrument's style, and so may replace such files. */
  holdsExports?: true;
}
export type Output = string | FolderOutput | undefined;

const [STDOUT, STDERR] = [1, 2];

/**
 * The one guard of a run's outputs: call it before anything is written. It refuses an output that is, under any spelling
 * or link, a file that `readInput` has read, one that `paths` stand for, an instrument's export, or another output.
 * Returns the files that `paths` stand for, without earlier results that the run replaces, and without those that it has
 * read for another purpose.
 */
export async function guardOutputs(
  outputs: readonly Output[],
  paths: readonly string[] = [],
  onFound?: (count: number) => void,
): Promise<Input[]> {
  const files = outputs.filter((output) => typeof output === 'string').filter(isReplaceable);
  const folders = outputs.filter((output) => typeof output === 'object').filter(hasFolder);
  const written = files.flatMap((path) => [path, ...Object.values(workFilesOf(path))]);
  refuseSharedPaths(written, folders);

  const existing = new Map<string, string>();
  for (const path of [...written, ...folders.flatMap(filesIn)]) {
    const identity = identityOf(path);
    if (identity !== undefined) existing.set(identity, path);
  }
  const streams = [STDOUT, STDERR].map(identityOf);
  const named = paths.map((path) => [identityOf(path === STDIN ? 0 : respell(path)), path] as const);
  for (const [identity, path] of [...filesRead, ...named]) {
    if (identity === undefined) continue;
    if (existing.has(identity) || streams.includes(identity)) throw bothInputAndOutput(path);
  }
  const places = new Set([...files, ...folders.map(({ folder }) => folder)].map(realPathOf));
  const clash = places.size > 0 && paths.find((path) => path !== STDIN && places.has(realPathOf(path)));
  if (clash) throw bothInputAndOutput(clash);

  const passedOver = new Set([...existing.keys(), ...streams, ...filesRead.keys()]);
  passedOver.delete(undefined);
  const met = new Map<string | undefined, string>();
  // Looking at every file of an archive takes a while. Only Linux tells where a stream goes.
  const streamLinks = [STDOUT, STDERR].map((descriptor) => `/proc/self/fd/${descriptor}`);
  const mayHold = foldersHolding(passedOver, [...existing.values(), ...filesRead.values(), ...streamLinks]);
  const isPassedOver = (path: string, folder?: string) => {
    if (folder !== undefined && !mayHold(folder)) return false;
    const identity = identityOf(path);
    if (passedOver.has(identity)) met.set(identity, path);
    return passedOver.has(identity);
  };
  const inputs = findInputs(paths, passedOver.size > 0 ? isPassedOver : undefined, onFound);

  const exempt = new Set(folders.filter(({ holdsExports }) => holdsExports).flatMap(filesIn));
  for (const [identity, path] of existing)
    if (!exempt.has(path)) await refuseUnlessReplaceable(path, met.has(identity));
  for (const path of streams.flatMap((identity) => met.get(identity) ?? []))
    await refuseUnlessReplaceable(path, false);
  return inputs;
}

const hasFolder = (output: FolderOutput): output is FolderOutput & { folder: string } =>
  output.folder !== undefined;

const fits = (names: FolderOutput['names'], name: string) =>
  names instanceof RegExp ? names.test(name) : names.has(name);

function filesIn({ folder, names }: FolderOutput & { folder: string }): string[] {
  const entries = statusOf(folder)?.isDirectory() ? listFolder(folder) : [];
  return entries.filter(({ name }) => fits(names, name)).map(({ name }) => join(folder, name));
}

function refuseSharedPaths(files: string[], folders: (FolderOutput & { folder: string })[]): void {
  const real = files.map(realPathOf);
  const isShared = (path: string, place: number) =>
    real.indexOf(path) < place ||
    folders.some(({ folder, names }) => {
      const home = realPathOf(folder);
      return home === path || (home === dirname(path) && fits(names, basename(path)));
    });
  const shared = real.findIndex(isShared);
  if (shared >= 0) throw invalidOption(`Two outputs have the same path: ${files[shared]}.`);
}

/** Among the inputs only an earlier result may be replaced. Elsewhere anything may, but an export. */
async function refuseUnlessReplaceable(path: string, isAmongInputs: boolean): Promise<void> {
  const kind = await kindOfFile(path);
  if (kind === 'result' || (kind === 'other' && !isAmongInputs)) return;
  const cause =
    kind === 'export'
      ? 'holds measured signals, and no export may be both an input and an output'
      : 'is no earlier result, so it is both an input and an output';
  throw invalidOption(`${shownPath(path)} ${cause}. Choose another output.`);
}
