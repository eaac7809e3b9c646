import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import * as u from '../../src/uncertainty/index.ts';

const measured = (value, standardUncertainty, degreesOfFreedom?) => ({
  value,
  standardUncertainty,
  degreesOfFreedom,
});

function declare(quantities, correlations = []) {
  const set = new u.InputSet();
  const inputs = Object.entries(quantities).map(([name, quantity]) => set.add(name, quantity));
  set.correlate(correlations);
  return inputs;
}
const reals = (quantities, correlations?) => declare(quantities, correlations).map(u.linearized);

describe('derivatives', () => {
  test('equal the analytic ones for any inputs', () => {
    const number = fc.double({ min: 0.5, max: 3, noNaN: true });
    const property = fc.property(number, number, number, (x, y, p) => {
      const inputs = declare({ x, y, p });
      const [X, Y, P] = inputs.map(u.linearized);
      const f = u.subtract(u.divide(u.power(X, P), u.sum([X, Y, 1])), u.product([2, Y, Y]));
      const s = x + y + 1;
      const expected = [
        (p * x ** (p - 1)) / s - x ** p / s ** 2,
        -(x ** p) / s ** 2 - 4 * y,
        (x ** p * Math.log(x)) / s,
      ];
      inputs.forEach((input, i) => expect(u.sensitivity(f, input)).toBeCloseTo(expected[i], 12));
    });
    fc.assert(property, { seed: 1 });
  });

  test('pass through an implicit solution', () => {
    const [input] = declare({ cube: measured(8, 0.12) });
    const root = u.implicitRoot(2, u.subtract(2 ** 3, u.linearized(input)), 3 * 2 ** 2);
    expect(u.standardUncertainty(root)).toBeCloseTo(0.01, 15);
    expect(u.sensitivity(root, input)).toBeCloseTo(1 / 12, 15);
  });

  test('cancel when an input enters twice', () => {
    const [x] = reals({ x: measured(3, 1) });
    expect(u.toEstimate(u.divide(x, x), 0.95)).toEqual({
      value: 1,
      standardUncertainty: 0,
      degreesOfFreedom: null,
      interval: [1, 1],
    });
    expect(u.correlation(x, u.divide(x, x))).toBeNull();
  });

  test('that are infinite are refused', () => {
    const [x] = reals({ x: measured(0, 1) });
    expect(() => u.toEstimate(u.divide(1, x), 0.95)).toThrow(/division by zero/);
  });
});

describe('GUM example H.2, resistance and reactance from five simultaneous observations', () => {
  const [V, I, phase] = reals(
    {
      V: measured(4.999, 0.0032, 4),
      I: measured(0.019661, 0.0000095, 4),
      phase: measured(1.04446, 0.00075, 4),
    },
    [
      {
        between: ['V', 'I', 'phase'],
        matrix: [
          [1, -0.36, 0.86],
          [-0.36, 1, -0.65],
          [0.86, -0.65, 1],
        ],
      },
    ],
  );
  const Z = u.divide(V, I);
  const R = u.multiply(Z, u.chain(Math.cos(1.04446), [phase], [-Math.sin(1.04446)]));
  const X = u.multiply(Z, u.chain(Math.sin(1.04446), [phase], [Math.cos(1.04446)]));

  // The published results come from unrounded inputs; those above have two digits.
  test.each([
    ['R', R, 127.732, 0.071],
    ['X', X, 219.847, 0.295],
    ['Z', Z, 254.26, 0.236],
  ])('gives %s, with the degrees of freedom of the observations', (_, output, value, uncertainty) => {
    expect(u.valueOf(output)).toBeCloseTo(value, 3);
    expectRelativelyClose(u.standardUncertainty(output), uncertainty, 0.02);
    expect(u.degreesOfFreedom(output)).toBeCloseTo(4, 12);
  });

  test('gives the correlations of the results', () => {
    const matrix = u.correlationMatrix([R, X, Z]);
    expect(matrix[0][1]).toBeCloseTo(-0.588, 2);
    expect(matrix[1][2]).toBeCloseTo(0.993, 3);
  });

  test('has shares that sum to 1', () => {
    expect(u.budget(R).reduce((sum, entry) => sum + entry.share + entry.correlationShare, 0)).toBeCloseTo(
      1,
      12,
    );
  });
});

describe('effective degrees of freedom', () => {
  test('are the 19.0 of GUM G.4.1', () => {
    const factors = reals({
      a: measured(1, 0.0025, 9),
      b: measured(1, 0.0057, 4),
      c: measured(1, 0.0082, 14),
    });
    expect(u.degreesOfFreedom(u.product(factors))).toBeCloseTo(19.0, 1);
  });

  test('count correlated inputs as one term, with the fewest of those that contribute', () => {
    const [a, b, c] = reals({ a: measured(0, 1, 5), b: measured(0, 1, 50), c: measured(0, 1, 10) }, [
      { between: ['a', 'b'], coefficient: 0.5 },
    ]);
    expect(u.degreesOfFreedom(u.sum([a, b, c]))).toBeCloseTo(4 ** 2 / (3 ** 2 / 5 + 1 / 10), 12);
    expect(u.degreesOfFreedom(b)).toBeCloseTo(50, 12);
  });
});

describe('the budget', () => {
  test('is signed, ordered, and keeps tiny and exact inputs', () => {
    const [tiny, exact, large] = reals({ tiny: measured(1, 1e-12), exact: 2, large: measured(5, 0.1) });
    const entries = u.budget(u.subtract(tiny, u.multiply(exact, large)));
    expect(entries.map(({ name, sensitivity, contribution }) => [name, sensitivity, contribution])).toEqual([
      ['large', -2, -0.2],
      ['tiny', 1, 1e-12],
      ['exact', -5, 0],
    ]);
  });

  test('splits by group', () => {
    const set = new u.InputSet();
    const inputs = [set.add('a', measured(0, 3), 'own'), set.add('b', measured(0, 4), 'shared')];
    const total = u.sum(inputs.map(u.linearized));
    expect(u.standardUncertainty(u.partDueTo(total, (input) => input.group === 'shared'))).toBe(4);
    expect(u.standardUncertainty(total)).toBe(5);
  });

  test('has a worst-case bound that only full correlation reaches', () => {
    const difference = (coefficient) =>
      u.subtract(...reals({ a: measured(0, 3), b: measured(0, 4) }, [{ between: ['a', 'b'], coefficient }]));
    expect([-1, 0, 1].map((r) => u.standardUncertainty(difference(r)))).toEqual([7, 5, 1]);
    expect([-1, 0, 1].map((r) => u.worstCaseBound(difference(r)))).toEqual([7, 7, 7]);
  });
});

describe('correlations', () => {
  const four = { a: 1, b: 1, c: 1, d: 1 };
  const pair = (first, second, coefficient) => ({ between: [first, second], coefficient });

  test('that are not positive semi-definite are refused, naming just the inputs at fault', () => {
    const impossible = [pair('d', 'a', 0.01), pair('a', 'b', 0.9), pair('b', 'c', 0.9), pair('a', 'c', -0.9)];
    expect(() => declare(four, impossible)).toThrow(
      expect.objectContaining({
        code: 'CORRELATION_NOT_POSITIVE_SEMIDEFINITE',
        message: expect.stringMatching(/^The correlation of "a", "b", "c" is not positive semi-definite/),
      }),
    );
    expect(() => declare(four, [pair('a', 'b', 1), pair('b', 'c', 0.1)])).toThrow(/semi-definite/);
  });

  test('of any real vectors are accepted, singular or not', () => {
    const angles = fc.array(fc.double({ min: 0, max: 7, noNaN: true }), { minLength: 4, maxLength: 4 });
    const property = fc.property(angles, (directions) => {
      const matrix = directions.map((row) => directions.map((column) => Math.cos(row - column)));
      const total = u.sum(
        reals(Object.fromEntries([...'abcd'].map((name) => [name, measured(0, 1)])), [
          { between: [...'abcd'], matrix },
        ]),
      );
      expect(u.covariance(total, total)).toBeCloseTo(u.sum(matrix.flat()), 10);
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });

  test.each([
    [[pair('a', 'b', 1.2)], /"a", "b" is 1.2: it must be from -1 to 1/],
    [[pair('a', 'z', 0.2)], /"z", which is not an input. The inputs are "a", "b"/],
    [[pair('a', 'a', 0.2)], /twice/],
    [[pair('a', 'b', 0.2), pair('b', 'a', 0.3)], /both 0.2 and 0.3/],
    [[{ between: ['a', 'b'] }], /either a coefficient or a matrix/],
    [[{ between: ['a', 'b'], matrix: [[1]] }], /2 rows and 2 columns/],
    [
      [
        {
          between: ['a', 'b'],
          matrix: [
            [1, 0.1],
            [0.2, 1],
          ],
        },
      ],
      /symmetric/,
    ],
  ])('that are malformed are refused: %#', (correlations, message) => {
    expect(() => declare(four, correlations)).toThrow(message);
  });
});

test('two inputs cannot share a name', () => {
  const set = new u.InputSet();
  set.add('a', 1);
  expect(() => set.add('a', 2)).toThrow(/Two inputs are named "a"/);
});
