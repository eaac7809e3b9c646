import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe } from 'vitest';

export const repositoryRoot = resolve(import.meta.dirname, '../..');

/** Real instrument files are under other licences, so they are read in place from outside the repository. */
const corpusRoot = process.env.RATIO_UNCERTAINTY_CORPUS ?? resolve(repositoryRoot, '../shared/corpus');

export const corpusPath = (...parts) => join(corpusRoot, ...parts);
export const corpusFile = (path) => ({ name: path, bytes: readFileSync(corpusPath(path)) });
export const testDataPath = (...parts) => join(repositoryRoot, 'test-data', ...parts);

/** Files from the field lie beside the corpus. */
export const fieldPath = (...parts) => corpusPath('..', 'field', ...parts);
export const fieldFile = (path) => ({ name: path, bytes: readFileSync(fieldPath(path)) });

/** Declares a suite that needs a folder of real files. Without it the suite is skipped, and says so. */
const describeWith = (folder) => (name, body) => {
  if (existsSync(folder)) return describe(name, body);
  console.warn(`Skipped "${name}": no real instrument files at ${folder}`);
  describe(name, (test) => test.skip('needs real instrument files'));
};
export const describeWithCorpus = describeWith(corpusPath());
export const describeWithField = describeWith(fieldPath());
