import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { readSignals } from '../../src/formats/index.ts';
import { analyze } from '../../src/signal/index.ts';
import { simulateFiles } from '../../src/simulation/index.ts';
import { mean, pair, standardDeviation } from './support.ts';

const scenarioFile = (name) => ({ name, bytes: readFileSync(testDataPath('scenarios', name)) });

test.each([
  ['zircon.yaml', 'examples'],
  ['zircon-session.yaml', 'sessions/zircon'],
  ['glass-session.yaml', 'sessions/glass'],
])('%s remakes the files of test-data/%s', async (name, folder) => {
  const files = [...(await simulateFiles(scenarioFile(name))).files];
  for (const { name, bytes } of files) {
    expect(new TextDecoder().decode(bytes)).toBe(readFileSync(testDataPath(folder, name), 'utf8'));
  }
  if (folder !== 'examples')
    expect(readdirSync(testDataPath(folder)).sort()).toEqual(files.map(({ name }) => name).sort());
});

describe.each(['agilent', 'qtegra'])('%s files', (instrument) => {
  test('are read back with their sample, time and counts', async () => {
    const scenario = pair(
      { label: 'Pb206, "low"', cps: 30, dwellSeconds: 0.03 },
      { label: 'U238', cps: 5, dwellSeconds: 7 },
      {
        sweepSeconds: 7.5,
        ratios: [],
        files: { sample: 'Münster 1', start: '2026-03-14T23:59:00', pauseSeconds: 10 },
      },
    );
    const [, second] = (await simulateFiles(scenario, { files: 2, instrument })).files;
    const [signal] = await readSignals(second);
    expect(second.name).toBe('Münster 1-02.csv');
    expect(signal).toMatchObject({
      sample: 'Münster 1-02',
      unit: 'cps',
      acquired: { monthFirst: '2026-03-15T00:11:40' },
    });
    expect(signal.format).toContain(instrument);
    expect(signal.channels.map(({ label }) => label)).toEqual(['Pb206, "low"', 'U238']);
    for (const cps of signal.channels[1].values) expect(7 * cps).toBeCloseTo(Math.round(7 * cps), 3);
  });

  test('analyse to their truth, within their uncertainty', async () => {
    const { truth, files } = await simulateFiles(scenarioFile('zircon.yaml'), {
      files: 200,
      instrument,
      seed: 2,
    });
    const { ratios } = truth.provenance.options.scenario;
    const { analyses } = await analyze([...files], { ratios, ...truth.windows });
    expect(analyses[0].windows).toMatchObject({ blank: { sweeps: 21 }, signal: { sweeps: 77 } });
    ratios.forEach((name, r) => {
      const scores = analyses.map(
        (one) =>
          (one.ratios[r].value - truth.spots[0].expectedRatios[name]) / one.ratios[r].standardUncertainty,
      );
      expect(Math.abs(mean(scores))).toBeLessThan(0.25);
      expectRelativelyClose(standardDeviation(scores), 1, 0.2);
    });
  });
});

describe('a session', () => {
  const materials = [
    { name: 'A', concentrations: { Y: 10 }, ratios: { 'X/Y': 0.5 } },
    { name: 'B', concentrations: { Y: 30 }, ratios: { 'X/Y': 2 } },
  ];
  const quiet = (session, more) =>
    pair(400, 1000, { countingNoise: false, session: { materials, ...session }, ...more });
  const ratiosOf = ({ spots }) => spots.map(({ expectedRatios }) => expectedRatios['X/Y']);

  test('runs its sequence, and fractionates every material alike', async () => {
    const { truth, files } = await simulateFiles(
      quiet({ sequence: ['A', 'B', 'B'], repeats: 2, closing: ['A'] }),
    );
    expect(truth.spots.map(({ sample }) => sample).join(' ')).toBe('A-01 B-01 B-02 A-02 B-03 B-04 A-03');
    expect(truth.materials).toEqual(materials);
    expect(ratiosOf(truth).slice(0, 2)).toEqual([0.4, 1.6]);
    const [{ channels }] = await readSignals([...files][1]);
    expect(channels.map(({ values }) => values[0])).toEqual([4800, 3000]);
  });

  test('drifts with the time of acquisition', async () => {
    const instability = [{ channels: ['X'], driftPerHour: 0.1 }];
    const { truth } = await simulateFiles(
      quiet({ sequence: ['A'], repeats: 3, instability }, { files: { pauseSeconds: 1700 } }),
    );
    expect(truth.spots[2].acquired).toBe('2026-01-15T10:00:00');
    expectRelativelyClose(ratiosOf(truth)[2], 0.44, 1e-12);
  });

  test('has excess scatter, which cancels where both channels share it', async () => {
    const instability = [{ channels: ['X'], excessScatter: 0.02 }, { excessScatter: 0.3 }];
    const ratios = ratiosOf(
      (await simulateFiles(quiet({ sequence: ['A'], repeats: 1000, instability }))).truth,
    );
    expectRelativelyClose(mean(ratios), 0.4, 0.002);
    expectRelativelyClose(standardDeviation(ratios), 0.4 * 0.02, 0.08);
  });

  test('has a blank, a start that varies, and a washout', async () => {
    const timing = { sweeps: 10, blankSweeps: 5, gapSweeps: 5, tailSweeps: 8, laser: { washoutSeconds: 1 } };
    const onsets = new Set();
    for (const file of (await simulateFiles(quiet({ repeats: 10, onsetJitterSeconds: 3 }, timing))).files) {
      const { values } = (await readSignals(file))[0].channels[1];
      onsets.add(values.findIndex((cps) => cps > 0));
      expect(values).toHaveLength(28);
      expectRelativelyClose(values[25] / values[24], Math.exp(-1), 1e-3);
    }
    expect([...onsets].sort()).toEqual([6, 7, 8]);
  });

  test('refuses a number of files, and a material that is too bright, before any file is made', async () => {
    await expect(simulateFiles(quiet({}), { files: 3 })).rejects.toThrow(/^files: /);
    await expect(
      simulateFiles(quiet({ materials: [materials[0], { name: 'B', concentrations: { Y: 1e9 } }] })),
    ).rejects.toThrow(/1e9 counts/);
  });
});
