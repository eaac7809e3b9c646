import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect } from 'vitest';
import { runCli } from '../../../../test/support/cli.ts';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { seededRandom } from '../../../../test/support/numbers.ts';

export const ZIRCON = testDataPath('examples/zircon.csv');
export const zirconText = () => readFileSync(ZIRCON, 'utf8');
export const ZIRCON_TAG =
  '<ratio-uncertainty src="/data/examples/zircon.csv" ratio="Pb206/U238" blank="0:6" signal="9:30"></ratio-uncertainty>';
export const EMPTY_TAG = '<ratio-uncertainty></ratio-uncertainty>';

export const sessionFiles = (count) =>
  readdirSync(testDataPath('sessions/zircon'))
    .slice(0, count)
    .map((name) => testDataPath('sessions/zircon', name));

export const inputFile = (path) => ({ name: basename(path), bytes: readFileSync(path) });

export const cliOnZircon = (...flags) =>
  runCli(['analyze', 'zircon.csv', ...flags, '--format', 'json'], { cwd: testDataPath('examples') }).json();

/** The text of a file with many ablations: each has 20 s of blank, then 30 s of signal, at 10 sweeps a second. */
export function longRun(ablations, labels = ['Pb206', 'U238']) {
  const { normal } = seededRandom(5);
  const rows = Array.from({ length: ablations * 500 + 200 }, (_, sweep) => {
    const level = sweep % 500 < 200 ? 50 : 1e5 * Math.exp(-((sweep % 500) - 200) / 400);
    return [sweep / 10, ...labels.map((_, c) => (level * (c + 1) * (1 + 0.03 * normal())).toFixed(2))].join();
  });
  return `Time,${labels.join()}\n${rows.join('\n')}\n`;
}

/**
 * Engines differ in the last bit of their logarithms and sines, so fractions must agree to nine digits, and all else
 * exactly. A p-value is one half less an integral, so its rounding error does not shrink with it.
 */
export function expectSameResult(actual, expected) {
  const loosened = (value, key) => {
    if (typeof value === 'number' && key === 'pValue') return expect.closeTo(value, 12);
    if (typeof value === 'number' && !Number.isInteger(value))
      return expect.closeTo(value, 9 - Math.log10(Math.abs(value)));
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(loosened);
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, loosened(item, name)]));
  };
  expect(actual).toEqual(loosened(expected));
}
