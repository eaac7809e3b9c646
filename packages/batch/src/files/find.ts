import { resolve } from 'node:path';
import { isDocumentName, toFailure } from 'ratio-uncertainty/internal/common';
import { expandGlob, hasWildcard } from './glob.ts';
import { realPathOf } from './identity.ts';
import type { Input } from './input.ts';
import { inside, listFolder, statusOf } from './listing.ts';
import { shownPath } from './names.ts';
import { respell, STDIN, takeStdin } from './read.ts';
import { readError } from './system-error.ts';

interface Search {
  found: Input[];
  /** `folder` is the real path of the one that holds it, unless it was reached by a link or a pattern. */
  isPassedOver?: (path: string, folder?: string) => boolean;
  onFound?: (count: number) => void;
}

/**
 * The files that paths, folder trees and patterns stand for: in the order of `paths`, within a folder in natural
 * order, and each once. `isPassedOver` is asked about each file that a folder or a pattern brings.
 */
export function findInputs(
  paths: readonly string[],
  isPassedOver?: Search['isPassedOver'],
  onFound?: Search['onFound'],
): Input[] {
  const search: Search = { found: [], isPassedOver, onFound };
  for (const path of paths) addArgument(path, search);
  return paths.length > 1 ? withoutRepeats(search.found) : search.found;
}

function addArgument(argument: string, search: Search): void {
  if (argument === STDIN) takeStdin();
  const path = respell(argument);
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
  if (visited.has(real)) return;
  visited.add(real);
  try {
    for (const entry of listFolder(folder)) {
      if (isDocumentName(entry.name) && !entry.isDirectory()) continue;
      const path = inside(folder, entry.name);
      if (entry.isFile()) addFile(path, search, real);
      else addFollowing(path, visited, search);
    }
  } catch (thrown) {
    search.found.push(toFailure(shownPath(folder), readError(folder, thrown)));
  }
}

/** A broken link is listed, and fails when it is read. A pipe or a device is not, since reading it may never end. */
function addFollowing(path: string, visited: Set<string>, search: Search): void {
  const status = statusOf(path);
  if (status?.isDirectory()) addFolder(path, visited, search);
  else if (!status || status.isFile()) addFile(path, search);
}

function addFile(path: string, search: Search, folder?: string): void {
  if (search.isPassedOver?.(path, folder)) return;
  search.found.push(path);
  search.onFound?.(search.found.length);
}

function withoutRepeats(inputs: Input[]): Input[] {
  const seen = new Set<string>();
  return inputs.filter((input) => typeof input !== 'string' || seen.size < seen.add(resolve(input)).size);
}
