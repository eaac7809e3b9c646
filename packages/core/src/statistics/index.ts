export * from './coverage-factor.ts';
export * from './distributions.ts';
export * from './welch-satterthwaite.ts';
export { type Estimate, type PartialEstimate } from './estimate.ts';
