const MOST_LISTED = 6;

/** `a, b and c`, cut short when there are many. `count` is how many there are, if only the first were kept. */
export function listed(items: readonly (string | number)[], count = items.length): string {
  if (count === 1 && items.length === 1) return String(items[0]);
  const shown = items.slice(0, MOST_LISTED);
  const last = count > shown.length ? `${count - shown.length} more` : (shown.pop() ?? 'nothing');
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : String(last);
}

export const listNames = (names: readonly string[]): string => listed(names.map((name) => `"${name}"`));

/** Counts things, and keeps the first few for a message. */
export class Examples {
  count = 0;
  readonly #first: (string | number)[] = [];

  add(item: string | number): void {
    if (this.count++ < MOST_LISTED) this.#first.push(item);
  }

  toString(): string {
    return listed(this.#first, this.count);
  }
}

export const listLines = (lines: Examples): string => `line${lines.count > 1 ? 's' : ''} ${String(lines)}`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A time to the millisecond, or finer where it is small. */
export const formatSeconds = (seconds: number): string =>
  String(Math.abs(seconds) < 1 ? Number(seconds.toPrecision(3)) : Math.round(seconds * 1e3) / 1e3);

/** Messages tell no smaller probabilities apart. */
export const LEAST_QUOTED_P = 1e-4;

export const formatPValue = (pValue: number): string =>
  pValue < LEAST_QUOTED_P ? `p < ${LEAST_QUOTED_P}` : `p = ${Number(pValue.toPrecision(2))}`;

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

const RENAMED: Partial<Record<string, string>> = {
  ratios: 'ratio',
  aliases: 'alias',
  isochrons: 'isochron',
  systemChannels: 'systemChannel',
  checks: 'check',
  standards: 'standard',
  excludeSpots: 'excludeSpot',
  measuredUranium235: 'measuredUranium-235',
  values91500: 'values-91500',
  computeUranium235: 'computeUranium-235',
};

/** The name of an option's flag and query parameter. A time's unit is part of the value there, and not of the name. */
export const flagName = (option: string): string =>
  kebabCase(RENAMED[option] ?? option.replace(/Seconds$/, ''));
