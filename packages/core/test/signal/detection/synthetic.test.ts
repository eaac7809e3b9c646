import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../../src/index.ts';
import { analyzeOne, arraysOf, codesOf, series, textFile } from '../support.ts';
import { expectOn, run } from './runs.ts';

describe('one ablation', () => {
  test('is found over a wide range of conditions', async () => {
    const conditions = fc.record({
      seed: fc.nat(),
      on: fc.integer({ min: 5, max: 40 }),
      duration: fc.integer({ min: 20, max: 90 }),
      after: fc.constantFrom(0, 3, 20, 100),
      step: fc.constantFrom(0.05, 0.25, 0.5, 1),
      counts: fc.constantFrom(100, 1e3, 1e5, 1e7),
      blank: fc.constantFrom(0, 0.1, 5),
      washout: fc.constantFrom(0.05, 0.5, 1),
      decay: fc.constantFrom(0, 0.01, 0.02),
      flicker: fc.constantFrom(0, 0.03, 0.15),
    });
    await fc.assert(
      fc.asyncProperty(conditions, async ({ on, duration, after, ...rest }) => {
        const shot = [on, on + duration];
        expectOn(
          await analyzeOne(run({ ...rest, seconds: on + duration + after, shots: [shot] })),
          shot,
          rest.step,
        );
      }),
      { seed: 1, numRuns: 400, endOnFailure: true },
    );
  });

  test.each([
    ['three counts a sweep', { counts: 3, blank: 0.05, decay: 0 }],
    ['wild flicker', { flicker: 0.6 }],
    ['a steep decay', { decay: 0.075 }],
    ['a blank as high as the signal', { counts: 5000, blank: 3000, decay: 0 }],
  ])('is found with %s', async (_, settings) => {
    for (let seed = 0; seed < 20; seed++)
      expectOn(await analyzeOne(run({ seed, seconds: 80, shots: [[20, 60]], ...settings })), [20, 60]);
  });

  test('is found in a noiseless step', async () => {
    const step = (level) => series(60, (i) => (i < 20 ? 0 : level));
    const { ratios, windows } = await analyzeOne(arraysOf({ X: step(10), Y: step(40) }), { ratios: ['X/Y'] });
    expect([ratios[0].value, windows.blank.from, windows.signal.to]).toEqual([0.25, 0, 59]);
  });

  test('leaves out a stronger cleaning pulse, and takes the blank from before it', async () => {
    const analysis = await analyzeOne(
      run({
        seconds: 80,
        shots: [
          [25, 26.5, 8],
          [35, 60],
        ],
        washout: 1,
      }),
    );
    expectOn(analysis, [35, 60]);
    expect(analysis.windows.blank.to).toBeLessThan(25);
    expect(codesOf(analysis)).toContain('PULSE_SKIPPED');
  });

  test('is not split by inclusions', async () => {
    expectOn(
      await analyzeOne(
        run({
          seconds: 80,
          shots: [
            [20, 70],
            [30, 32, 10],
            [50, 52, 10],
          ],
        }),
      ),
      [20, 70],
    );
  });

  test('takes its blank from afterwards when the file starts with the laser on, and says so', async () => {
    const analysis = await analyzeOne(run({ seconds: 70, shots: [[-10, 40]] }));
    expect(analysis.windows.signal.to).toBeLessThanOrEqual(40.5);
    expect(analysis.windows.blank.from).toBeGreaterThan(45);
    expect(codesOf(analysis)).toContain('BLANK_BORROWED');
  });

  test('warns when the blank is not far below the signal', async () => {
    expect(codesOf(await analyzeOne(run({ seconds: 60, shots: [[20, 60]], blank: 3000 })))).toContain(
      'HIGH_BLANK',
    );
  });

  test('gives its blank to a window set by hand', async () => {
    const { windows } = await analyzeOne(run({ seconds: 60, shots: [[20, 60]] }), { signal: '30:50' });
    expect(windows.signal).toEqual({ from: 30, to: 50, sweeps: 81 });
    expect(windows.blank.to).toBeLessThan(20);
  });
});

describe('a run without an ablation is taken whole, and says so', () => {
  test.each([
    ['steady', { decay: 0 }],
    ['gas blank only', { counts: 0 }],
    ['decaying to a half', { decay: 0.012 }],
    ['decaying to a twentieth', { decay: 0.05 }],
    ['rising threefold', { decay: -0.018 }],
    ['wildly flickering', { decay: 0, flicker: 0.6 }],
  ])('%s', async (_, settings) => {
    for (let seed = 0; seed < 30; seed++) {
      const analysis = await analyzeOne(run({ seed, seconds: 60, shots: [[-5, 99]], ...settings }));
      expect(analysis.windows).toEqual({ blank: null, signal: { from: 0, to: 59.75, sweeps: 240 } });
      expect(codesOf(analysis)).toEqual(expect.arrayContaining(['STEADY_SIGNAL', 'NO_BLANK']));
    }
  });
});

describe('a long file', () => {
  const shots = [
    [20, 50, 1],
    [75, 105, 0.01],
    [140, 170, 3],
    [190, 220, 1],
    [260, 290, 0.1],
  ];
  const long = run({ seconds: 320, shots, counts: 1e5 });

  const logOf = (entries) => {
    const stamp = (t) =>
      new Date(Date.UTC(2026, 0, 1, 12) + t * 1000).toISOString().replace('T', ' ').replace('Z', '');
    const rows = entries.flatMap(([on, off], i) => [
      `${stamp(on - 4)},${i + 1},spot ${i + 1},Off`,
      `${stamp(on)},,,On`,
      `${stamp(off)},,,Off`,
    ]);
    return {
      laserLog: textFile('log.csv', `Timestamp, Sequence Number, Comment, Laser State\n${rows.join('\n')}\n`),
    };
  };

  test('is split into ablations of very different strength', async () => {
    const { analyses } = await analyze(long);
    expect(analyses.map(({ ablation }) => ablation)).toEqual([1, 2, 3, 4, 5]);
    analyses.forEach((analysis, i) => expectOn(analysis, shots[i]));
  });

  test('is split on the channel that is named', async () => {
    expect((await analyze(long, { detectOn: 'gas' })).analyses).toHaveLength(1);
    expect((await analyze(long, { detectOn: 'y' })).analyses).toHaveLength(5);
  });

  test('takes names from a log on another clock, also for a spot that gave no signal', async () => {
    const { analyses, provenance } = await analyze(
      run({ seconds: 320, shots: shots.toSpliced(2, 1), counts: 1e5 }),
      {},
      logOf(shots),
    );
    expect(analyses.map(({ sample }) => sample)).toEqual(series(5, (i) => `spot ${i + 1}`));
    analyses.forEach((analysis, i) => expectOn(analysis, shots[i]));
    expect(analyses.map((analysis) => codesOf(analysis).includes('WINDOW_FROM_LOG'))).toEqual([
      false,
      false,
      true,
      false,
      false,
    ]);
    expect(provenance.inputs.map(({ file }) => file)).toEqual(['arrays', 'log.csv']);
  });

  test('refuses the log of another run', async () => {
    const other = logOf([
      [0, 30],
      [41, 71],
      [133, 163],
      [228, 258],
      [302, 332],
    ]);
    expect((await analyze(long, {}, other)).failures[0].code).toBe('LASER_LOG_MISMATCH');
  });

  test('refuses to guess between offsets that fit equally, and takes the one given', async () => {
    const regular = series(4, (i) => [20 + 60 * i, 50 + 60 * i]);
    const [input, log] = [run({ seconds: 260, shots: regular }), logOf(regular.slice(1))];
    expect((await analyze(input, {}, log)).failures[0].code).toBe('LASER_LOG_AMBIGUOUS');
    const { analyses } = await analyze(input, { laserOffsetSeconds: 76 }, log);
    analyses.forEach((analysis, i) => expectOn(analysis, regular[i + 1]));
    expect(codesOf(analyses[0])).toContain('ABLATION_NOT_LOGGED');
  });
});
