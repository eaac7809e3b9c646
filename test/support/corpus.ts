import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe } from 'vitest';

export const repositoryRoot = resolve(import.meta.dirname, '../..');

/** Real instrument files are under other licences, so they are read in place from outside the repository. */
const corpusRoot = process.env.RATIO_UNCERTAINTY_CORPUS ?? resolve(repositoryRoot, '../shared/corpus');

export const corpusPath = (...parts) => join(corpusRoot, ...parts);
export const corpusFile = (path) => ({ name: path, bytes: readFileSync(corpusPath(path)) });
export const testDataPath = (...parts) => join(repositoryRoot, 'test-data', ...parts);

/** Declares a suite that needs the corpus. Without the corpus the suite is skipped, and says so. */
export function describeWithCorpus(name, body) {
  if (existsSync(corpusPath())) return describe(name, body);
  console.warn(`Skipped "${name}": no corpus of real instrument files at ${corpusPath()}`);
  describe(name, (test) => test.skip('needs the corpus of real instrument files'));
}
