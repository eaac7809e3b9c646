export * from './figures.ts';
export * from './plan.ts';
export * from './report.ts';
export * from './rows.ts';
export * from './tables.ts';
