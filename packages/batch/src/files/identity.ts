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

/** Tells the folders in which one of these files may be an entry: its own, or any if it has hard links. */
export function foldersHolding(paths: readonly string[]): (folder: string) => boolean {
  if (paths.some((path) => statusOf(path)?.nlink !== 1)) return () => true;
  const homes = new Set(paths.map((path) => folderIdentity(dirname(realPathOf(path)))));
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
