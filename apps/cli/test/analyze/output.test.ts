import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze, inspect } from 'ratio-uncertainty';
import { formatInterval, formatMeasurement } from 'ratio-uncertainty/internal/common';
import { describe, expect, test } from 'vitest';
import { runCli, scratchFolder } from '../../../../test/support/cli.ts';
import { corpusPath, describeWithCorpus } from '../../../../test/support/corpus.ts';
import { analyzeExample, example, exampleBytes, folderOfSpots, RATIO, session } from './support.ts';

const measurement = ({ value, standardUncertainty }) => formatMeasurement(value, standardUncertainty);

describe('the table', () => {
  test('of one spot gives the rounded value, its level, and the other estimators and methods', async () => {
    const { analyses } = await analyze(exampleBytes, { ratios: ['Pb206/U238'], confidence: 0.99 });
    const [ratio] = analyses[0].ratios;
    const { status, stdout, stderr } = analyzeExample('--confidence', '99', '-r', 'Pb207/U235');
    expect([status, stderr]).toEqual([0, '']);
    const figures = [ratio, ...Object.values(ratio.estimators)].map(measurement);
    const labels = [
      '± 1s',
      '99 % interval',
      'differencing (used)',
      'standard-error',
      'Correlation',
      'sweeps)',
    ];
    for (const text of [...figures, formatInterval(ratio), ...labels]) expect(stdout).toContain(text);
  });

  test('of many spots has a row for each, and explains each kind of warning once', () => {
    const args = ['analyze', 'spots', ...RATIO, '--signal', '5:30', '--blank', '0:4', '--dwell', '9s'];
    const cwd = folderOfSpots(5);
    const { stdout } = runCli(args, { cwd });
    expect(stdout.match(/^spot \d\.csv +zircon +Pb206\/U238 +0\.\d+ ± .*dwell too long/gm)).toHaveLength(5);
    expect(stdout.match(/WARNING: dwell too long, in 5 of 5 spots/g)).toHaveLength(1);
    expect(runCli([...args, '--details'], { cwd }).stdout.match(/Other estimators/g)).toHaveLength(5);
  });

  test('gives windows that select the same sweeps when typed in', () => {
    const { stdout } = analyzeExample();
    const [signal, blank] = Array.from(
      stdout.matchAll(/(\S+) to (\S+) s \(/g),
      ([, from, to]) => `${from}:${to}`,
    );
    const windowsOf = (...args) => analyzeExample('-f', 'json', ...args).json().analyses[0].windows;
    const [typed, found] = [windowsOf('--signal', signal, '--blank', blank), windowsOf()];
    expect([typed.blank.sweeps, typed.signal.sweeps]).toEqual([found.blank.sweeps, found.signal.sweeps]);
  });

  test("and the messages keep a file's text from steering the terminal", () => {
    const input = exampleBytes
      .toString()
      .replace('zircon.d', 'a\u009b2J\u202eb.d')
      .replace('Pb208', 'x\u202ey');
    for (const args of [
      ['inspect'],
      ['analyze', ...RATIO],
      ['analyze', '-r', 'no\u001b[2J/U238'],
      ['analyze'],
    ]) {
      const { stdout, stderr } = runCli([...args, '-'], { input });
      expect(stdout + stderr).toMatch(/\\u(202e|001b)/);
      for (const control of '\u001b\u009b\u202e') expect(stdout + stderr).not.toContain(control);
    }
  });
});

describe('bad files', () => {
  function withBadFiles() {
    const cwd = folderOfSpots(2);
    writeFileSync(join(cwd, 'spots', 'binary.csv'), Buffer.from([0, 1, 2, 0, 255, 254, 0, 0, 7]));
    writeFileSync(join(cwd, 'spots', 'empty.csv'), '');
    return (format) => runCli(['analyze', 'spots', 'gone.csv', ...RATIO, '--format', format], { cwd });
  }

  test.each([
    [
      'table',
      (text) => [...new Set(text.match(/\w+\.csv/g))],
      ['1.csv', '2.csv', 'binary.csv', 'empty.csv', 'gone.csv'],
    ],
    ['csv', (text) => text.trimEnd().split('\n').length, 6],
    [
      'jsonl',
      (text) =>
        text
          .trimEnd()
          .split('\n')
          .map((line) => JSON.parse(line)).length,
      5,
    ],
    ['json', (text) => [JSON.parse(text).analyses.length, JSON.parse(text).failures.length], [2, 3]],
  ])('are one failure each, and the rest is reported, as %s', (format, count, expected) => {
    const { status, stdout, stderr } = withBadFiles()(format);
    expect(status).toBe(1);
    expect(count(stdout)).toEqual(expected);
    expect(stderr).toMatch(/^error: .*binary.csv.*\nerror: .*empty.csv.*\nerror: .*gone.csv.*\n$/);
  });

  test("a mistyped channel lists the file's channels", () => {
    const { status, stderr } = analyzeExample('--ratio', 'Pb260/U238');
    expect(status).toBe(1);
    expect(stderr).toMatch(/Pb260.*Pb206, Pb207/);
  });
});

test('an output in the folder that is walked is not read on the next run', () => {
  const cwd = folderOfSpots(2);
  const run = () => runCli(['analyze', 'spots', ...RATIO, '-f', 'csv', '-o', 'spots/out.csv'], { cwd });
  expect([run(), run()]).toMatchObject(Array(2).fill({ status: 0, stdout: '', stderr: '' }));
  expect(readFileSync(join(cwd, 'spots/out.csv'), 'utf8').trimEnd().split('\n')).toHaveLength(3);
});

test('the ending of --output implies the format, unless one is given', () => {
  const output = join(scratchFolder(), 'out.JSON');
  analyzeExample('--output', output);
  expect(JSON.parse(readFileSync(output, 'utf8')).analyses).toHaveLength(1);
  analyzeExample('--output', output, '--format', 'table');
  expect(readFileSync(output, 'utf8')).toContain('Ratio of means');
});

test('--report and --figures draw every spot', () => {
  const cwd = scratchFolder();
  const flags = ['--report', 'report.html', '--figures', 'figures', '--threads', '2'];
  expect(runCli(['analyze', session, ...RATIO, ...flags], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'report.html'), 'utf8').match(/id="spot-\d+"/g)).toHaveLength(25);
  const figures = readdirSync(join(cwd, 'figures'));
  expect(figures.filter((name) => name.endsWith('-signal.svg'))).toHaveLength(25);
  expect(readFileSync(join(cwd, 'figures', figures[0]), 'utf8')).toContain('<svg');
});

describe('inspect', () => {
  test('returns the very object that the library does', async () => {
    const expected = await inspect(
      { name: example, bytes: exampleBytes },
      { dwellSeconds: 0.01, unit: 'counts' },
    );
    expect(runCli(['inspect', example, '--dwell', '10ms', '--unit', 'counts', '-f', 'json']).json()).toEqual(
      expected,
    );
  });

  test('has a row for each channel', () => {
    expect(runCli(['inspect', example]).stdout).toMatch(/Pb206 +cps +50 ms \(inferred\) +\d+\n/);
    const rows = runCli(['inspect', example, 'gone.csv', '-f', 'csv']).stdout.trimEnd().split('\n');
    expect(rows).toHaveLength(8);
    expect(new Set(rows.map((row) => row.split(',').length)).size).toBe(1);
  });
});

describeWithCorpus('real files', () => {
  test('--laser-log names the ablations of a long run', () => {
    const log = ['--laser-log', corpusPath('laser-log', 'upb_spots.log.csv')];
    const { stdout } = runCli(['analyze', corpusPath('agilent-long', 'upb_spots.csv'), ...RATIO, ...log]);
    expect(stdout).toMatch(/^upb_spots\.csv \[3\] +WC-1 - 1 +Pb206\/U238/m);
  });

  test('a zircon spot reads as an independent implementation gives it', () => {
    const spot = corpusPath('sessions', 'zircon-upb-agilent', '91500 #01.csv');
    const { stdout } = runCli(['analyze', spot, ...RATIO, '--blank', '0:6', '--signal', '9:30']);
    expect(stdout).toMatch(/Pb206\/U238 +0\.1558 ± 0\.0012 /);
  });

  test('all session files are analysed', () => {
    const ratios = {
      'zircon-upb-agilent': 'Pb206/U238',
      'carbonate-upb-trace-agilent': 'Sr88/Ca43',
      'foram-trace-icap': 'Sr88/Ca43',
    };
    const results = Object.entries(ratios).map(([folder, ratio]) =>
      runCli(['analyze', corpusPath('sessions', folder), '-r', ratio, '-f', 'json']).json(),
    );
    expect(results.flatMap(({ failures }) => failures)).toEqual([]);
    expect(new Set(results.flatMap(({ analyses }) => analyses.map(({ file }) => file))).size).toBe(393);
  });
});
