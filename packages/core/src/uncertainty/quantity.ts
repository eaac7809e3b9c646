import * as z from 'zod/mini';

const DISTRIBUTIONS = ['normal', 'rectangular', 'triangular'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** What stands beside the value of a measured quantity. */
export const measuredShape = {
  standardUncertainty: z.number().check(z.gte(0, 'an uncertainty cannot be negative')),
  degreesOfFreedom: z.optional(z.nullable(z.number().check(z.gte(1)))),
  distribution: z.optional(z.enum(DISTRIBUTIONS)),
};

/** A Quantity whose value must also pass `value`, such as a mass that must be positive. */
export function quantityOf(value: z.ZodMiniNumber<number>) {
  return z.union([value, z.strictObject({ value, ...measuredShape })], {
    error: (issue) =>
      issue.input === undefined ? 'missing' : 'expected a number, or { value, standardUncertainty }',
  });
}

export const quantitySchema = quantityOf(z.number());

/** A number, which is exact, or a value with its standard uncertainty (1s). */
export type Quantity = z.output<typeof quantitySchema>;

/** Correlations between inputs, which are named as in the budget: pair by pair, or as a matrix. */
export const correlationsSchema = z.array(
  z.strictObject({
    between: z.array(z.string()).check(z.minLength(2, 'expected the names of two or more inputs')),
    coefficient: z.optional(z.number()),
    matrix: z.optional(z.array(z.array(z.number()))),
  }),
);
export type Correlations = z.output<typeof correlationsSchema>;

export function valueOfQuantity(quantity: Quantity): number {
  return typeof quantity === 'number' ? quantity : quantity.value;
}

/** A value with its standard uncertainty (1s). */
export interface Accepted {
  value: number;
  standardUncertainty: number;
}

export const plusMinus = (value: number, standardUncertainty: number): Accepted => ({
  value,
  standardUncertainty,
});
