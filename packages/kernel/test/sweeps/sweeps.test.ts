import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRelativelyClose, seededRandom } from '../../../../test/support/numbers.ts';
import {
  addSeries,
  shapeOf,
  differencingMoments,
  ordinaryMoments,
  sweepMemoryBytes,
  sweepSums,
} from '../../src/sweeps.ts';
import { smallestStep } from '../../src/steps.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);

function twoPass(series) {
  const means = series.map((values) => sum(values) / values.length);
  const deviations = series.map((values, s) => Array.from(values, (value) => value - means[s]));
  return {
    means,
    products: deviations.flatMap((a) => deviations.map((b) => sum(a.map((v, i) => v * b[i])))),
  };
}

const differencesOf = (values) =>
  Array.from({ length: values.length >> 1 }, (_, i) => values[2 * i] - values[2 * i + 1]);

function noisy(seed, channels, sweeps, mean = 100) {
  const { normal } = seededRandom(seed);
  return Array.from({ length: channels }, () => Float64Array.from({ length: sweeps }, () => mean + normal()));
}

function expectMoments(actual, expected, tolerance) {
  const scale = Math.max(...expected.products);
  const worst = (a, b) => Math.max(...b.map((value, i) => Math.abs(a[i] - value)));
  expect(actual.products).toHaveLength(expected.products.length);
  expect(worst(actual.products, expected.products)).toBeLessThanOrEqual(tolerance * scale);
  expect(worst(actual.means, expected.means)).toBeLessThanOrEqual(1e-10);
}

describe('against a plain two-pass computation', () => {
  const shapes = fc.record({
    seed: fc.nat(),
    channels: fc.integer({ min: 1, max: 14 }),
    start: fc.nat(9),
    count: fc.oneof(fc.integer({ min: 2, max: 40 }), fc.integer({ min: 500, max: 1100 })),
  });
  const forAllShapes = (check) =>
    fc.assert(
      fc.property(shapes, ({ seed, channels, start, count }) => {
        const series = noisy(seed, channels, start + count + 3);
        check(
          [series, start, start + count],
          series.map((values) => values.slice(start, start + count)),
        );
      }),
      { seed: 1, numRuns: 150 },
    );

  test('windowed sums', () =>
    forAllShapes((args, window) =>
      sweepSums(...args).forEach((total, s) => expectRelativelyClose(total, sum(window[s]), 1e-13)),
    ));

  test('ordinary moments', () =>
    forAllShapes((args, window) => expectMoments(ordinaryMoments(...args), twoPass(window), 1e-12)));

  test('differencing moments', () =>
    forAllShapes((args, window) =>
      expectMoments(differencingMoments(...args), twoPass(window.map(differencesOf)), 1e-12),
    ));

  test('input too long to be held at once', () => {
    const series = noisy(2, 3, 1_500_001);
    expectMoments(ordinaryMoments(series), twoPass(series), 1e-11);
    expectMoments(differencingMoments(series), twoPass(series.map(differencesOf)), 1e-11);
    expectRelativelyClose(sweepSums(series)[2], sum(series[2]), 1e-12);
    expect(sweepMemoryBytes()).toBeLessThan(32e6);
  });
});

test('a mean of 1e9 with a scatter of 1 costs no accuracy', () => {
  const high = noisy(3, 5, 601, 1e9);
  const low = high.map((values) => values.map((value) => value - 1e9));
  for (const [actual, expected] of [
    [ordinaryMoments(high), twoPass(low)],
    [differencingMoments(high), twoPass(low.map(differencesOf))],
  ]) {
    expected.products.forEach((product, at) =>
      expect(Math.abs(actual.products[at] - product)).toBeLessThan(1e-10),
    );
  }
});

test('a missing value spoils only its own channel', () => {
  const series = noisy(4, 4, 20);
  series[1][7] = NaN;
  const spoiled = ordinaryMoments(series).products.map(Number.isNaN);
  expect(spoiled).toEqual(spoiled.map((_, at) => at % 4 === 1 || at >> 2 === 1));
  expect(ordinaryMoments([series[0]]).products[0]).toBeGreaterThan(0);
});

test('memory does not grow over 100,000 calls', () => {
  const series = noisy(5, 4, 100);
  const first = differencingMoments(series);
  const bytes = sweepMemoryBytes();
  for (let call = 0; call < 100_000; call++)
    [sweepSums, ordinaryMoments, differencingMoments][call % 3](series);
  expect(sweepMemoryBytes()).toBe(bytes);
  expect(differencingMoments(series)).toEqual(first);
});

test('shapes, steps and totals are those of plain loops, at any length', () => {
  for (let sweeps = 4; sweeps < 40; sweeps++) {
    const series = noisy(sweeps, 11, sweeps).map((values) => Float64Array.from(values, Math.round));
    const values = [...series[0]];
    const steps = values.map((value, i) => value - (values[i - 1] ?? 0));
    const blocks = Array.from({ length: sweeps >> 2 }, (_, b) => sum(values.slice(4 * b, 4 * b + 4)) / 4);
    expect(shapeOf(series[0])).toEqual({
      squares: expect.closeTo(twoPass([values]).products[0], 8),
      steps: sum(steps.slice(1).map((step) => step ** 2)),
      low: Math.min(...blocks),
      high: Math.max(...blocks),
    });
    expect(smallestStep(series[0])).toBe(Math.min(...steps.filter(Boolean).map(Math.abs)));
    expect([...addSeries(series, new Float64Array(sweeps))]).toEqual(
      values.map((_, i) => sum(series.map((own) => own[i]))),
    );
  }
});

test('a gap spoils a shape and is passed over by the smallest step', () => {
  const values = Float64Array.of(0, 50, NaN, 1, 21, 21);
  expect(shapeOf(values).squares).toBeNaN();
  expect([smallestStep(values), smallestStep(new Float64Array(5))]).toEqual([20, 0]);
});
