import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli, scratchFolder } from '../../../../test/support/cli.ts';
import { testDataPath } from '../../../../test/support/corpus.ts';

export const example = testDataPath('examples', 'zircon.csv');
export const exampleBytes = readFileSync(example);
export const session = testDataPath('sessions', 'zircon');
export const RATIO = ['--ratio', 'Pb206/U238'];

export const analyzeExample = (...args) => runCli(['analyze', example, ...RATIO, ...args]);

/** A scratch folder whose subfolder `spots` holds copies of the example. */
export function folderOfSpots(count) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'spots'));
  for (let i = 1; i <= count; i++) writeFileSync(join(cwd, 'spots', `spot ${i}.csv`), exampleBytes);
  return cwd;
}
