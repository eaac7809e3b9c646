import type { EncodedPart, RecordLayout, RecordSettings } from '@ratio-uncertainty/batch/records';
import type { Block } from '@ratio-uncertainty/report/document';
import { ANALYSIS_COLUMNS, analysisRows, type ListedSpot } from '@ratio-uncertainty/report/signal';
import type { InputDigest } from 'ratio-uncertainty/internal/common';
import type { Analysis, CompanionFiles, ResolvedAnalyzeOptions } from 'ratio-uncertainty/internal/signal';

/** All that a thread needs to know of the run. */
export interface Settings extends RecordSettings {
  options: ResolvedAnalyzeOptions;
  companionFiles: CompanionFiles;
  /** The start of every input's path, which the table leaves out. */
  folder: string;
  report: boolean;
  figuresFolder?: string;
}

export interface ReportPart {
  analyses: Analysis[];
  /** One for each analysis; `null` for a spot that is only tabled. */
  sections: (Block | null)[];
  inputs: InputDigest[];
}

/** What some consecutive files gave. It is stored in checkpoints. */
export interface Part extends EncodedPart {
  entries: ListedSpot[];
  report: ReportPart;
}

export const analysisLayout = (confidence: number): RecordLayout<Analysis> => ({
  listName: 'analyses',
  columns: ANALYSIS_COLUMNS,
  rows: (analysis) => analysisRows(analysis, confidence),
});
