import type { Input } from './inputs.ts';

/** A value with its exact partial derivatives with respect to the inputs that it was computed from. */
export interface Linearized {
  readonly value: number;
  readonly derivatives: ReadonlyMap<Input, number>;
}

/**
 * What a measurement model computes with. The operations below carry derivatives forward by the chain rule, and give
 * a plain number for plain numbers, so that one model serves both first-order and Monte Carlo propagation.
 */
export type Real = number | Linearized;

/** Gives a model the value of an input: with a derivative, or as drawn for one Monte Carlo trial. */
export type Read = (input: Input) => Real;

/** A part of a model, to be evaluated with derivatives or for one Monte Carlo trial. */
export type Term<Value = Real> = (read: Read) => Value;

/** The `Read` of first-order propagation. */
export const linearized: Read = (input) => ({ value: input.value, derivatives: new Map([[input, 1]]) });

/** What is left of two terms that cancel this closely is rounding error, which a budget should not show. */
const CANCELLED = 1e-13;
const NO_DERIVATIVES: ReadonlyMap<Input, number> = /* @__PURE__ */ new Map();

export const valueOf = (x: Real): number => (typeof x === 'number' ? x : x.value);

export const derivativesOf = (x: Real): ReadonlyMap<Input, number> =>
  typeof x === 'number' ? NO_DERIVATIVES : x.derivatives;

/** A function of `operands` that has the given value and the given partial derivatives with respect to them. */
export function chain(value: number, operands: readonly Real[], slopes: readonly number[]): Real {
  let derivatives: Map<Input, number> | undefined;
  for (let i = 0; i < operands.length; i++) {
    const operand = operands[i];
    if (typeof operand === 'number') continue;
    derivatives ??= new Map();
    for (const [input, derivative] of operand.derivatives) {
      const earlier = derivatives.get(input) ?? 0;
      const total = earlier + slopes[i] * derivative;
      derivatives.set(input, Math.abs(total) < CANCELLED * Math.abs(earlier) ? 0 : total);
    }
  }
  return derivatives ? { value, derivatives } : value;
}

export function add(x: Real, y: Real): Real {
  if (typeof x === 'number' && typeof y === 'number') return x + y;
  return chain(valueOf(x) + valueOf(y), [x, y], [1, 1]);
}

export function subtract(x: Real, y: Real): Real {
  if (typeof x === 'number' && typeof y === 'number') return x - y;
  return chain(valueOf(x) - valueOf(y), [x, y], [1, -1]);
}

export function multiply(x: Real, y: Real): Real {
  if (typeof x === 'number' && typeof y === 'number') return x * y;
  return chain(valueOf(x) * valueOf(y), [x, y], [valueOf(y), valueOf(x)]);
}

export function divide(x: Real, y: Real): Real {
  if (typeof x === 'number' && typeof y === 'number') return x / y;
  const quotient = valueOf(x) / valueOf(y);
  return chain(quotient, [x, y], [1 / valueOf(y), -quotient / valueOf(y)]);
}

/** The base must be positive where the exponent is an input. */
export function power(base: Real, exponent: Real): Real {
  if (typeof base === 'number' && typeof exponent === 'number') return base ** exponent;
  const [x, p] = [valueOf(base), valueOf(exponent)];
  return chain(x ** p, [base, exponent], [p * x ** (p - 1), x ** p * Math.log(x)]);
}

export function sum(terms: readonly Real[]): Real {
  let total = 0;
  for (const term of terms) total += valueOf(term);
  return chain(total, terms, new Array<number>(terms.length).fill(1));
}

export function product(factors: readonly Real[]): Real {
  return factors.reduce(multiply, 1);
}

/**
 * Gives a root of F(x, inputs) = 0, found by any numerical means, its exact derivatives: dx = -dF / (∂F/∂x).
 * `residual` is F at the root, computed with the root as a plain number; `slope` is ∂F/∂x there.
 */
export function implicitRoot(root: number, residual: Real, slope: number): Real {
  return chain(root, [residual], [-1 / slope]);
}
