import { expect } from 'vitest';
import { seededRandom } from '../../../../test/support/numbers.ts';
import { analyze } from '../../src/index.ts';

/** Arrays with one sweep each `step` seconds from 0, from `{ label: values }`. */
export function arraysOf(columns, { step = 1, dwellSeconds, ...rest } = {}) {
  const channels = Object.entries(columns).map(([label, values]) => ({ label, values, dwellSeconds }));
  return { seconds: Array.from(channels[0].values, (_, i) => i * step), channels, ...rest };
}

export const series = (count, at) => Array.from({ length: count }, (_, i) => at(i));

/** The one analysis of an input, which must not fail. */
export async function analyzeOne(input, options, companions) {
  const { analyses, failures } = await analyze(input, options, companions);
  expect(failures).toEqual([]);
  expect(analyses).toHaveLength(1);
  return analyses[0];
}

export const WHOLE = { ratios: ['X/Y'], blank: 'none', signal: 'all' };
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** 20 sweeps of blank, then 60 of a decaying signal with X/Y near 0.25. */
export function noisySpot(seed = 1) {
  const { normal } = seededRandom(seed);
  const channel = (level, blank) =>
    series(80, (i) =>
      i < 20 ? blank + 3 * normal() : blank + level * Math.exp(-(i - 20) / 100) * (1 + 0.03 * normal()),
    );
  return { X: channel(1000, 20), Y: channel(4000, 30), Z: channel(500, 10) };
}
export const SPOT = { ratios: ['X/Y'], blank: '0:19', signal: '20:79' };

export const textFile = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

export function csvFile(name, columns, step = 1) {
  const lists = Object.values(columns);
  const rows = lists[0].map((_, i) => [i * step, ...lists.map((values) => values[i])].join(','));
  return textFile(name, `Time [s],${Object.keys(columns).join(',')}\n${rows.join('\n')}\n`);
}
