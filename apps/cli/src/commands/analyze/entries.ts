import { stemOf, type Warning } from 'ratio-uncertainty/internal/common';
import type { Signal } from 'ratio-uncertainty/internal/formats';
import type { Analysis, UsedWindow } from 'ratio-uncertainty/internal/signal';
import { detailsOf, intervalText, measurementText, relativeText, windowText } from './details.ts';
import type { Settings } from './job.ts';

/** One spot's share of the table. */
export interface TableEntry {
  name: string;
  rows: string[][];
  warnings: Warning[];
  details?: string;
}

export const inWords = (code: string): string => code.toLowerCase().replaceAll('_', ' ');

function rowsOf(
  { file, sample, ratios, windows, warnings }: Analysis,
  name: string,
  unit: string,
): string[][] {
  const sampleText = sample === null || sample === stemOf(file) ? '' : sample;
  const doubts = new Set(warnings.filter(({ note }) => !note).map(({ code }) => inWords(code)));
  const span = (window: UsedWindow | null) => (window ? windowText(window) + unit : 'none');
  const ofSpot = [span(windows.blank), span(windows.signal), [...doubts].join(', ')];
  return ratios.map((ratio, i) => {
    const ofRatio = [ratio.name, measurementText(ratio), relativeText(ratio), intervalText(ratio)];
    return [name, sampleText, ...ofRatio, ...(i === 0 ? ofSpot : [])];
  });
}

/** The entries of one file. Each analysis was made from the signal in the same place. */
export function tableEntries(analyses: Analysis[], signals: Signal[], settings: Settings): TableEntry[] {
  const numbered = analyses.some(({ ablation }) => ablation > 1);
  return analyses.map((analysis, i) => {
    const name = analysis.file.slice(settings.folder.length) + (numbered ? ` [${analysis.ablation}]` : '');
    // The windows of a file without times are in sweep numbers.
    const unit = signals[i].timeStated ? ' s' : '';
    const details = settings.detailed
      ? detailsOf(analysis, settings.options.confidence, numbered, unit)
      : undefined;
    return { name, rows: rowsOf(analysis, name, unit), warnings: analysis.warnings, details };
  });
}
