export { combineSpots } from './combining/combine.ts';
export { concordiaAt, DECAY_235, DECAY_238, NATURAL_URANIUM } from './dates.ts';
export { measureFile, type SpotObserver } from './files/measure.ts';
export { surveyFile } from './files/survey.ts';
export { readReferenceTable } from './materials/user-table.ts';
export { DATE_ORDERS, DRIFT_MODELS, sessionOptionsSchema } from './options.ts';
export type { Recipe, SessionOptions } from './options.ts';
export { planSession } from './planning/plan.ts';
export { SurveyTally } from './planning/tally.ts';
export { overRecipe, readRecipe, recipeText, resolveSessionOptions } from './recipe.ts';
export type * from './result.ts';
export { finishSession, observedSession, session, sessionResult } from './session.ts';
export type { FileSurvey, MeasuredFile, MeasuredSpot, SessionPlan } from './steps.ts';
export {
  concordiaPoints,
  isoplotrRows,
  type ConcordiaPoint,
  type IsoplotrFormat,
} from './tables/isoplotr.ts';
export { sessionRows, SPOT_COLUMNS, spotFailureRow, spotRows } from './tables/rows.ts';
export { sessionSheets } from './tables/sheets.ts';
