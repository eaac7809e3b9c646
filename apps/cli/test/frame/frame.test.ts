import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { cliPath, runCli, scratchFolder } from '../../../../test/support/cli.ts';
import { repositoryRoot } from '../../../../test/support/corpus.ts';

const commands = readdirSync(join(import.meta.dirname, '../../src/commands'));

test('the help lists every command, and the version is that of the package', () => {
  const { status, stdout } = runCli(['--help']);
  expect(status).toBe(0);
  for (const name of commands) expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  const { version } = JSON.parse(readFileSync(join(repositoryRoot, 'package.json'), 'utf8'));
  expect(runCli(['--version']).stdout).toBe(`${version}\n`);
});

test.each(commands)('the help of %s has examples', (name) => {
  expect(runCli([name, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples:\n.*\n {2}ratio-uncertainty /),
  });
});

test('flags that take the same kind of value each have their own help', () => {
  const help = runCli(['session', '--help']).stdout.replace(/\s+/g, ' ');
  expect(help).toContain('--blanks <pattern> samples or files that are blanks');
  expect(help).toContain('--ignore <pattern> samples or files to pass over');
});

test.each(['simulate', 'plan'])('%s offers no model, since it cannot apply one', (name) => {
  expect(runCli([name, '--help']).stdout).not.toContain('--model');
  expect(runCli([name, 'steady', '--model', 'Sr']).stderr).toContain("unknown option '--model'");
});

test.each([
  [[], 'Usage:'],
  [['analyse'], 'Did you mean analyze?'],
  [['analyze'], "missing required argument 'path'"],
])('%j is wrong usage', (args, message) => {
  expect(runCli(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('compiled code is cached by the first run that does work, and used by the next', () => {
  const folder = scratchFolder();
  cpSync(dirname(cliPath), folder, { recursive: true, filter: (path) => !path.includes('.cache') });
  const caches = () => readdirSync(folder).filter((name) => name.includes('.cache'));
  const run = (...args) =>
    spawnSync(process.execPath, [join(folder, 'ratio-uncertainty.cjs'), 'inspect', ...args], {
      input: 'Time,U238\n1,5\n2,7\n',
      encoding: 'utf8',
    }).stdout;
  run('--help');
  expect(caches()).toEqual([]);
  const first = run('-');
  expect(caches()).toHaveLength(1);
  expect(first).toContain('U238');
  expect(run('-')).toBe(first);
});
