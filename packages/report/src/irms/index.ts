export * from './figures.ts';
export * from './report.ts';
export { irmsCsvRows } from './rows.ts';
