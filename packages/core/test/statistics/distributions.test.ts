import binomialCdf from '@stdlib/stats-base-dists-binomial-cdf';
import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import fCdf from '@stdlib/stats-base-dists-f-cdf';
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import referenceNormalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import tCdf from '@stdlib/stats-base-dists-t-cdf';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import * as ours from '../../src/statistics/index.ts';

const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((k) => low * (high / low) ** (k / 1e6));
const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });

function expectClose(actual, expected) {
  expect(Math.abs(actual - expected)).toBeLessThan(1e-11);
}

describe('agreement with stdlib', () => {
  test('normal', () => {
    holds(between(1e-3, 30), (z) =>
      expectRelativelyClose(ours.normalUpperTail(z), normalCdf(-z, 0, 1), 1e-11),
    );
    holds(between(1e-12, 0.999), (p) =>
      expectRelativelyClose(normalCdf(ours.normalQuantile(p), 0, 1), p, 1e-11),
    );
  });

  test('Student', () =>
    holds(between(0.01, 50), between(0.5, 1e4), (t, v) =>
      expectClose(ours.studentTwoSidedTail(t, v), 2 * tCdf(-t, v)),
    ));

  test('F', () =>
    holds(between(0.01, 50), between(1, 300), between(1, 1e4), (f, a, b) =>
      expectClose(ours.fUpperTail(f, a, b), 1 - fCdf(f, a, b)),
    ));

  test('chi-square', () =>
    holds(between(0.1, 10), between(1, 1000), (m, v) =>
      expectClose(ours.chiSquareUpperTail(m * v, v), 1 - chiSquareCdf(m * v, v)),
    ));

  test('fair binomial', () =>
    holds(fc.nat(300), fc.nat(300), (k, rest) =>
      expectClose(ours.fairBinomialLowerTail(k, k + rest), binomialCdf(k, k + rest, 0.5)),
    ));

  test.each([0.5, 0.6827, 0.95, 0.99, 0.9973, 0.9999, 0.999999])('coverage factor at %f', (confidence) => {
    holds(between(1, 1e4), (v) =>
      expectRelativelyClose(ours.coverageFactor(confidence, v), -tQuantile((1 - confidence) / 2, v), 1e-10),
    );
    expectRelativelyClose(
      ours.coverageFactor(confidence, Infinity),
      -referenceNormalQuantile((1 - confidence) / 2, 0, 1),
      1e-10,
    );
  });
});

test('Welch-Satterthwaite gives the 19.0 degrees of freedom of GUM G.4.1', () => {
  expect(ours.effectiveDegreesOfFreedom([0.25 ** 2, 0.57 ** 2, 0.82 ** 2], [9, 4, 14])).toBeCloseTo(19.0, 1);
  expect(ours.effectiveDegreesOfFreedom([1, 1], [Infinity, Infinity])).toBe(Infinity);
});
