import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '../../../../test/support/cli.ts';
import { testDataPath } from '../../../../test/support/corpus.ts';

function sessionFolder() {
  const folder = scratchFolder();
  cpSync(testDataPath('sessions/zircon'), folder, { recursive: true });
  return folder;
}

test('an export inside a folder is never overwritten', () => {
  const folder = sessionFolder();
  const raw = join(folder, 'GJ1-01.csv');
  const before = readFileSync(raw);
  expect(runCli(['analyze', folder, '--ratio', 'Pb206/U238', '--output', raw])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds measured signals'),
  });
  expect(readFileSync(raw)).toEqual(before);
});

test.each([
  ['inspect', '--format', 'csv'],
  ['inspect', '--format', 'table'],
  ['analyze', '--ratio', 'Pb206/U238', '--format', 'csv'],
  ['analyze', '--ratio', 'Pb206/U238', '--format', 'table'],
  ['session', '--standard', '91500', '--format', 'csv'],
  ['session', '--standard', '91500', '--format', 'isoplotr-1'],
  ['session', '--standard', '91500', '--format', 'xlsx'],
])('an earlier result of %s %s %s %s %s is replaced', (command, ...flags) => {
  const folder = sessionFolder();
  const run = () => runCli([command, folder, ...flags, '--output', join(folder, 'result.txt')]).status;
  expect([run(), run()]).toEqual([0, 0]);
});
