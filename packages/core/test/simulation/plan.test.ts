import { expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { plan, PRESETS } from '../../src/simulation/index.ts';
import { codesOf, expectFigure, pair } from './support.ts';

const even = (x, y, more) =>
  pair({ cps: x, dwellSeconds: 0.05 }, { cps: y, dwellSeconds: 0.05 }, { sweepSeconds: 0.125, ...more });
const quickly = (scenario, options) => plan(scenario, { replicates: 10, ...options });
const dwellsOf = ({ planned }) => planned.channels.map(({ dwellSeconds }) => dwellSeconds);

test('dwell goes as one over the root of the rate, and the duration is the shortest', async () => {
  const result = await plan(even(1000, 16_000), { precision: 0.01 });
  expect(dwellsOf(result)).toEqual([0.08, 0.02]);
  // (1/80 + 1/320) / 0.01² is 156.25 sweeps, and (1/50 + 1/800) / 0.01² is 212.5.
  expect(result).toMatchObject({
    reached: true,
    planned: { sweeps: 157 },
    secondsWithGivenDwell: 213 * 0.125,
    warnings: [],
  });
  expectFigure(result.check.ratios[0].estimators.ratioOfMeans, 'relativeScatter', 0.01, 3e-5);
});

test.each(['transient', 'correlated', 'multi-collector', 'low-count'])(
  'the prediction for %s holds in simulation',
  async (preset) => {
    const { planned, check } = await plan(preset);
    expect(planned.sweeps).toBe(PRESETS[preset].sweeps);
    expectFigure(check.ratios[0].estimators.ratioOfMeans, 'relativeScatter', planned.ratios[0].precision);
  },
);

test('with several ratios no other split makes the worst one better, and other channels keep their dwell', async () => {
  const rates = [300, 5000, 40_000, 7];
  const channels = rates.map((cps, c) => ({
    label: 'ABCD'[c],
    cps,
    dwellSeconds: 0.03,
    flickerRelative: c === 1 ? 0.22 : 0,
  }));
  const result = await quickly({ sweeps: 100, channels, ratios: ['A/C', 'B/C'] });
  let best = Infinity;
  for (let a = 0.001; a < 0.09; a += 0.0002) {
    for (let b = 0.001; a + b < 0.0891; b += 0.0002) {
      const worst = Math.max(1 / (rates[0] * a), 1 / (rates[1] * b) + Math.expm1(0.22 ** 2));
      best = Math.min(best, Math.sqrt((worst + 1 / (rates[2] * (0.09 - a - b))) / 100));
    }
  }
  expectRelativelyClose(Math.max(...result.planned.ratios.map(({ precision }) => precision)), best, 0.003);
  expect(dwellsOf(result)[3]).toBe(0.03);
});

test('dwell times respect their floor, and stay when asked to or when channels are counted at once', async () => {
  expect(dwellsOf(await quickly(even(10, 1e8)))).toEqual([0.099, 0.001]);
  expect(dwellsOf(await quickly(even(10, 1e8), { leastDwellSeconds: 0.01 }))).toEqual([0.09, 0.01]);
  expect(dwellsOf(await quickly(even(10, 1e8), { keepDwell: true }))).toEqual([0.05, 0.05]);
  expect(codesOf(await quickly(even(10, 1e8, { flicker: { relative: 0.01 } })))).toContain('DWELL_SHORTENED');
  const atOnce = await quickly('multi-collector');
  expect(dwellsOf(atOnce)).toEqual([0.5, 0.5]);
  expect(codesOf(atOnce)).toContain('DWELL_KEPT');
});

test.each([
  ['a signal that dies away', 'transient', {}, 400],
  ['a line that runs out', pair({ cps: 100, slopePerSecond: -0.005 }, 100), {}, 200],
  ['a limit on the time', 'steady', { mostSeconds: 30 }, 30],
])('a precision out of reach of %s is called so', async (_, scenario, options, mostSeconds) => {
  const result = await quickly(scenario, { precision: 0.0005, ...options });
  expect(result).toMatchObject({ reached: false, secondsWithGivenDwell: null });
  expect(result.planned.seconds).toBeLessThanOrEqual(mostSeconds);
  expect(codesOf(result)).toContain('PRECISION_NOT_REACHED');
});

test('a tabulated signal keeps its time scale, and running past its end is flagged', async () => {
  const scenario = pair({ cps: 100, profile: [2, 1] }, 1e6, { sweeps: 101, sweepSeconds: 2 });
  const short = await quickly(scenario, { precision: 0.012, keepDwell: true });
  expectRelativelyClose(
    short.check.ratios[0].trueValue,
    1e-4 * (2 - (short.planned.sweeps - 1) / 200),
    1e-12,
  );
  expect(codesOf(short)).not.toContain('SIGNAL_EXTRAPOLATED');
  expect(codesOf(await quickly(scenario, { precision: 0.004 }))).toContain('SIGNAL_EXTRAPOLATED');
});

test('where first order fails, the simulation says so', async () => {
  expect(codesOf(await plan(pair(100, 0.15)))).toContain('PLAN_NOT_CONFIRMED');
});

test.each([
  [pair(5, 5, { ratios: [] }), {}, /^ratios: /],
  [pair(0, 5), {}, /^channels\[0\].cps: /],
  ['steady', { precision: 2 }, /^precision: /],
  ['steady', { mostSeconds: 20 }, /^mostSeconds: /],
  ['steady', { precision: 0.01, mostSeconds: 1 }, /^mostSeconds: /],
])('what cannot be planned is refused by name (%#)', (scenario, options, message) =>
  expect(plan(scenario, options)).rejects.toThrow(message),
);
