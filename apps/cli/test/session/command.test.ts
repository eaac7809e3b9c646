import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { session } from 'ratio-uncertainty/internal/session';
import { expect, test } from 'vitest';
import { bookOf } from '../../../../packages/core/test/formats/workbooks.ts';
import { readGrids } from '../../../../packages/core/src/formats/tables/grid.ts';
import { runCli, scratchFolder } from '../../../../test/support/cli.ts';
import { testDataPath } from '../../../../test/support/corpus.ts';

const [zircon, glass] = ['zircon', 'glass'].map((name) => testDataPath('sessions', name));
const ZIRCON = ['session', zircon, '--standard', '91500'];

test("JSON is the library's result, and gives itself again as a recipe", async () => {
  const cwd = scratchFolder();
  const first = runCli([...ZIRCON, '-f', 'json', '--save-recipe', 'recipe.yaml'], { cwd });
  const result = first.json();
  const files = result.provenance.inputs.map(({ file }) => ({ name: file, bytes: readFileSync(file) }));
  expect(result).toEqual(await session(files, { standard: '91500' }));
  writeFileSync(join(cwd, 'result.json'), first.stdout);
  for (const recipe of ['result.json', 'recipe.yaml']) {
    expect(runCli(['session', zircon, '--recipe', recipe, '-f', 'json'], { cwd }).stdout).toBe(first.stdout);
  }
});

test('every flag reaches its option, over those of a recipe', () => {
  const flags =
    `--standard GJ1 --alias A=GJ1,B=91500 --drift constant --after-onset 3:20 --excess-scatter Pb206/U238=1% --date-order day-first
    --exclude-spot GJ1-01 --exclude GJ1-02 --exclude 20:21 --compute-uranium-235 --method segments --confidence 90`.split(
      /\s+/,
    );
  const { recipe } = runCli([
    'session',
    zircon,
    '--recipe',
    testDataPath('recipes', 'zircon.yaml'),
    ...flags,
    '-f',
    'json',
  ]).json();
  expect(recipe).toMatchObject({
    ...{
      standard: 'GJ1',
      aliases: { A: 'GJ1', B: '91500' },
      drift: 'constant',
      afterOnset: { from: 3, to: 20 },
    },
    ...{
      excessScatter: { 'Pb206/U238': 0.01 },
      dateOrder: 'day-first',
      excludeSpots: ['91500-04', 'GJ1-01', 'GJ1-02'],
    },
    ...{
      exclude: [{ from: 20, to: 21 }],
      computeUranium235: true,
      method: 'segments',
      confidence: 0.9,
      ratios: ['Pb206/U238', 'Pb207/Pb206'],
    },
  });
});

test('the last value of a flag wins, with a warning, and values that add up get none', () => {
  const repeated = ['--drift', 'linear', '--drift', 'constant', '--confidence', '90', '--confidence', '99'];
  const adding = ['-r', 'Pb206/U238', '-r', 'Pb207/Pb206', '--dwell', 'Pb206=50ms', '--dwell', 'U238=20ms'];
  const run = runCli([
    'session',
    zircon,
    ...['-s', '91500'],
    ...repeated,
    ...adding,
    '--ignore',
    'GJ1',
    '--ignore',
    'Ple*',
    '-f',
    'json',
  ]);
  expect(run.json().recipe).toMatchObject({ drift: 'constant', confidence: 0.99, ignore: ['GJ1', 'Ple*'] });
  expect(run.stderr.match(/.*takes one value.*/g)).toEqual([
    'warning: --drift takes one value, so "linear" is dropped, and "constant" is used.',
    'warning: --confidence takes one value, so "90" is dropped, and "99" is used.',
  ]);
});

test('a sequence has one name a line', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'names.txt'), '\ufeff91500\r\nGJ1 \r\n\r\n');
  const { recipe } = runCli([...ZIRCON, '--sequence', 'names.txt', '-f', 'json'], { cwd }).json();
  expect(recipe.sequence).toEqual(['91500', 'GJ1']);
});

test('a sequence may be a workbook with headings', () => {
  const cwd = scratchFolder();
  const rows = [
    ['No', 'Name'],
    [1, 91500],
    [2, 'GJ1, rim'],
  ];
  writeFileSync(join(cwd, 'names.xls'), bookOf({ run: rows }, 'xls').bytes);
  const { recipe } = runCli([...ZIRCON, '--sequence', 'names.xls', '-f', 'json'], { cwd }).json();
  expect(recipe.sequence).toEqual(['91500', 'GJ1, rim']);
});

test('the table has concentrations, limits, sources and the verdict', () => {
  const table = [
    '--reference-table',
    testDataPath('recipes', 'reference-table.csv'),
    '--concentration-standard',
    'NIST610',
  ];
  const { status, stdout } = runCli([
    'session',
    glass,
    '-s',
    'nist 610',
    '--internal-standard',
    'Ca43',
    '--internal-content',
    'Unknown=6wt%',
    '--details',
    ...table,
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Concentrations in µg\/g[^]*Unknown-01 .* < 0\.00\d+\n/);
  expect(stdout).toMatch(
    /^.*values of the secondary standards[^]*Unknown +Sr \(µg\/g\) +(agrees|off) .* 250\.0 ± 2\.0[^]*Jochum[^]*made up/,
  );
});

test('a broken file is one failure row, and the exit code is 1', () => {
  const cwd = scratchFolder();
  cpSync(zircon, join(cwd, 'run', 'day 1'), { recursive: true });
  writeFileSync(join(cwd, 'run', 'broken.csv'), 'Time,Pb206\n1,');
  const [csv, lines] = ['csv', 'jsonl'].map((format) =>
    runCli(['session', 'run', '-s', '91500', '-f', format], { cwd }),
  );
  expect(csv).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: .*broken\.csv/) });
  const rows = csv.stdout.trimEnd().split('\n');
  expect(rows).toHaveLength(1 + 25 * 6 + 1);
  const column = rows[0].split(',').indexOf('correlationWithFirstRatio');
  expect(rows.slice(1, 5).map((row) => row.split(',')[column])).toEqual([
    '1',
    expect.stringMatching(/0\./),
    expect.stringMatching(/0\./),
    '',
  ]);
  expect(rows.at(-1)).toMatch(/broken\.csv,+"?[A-Z_]+: /);
  const records = lines.stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(records.map(({ sample, code }) => sample ?? typeof code).slice(-2)).toEqual(['91500-09', 'string']);
  expect(records[0].provenance).toMatchObject({
    inputs: [{ file: records[0].file }],
    options: { spots: [{ ablation: 1 }] },
  });
});

test('writes the report, the figures and the tables', async () => {
  const cwd = scratchFolder();
  expect(
    runCli([...ZIRCON, '--report', 'r.html', '--figures', 'svg', '--tables', 'csv', '-o', 'out.xlsx'], {
      cwd,
    }).status,
  ).toBe(0);
  expect(readdirSync(cwd).sort()).toEqual(['csv', 'out.xlsx', 'r.html', 'svg']);
  expect(readFileSync(join(cwd, 'r.html'), 'utf8').match(/<h3>/g)).toHaveLength(25);
  expect(readdirSync(join(cwd, 'svg')).join()).toMatch(
    /secondary-standards.*drift-Pb206-U238.*concordia\.svg.*spot-GJ1-01-Signal/,
  );
  expect(readdirSync(join(cwd, 'csv'))).toEqual(
    expect.arrayContaining(['spots.csv', 'materials.csv', 'isoplotr-1.csv', 'isoplotr-2.csv']),
  );
  runCli([...ZIRCON, '--tables', 'tables.xlsx'], { cwd });
  for (const name of ['out.xlsx', 'tables.xlsx']) {
    const [{ rows }] = await readGrids({ name, bytes: readFileSync(join(cwd, name)) });
    expect([rows.length, rows[1].cells[1]]).toEqual([26, '91500']);
  }
});

test("IsoplotR's table has one header row and five columns of numbers", () => {
  const [header, ...rows] = runCli([...ZIRCON, '-f', 'isoplotr-2', '--material', 'unknown'])
    .stdout.trimEnd()
    .split('\n');
  expect(header).toBe('U238Pb206,errU238Pb206,Pb207Pb206,errPb207Pb206,rho');
  expect(rows.map((row) => Math.round(row.split(',')[0] / 5))).toEqual(new Array(8).fill(5));
});

test.each([
  [['session', join(zircon, 'Unknown-01.csv')], 1, /No reference material/],
  [['session', zircon, '-s', 'NIST610', '-f', 'csv'], 1, /NIST 610 is not among the spots/],
  [
    ['session', join(zircon, '91500-01.csv'), join(zircon, 'GJ1-01.csv'), '-s', '91500', '-f', 'csv'],
    1,
    /only once[^]*--excess-scatter/,
  ],
  [
    ['session', glass, '-s', 'NIST610', '--internal-standard', 'Ca43', '--internal-content', '40,5wt%'],
    2,
    /--internal-content.*with its unit/,
  ],
  [['session', glass, '-s', 'NIST610', '-f', 'isoplotr-1'], 2, /need two of the ratios/],
  [[...ZIRCON, '-f', 'isoplotr-1', '--material', 'Temora'], 2, /There are: 91500, GJ1/],
  [[...ZIRCON, '--sequence', 'missing.txt'], 1, /missing\.txt/],
])('refuses %j', (args, status, message) => {
  expect(runCli(args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test('a refusal leaves an earlier output, and nothing else', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'out.csv'), 'earlier');
  const [absent, once] = [
    ['-s', 'NIST610'],
    ['-s', 'GJ1', '--exclude', 'GJ1-01', '--exclude', 'GJ1-02', '--exclude', 'GJ1-03'],
  ];
  for (const flags of [absent, once]) {
    expect(runCli(['session', zircon, ...flags, '-o', 'out.csv'], { cwd }).status).toBe(1);
    expect([readdirSync(cwd), readFileSync(join(cwd, 'out.csv'), 'utf8')]).toEqual([['out.csv'], 'earlier']);
  }
});

test("CSV, which drops most of the spots' messages early, still prints the session's warnings in full", () => {
  const cwd = scratchFolder();
  cpSync(zircon, cwd, { recursive: true });
  const path = join(cwd, 'Unknown-01.csv');
  const lines = readFileSync(path, 'utf8').split('\n');
  writeFileSync(path, lines.toSpliced(lines.length >> 1, 3).join('\n'));
  const run = (format) => runCli(['session', '.', '-s', '91500', '-f', format], { cwd });
  const { stderr } = run('csv');
  expect(stderr).toContain('The signal window has 1 gap in time');
  expect(stderr).toBe(run('jsonl').stderr);
});
