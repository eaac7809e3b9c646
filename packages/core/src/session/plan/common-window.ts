import type { TimeWindow } from '../../signal/options.ts';
import type { Group } from '../survey/tally.ts';

/** The unknowns may shorten the standard's window to no less than this share. */
const LEAST_SHARE = 0.4;

function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.round(share * (values.length - 1))];
}

/** The seconds that the signal covers in all but the given share of the spots, at each end. */
function usualWindow(groups: readonly Group[], share: number): TimeWindow | null {
  const [from, to] = [groups.flatMap((group) => group.from), groups.flatMap((group) => group.to)];
  if (from.length === 0) return null;
  const rounded = (seconds: number) => Math.round(seconds * 1e3) / 1e3;
  const window = { from: rounded(quantile(from, 1 - share)), to: rounded(quantile(to, share)) };
  return window.to > window.from ? window : null;
}

/** Where the standard's given windows lie after laser-on, for the other spots to be compared with. */
export const medianWindow = (standard: readonly Group[]): TimeWindow | null => usualWindow(standard, 0.5);

/** The seconds after laser-on in which three quarters of the standard's spots, and of the others, have a signal. */
export function commonWindow(standard: readonly Group[], others: readonly Group[]): TimeWindow | null {
  const own = usualWindow(standard, 0.25) ?? medianWindow(standard);
  const rest = usualWindow(others, 0.25);
  if (!own || !rest) return own;
  const both = { from: Math.max(own.from, rest.from), to: Math.min(own.to, rest.to) };
  return both.to - both.from >= LEAST_SHARE * (own.to - own.from) ? both : own;
}
