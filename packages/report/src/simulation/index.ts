export * from './figures.ts';
export * from './report.ts';
