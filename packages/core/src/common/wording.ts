const MOST_LISTED = 6;

/** `a, b, c`, cut short when there are many. */
export function listed(items: readonly (string | number)[]): string {
  const more = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A time to the millisecond, or finer where it is small. */
export const formatSeconds = (seconds: number): string =>
  String(Math.abs(seconds) < 1 ? Number(seconds.toPrecision(3)) : Math.round(seconds * 1e3) / 1e3);

export const formatPValue = (pValue: number): string =>
  pValue < 1e-4 ? 'p < 0.0001' : `p = ${Number(pValue.toPrecision(2))}`;
