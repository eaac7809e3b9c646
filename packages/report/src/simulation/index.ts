export * from './figures.ts';
export * from './report.ts';
export { dwellPlanReport, dwellPlanRows } from './plan.ts';
export { simulationRows } from './rows.ts';
export {
  estimatorTable,
  formatSimulated,
  methodTable,
  readingGuide,
  studyHeading,
  ESTIMATOR_TITLES,
  METHOD_TITLES,
} from './tables.ts';
