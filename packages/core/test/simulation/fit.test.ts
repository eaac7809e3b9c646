import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusFile, describeWithCorpus, testDataPath } from '../../../../test/support/corpus.ts';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { analyze } from '../../src/signal/index.ts';
import { fitScenario, simulate, simulateFiles } from '../../src/simulation/index.ts';
import { codesOf, pair } from './support.ts';

const zircon = { name: 'zircon.csv', bytes: readFileSync(testDataPath('examples/zircon.csv')) };
const ratios = ['Pb206/U238', 'Pb207/U235', 'Pb207/Pb206'];
const WHOLE = { ratios: ['X/Y'], blank: 'none', signal: 'all' };

async function refit(scenario) {
  const { truth, files } = await simulateFiles(scenario, { instrument: 'qtegra' });
  const windows = { blank: truth.windows.blank ?? 'none', signal: truth.windows.signal };
  return (await fitScenario([...files][0], { ratios: ['X/Y'], ...windows })).scenario;
}

test('a fit finds the scenario that made a long spot', async () => {
  const made = pair(
    { cps: 1e4, blankCps: 300, decayPerSecond: 1e-4 },
    { cps: 1e5, dwellSeconds: 0.2, flickerRelative: 0.03 },
    {
      sweeps: 8000,
      blankSweeps: 500,
      sweepSeconds: 1.25,
      flicker: { relative: 0.05, correlation: 0.7 },
    },
  );
  const {
    channels: [x, y],
    flicker,
    ...timing
  } = await refit(made);
  expect(timing).toMatchObject({ sweeps: 8000, blankSweeps: 500, sweepSeconds: 1.25 });
  expect(y.dwellSeconds).toBe(0.2);
  expectRelativelyClose(x.blankCps, 300, 0.01);
  expectRelativelyClose(x.cps * x.profile[0], 1e4, 0.01);
  expectRelativelyClose(x.profile.at(-1) / x.profile[0], Math.exp(-1), 0.02);
  expectRelativelyClose(x.flickerRelative, 0.05, 0.05);
  expectRelativelyClose(y.flickerRelative, 0.03, 0.05);
  expectRelativelyClose(flicker.correlation[0][1], 0.7, 0.05);
  expect(flicker.lag1).toBe(0);
});

test('a fit finds serial correlation', async () => {
  const { flicker } = await refit(pair(1e5, 1e5, { sweeps: 1000, flicker: { relative: 0.05, lag1: 0.6 } }));
  // The 24 cosines give the long-run variance to 30 %.
  expect(Math.abs(flicker.lag1 - 0.6)).toBeLessThan(0.15);
});

async function expectBootstrap(file, options) {
  const [analysis] = (await analyze(file, options)).analyses;
  const result = await simulate(await fitScenario(file, options), { replicates: 2000 });
  result.ratios.forEach(({ trueValue, methods }, r) => {
    expectRelativelyClose(trueValue, analysis.ratios[r].value, 1e-12);
    // A spot gives its own uncertainty only to 12 to 17 %, and the fit never goes below counting noise.
    expectRelativelyClose(methods.differencing.uncertainty, analysis.ratios[r].standardUncertainty, 0.25);
  });
  expect(result.fit).toMatchObject({ file: file.name, windows: analysis.windows });
  expect(result.provenance.inputs).toMatchObject([{ file: file.name }]);
  return result;
}

test('the study of a spot has its ratios and its uncertainties', async () => {
  expect(codesOf(await expectBootstrap(zircon, { ratios }))).toContain('FIT_INFERRED_DWELL');
});

describeWithCorpus('the study of a real spot', () => {
  test.each([
    ['zircon-upb-agilent/91500 #01.csv', { ratios, blank: '0:6', signal: '9:30' }],
    ['foram-trace-icap/1308H_5.csv', { ratios: ['88Sr/43Ca', '55Mn/43Ca'], blank: '0:27', signal: '43:59' }],
  ])('has the ratios and uncertainties of %s', (path, options) =>
    expectBootstrap(corpusFile(`sessions/${path}`), options),
  );
});

const arrays = (unit, valueAt = (i) => 1000.37 + 30 * Math.sin(i * i)) => ({
  unit,
  channels: ['X', 'Y'].map((label, c) => ({
    label,
    values: Array.from({ length: 90 }, (_, i) => valueAt(i + 500 * c, c)),
  })),
});

test('a wrong dwell time shows as a poor fit', async () => {
  const fit = await fitScenario(arrays('cps'), { ...WHOLE, dwellSeconds: 0.001 });
  expect(codesOf(await simulate(fit, { replicates: 200 }))).toContain('POOR_FIT');
});

test('without dwell times, count rates keep their noise, and the assumption is stated', async () => {
  expect(codesOf(await expectBootstrap({ name: 'rates', ...arrays('cps') }, WHOLE))).toContain(
    'DWELL_ASSUMED',
  );
});

test('counts need no dwell time, and the assumption is stated', async () => {
  expect(codesOf(await fitScenario(arrays('counts'), WHOLE))).toEqual(
    expect.arrayContaining(['DWELL_ASSUMED', 'NO_TIMES']),
  );
});

test('one of several ablations is chosen by its number', async () => {
  const run = arrays('counts', (i, c) =>
    (i % 500) % 45 < 20 ? 2 + (i % 3) : 1e4 * (c === 0 && i > 45 ? 3 : 1) + 90 * Math.sin(i * i),
  );
  const [first, second] = await Promise.all(
    [undefined, 2].map((ablation) => fitScenario(run, { ratios: ['X/Y'], ablation })),
  );
  expect(codesOf(first)).toContain('FIRST_ABLATION');
  expect([first, second].map(({ spot }) => Math.round(spot.ratios[0].value))).toEqual([1, 3]);
  await expect(fitScenario(run, { ratios: ['X/Y'], ablation: 3 })).rejects.toThrow(/number 2/);
});

test.each([
  [arrays('volts'), WHOLE, /X is in volts/],
  [arrays('unknown'), WHOLE, /`unit`/],
  [arrays('counts', (_, c) => 1 - c), WHOLE, /needs a signal of Y/],
  [arrays('counts'), { ...WHOLE, signal: '1:3', method: 'standard-error' }, /at least 4 sweeps/],
  [arrays('counts', (i) => 2e9 + i), WHOLE, /^No scenario can be fitted.*1e9 counts/],
  [zircon, {}, /^ratios: /],
  [zircon, { ratios: ['Sr87/Sr86'] }, /Sr87/],
  [{ name: 'empty.csv', bytes: new Uint8Array() }, WHOLE, /empty/],
])('what cannot be fitted is refused with the cause (%#)', (input, options, message) =>
  expect(fitScenario(input, options)).rejects.toThrow(message),
);
