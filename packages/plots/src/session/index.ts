export { concordiaFigure } from './concordia-figure.ts';
export { driftFigure } from './drift-figure.ts';
export { sessionFigures } from './figures.ts';
export { drawingInto, drawingsFromInputs } from './from-inputs.ts';
export { figureFileName, sessionReport, sessionSummary } from './report.ts';
export { MOST_SPOTS_DRAWN, type SpotDrawings } from './spot-drawings.ts';
export * from './summary-tables.ts';
export { concentrationFigure, offsetFigure, ratioFigure } from './value-figures.ts';
export { verdictOf } from './wording.ts';
