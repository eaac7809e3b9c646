export * from './choice-tables.ts';
export * from './figures.ts';
export * from './report.ts';
export {
  calibrationTables,
  irmsFacts,
  monteCarloTable,
  resultTables,
  stageTables,
  type TextTable,
  formatFigure,
} from './tables.ts';
