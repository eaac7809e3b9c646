import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { portableCosPi, portableExp } from '../../src/statistics/portable.ts';

const upTo = (most) => fc.integer({ min: -1e9, max: 1e9 }).map((step) => (most * step) / 1e9);

test("the portable exponential is the engine's, to rounding", () => {
  fc.assert(
    fc.property(upTo(700), (x) => expectRelativelyClose(portableExp(x), Math.exp(x), 5e-16)),
    { seed: 1, numRuns: 2000 },
  );
  expect([0, -Infinity, -800, 800, NaN].map(portableExp)).toEqual([1, 0, 0, Infinity, NaN]);
});

test("the portable cosine is the engine's, to rounding", () => {
  fc.assert(
    fc.property(upTo(30), (x) => Math.abs(portableCosPi(x) - Math.cos(Math.PI * (x % 2))) < 1e-15),
    { seed: 1, numRuns: 2000 },
  );
});
