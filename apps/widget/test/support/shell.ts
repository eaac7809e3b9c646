import { spawnSync } from 'node:child_process';
import { cliPath } from '../../../../test/support/cli.ts';

export const SHELL = process.platform === 'win32' ? 'powershell' : 'posix';

/** Runs a line in this system's shell, with `script` for the word ratio-uncertainty, and parses what it prints. */
export function runLine(line, { cwd, script = cliPath } = {}) {
  const whole = line.replace(
    /^ratio-uncertainty/,
    () => `${SHELL === 'posix' ? '' : '& '}'${process.execPath}' '${script}'`,
  );
  const [shell, flag] = SHELL === 'posix' ? ['bash', '-c'] : ['powershell', '-Command'];
  const { stdout, stderr } = spawnSync(shell, [flag, whole], { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (stdout === '') throw new Error(stderr);
  return JSON.parse(stdout);
}
