export * from './curve.ts';
export * from './plan.ts';
export * from './report.ts';
export { idmsPlanRows, idmsRows } from './rows.ts';
export { curveFacts, methodName, unknownFacts, unknownTable } from './tables.ts';
