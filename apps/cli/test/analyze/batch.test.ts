import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { cliPath, runCli } from '../../../../test/support/cli.ts';
import { folderOfSpots, RATIO } from './support.ts';

const analyzeSpots = (...args) => ['analyze', 'spots', ...RATIO, ...args];

function start(args, cwd) {
  const child = spawn(process.execPath, [cliPath, ...args], { cwd });
  onTestFinished(() => child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, stderr })) };
}

test.each(['table', 'csv', 'json', 'jsonl'])('%s is the same on any number of threads', (format) => {
  const cwd = folderOfSpots(150);
  const [one, three] = ['1', '3'].map((threads) =>
    runCli(analyzeSpots('-f', format, '--threads', threads), { cwd }),
  );
  expect(three).toMatchObject({ status: 0, stdout: one.stdout });
  const order = new Set(Array.from(one.stdout.matchAll(/spot (\d+)\.csv/g), ([, number]) => Number(number)));
  expect([...order]).toEqual(Array.from({ length: 150 }, (_, i) => i + 1));
});

test.each([
  ['SIGKILL', 'csv'],
  ['SIGINT', 'json'],
])('after %s the earlier output is intact, and --resume completes the %s', async (signal, format) => {
  const cwd = folderOfSpots(1500);
  writeFileSync(join(cwd, 'spots', 'bad.csv'), '');
  writeFileSync(join(cwd, 'out'), 'earlier');
  const args = analyzeSpots('-f', format, '-o', 'out');
  const { child, ended } = start([...args, '--threads', '1'], cwd);
  const saved = () => statSync(join(cwd, 'out.checkpoint'), { throwIfNoEntry: false })?.size ?? 0;
  while (saved() < 50_000 && child.exitCode === null && !child.signalCode) await sleep(2);
  child.kill(signal);
  expect((await ended).signal).toBe(signal);
  expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('earlier');

  const changed = runCli([...args, '--resume', '--method', 'segments'], { cwd });
  expect(changed).toMatchObject({ status: 2, stderr: expect.stringContaining('other options') });

  const resumed = runCli([...args, '--resume', '--threads', '2'], { cwd });
  expect(resumed).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/bad\.csv[^]*Resuming after \d+ of 1501/),
  });
  expect(readFileSync(join(cwd, 'out'), 'utf8') === runCli(analyzeSpots('-f', format), { cwd }).stdout).toBe(
    true,
  );
  expect(readdirSync(cwd).sort()).toEqual(['out', 'spots']);
});

test('a reader that stops early ends the run quietly', async () => {
  const { child, ended } = start(analyzeSpots('-f', 'jsonl', '--threads', '2'), folderOfSpots(600));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});
