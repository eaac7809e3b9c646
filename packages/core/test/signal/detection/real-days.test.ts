// Signals in which the plain rule, a rise from the lowest level, picks the wrong sweeps.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeWithField, fieldFile } from '../../../../../test/support/corpus.ts';
import { seededRandom } from '../../../../../test/support/numbers.ts';
import { analyze } from '../../../src/index.ts';
import { analyzeOne, arraysOf, codesOf, series } from '../support.ts';
import { expectOn, run } from './runs.ts';

/** Channels from functions of time, with relative noise. */
function signalOf(courses, { seconds, step = 0.25, noise = 0.01, seed = 1, unit = 'cps' }) {
  const { normal } = seededRandom(seed);
  const values = (at) => series(Math.round(seconds / step), (i) => at(i * step) * (1 + noise * normal()));
  return arraysOf(Object.fromEntries(Object.entries(courses).map(([label, at]) => [label, values(at)])), {
    step,
    unit,
  });
}
const alarmsOf = ({ warnings }) => warnings.filter(({ note }) => !note).map(({ code }) => code);
const holds = (property, runs = 60) => fc.assert(property, { seed: 1, numRuns: runs, endOnFailure: true });
const ratios = ['X/Y'];

describe('a steady solution is all signal', () => {
  const solution = (trace, unit, seed) =>
    signalOf({ X: () => 4500, Y: () => 1e4, Z: trace }, { seconds: 640, step: 8, noise: 0.003, unit, seed });
  const whole = { blank: null, signal: { from: 0, to: 632, sweeps: 80 } };

  test('whatever a trace channel outside the ratio does', () =>
    holds(
      fc.asyncProperty(
        fc.nat(),
        fc.integer({ min: 20, max: 600 }),
        fc.constantFrom(1, -1, 20, -20),
        fc.constantFrom('cps', 'volts'),
        async (seed, at, width, unit) => {
          const trace = (t) => 0.5 + 50 / (1 + Math.exp((at - t) / width));
          expect((await analyzeOne(solution(trace, unit, seed), { ratios })).windows).toEqual(whole);
        },
      ),
    ));

  test.each([
    ['cps', 30],
    ['volts', 1],
  ])('also before any ratio is named, in %s', async (unit, width) => {
    expect(
      (await analyzeOne(solution((t) => 0.5 * 100 ** (1 / (1 + Math.exp((100 - t) / width))), unit))).windows,
    ).toEqual(whole);
  });

  test.each([
    ['arrives', (t) => Math.min(1, (t + 4) / 24)],
    ['runs out', (t) => (t < 600 ? 1 : 0.001)],
  ])('when it %s within a few sweeps', async (_, level) => {
    const input = signalOf(
      { X: (t) => 4.5 * level(t) + 0.01, Y: (t) => 10 * level(t) },
      { seconds: 640, step: 8 },
    );
    expect((await analyzeOne(input)).windows).toEqual(whole);
  });

  test('but a laser spot keeps its blank for a ratio of two channels that hardly respond', async () => {
    const input = signalOf({ X: () => 300, Y: () => 500, Ca: (t) => (t < 20 ? 10 : 1e5) }, { seconds: 60 });
    expect((await analyzeOne(input, { ratios })).windows.blank.to).toBeLessThan(20);
  });
});

test('a large wandering background hides no spot', () =>
  holds(
    fc.asyncProperty(
      fc.nat(),
      fc.constantFrom(1e5, 3e7),
      fc.constantFrom(0.02, 0.1, 0.25),
      fc.integer({ min: 10, max: 90 }),
      async (seed, level, swing, period) => {
        const shots = series(4, (i) => [30 + 80 * i, 70 + 80 * i, 1 + i]);
        const input = run({ seed, seconds: 350, shots, counts: 2e4, step: 0.5 });
        input.channels.push({
          label: 'Ar38',
          values: input.seconds.map((t) => level * (1 + swing * Math.sin(t / period))),
        });
        const { analyses } = await analyze(input);
        expect(analyses).toHaveLength(4);
        analyses.forEach((analysis, i) => expectOn(analysis, shots[i], 0.5));
      },
    ),
  ));

describe('the strongest seconds', () => {
  test('at the start of a file are the sample, and its weak tail is no blank', async () => {
    const shell = (t) => Math.min(1, Math.exp(5 - t));
    const tail = (t) => 0.02 + 0.12 / (1 + Math.exp(22 - t) ** 2);
    const input = signalOf(
      { X: (t) => 1e5 * shell(t) + 3e5 * tail(t) * (t > 7), Y: (t) => 2e5 * (shell(t) + tail(t) * (t > 7)) },
      { seconds: 45, step: 0.2 },
    );
    const [first, second] = (await analyze(input, { ratios })).analyses;
    expect([first.windows.blank, first.windows.signal.to < 7, first.ratios[0].value]).toEqual([
      null,
      true,
      expect.closeTo(0.5, 2),
    ]);
    for (const analysis of [first, second]) expect(alarmsOf(analysis)).toContain('BLANK_DOUBTFUL');
  });

  test('after a blank are no cleaning shot if they last and outweigh the rest', async () => {
    const shots = [
      [20, 26, 10],
      [35, 65],
    ];
    const { analyses } = await analyze(run({ seconds: 80, shots, washout: 0.2 }));
    expect(analyses.map(({ onsetSeconds }) => Math.round(onsetSeconds))).toEqual([20, 35]);
  });

  test('are named, with their size, where they are left out', async () => {
    const pulsed = await analyzeOne(
      run({
        seconds: 80,
        shots: [
          [20, 21.5, 8],
          [35, 60],
        ],
        washout: 0.2,
        decay: 0,
      }),
    );
    expect(pulsed.warnings.find(({ code }) => code === 'PULSE_SKIPPED').message).toMatch(
      /at 20\S* to 2\S* s, with 5\d %/,
    );
    const course = (t) => (t < 20 ? 10 : t < 110 ? 1e4 : Math.max(10, 1e6 * 0.5 ** (t - 110)));
    const endsInBurst = await analyzeOne(signalOf({ X: course }, { seconds: 240 }));
    expect(endsInBurst.warnings).toContainEqual({
      code: 'SIGNAL_LEFT_OUT',
      message: expect.stringMatching(/at 11\d\S* to 1[12]\d/),
    });
  });
});

describe('a long gas blank is preferred', () => {
  test('to the washout between two spots', () =>
    holds(
      fc.asyncProperty(fc.nat(), fc.constantFrom(3, 4, 5), async (seed, pause) => {
        const shots = [
          [30, 70],
          [70 + pause, 113],
        ];
        const { analyses } = await analyze(run({ seed, seconds: 115, shots, counts: 1e5, washout: 0.4 }));
        expect(analyses.map(({ windows }) => windows.blank.to <= 30)).toEqual([true, true]);
        expect(analyses[1].channels[0].detection).toMatchObject({
          longerich: expect.closeTo(analyses[0].channels[0].detection.longerich, 0),
        });
        expect(alarmsOf(analyses[1])).toContain('BLANK_BORROWED');
      }),
    ));

  test('to a short dip before the rise', () =>
    holds(
      fc.asyncProperty(
        fc.nat(),
        fc.constantFrom(0.6, 1.5, 2.5),
        fc.constantFrom(0, 0.2, 0.4),
        async (seed, length, depth) => {
          const course = (baseline, net) => (t) =>
            t < 11 ? baseline : t < 11 + length ? depth * baseline : baseline + net;
          const input = signalOf(
            { X: course(3000, 1e5), Y: course(3500, 2e4) },
            { seconds: 40, step: 0.1, noise: 0.02, seed },
          );
          const {
            windows,
            ratios: [ratio],
          } = await analyzeOne(input, { ratios });
          expect([windows.blank.to < 11, Math.abs(ratio.value - 5) < 0.05]).toEqual([true, true]);
        },
      ),
    ));
});

describe('a blank that drifts', () => {
  /** The true X/Y is 0.002, over a blank of X that is five times its signal. */
  const drifting = (seconds, { slope = -15, seed = 1 } = {}) => {
    const isOn = (t) => t >= 40 && t < 90;
    return signalOf(
      { X: (t) => 1e4 + slope * t + 2000 * isOn(t), Y: (t) => 500 + 1e6 * isOn(t) },
      { seconds, step: 0.5, noise: 0.02, seed },
    );
  };

  test.each([-15, 15])('by %d a second is followed, and its interval holds the truth', async (slope) => {
    let held = 0;
    for (let seed = 0; seed < 400; seed++) {
      const {
        windows,
        ratios: [{ interval }],
      } = await analyzeOne(drifting(120, { slope, seed }), { ratios });
      expect(windows.blankAfter.from).toBeGreaterThan(90);
      held += interval[0] < 0.002 && interval[1] > 0.002;
    }
    expect(held / 400).toBeGreaterThan(0.92);
    expect(held / 400).toBeLessThan(0.99);
  });

  test('has the mean and uncertainty of interpolation between two independent blanks', async () => {
    const input = drifting(120);
    const { channels } = await analyzeOne(input, {
      ratios,
      blank: '0:30',
      signal: '45:85',
      blankAfter: '100:110',
      method: 'standard-error',
    });
    const moments = (from, to) => {
      const values = input.channels[0].values.slice(2 * from, 2 * to + 1);
      const mean = values.reduce((sum, value) => sum + value) / values.length;
      return [
        mean,
        values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length / (values.length - 1),
      ];
    };
    const [before, signal, after, share] = [
      moments(0, 30),
      moments(45, 85),
      moments(100, 110),
      (65 - 15) / (105 - 15),
    ];
    expect(channels[0].net.value).toBeCloseTo(signal[0] - (1 - share) * before[0] - share * after[0], 8);
    expect(channels[0].net.standardUncertainty ** 2).toBeCloseTo(
      signal[1] + (1 - share) ** 2 * before[1] + share ** 2 * after[1],
      6,
    );
  });

  test.each([
    ['there is no blank after it', 90, {}],
    ['that is not wanted', 120, { blankAfter: 'none' }],
    ['the blank is given', 120, { blank: '0:39' }],
  ])('is warned of where %s', async (_, seconds, options) => {
    const analysis = await analyzeOne(drifting(seconds), { ratios, ...options });
    expect([analysis.windows.blankAfter, alarmsOf(analysis)]).toEqual([
      undefined,
      expect.arrayContaining(['BLANK_TREND']),
    ]);
  });

  test('is not confused with a steady one, or with memory after the signal', async () => {
    let flagged = 0;
    for (let seed = 0; seed < 300; seed++)
      flagged += codesOf(await analyzeOne(drifting(120, { slope: 0, seed }), { ratios })).includes(
        'BLANK_TREND',
      );
    expect(flagged).toBeLessThan(8);
    const memory = signalOf(
      { X: (t) => (t < 40 ? 100 : t < 90 ? 1e4 : 200), Y: (t) => (t < 40 || t >= 90 ? 100 : 1e5) },
      { seconds: 120, noise: 0.001 },
    );
    expect((await analyzeOne(memory, { ratios })).windows.blankAfter).toBeUndefined();
  });
});

test.each([
  ['short', { blank: '18:19' }, 5],
  ["near the signal's level", {}, 3000],
  ["given, and near the signal's level", { blank: '0:19', signal: '25:55' }, 6000],
])('a blank that is %s is doubtful', async (_, options, blank) => {
  const spot = (level) => run({ seconds: 60, shots: [[20, 60]], blank: level });
  expect(alarmsOf(await analyzeOne(spot(blank), { ratios, ...options }))).toContain('BLANK_DOUBTFUL');
  expect(codesOf(await analyzeOne(spot(5), { ratios }))).not.toContain('BLANK_DOUBTFUL');
});

describeWithField('real days', () => {
  test('three foraminifera share the gas blank', async () => {
    const { analyses } = await analyze(fieldFile('formats/windows/foram_three_spots.csv'));
    expect(analyses.map(({ windows }) => windows.blank.to < 7)).toEqual([true, true, true]);
  });

  test.each(['2.exp', '3.exp'])('the dying signal of %s is not its blank', async (name) => {
    const analysis = await analyzeOne(fieldFile(`isotopes/neptune-hf/${name}`));
    expect([analysis.windows.blank, alarmsOf(analysis)]).toEqual([
      null,
      expect.arrayContaining(['BLANK_DOUBTFUL']),
    ]);
  });
});
