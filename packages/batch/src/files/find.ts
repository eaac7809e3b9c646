import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { toFailure } from 'ratio-uncertainty/internal/common';
import { expandGlob, hasWildcard } from './glob.ts';
import type { Input } from './input.ts';
import { inside, listFolder, statusOf } from './listing.ts';
import { respell, STDIN } from './read.ts';
import { readError } from './system-error.ts';

export interface FindOptions {
  /** Files that are passed over in folders and by patterns: the run's own outputs, and its other inputs. */
  skip?: readonly (string | undefined)[];
}

/** Notes, recipes, results, reports and checkpoints are kept beside the data. No instrument export ends so. */
const OWN_DOCUMENT = /\.(jsonl?|ya?ml|md|html|svg|checkpoint|plan)$/i;

interface Search {
  found: Input[];
  /** Real paths. */
  skipped: Set<string>;
  /** Lets most files be cleared without looking up their real path. */
  skippedNames: Set<string>;
}

/**
 * The files that paths, folder trees and patterns stand for: in the order of `paths`, within a folder in natural
 * order, and each once.
 */
export function findInputs(paths: readonly string[], { skip = [] }: FindOptions = {}): Input[] {
  // On Linux /dev/stdout leads to the file that the shell writes to.
  const skipped = [...skip, '/dev/stdout', '/dev/stderr'].flatMap((path) => (path ? [realPathOf(path)] : []));
  const skippedNames = new Set(skipped.map((path) => basename(path)));
  const search: Search = { found: [], skipped: new Set(skipped), skippedNames };
  for (const path of paths) addArgument(path, search);
  return paths.length > 1 ? withoutRepeats(search.found) : search.found;
}

/** The same for every spelling of a path, whether or not the file exists yet. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const absolute = resolve(path);
    return dirname(absolute) === absolute
      ? absolute
      : join(realPathOf(dirname(absolute)), basename(absolute));
  }
}

function addArgument(argument: string, search: Search): void {
  const path = argument === STDIN ? STDIN : respell(argument);
  const status = path === STDIN ? undefined : statusOf(path);
  const isPattern = !status && hasWildcard(path);
  const countBefore = search.found.length;
  const visited = new Set<string>();
  try {
    if (isPattern) for (const match of expandGlob(path)) addFollowing(match, visited, search);
    else if (status?.isDirectory()) addFolder(path, visited, search);
    else search.found.push(path);
  } catch (thrown) {
    search.found.push(toFailure(path, readError(path, thrown)));
  }
  if (search.found.length > countBefore) return;
  const message = isPattern ? `No file matches ${argument}.` : `The folder ${argument} holds no data files.`;
  search.found.push({ file: argument, code: isPattern ? 'FILE_NOT_FOUND' : 'EMPTY_FOLDER', message });
}

function addFolder(folder: string, visited: Set<string>, search: Search): void {
  const real = realPathOf(folder);
  if (visited.has(real) || search.skipped.has(real)) return;
  visited.add(real);
  try {
    for (const entry of listFolder(folder)) {
      if (OWN_DOCUMENT.test(entry.name) && !entry.isDirectory()) continue;
      const path = inside(folder, entry.name);
      if (entry.isFile()) addFile(path, entry.name, search);
      else addFollowing(path, visited, search);
    }
  } catch (thrown) {
    search.found.push(toFailure(folder, readError(folder, thrown)));
  }
}

/** A broken link is listed, and fails when it is read. A pipe or a device is not, since reading it may never end. */
function addFollowing(path: string, visited: Set<string>, search: Search): void {
  const status = statusOf(path);
  if (status?.isDirectory()) addFolder(path, visited, search);
  else if (!status || status.isFile()) addFile(path, basename(path), search);
}

function addFile(path: string, name: string, search: Search): void {
  if (search.skippedNames.has(name) && search.skipped.has(realPathOf(path))) return;
  search.found.push(path);
}

function withoutRepeats(inputs: Input[]): Input[] {
  const seen = new Set<string>();
  return inputs.filter((input) => typeof input !== 'string' || seen.size < seen.add(resolve(input)).size);
}
