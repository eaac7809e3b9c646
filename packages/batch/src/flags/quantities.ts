import { InvalidArgumentError } from 'commander';
import { parseNumber } from './numbers.ts';

const UNIT_EXPONENTS: Partial<Record<string, number>> = { s: 0, ms: -3, us: -6, µs: -6, μs: -6, ns: -9 };
/** A bare number is in seconds. From these values on it is more likely meant in a smaller unit, so one is asked for. */
const DOUBTFUL_DWELL_SECONDS = 1;
const DOUBTFUL_DEAD_TIME_SECONDS = 1e-4;
const MOST_EXCLUDED_SWEEPS = 1_000_000;

/** A time such as `50ms`. A bare number is in seconds, and is refused from `doubtfulFrom` on. */
export function parseSeconds(text: string, doubtfulFrom: number, usualUnit: string): number {
  const [, digits, unit] = /^(.*?)\s*([a-zµμ]*)$/isu.exec(text.trim()) as string[];
  const exponent = UNIT_EXPONENTS[unit.toLowerCase() || 's'];
  if (exponent === undefined || digits === '') {
    throw new InvalidArgumentError(`Expected a time in s, ms, us or ns, such as 35${usualUnit}.`);
  }
  const value = parseNumber(digits);
  if (unit === '' && value >= doubtfulFrom) {
    throw new InvalidArgumentError(`Give the unit: ${digits}${usualUnit} or ${digits}s.`);
  }
  // Rounding makes 35ns the very number that 35e-9 is.
  return exponent === 0 ? value : Number((value * 10 ** exponent).toPrecision(15));
}

export const parseDeadTime = (text: string): number => parseSeconds(text, DOUBTFUL_DEAD_TIME_SECONDS, 'ns');

export type Dwell = number | Record<string, number>;

/** `50ms`, or `Pb206=50ms,U238=20ms`, where a time without a name is for the other channels. Adds to `earlier`. */
export function parseDwell(text: string, earlier: Dwell = {}): Dwell {
  if (/^\s*\d+,\d|=\s*\d+,\d+\s*[a-z]*\s*(,|$)/i.test(text)) {
    throw new InvalidArgumentError('Use a point as the decimal mark.');
  }
  const byChannel = new Map(Object.entries(typeof earlier === 'number' ? { '*': earlier } : earlier));
  for (const item of text.split(',')) {
    const split = item.lastIndexOf('=');
    const channel = split < 0 ? '*' : item.slice(0, split).trim();
    if (byChannel.has(channel)) {
      throw new InvalidArgumentError(`Two dwell times for ${channel === '*' ? 'all channels' : channel}.`);
    }
    byChannel.set(channel, parseSeconds(item.slice(split + 1), DOUBTFUL_DWELL_SECONDS, 'ms'));
  }
  return (byChannel.size === 1 ? byChannel.get('*') : undefined) ?? Object.fromEntries(byChannel);
}

/** `12,40-42`, added to `earlier`. */
export function parseSweeps(text: string, earlier: number[] = []): number[] {
  const sweeps = [...earlier];
  for (const item of text.split(',')) {
    const [first, last = first] = /^\s*\d+\s*(-\s*\d+\s*)?$/.test(item) ? item.split('-').map(Number) : [0];
    if (first < 1 || last < first || !Number.isSafeInteger(last)) {
      throw new InvalidArgumentError('Expected sweep numbers from 1, such as 12,40-42.');
    }
    if (sweeps.length + last - first > MOST_EXCLUDED_SWEEPS) {
      throw new InvalidArgumentError('Too many sweeps to list: use --exclude FROM:TO.');
    }
    for (let sweep = first; sweep <= last; sweep++) sweeps.push(sweep);
  }
  return sweeps;
}
