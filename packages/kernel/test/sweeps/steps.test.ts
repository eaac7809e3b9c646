import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clippedStep, despike, outliers, wholeNumbers, zigzagShare } from '../../src/steps.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const median = (values) =>
  values.some(Number.isNaN) ? NaN : values.toSorted((a, b) => a - b)[values.length >> 1];
const count = fc.oneof({ arbitrary: fc.nat(4), weight: 8 }, fc.nat(300));
const whole = fc.array(count, { minLength: 5, maxLength: 70 });
const withGaps = fc.array(fc.oneof({ arbitrary: count, weight: 20 }, fc.constant(NaN)), {
  minLength: 5,
  maxLength: 70,
});
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 500 });

test('a clipped step is that of a plain loop, to the last bit', () => {
  holds(withGaps, fc.integer({ min: 1, max: 8 }), fc.constantFrom(Infinity, 1), (counts, lag, ceiling) => {
    const values = counts.map((own) => own / 3);
    const steps = values.flatMap((value, i) =>
      i >= lag && Math.max(value, values[i - lag]) <= ceiling ? Math.abs(value - values[i - lag]) : [],
    );
    const mean = (some) => sum(some) / Math.max(some.length, 1);
    const expected = mean(steps.filter((step) => step <= 2 * mean(steps)));
    expect(clippedStep(Float64Array.from(values), { passes: 2, factor: 2 }, lag, ceiling)).toBe(expected);
  });
});

test('despiking takes the median of three, and the lower of two at the ends', () => {
  holds(whole, (values) => {
    const own = Float64Array.from(values);
    despike(own);
    expect([...own]).toEqual(
      values.map((value, i) => median([values[i - 1] ?? -1, value, values[i + 1] ?? -1])),
    );
  });
});

test('only turns count as zigzags', () => {
  expect(zigzagShare(Float64Array.of(0, 1, 3, 7, 9), 4, 1)).toBe(0);
  // The turns have the smaller steps 3 and 1, and the last three values lie 1, 0 and 5 from the mean.
  expect(zigzagShare(Float64Array.of(0, 5, 2, 3, 8), 3, 3)).toBe(2);
});

test('outliers are those of a plain search, and there are none beside a gap', () => {
  holds(withGaps, fc.constantFrom(0, 3, 40), (values, threshold) => {
    const expected = values.flatMap((value, index) => {
      const first = Math.min(Math.max(0, index - 2), values.length - 5);
      const level = median(values.slice(first, first + 5));
      const neighbours = values.filter((_, i) => Math.abs(i - index) === 1);
      const isFar = (first === index - 2 ? Math.abs(value - level) : value - level) > threshold;
      return isFar && neighbours.some((other) => Math.abs(value - other) > threshold / 2)
        ? { index, level }
        : [];
    });
    expect(outliers(Float64Array.from(values), threshold)).toEqual(expected);
  });
});

test('whole numbers are counted up to a limit, and one that is off or negative refutes them', () => {
  const rounding = { most: 50, tolerance: 0.1, enoughSteps: 3 };
  holds(withGaps, (counts) => {
    const low = counts.filter((own) => own <= 50);
    const rates = (...more) => Float64Array.from([...counts, ...more], (own) => 32 * own);
    expect(wholeNumbers(rates(), 1 / 32, rounding)).toEqual({
      positive: low.filter(Boolean).length,
      singleSteps: Math.min(3, low.filter((own, i) => Math.abs(own - low[i - 1]) === 1).length),
      sum: sum(low),
      sumOfValues: 32 * sum(low),
    });
    for (const odd of [2.2, -1]) expect(wholeNumbers(rates(odd), 1 / 32, rounding)).toBeNull();
  });
});
