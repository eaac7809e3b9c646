import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { idms, IDMS_EXAMPLES, planIdms } from 'ratio-uncertainty/internal/idms';
import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '../../../../test/support/cli.ts';
import { testDataPath } from '../../../../test/support/corpus.ts';

const A7 = 'test-data/idms/eurachem-a7.yaml';
const BLENDS = testDataPath('idms', 'blends.csv');
const blends = { name: BLENDS, bytes: readFileSync(BLENDS) };

test('the table gives the content with its unit, its level and its budget', () => {
  const { status, stdout } = runCli(['idms', A7, '--monte-carlo']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Amount content, µmol\/g ± 1s.*\n.*0\.05374 ± 0\.00018/);
  expect(stdout).toMatch(/reverse blend ratio correction bias .* 15\.3 %/);
  expect(stdout).toContain('agrees with first order');
});

test("the JSON is the library's, under every flag", async () => {
  const flags = '--unit nmol/g --scheme 1 --confidence 99 --monte-carlo 2000 --seed 4 -f json'.split(' ');
  const options = { unit: 'nmol/g', scheme: 1, confidence: 0.99, monteCarlo: 2000, seed: 4 };
  expect(runCli(['idms', BLENDS, ...flags]).json()).toEqual(await idms(blends, options));
});

test("the plan is the library's, under every flag", async () => {
  const flags =
    '--plan --ratio-uncertainty 0.1% --counts 1e7 --weighing-uncertainty 1e-4 --spread 3 --mismatch 0.2'.split(
      ' ',
    );
  const options = {
    ratioUncertainty: 0.001,
    counts: 1e7,
    weighingUncertainty: 1e-4,
    spread: 3,
    mismatch: 0.2,
  };
  expect(runCli(['idms', BLENDS, ...flags, '-f', 'json']).json()).toEqual(await planIdms(blends, options));
  expect(
    runCli(['idms', BLENDS, ...flags, '-f', 'csv'])
      .stdout.trim()
      .split('\n'),
  ).toHaveLength(5);
});

test('the CSV has an unrounded row for each unknown', async () => {
  const [header, ...rows] = runCli(['idms', BLENDS, '-f', 'csv'])
    .stdout.trim()
    .split('\n')
    .map((line) => line.split(','));
  const { unknowns } = await idms(blends);
  expect(rows.map((row) => Number(row[header.indexOf('content')]))).toEqual(
    unknowns.map(({ content }) => content.value),
  );
  expect(rows[0]).toHaveLength(header.length);
});

test.each([[[]], [['table']], [['-f', 'csv']], [['co2']]])(
  'the example %j can be run as it is',
  async (words) => {
    const input = runCli(['idms', '--example', ...words]).stdout;
    const expected = await idms(words[0] === 'co2' ? IDMS_EXAMPLES.co2() : IDMS_EXAMPLES.weighings());
    expect(runCli(['idms', '-', '-f', 'json'], { input }).json().massRatio).toEqual(expected.massRatio);
  },
);

test('signal files are found beside the input, from any folder', () => {
  const { provenance } = runCli(['idms', testDataPath('idms', 'from-signals.yaml'), '-f', 'json'], {
    cwd: scratchFolder(),
  }).json();
  expect(provenance.inputs[1].file).toBe('reverse-blend.csv');
});

test.each([
  [[], 'Isotope dilution curve'],
  [['--plan'], 'Schemes compared'],
])('a report is written with %j', (flags, text) => {
  const report = join(scratchFolder(), 'report.html');
  expect(runCli(['idms', A7, ...flags, '--report', report]).status).toBe(0);
  expect(readFileSync(report, 'utf8')).toContain(text);
});

test('a bad unknown gives exit 1, its line, and the other results', () => {
  const path = join(scratchFolder(), 'blends.csv');
  writeFileSync(path, blends.bytes.toString().replace('0.3014', '30.14'));
  const { status, stdout, stderr } = runCli(['idms', path]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/blends.csv: Blend "Well 1" \(line 8\): .* is not between/);
  expect(stdout).toContain('Well 2');
});

test('a refusal names the file, and speaks of flags', () => {
  const reverse = [1, 1].map((massRatio) => ({ massRatio, ratio: 0.1 }));
  const { status, stdout, stderr } = runCli(['idms', '-'], {
    input: JSON.stringify({ unknown: { ratio: 0.1 }, sampleRatio: 0.01, reverse }),
  });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^error: stdin: The reverse blends .* coincide.* --scheme to 1.\n$/);
});

test.each([
  [[], /--example/],
  [[A7, '--spread', '3'], /--spread is for planning/],
  [[A7, '--plan', '--monte-carlo'], /cannot be used with/],
  [[A7, '--scheme', '2'], /--scheme: 2 needs/],
  [[A7, '--monte-carlo', '5'], /--monte-carlo: expected from 1000/],
  [[A7, '--unit', 'ppm'], /--unit: "ppm"/],
])('wrong usage exits 2: %j', (args, message) => {
  expect(runCli(['idms', ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
