import type { SpotDrawings } from '@ratio-uncertainty/report/session';
import type { FileSurvey, MeasuredFile, Recipe, SessionPlan } from 'ratio-uncertainty/internal/session';
import type { CompanionFiles } from 'ratio-uncertainty/internal/signal';

/** The files are read twice: to survey them with the options, and to measure them with the plan. */
export type Settings = { companionFiles: CompanionFiles } & (
  { options: Recipe } | { plan: SessionPlan; draws: boolean }
);

export interface Part {
  surveys: FileSurvey[];
  files: MeasuredFile[];
  drawings: SpotDrawings[];
}
