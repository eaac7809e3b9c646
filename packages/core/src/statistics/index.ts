export * from './coverage-factor.ts';
export * from './distributions.ts';
export * from './welch-satterthwaite.ts';
