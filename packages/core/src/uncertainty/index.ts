export * from './budget.ts';
export * from './first-order.ts';
export * from './inputs.ts';
export * from './monte-carlo.ts';
export * from './options.ts';
export * from './quantity.ts';
export * from './real.ts';
