import { expect } from 'vitest';

/** Channels X and Y with the given counts a sweep, and their ratio. A sweep and a dwell last 1 s. */
export function pair(x, y, more = {}) {
  const channel = (label, given) => ({
    label,
    dwellSeconds: 1,
    ...(typeof given === 'number' ? { cps: given } : given),
  });
  return {
    sweeps: 100,
    sweepSeconds: 1,
    channels: [channel('X', x), channel('Y', y)],
    ratios: ['X/Y'],
    ...more,
  };
}

/** Holds a figure to its expected value, within four Monte Carlo errors and the rounding of that value. */
export function expectFigure(summary, name, expected, rounding = 0) {
  expect(summary[name]).toBeTypeOf('number');
  expect(
    Math.abs(summary[name] - expected),
    `${name} ${summary[name]} should be ${expected}`,
  ).toBeLessThanOrEqual(4 * summary.monteCarloError[name] + rounding);
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function standardDeviation(values) {
  const centre = mean(values);
  return Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}
