const MOST_NAMES_SHOWN = 6;

/** `"A", "B" and "C"`, cut short when there are many. */
export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES_SHOWN).map((name) => `"${name}"`);
  const last = names.length > shown.length ? `${names.length - shown.length} more` : (shown.pop() ?? '');
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : last;
}
