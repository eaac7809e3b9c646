import { expect, test } from 'vitest';
import { analyze } from '../../src/signal/index.ts';

function fileOf(labels) {
  const levels = { Pb206: 100, U238: 1000, Th232: 400 };
  const rows = Array.from({ length: 20 }, (_, i) => [i, ...labels.map((label) => levels[label] + (i % 3))]);
  return new TextEncoder().encode([['Time', ...labels], ...rows, []].join('\n'));
}

test("a file's ratio is of its own channels, whatever the file before it had", async () => {
  const files = [
    'Pb206 U238',
    'Pb206 U238',
    'U238 Pb206',
    'U238 Pb206 Th232',
    'Th232 Pb206 U238',
    'Th232 Pb206',
  ];
  const { analyses, failures } = await analyze(
    files.map((labels) => fileOf(labels.split(' '))),
    { ratios: ['Pb206/U238'], blank: 'none', signal: 'all' },
  );
  expect(analyses.map(({ ratios }) => ratios[0].value)).toEqual(
    Array(5).fill(expect.closeTo(100.95 / 1000.95, 12)),
  );
  expect(failures.map(({ code }) => code)).toEqual(['UNKNOWN_CHANNEL']);
});
