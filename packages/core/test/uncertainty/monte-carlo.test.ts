import { expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import * as u from '../../src/uncertainty/index.ts';

const unit = { value: 0, standardUncertainty: 1 };

function run(quantities, formula, { correlations = [], ...options } = {}) {
  const set = new u.InputSet();
  const inputs = quantities.map((quantity, i) => set.add(`x${i}`, quantity));
  set.correlate(correlations);
  const model = (read) => ({ y: formula(...inputs.map(read)) });
  return u.monteCarlo(model, { trials: 200_000, seed: 1, confidence: 0.95, ...options }).y;
}
const codes = (result) => u.monteCarloWarnings('y', result).map((warning) => warning.code);

// 97.5 % points. Student's: scipy.stats.t.ppf(0.975, ν).
test.each([
  [{}, 1.95996, true],
  [{ degreesOfFreedom: 1 }, 12.7062, true],
  [{ degreesOfFreedom: 4 }, 2.77645, true],
  [{ distribution: 'rectangular' }, 0.95 * Math.sqrt(3), false],
  [{ distribution: 'triangular' }, Math.sqrt(6) * (1 - Math.sqrt(0.05)), true],
])('an input with %o has its own interval', (shape, end, agrees) => {
  const result = run([{ ...unit, ...shape }], (x) => x);
  const tolerance = shape.degreesOfFreedom === 1 ? 0.04 : 0.015;
  expectRelativelyClose(result.interval[0], -end, tolerance);
  expectRelativelyClose(result.interval[1], end, tolerance);
  expect(result.agreesWithFirstOrder).toBe(agrees);
  if (!shape.degreesOfFreedom) expectRelativelyClose(result.standardUncertainty, 1, 0.005);
  expect(codes(result).includes('MONTE_CARLO_HEAVY_TAILS')).toBe(shape.degreesOfFreedom === 1);
});

test('the sum of four rectangular inputs has the interval of JCGM 101, 9.2.3', () => {
  const result = run(Array(4).fill({ ...unit, distribution: 'rectangular' }), (...terms) => u.sum(terms));
  expectRelativelyClose(result.interval[1], 3.88, 0.008);
  expect(codes(result)).toEqual([]);
});

test('means of the same observations combine into one t distribution', () => {
  const correlations = [{ between: ['x0', 'x1'], coefficient: 0.82 }];
  const result = run(Array(2).fill({ ...unit, degreesOfFreedom: 4 }), u.subtract, { correlations });
  expectRelativelyClose(result.interval[1], 0.6 * 2.77645, 0.015);
  expect(result.agreesWithFirstOrder).toBe(true);
});

test('a square at zero, which first order finds exact, is a chi-square and warns', () => {
  const result = run([unit], (x) => u.multiply(x, x));
  expect(result.firstOrderInterval).toEqual([0, 0]);
  expectRelativelyClose(result.mean, 1, 0.01);
  expectRelativelyClose(result.interval[1], 5.02389, 0.02);
  expect(codes(result)).toEqual(['FIRST_ORDER_DISAGREES']);
});

test('sampling noise alone does not raise the warning', () => {
  for (let seed = 0; seed < 200; seed++) {
    expect(run([unit, unit], u.add, { seed, trials: 1000 }).agreesWithFirstOrder).toBe(true);
  }
});

test('trials without a solution are counted and left out', () => {
  const result = run([{ value: 1, standardUncertainty: 1 }], (x) => u.power(x, 0.5));
  expectRelativelyClose(result.failedTrials / result.trials, 0.158655, 0.02);
  expect(result.mean).toBeGreaterThan(1);
  expect(codes(result)).toContain('MONTE_CARLO_TRIALS_FAILED');
});

test('exact inputs give an exact result', () => {
  expect(run([0.1, 3], u.divide, { trials: 1000 })).toMatchObject({
    mean: 0.1 / 3,
    standardUncertainty: 0,
    agreesWithFirstOrder: true,
  });
});

test('the seed fixes the result, and the confidence level sets the interval', () => {
  const draw = (options) => run([unit], (x) => x, { trials: 20_000, ...options });
  expect(draw({ seed: 5 })).toEqual(draw({ seed: 5 }));
  expect(draw({ seed: 5 }).mean).not.toBe(draw({ seed: 6 }).mean);
  expectRelativelyClose(draw({ confidence: 0.6827 }).interval[1], 1, 0.03);
});

test('memory is bounded', () => {
  const model = () => Object.fromEntries(Array.from({ length: 40 }, (_, i) => [i, i]));
  expect(() => u.monteCarlo(model, { trials: 1e6, seed: 1, confidence: 0.95 })).toThrow(
    /at most 500000 trials/,
  );
});

test('fully correlated inputs cancel', () => {
  const result = run([unit, unit], u.subtract, { correlations: [{ between: ['x0', 'x1'], coefficient: 1 }] });
  expect(result.standardUncertainty).toBeLessThan(1e-5);
  expect(result.agreesWithFirstOrder).toBe(true);
});
