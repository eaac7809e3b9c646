import { baseName } from '../../common/file-names.ts';
import { type Recipe, type SpotSettings, WINDOWS } from '../options.ts';

/** Whether `name` is the path, or its last parts. */
export function namesFile(name: string, path: string): boolean {
  const [end, whole] = [name, path].map((text) => `/${text.replaceAll('\\', '/').replace(/^\.?\//, '')}`);
  return whole.endsWith(end);
}

const indexes = new WeakMap<Recipe['spots'], Map<string, number[]>>();

function indexOf(spots: Recipe['spots']): Map<string, number[]> {
  const known = indexes.get(spots);
  if (known) return known;
  const index = new Map<string, number[]>();
  spots.forEach(({ sha256, file }, place) => {
    const key = sha256 ?? baseName(file);
    if (!index.get(key)?.push(place)) index.set(key, [place]);
  });
  indexes.set(spots, index);
  return index;
}

/** The places in the recipe of one file's entries: those with its digest, and then those with just its name. */
export function entriesOfFile(spots: Recipe['spots'], file: string, sha256: string): number[] {
  if (spots.length === 0) return [];
  const index = indexOf(spots);
  const sameContent = index.get(sha256) ?? [];
  const sameCopy = sameContent.filter((place) => spots[place].file === file);
  const sameName = (index.get(baseName(file)) ?? []).filter((place) => namesFile(spots[place].file, file));
  return [...(sameCopy.length > 0 ? sameCopy : sameContent), ...sameName];
}

/** By ablation. A later entry is laid over an earlier one. A window in an entry without a digest is the user's own. */
export function mergeSettings(entries: readonly SpotSettings[]): Map<number, SpotSettings> {
  const settings = new Map<number, SpotSettings>();
  for (const entry of entries) {
    const earlier = settings.get(entry.ablation);
    const edited = WINDOWS.filter(
      (name) => [earlier, entry].some((one) => one?.edited?.includes(name)) || (!entry.sha256 && entry[name]),
    );
    settings.set(entry.ablation, { ...earlier, ...entry, ...(edited.length > 0 && { edited }) });
  }
  return settings;
}
