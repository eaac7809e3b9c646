export { combineSpots } from './summarize/combine.ts';
export { measureFile, type SpotObserver } from './measure/measure.ts';
export { needsDigests } from './survey/locate.ts';
export { surveyFile } from './survey/survey.ts';
export { sessionOptionsSchema } from './options.ts';
export type { Recipe, SessionOptions, SpotSettings } from './options.ts';
export { planSession } from './plan/plan.ts';
export { SurveyTally } from './survey/tally.ts';
export { overRecipe, readRecipe, resolveSessionOptions } from './recipe.ts';
export type * from './result.ts';
export { finishSession, observedSession, session, sessionResult } from './session.ts';
export type {
  FileSurvey,
  FoundWindows,
  MeasuredFile,
  MeasuredRatio,
  MeasuredSpot,
  SessionPlan,
} from './steps.ts';
export {
  concordiaPoints,
  isochronPoints,
  type IsoplotrFormat,
  isoplotrLayout,
} from './summarize/concordia-points.ts';
export type { ConcordiaPoint } from '../dating/isochron.ts';
export { readSequence } from './survey/sequence.ts';
export { upgradedResult } from './stored.ts';
export { type Inventory, LiveSession } from './live-session.ts';
export { type SortedFile, sortFile } from './sort-files.ts';
export { DELTA_UNITS } from '../materials/deltas.ts';
export { namesSpot } from './calibrate/place-spots.ts';
export { namesFile } from './survey/spot-settings.ts';
export { withQuotedMessages } from './diagnose/spot-causes.ts';
