import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { repositoryRoot } from './corpus.ts';

export const cliPath = join(repositoryRoot, 'apps/cli/dist/ratio-uncertainty.cjs');

/** Runs the built command from the repository's root. `json()` parses its stdout. */
export function runCli(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
    cwd: repositoryRoot,
    encoding: 'utf8',
    maxBuffer: 1 << 29,
    ...options,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** An empty folder that is removed when the running test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ratio-uncertainty-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
