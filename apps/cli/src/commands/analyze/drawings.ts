import { basename, join } from 'node:path';
import { safeName } from '@ratio-uncertainty/report/document';
import { writePage } from '@ratio-uncertainty/report/html';
import { analyzeReport, MOST_SPOTS_DRAWN, spotFigures, spotSection } from '@ratio-uncertainty/report/signal';
import { svgFile } from '@ratio-uncertainty/report/svg';
import { resultHeader } from 'ratio-uncertainty/internal/common';
import type { Signal } from 'ratio-uncertainty/internal/formats';
import type { Analysis } from 'ratio-uncertainty/internal/signal';
import { writeOutput } from '../../frame/index.ts';
import type { Part, Settings } from './job.ts';

/** Draws what the report and `--figures` need of one spot, from the input with this `index`. */
export function drawSpot(
  analysis: Analysis,
  signal: Signal,
  index: number,
  settings: Settings,
  part: Part,
): void {
  if (settings.report) {
    const drawn = index + analysis.ablation <= MOST_SPOTS_DRAWN;
    part.report.sections.push(drawn ? spotSection(analysis, signal, settings.options) : null);
    part.report.analyses.push({ ...analysis, covariance: [] });
  }
  if (settings.figuresFolder === undefined) return;
  // The numbers keep apart the files that have the same name.
  const spot = `${index + 1}.${analysis.ablation}-${safeName(basename(analysis.file).replace(/\.\w+$/, ''))}`;
  for (const { name, drawing } of spotFigures(analysis, signal)) {
    writeOutput(join(settings.figuresFolder, `${spot}-${safeName(name)}.svg`), svgFile(drawing));
  }
}

export function reportOf(
  parts: Pick<Part, 'report' | 'failures'>[],
  { options, sharedInputs }: Settings,
): string {
  const analyses = parts.flatMap(({ report }) => report.analyses);
  const inputs = [...parts.flatMap(({ report }) => report.inputs), ...sharedInputs];
  let room = MOST_SPOTS_DRAWN;
  const sections = parts
    .flatMap(({ report }) => report.sections)
    .map((section) => (section && room-- > 0 ? section : undefined));
  const failures = parts.flatMap((part) => part.failures);
  return writePage(analyzeReport({ ...resultHeader(options, inputs), analyses, failures }, sections));
}
