import { readdirSync, statSync, type Dirent, type Stats } from 'node:fs';
import { sep } from 'node:path';

/** Hidden files, Office's lock files, and what operating systems leave in folders. */
const IGNORED = /^(\.|~\$|(thumbs\.db|desktop\.ini|__macosx|\$recycle\.bin|system volume information)$)/i;

export const isIgnoredName = (name: string): boolean => IGNORED.test(name);

/** Follows links. `undefined` where there is nothing that can be looked at. */
export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Unlike `path.join`, keeps the folder as the user wrote it. */
export function inside(folder: string, name: string): string {
  return folder === '' || folder.endsWith('/') || folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** A folder's entries with `spot 2` before `spot 10`, in an order that no locale or file system changes. */
export function listFolder(folder: string): Dirent[] {
  const entries = readdirSync(folder || '.', { withFileTypes: true }).filter(
    ({ name }) => !isIgnoredName(name),
  );
  const keys = entries.map(({ name }) => naturalSortKey(name));
  const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));
  return Array.from(entries.keys())
    .sort((a, b) => compare(keys[a], keys[b]) || compare(entries[a].name, entries[b].name))
    .map((index) => entries[index]);
}

/** Puts its length before each number, so that numbers compare as text. */
export const naturalSortKey = (name: string): string =>
  name
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
