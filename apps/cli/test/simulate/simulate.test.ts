import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { plan, simulate } from 'ratio-uncertainty/internal/simulation';
import { describe, expect, test } from 'vitest';
import { runCli, scratchFolder } from '../../../../test/support/cli.ts';

const ZIRCON = 'test-data/examples/zircon.csv';
const json = (...args) => runCli([...args, '--format', 'json']).json();
const quick = ['--replicates', '50'];

function saved(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

describe('simulate', () => {
  test("gives the library's result for the same options", async () => {
    const flags =
      '--replicates 300 --seed 7 --method segments --confidence 90 --block-sweeps 5 --segment-sweeps 4';
    const options = {
      replicates: 300,
      seed: 7,
      method: 'segments',
      confidence: 0.9,
      blockSweeps: 5,
      segmentSweeps: 4,
    };
    expect(json('simulate', 'transient', ...flags.split(' '))).toEqual(await simulate('transient', options));
  });

  test('gives the same bytes on any number of threads', () => {
    const [one, three] = ['1', '3'].map((threads) =>
      runCli(['simulate', 'steady', '-n', '160001', '--threads', threads, '-f', 'json']),
    );
    expect(one.json().replicates).toBe(160_001);
    expect(three.stdout).toBe(one.stdout);
  });

  test('runs two million replicates in a heap that could not hold one figure for each', () => {
    const scenario = saved('short.yaml', 'sweeps: 4\nchannels: [{ label: X, cps: 50, dwellSeconds: 1 }]');
    const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=16' };
    expect(runCli(['simulate', scenario, '-n', '2e6', '-f', 'json'], { env }).json().replicates).toBe(2e6);
  });

  test('prints a table, CSV and a report that agree with the JSON', () => {
    const report = join(scratchFolder(), 'report.html');
    const { coverage } = json('simulate', 'steady', ...quick).ratios[0].methods.segments;
    const shown = `${(100 * coverage).toFixed(1)} ± `;
    expect(runCli(['simulate', 'steady', ...quick, '--report', report]).stdout).toMatch(
      new RegExp(`segments +${shown}`),
    );
    expect(readFileSync(report, 'utf8')).toContain(shown);
    const [header, ...rows] = runCli(['simulate', 'steady', ...quick, '-f', 'csv'])
      .stdout.trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(rows.every((row) => row.length === header.length)).toBe(true);
    expect(Number(rows.find((row) => row[3] === 'segments')[header.indexOf('coverage')])).toBe(coverage);
  });

  test('reads a scenario from standard input, and takes other ratios from --ratio', () => {
    const input = readFileSync('test-data/scenarios/zircon.yaml');
    const piped = runCli(['simulate', '-', ...quick, '-f', 'json'], { input }).json();
    expect(piped.ratios).toHaveLength(3);
    const other = json('simulate', 'test-data/scenarios/zircon.yaml', '--ratio', 'Th232/U238', ...quick);
    expect(other.ratios.map(({ name }) => name)).toEqual(['Th232/U238']);
    expect(other.provenance.inputs[0].sha256).toBe(piped.provenance.inputs[0].sha256);
  });

  test.each(['fitted.yaml', 'fitted.json'])(
    'fits a measured spot, and %s gives the same study again',
    (name) => {
      const path = join(scratchFolder(), name);
      const spot = [
        ZIRCON,
        '--ratio',
        'Pb206/U238',
        '--blank',
        '0:6',
        '--signal',
        '12:30',
        '--dwell',
        'U238=20ms',
      ];
      const result = json('simulate', ...spot, ...quick, '--save-scenario', path);
      expect(result.ratios[0].trueValue).toBeCloseTo(
        json('analyze', ...spot).analyses[0].ratios[0].value,
        12,
      );
      expect(json('simulate', path, ...quick).ratios).toEqual(result.ratios);
    },
  );

  test.each([
    [['nothing'], 1, /neither a file nor a preset.*steady/],
    [['missing.json'], 1, /missing.json/],
    [[ZIRCON], 2, /Give --ratio/],
    [['steady', '--blank', '0:6'], 2, /--blank: applies to a measured spot/],
    [['steady', '--replicates', '1e9'], 2, /--replicates: /],
    [['steady', '--ratio', 'Sr87/Sr86'], 1, /Sr87/],
    [['steady', '--files', '3'], 2, /only with --write/],
    [[ZIRCON, '--ratio', 'Pb206/U238', '--output', ZIRCON], 2, /both an input and an output/],
    [['steady', '--save-scenario', 'test-data/scenarios/zircon-session.yaml'], 1, /there already.*--force/],
    [['steady', '--save-scenario', ZIRCON, '--force'], 2, /holds measured signals/],
  ])('refuses %j', (args, status, message) => {
    expect(runCli(['simulate', ...args])).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('names the file and the field of an impossible scenario', () => {
    const path = saved('bad.yaml', 'sweeps: 50\nchannels: [{ label: X, cps: -5, dwellSeconds: 1 }]');
    expect(runCli(['simulate', path])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('bad.yaml: channels[0].cps: '),
    });
  });
});

describe('simulate --write', () => {
  test('makes a folder that analyze reads, with the windows that it names', () => {
    const folder = join(scratchFolder(), 'new', 'spots');
    const { stderr } = runCli([
      'simulate',
      'transient',
      '--replicates',
      '3',
      '--write',
      folder,
      '--instrument',
      'qtegra',
    ]);
    expect(readdirSync(folder).sort()).toEqual(['spot-01.csv', 'spot-02.csv', 'spot-03.csv', 'truth.json']);
    const truth = JSON.parse(readFileSync(join(folder, 'truth.json'), 'utf8'));
    const { analyses, failures } = json(
      'analyze',
      folder,
      '--ratio',
      'Pb206/U238',
      ...stderr.trim().split(' ').slice(-4),
    );
    expect(failures).toEqual([]);
    expect(analyses[2]).toMatchObject({
      windows: { signal: { sweeps: 200 } },
      channels: [{ dwellSource: 'file' }, {}],
    });
    const [{ value, standardUncertainty }] = analyses[2].ratios;
    expect(Math.abs(value - truth.spots[2].expectedRatios['Pb206/U238'])).toBeLessThan(
      4 * standardUncertainty,
    );
  });

  test('writes nothing when a file is in the way, unless forced', () => {
    const folder = join(scratchFolder(), 'spots');
    mkdirSync(folder);
    writeFileSync(join(folder, 'spot-02.csv'), 'measured');
    const args = ['simulate', 'steady', ...quick, '--write', folder, '--files', '2'];
    expect(runCli(args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('spot-02.csv is there already'),
    });
    expect(readdirSync(folder)).toEqual(['spot-02.csv']);
    expect(runCli([...args, '--force']).status).toBe(0);
    expect(readFileSync(join(folder, 'spot-02.csv'), 'utf8')).toContain('Intensity Vs Time');
  });

  test('makes a whole session', () => {
    const folder = scratchFolder();
    runCli(['simulate', 'test-data/scenarios/glass-session.yaml', ...quick, '--write', folder]);
    expect(readFileSync(join(folder, 'NIST612-03.csv'))).toEqual(
      readFileSync('test-data/sessions/glass/NIST612-03.csv'),
    );
  });
});

describe('plan', () => {
  test.each([
    [
      '--precision 0.3% --least-dwell 20ms --most-seconds 40',
      { precision: 0.003, leastDwellSeconds: 0.02, mostSeconds: 40 },
    ],
    ['--precision 0.003 --keep-dwell', { precision: 0.003, keepDwell: true }],
  ])("with %s gives the library's result", async (flags, options) => {
    expect(json('plan', 'steady', ...quick, ...flags.split(' '))).toEqual(
      await plan('steady', { replicates: 50, ...options }),
    );
  });

  test('plans from a measured spot, and saves a scenario that has the wanted precision', () => {
    const path = join(scratchFolder(), 'planned.yaml');
    const args = ['plan', ZIRCON, '--ratio', 'Pb207/Pb206', '--precision', '1.2%', ...quick];
    expect(runCli([...args, '--save-scenario', path]).stdout).toMatch(
      /^For 1.2 % \(1s\), measure the signal for/,
    );
    expect(json('simulate', path).ratios[0].estimators.ratioOfMeans.relativeScatter).toBeCloseTo(0.012, 3);
    expect(runCli([...args, '-f', 'csv']).stdout).toMatch(/^dwellSeconds,Pb207,0.06,0.08\d+,,$/m);
  });

  test('asks whether a bare 0.5 is meant in per cent', () => {
    expect(runCli(['plan', 'steady', '--precision', '0.5'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('0.5%'),
    });
  });
});
