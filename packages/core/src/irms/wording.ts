const MOST_SHOWN = 6;

/** `A, B and C`, cut short when there are many. */
export function listOf(items: readonly (string | number)[]): string {
  const shown = items.slice(0, MOST_SHOWN);
  const last =
    items.length > shown.length ? `${items.length - shown.length} more` : (shown.pop() ?? 'nothing');
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : String(last);
}

export const listNames = (names: readonly string[]): string => listOf(names.map((name) => `"${name}"`));

export const listLines = (lines: readonly number[]): string =>
  `line${lines.length > 1 ? 's' : ''} ${listOf(lines)}`;
