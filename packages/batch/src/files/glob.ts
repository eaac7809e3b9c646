import { parse, sep } from 'node:path';
import { inside, listFolder, statusOf } from './listing.ts';

const WILDCARD = /[*?]|\[.+\]|\{.*,.*\}/;
const TOKEN = /\*+|\?|\[[!^]?[^\]]+\]|\{[^{}]*,[^{}]*\}|[^]/gu;

export const hasWildcard = (text: string): boolean => WILDCARD.test(text);

/**
 * The paths that match `*`, `?`, `[a-z]`, `{a,b}` and `**`. Instruments put brackets and parentheses in names, which
 * glob libraries read as syntax, so here each part of the pattern is first tried as a name.
 */
export function expandGlob(pattern: string): string[] {
  const { root } = parse(pattern);
  const parts = pattern.slice(root.length).replaceAll(sep, '/').split('/').filter(Boolean);
  // A folder that matches is walked anyway.
  const deepest = parts.at(-1) === '**' ? parts.with(-1, '*') : parts;
  return deepest.reduce((found, part) => found.flatMap((folder) => matchesIn(folder, part)), [root]);
}

function matchesIn(folder: string, part: string): string[] {
  if (part === '**') return withSubfolders(folder);
  if (statusOf(inside(folder, part))) return [inside(folder, part)];
  if (!hasWildcard(part)) return [];
  const expression = new RegExp(`^${toExpression(part)}$`, process.platform === 'win32' ? 'isu' : 'su');
  return entriesOf(folder)
    .filter(({ name }) => expression.test(name))
    .map(({ name }) => inside(folder, name));
}

function withSubfolders(folder: string): string[] {
  const subfolders = entriesOf(folder).filter((entry) => entry.isDirectory());
  return [folder, ...subfolders.flatMap(({ name }) => withSubfolders(inside(folder, name)))];
}

const entriesOf = (path: string) => (statusOf(path || '.')?.isDirectory() ? listFolder(path) : []);

const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function toExpression(part: string): string {
  return part.replace(TOKEN, (token) => {
    if (token.startsWith('*')) return '.*';
    if (token === '?') return '.';
    if (token.length < 3) return literal(token);
    const inner = token.slice(1, -1);
    if (token.startsWith('{')) return `(?:${inner.split(',').map(toExpression).join('|')})`;
    return `(?:${literal(token)}|${characterClass(inner)})`;
  });
}

function characterClass(inner: string): string {
  const members = Array.from(
    inner.replace(/^[!^]/, '').matchAll(/(.)(?:-(.))?/gsu),
    ([, first, last = first]) => (first <= last ? `${codeOf(first)}-${codeOf(last)}` : ''),
  );
  return `[${/^[!^]/.test(inner) ? '^' : ''}${members.join('')}]`;
}

const codeOf = (character: string) => `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
