import { fstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { memoized } from 'ratio-uncertainty/internal/common';
import { statusOf } from './listing.ts';
import { nameFromBytes, onDisk } from './names.ts';

/** The same for every name, link and descriptor of a regular file. `undefined` for anything else. */
export function identityOf(file: string | number): string | undefined {
  try {
    const options = { bigint: true } as const;
    const status = typeof file === 'number' ? fstatSync(file, options) : statSync(onDisk(file), options);
    if (!status.isFile()) return undefined;
    // Some network shares number no file.
    if (status.ino === 0n) return typeof file === 'number' ? undefined : realPathOf(file);
    return `${status.dev}:${status.ino}`;
  } catch {
    return undefined;
  }
}

const folderIdentity = (path: string) => {
  const status = statusOf(path);
  return `${status?.dev}:${status?.ino}`;
};

/**
 * Tells the folders in which a file of one of these identities may be an entry. That is any, unless each has one name only,
 * to which one of `paths` leads.
 */
export function foldersHolding(
  identities: ReadonlySet<string | undefined>,
  paths: readonly string[],
): (folder: string) => boolean {
  const known = paths
    .map(realPathOf)
    .filter((path) => statusOf(path)?.nlink === 1 && identities.has(identityOf(path)));
  if (new Set(known.map(identityOf)).size < identities.size) return () => true;
  const homes = new Set(known.map((path) => folderIdentity(dirname(path))));
  return memoized((folder: string) => homes.has(folderIdentity(folder)), 8);
}

/** The same for every spelling of a path, whether or not the file exists yet. */
export function realPathOf(path: string): string {
  try {
    return nameFromBytes(realpathSync.native(onDisk(path), 'buffer'));
  } catch {
    const absolute = resolve(path);
    return dirname(absolute) === absolute
      ? absolute
      : join(realPathOf(dirname(absolute)), basename(absolute));
  }
}
