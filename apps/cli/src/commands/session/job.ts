import type { Stamp } from '@ratio-uncertainty/batch/run';
import type { PackedSpots } from './packed.ts';
import type { SpotDrawings } from '@ratio-uncertainty/report/session';
import type { FileSurvey, MeasuredFile, Recipe, SessionPlan } from 'ratio-uncertainty/internal/session';
import type { CompanionFiles } from 'ratio-uncertainty/internal/signal';

/** The files are read twice: to survey them with the options, and to measure them with the plan. */
export type Settings = { companionFiles: CompanionFiles } & (
  { options: Recipe } | { plan: SessionPlan; draws: boolean; keepsInputs: boolean; keepsMessages: boolean }
);

/** A note starts with the size and the time of its file, and holds only while they do. */
export const noteStart = (stamp: Stamp): string => `${stamp[1]} ${stamp[2]};`;

export interface Part extends PackedSpots {
  surveys: FileSurvey[];
  /** For each surveyed file, what measuring it need not find again. */
  notes: string[];
  /** Only those that failed, unless the inputs are kept. */
  files: Omit<MeasuredFile, 'spots'>[];
  drawings: SpotDrawings[];
}
