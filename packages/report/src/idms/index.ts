export * from './curve.ts';
export * from './plan.ts';
export * from './report.ts';
