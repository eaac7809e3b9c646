import { describe, expect, test } from 'vitest';
import { expectRelativelyClose, seededRandom } from '../../../../test/support/numbers.ts';
import { analysisRows } from '../../../report/src/signal/rows.ts';
import { analyze, inspect, RatioUncertaintyError } from '../../src/index.ts';
import { analyzeLoaded, analyzeOptionsSchema, differencedSeries, loadInput } from '../../src/signal/index.ts';
import {
  analyzeOne,
  arraysOf,
  codesOf,
  csvFile,
  noisySpot,
  series,
  SPOT,
  textFile,
  WHOLE,
} from './support.ts';

const spot = noisySpot();
const changed = (label, sweep, value) => arraysOf({ ...spot, [label]: spot[label].with(sweep - 1, value) });
const figures = ({ ratios: [{ value, standardUncertainty, degreesOfFreedom }] }) => ({
  value,
  standardUncertainty,
  degreesOfFreedom,
});

describe('sweeps that are left out', () => {
  test('a missing cell, an excluded sweep and an absent row give one result, each reported', async () => {
    const withoutRow = arraysOf(
      Object.fromEntries(Object.entries(spot).map(([label, values]) => [label, values.toSpliced(30, 1)])),
    );
    withoutRow.seconds = series(80, (i) => i).toSpliced(30, 1);
    const results = {
      SWEEPS_MISSING: await analyzeOne(changed('X', 31, null), SPOT),
      SWEEPS_EXCLUDED: await analyzeOne(arraysOf(spot), { ...SPOT, excludeSweeps: [31] }),
      TIME_GAP: await analyzeOne(withoutRow, SPOT),
    };
    for (const [code, analysis] of Object.entries(results)) {
      expect(codesOf(analysis)).toContain(code);
      expect(analysis.windows.signal.sweeps).toBe(59);
      expect(figures(analysis)).toEqual(figures(results.TIME_GAP));
    }
    expect(results.SWEEPS_MISSING.excluded).toEqual([{ sweep: 31, seconds: 30, reason: 'missing' }]);
  });

  test('the other pairs stay as they were', async () => {
    const pairs = { X: series(40, (i) => 100 + (i >> 1) ** 2), Y: series(40, () => 50) };
    const options = { ...WHOLE, exclude: ['6:6', [20, 24]] };
    const analysis = await analyzeOne(arraysOf(pairs), options);
    expect(analysis.ratios[0]).toMatchObject({ standardUncertainty: 0, degreesOfFreedom: 15 });
    expect(analysis.excluded.map(({ seconds }) => seconds)).toEqual([6, 20, 21, 22, 23, 24]);
    const { signals } = await loadInput(arraysOf(pairs));
    expect(differencedSeries(signals[0], analysis, analysis.ratios[0]).seconds.slice(0, 5)).toEqual([
      0.5, 2.5, 4.5, 8.5, 10.5,
    ]);
  });

  test('a missing cell in another channel does not touch the ratio', async () => {
    const analysis = await analyzeOne(changed('Z', 31, null), SPOT);
    expect(figures(analysis)).toEqual(figures(await analyzeOne(arraysOf(spot), SPOT)));
    expect(analysis.channels[2].net).toEqual(
      (await analyzeOne(arraysOf(spot), { ...SPOT, excludeSweeps: [31] })).channels[2].net,
    );
    expect(codesOf(analysis)).toContain('CHANNEL_INCOMPLETE');
  });

  test('a channel without values costs only its own ratios', async () => {
    const analysis = await analyzeOne(arraysOf({ ...spot, Z: series(80, () => null) }), {
      ...SPOT,
      ratios: ['X/Y', 'Z/Y'],
    });
    expect(analysis.ratios.map(({ value }) => value)).toEqual([expect.closeTo(0.25, 2), null]);
    expect(codesOf(analysis)).toEqual(expect.arrayContaining(['RATIO_UNDEFINED', 'CHANNEL_UNDEFINED']));
  });

  test.each([21, 45, 80])('a spike in sweep %i is flagged, and removed only on request', async (sweep) => {
    const kept = await analyzeOne(changed('X', sweep, 5000), SPOT);
    const removed = await analyzeOne(changed('X', sweep, 5000), { ...SPOT, removeSpikes: true });
    expect(kept.spikes).toEqual([{ sweep, seconds: sweep - 1, channel: 'X', value: 5000, removed: false }]);
    expect(kept.ratios[0].value).toBeGreaterThan(0.265);
    expect(removed.excluded).toEqual([{ sweep, seconds: sweep - 1, reason: 'spike' }]);
    expect(figures(removed)).toEqual(
      figures(await analyzeOne(arraysOf(spot), { ...SPOT, excludeSweeps: [sweep] })),
    );
  });
});

describe('windows', () => {
  test.each([
    [{ signal: '100:120' }, 'WINDOW_OUTSIDE_DATA', /signal window, 100 to 120 s.* 0 to 79 s/],
    [{ blank: '-9:-2' }, 'WINDOW_OUTSIDE_DATA', /blank window/],
    [{ signal: '30:32' }, 'TOO_FEW_SWEEPS', /3 sweeps.*at least 4/],
    [{ signal: '30.2:30.4' }, 'TOO_FEW_SWEEPS', /0 sweeps/],
    [{ blank: '3:3' }, 'TOO_FEW_SWEEPS', /blank window.*1 sweep,/],
    [{ signal: '30:40', method: 'low-frequency' }, 'TOO_FEW_SWEEPS', /at least 16/],
    [{ method: 'poisson' }, 'POISSON_UNAVAILABLE', /X and Y/],
    [{ deadTimeSeconds: 3e-8 }, 'DEAD_TIME_NEEDS_RATES', /unit/],
    [{ unit: 'cps', deadTimeSeconds: 9e-5, ratios: ['X/Q'] }, 'UNKNOWN_CHANNEL', /X, Y, Z/],
  ])('%j is a failure that names its cause', async (options, code, message) => {
    const { failures } = await analyze(arraysOf(spot, { name: 'spot' }), { ...SPOT, ...options });
    expect(failures).toEqual([{ file: 'spot', code, message: expect.stringMatching(message) }]);
  });

  test('one that overshoots the data, or overlaps the other, is flagged', async () => {
    const analysis = await analyzeOne(arraysOf(spot), { ...SPOT, signal: '18:200' });
    expect(analysis.windows.signal).toEqual({ from: 18, to: 79, sweeps: 62 });
    expect(codesOf(analysis)).toEqual(expect.arrayContaining(['WINDOW_CLIPPED', 'WINDOWS_OVERLAP']));
  });

  test('a blank from another file gives the same result, whatever its order and spelling of channels', async () => {
    const part = (from, to) => ({ Pb206: spot.X.slice(from, to), U238: spot.Y.slice(from, to) });
    const blankFile = csvFile('blank.csv', { '238U': part(0, 20).U238, '206Pb': part(0, 20).Pb206 });
    const analysis = await analyzeOne(
      csvFile('spot.csv', part(20, 80)),
      { ratios: ['Pb206/U238'] },
      { blankFile },
    );
    expect(figures(analysis)).toEqual(figures(await analyzeOne(arraysOf(spot), SPOT)));
    expect(analysis.windows.blank).toEqual({ from: 0, to: 19, sweeps: 20, file: 'blank.csv' });
    const lacking = { blankFile: csvFile('blank.csv', { Pb206: part(0, 20).Pb206 }) };
    expect(
      (await analyze(csvFile('spot.csv', part(20, 80)), { ratios: ['Pb206/U238'] }, lacking)).failures[0]
        .message,
    ).toMatch(/blank\.csv.*U238/);
  });
});

describe('units, dwell and dead time', () => {
  const poissonOf = async (options) =>
    (await analyzeOne(arraysOf(spot), { ...SPOT, ...options })).ratios[0].uncertainties.poisson;

  test('the Poisson uncertainty waits for a unit and a dwell time', async () => {
    expect([
      await poissonOf({}),
      await poissonOf({ dwellSeconds: 0.01 }),
      await poissonOf({ unit: 'cps' }),
    ]).toEqual([null, null, null]);
    expectRelativelyClose(
      await poissonOf({ unit: 'cps', dwellSeconds: 0.01 }),
      10 * (await poissonOf({ unit: 'counts' })),
      1e-12,
    );
    expect(await poissonOf({ unit: 'cps', dwellSeconds: { x: 0.04, '*': 0.01 } })).toBeLessThan(
      await poissonOf({ unit: 'cps', dwellSeconds: 0.01 }),
    );
  });

  test('a dwell time is inferred from the steps of low rates, and marked so', async () => {
    const { poisson } = seededRandom(1);
    const rates = (mean) => series(100, () => Number((poisson(mean) / 0.06).toFixed(2)));
    const { signals } = await inspect(
      arraysOf({ sparse: rates(0.5), low: rates(12), high: rates(500), given: rates(1) }, { unit: 'cps' }),
      { dwellSeconds: { given: 0.05 } },
    );
    expect(signals[0].channels.map(({ dwellSeconds, dwellSource }) => [dwellSeconds, dwellSource])).toEqual([
      [0.06, 'inferred'],
      [0.06, 'inferred'],
      [null, null],
      [0.05, 'user'],
    ]);
  });

  test('dead time is corrected in rates and in counts', async () => {
    const options = { ...WHOLE, deadTimeSeconds: 50e-9 };
    const flat = (x, y, extra) => arraysOf({ X: series(10, () => x), Y: series(10, () => y) }, extra);
    for (const input of [
      flat(1e4, 1e6, { unit: 'cps' }),
      flat(100, 1e4, { unit: 'counts', dwellSeconds: 0.01 }),
    ]) {
      expectRelativelyClose(
        (await analyzeOne(input, options)).ratios[0].value,
        (0.01 * 0.95) / 0.9995,
        1e-12,
      );
    }
    expect((await analyze(flat(1, 3e7, { unit: 'cps' }), options)).failures[0].code).toBe(
      'DEAD_TIME_SATURATED',
    );
  });
});

describe('inputs and options', () => {
  test('bytes, named files and arrays give the same result, and a bad one costs the others nothing', async () => {
    const columns = { Pb206: spot.X, U238: spot.Y };
    const file = csvFile('spot.csv', columns);
    const { analyses, failures, provenance } = await analyze(
      [file, textFile('empty.csv', ''), file.bytes, { channels: [] }, arraysOf(columns)],
      { ...SPOT, ratios: ['Pb206/U238'] },
    );
    expect(analyses.map(figures)).toEqual(series(3, () => figures(analyses[0])));
    expect(failures.map(({ file }) => file)).toEqual(['empty.csv', 'input']);
    expect(provenance.options).toMatchObject({
      blank: { from: 0, to: 19 },
      method: 'differencing',
      confidence: 0.95,
    });
  });

  test.each([
    [{ signal: '30:9' }, /signal: .*ends before/],
    [{ blank: 'early' }, /blank: expected FROM:TO/],
    [{ ratios: ['Pb206'] }, /ratios\[0\]/],
    [{ confidence: 95 }, /confidence/],
    [{ deadTimeSeconds: 35 }, /35e-9/],
    [{ metod: 'segments' }, /metod/],
  ])('%j is refused by name', async (options, message) => {
    const error = await analyze(arraysOf(spot), options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RatioUncertaintyError);
    expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringMatching(message) });
  });
});

test('the brief analysis, for tables, has the same ratios and warnings as the whole one', async () => {
  const loaded = await loadInput(arraysOf({ ...spot, Z: spot.Z.with(40, 9000) }, { unit: 'counts' }));
  const options = analyzeOptionsSchema.parse({ ratios: ['Z/X'] });
  const [whole, brief] = [false, true].map(
    (flag) => analyzeLoaded(loaded, options, undefined, flag).analyses[0],
  );
  expect(analysisRows(brief, 0.95)).toEqual(analysisRows(whole, 0.95));
  expect(brief.warnings).toEqual(whole.warnings);
  expect(brief.channels.map(({ label }) => label)).toEqual(['Z', 'X']);
});
