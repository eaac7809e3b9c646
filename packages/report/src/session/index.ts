export { sessionFigures } from './figures.ts';
export { drawingInto, drawingsFromInputs } from './from-inputs.ts';
export { figureFileName, sessionReport } from './report.ts';
export { MOST_SPOTS_DRAWN, type SpotDrawings } from './spot-drawings.ts';
export * from './summary-tables.ts';
export { verdictOf } from './wording.ts';
export { sessionSheets, isoplotrRows } from './sheets.ts';
export { SessionListing } from './listing.ts';
export { SPOT_COLUMNS, spotRows, sessionRows } from './rows.ts';
