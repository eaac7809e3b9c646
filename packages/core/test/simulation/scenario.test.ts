import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { documentText } from '../../src/formats/document.ts';
import { loadScenario, PRESETS, simulate } from '../../src/simulation/index.ts';
import { codesOf, pair } from './support.ts';

const fileOf = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const withSession = (materials, more) => pair(5, 5, { session: { materials, ...more } });
const [x, y] = pair(5, 5).channels;

describe('an impossible scenario gets an error that names', () => {
  test.each([
    ['sweeps', { channels: [x] }],
    ['sweeps', pair(5, 5, { sweeps: 3 })],
    ['sweeps', pair(5, 5, { sweeps: 10.5 })],
    ['sweeps', pair(5, 5, { sweeps: 1e9 })],
    [
      'sweeps',
      { sweeps: 30_000, channels: Array.from({ length: 20 }, (_, c) => ({ ...x, label: `C${c}` })) },
    ],
    ['sweepSeconds', pair(5, 5, { sweepSeconds: 0 })],
    ['blankSweeps', pair(5, 5, { blankSweeps: 1 })],
    ['schemaVersion', pair(5, 5, { schemaVersion: 2 })],
    ['channels', pair(5, 5, { channels: [] })],
    ['channels[0].cps', pair(-1, 5)],
    ['channels[0].cps', pair(NaN, 5)],
    ['channels[0].cps', pair(2e9, 5)],
    ['channels[1].cps', pair(5, 0)],
    ['channels[0].blankCps', pair({ blankCps: 2e9 }, 5)],
    ['channels[0].dwellSeconds', pair({ dwellSeconds: 0 }, 5)],
    ['channels[0].decayPerSecond', pair({ cps: 5, decayPerSecond: -10 }, 5)],
    ['channels[0].slopePerSecond', pair({ cps: 5, slopePerSecond: -0.1 }, 5)],
    ['channels[0].profile[1]', pair({ profile: [1, -1] }, 5)],
    ['channels[1].label', pair(5, { label: 'x', cps: 5 })],
    ['channels[0].label', pair({ label: 'X\n1,2' }, 5)],
    ['flicker.relative', pair(5, 5, { flicker: { relative: -0.1 } })],
    ['flicker.lag1', pair(5, 5, { flicker: { lag1: 1 } })],
    ['flicker.correlation', pair(5, 5, { flicker: { correlation: 1.5 } })],
    ['flicker.correlation', pair(5, 5, { flicker: { correlation: [[1]] } })],
    ['flicker.correlation', pair(5, 5, { flicker: { correlation: [[1, 0.5], [0.2, 1]] } })], // prettier-ignore
    [
      'flicker.correlation',
      pair(5, 5, { channels: [x, y, { ...x, label: 'Z' }], flicker: { correlation: -0.6 } }),
    ],
    ['laser.onSeconds', pair(5, 5, { laser: { onSeconds: -1 } })],
    ['laser.offSeconds', pair(5, 5, { laser: { onSeconds: 5, offSeconds: 4 } })],
    ['deadTimeSeconds', pair(5, 5, { deadTimeSeconds: 35 })],
    ['correctedDeadTimeSeconds', pair(5, 1e8, { correctedDeadTimeSeconds: 35e-9 })],
    ['ratios[0]', pair(5, 5, { ratios: ['X'] })],
    ['ratios[0]', pair(5, 5, { ratios: ['X/X'] })],
    ['ratios[1]', pair(5, 5, { ratios: ['X/Y', 'X/U238'] })],
    ['files.sample', pair(5, 5, { files: { sample: '../up' } })],
    ['files.sample', pair(5, 5, { files: { sample: 'NUL' } })],
    ['files.start', pair(5, 5, { files: { start: '2026-02-30T09:00:00' } })],
    ['session.materials[1].name', withSession([{ name: 'a' }, { name: 'A' }])],
    ['session.materials[1].ratios', withSession([{ name: 'A' }, { name: 'B', ratios: { 'X/Y': 2 } }])],
    ['session.materials[0].ratios.Y/X', withSession([{ name: 'A', ratios: { 'X/Y': 2, 'Y/X': 1 } }])],
    ['session.materials[0].concentrations.Q', withSession([{ name: 'A', concentrations: { Q: 2 } }])],
    ['session.sequence[1]', withSession([{ name: 'A' }], { sequence: ['A', 'B'] })],
    ['session.instability[0].channels', withSession([{ name: 'A' }], { instability: [{ channels: ['Q'] }] })],
    [
      'session.instability[0].driftPerHour',
      withSession([{ name: 'A' }], { repeats: 99, instability: [{ driftPerHour: -1 }] }),
    ],
  ])('%s (%#)', async (field, scenario) => {
    const error = await simulate(scenario).catch((thrown) => thrown);
    expect(error.code).toBe('INVALID_SCENARIO');
    expect(error.message.split(': ')[0]).toBe(field);
  });

  test('a misspelt field, the file, and the presets', async () => {
    await expect(simulate(pair({ cps: 5, decay: 1 }, 5))).rejects.toThrow(/channels\[0\].*"decay"/);
    await expect(simulate(fileOf('mine.yaml', 'sweeps: 2'))).rejects.toThrow(/^mine.yaml: sweeps: /);
    await expect(simulate(fileOf('empty.yaml', ''))).rejects.toThrow(/^empty.yaml: expected a scenario/);
    await expect(simulate('constructor')).rejects.toThrow(/presets are steady, /);
  });
});

test.each([{ replicates: 0 }, { replicates: 1e9 }, { seed: -1 }, { method: 'low-frequency' }])(
  'the option %j is refused by name',
  async (options) => {
    const message = expect.stringMatching(`^${Object.keys(options)[0]}: `);
    await expect(simulate(pair(5, 5, { sweeps: 10 }), options)).rejects.toMatchObject({
      code: 'INVALID_OPTION',
      message,
    });
  },
);

test('channels of a ratio may be named in any spelling, and the name stays as typed', async () => {
  const [ratio] = (await simulate({ ...PRESETS.steady, ratios: ['206pb / 238U'] }, { replicates: 2 })).ratios;
  expect(ratio).toMatchObject({ name: '206pb / 238U', trueValue: 0.1 });
});

test('a dwell time longer than the sweep draws a warning', async () => {
  expect(codesOf(await simulate(pair({ cps: 50, dwellSeconds: 20 }, 50), { replicates: 2 }))).toContain(
    'DWELL_TOO_LONG',
  );
});

test.each(['json', 'yaml'])('a scenario comes back the same from %s, with its digest', async (format) => {
  const { scenario } = await loadScenario(withSession([{ name: 91500, ratios: { 'X/Y': 1e-7 } }]));
  const loaded = await loadScenario(fileOf('saved', await documentText(scenario, `a.${format}`)));
  expect(loaded).toEqual({
    scenario,
    inputs: [{ file: 'saved', sha256: expect.stringMatching(/^[0-9a-f]{64}$/) }],
  });
});

test('a stored result gives the same figures when it is run again', async () => {
  const stored = JSON.parse(readFileSync(testDataPath('scenarios/study-v1.json'), 'utf8'));
  const { scenario, ...options } = stored.provenance.options;
  const digits = (figures) => JSON.stringify(figures, (_, value) => value?.toPrecision?.(9) ?? value, 1);
  expect(digits((await simulate(scenario, options)).ratios)).toBe(digits(stored.ratios));
});
