import { basename, join } from 'node:path';
import { analyzeReport, spotFigures, spotSection } from '@ratio-uncertainty/plots/signal';
import { svgFile } from '@ratio-uncertainty/plots/svg';
import { resultHeader } from 'ratio-uncertainty/internal/common';
import type { Signal } from 'ratio-uncertainty/internal/formats';
import type { Analysis } from 'ratio-uncertainty/internal/signal';
import { writeOutput } from '../../frame/index.ts';
import type { Part, Settings } from './job.ts';

/** A browser labours over a page with more figures than these spots have. */
const MOST_SPOTS_IN_FULL = 250;
const LONGEST_NAME = 60;

const safeName = (text: string) =>
  text
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, LONGEST_NAME)
    .replace(/^-|-$/g, '');

/** Draws what the report and `--figures` need of one spot, from the input with this `index`. */
export function drawSpot(analysis: Analysis, signal: Signal, index: number, settings: Settings, part: Part): void {
  if (settings.report && index + analysis.ablation <= MOST_SPOTS_IN_FULL) {
    part.report.sections[part.report.analyses.length] = spotSection(analysis, signal, settings.options);
  }
  if (settings.report) part.report.analyses.push({ ...analysis, covariance: [] });
  if (settings.figuresFolder === undefined) return;
  // The numbers keep apart the files that have the same name.
  const spot = `${index + 1}.${analysis.ablation}-${safeName(basename(analysis.file).replace(/\.\w+$/, ''))}`;
  for (const { name, drawing } of spotFigures(analysis, signal)) {
    writeOutput(join(settings.figuresFolder, `${spot}-${safeName(name)}.svg`), svgFile(drawing));
  }
}

export function reportOf(parts: Pick<Part, 'report' | 'failures'>[], { options, sharedInputs }: Settings): string {
  const analyses = parts.flatMap(({ report }) => report.analyses);
  const inputs = [...parts.flatMap(({ report }) => report.inputs), ...sharedInputs];
  // The page takes the sections of an unbroken run of spots from the first.
  const drawn = parts.flatMap(({ report }) => report.analyses.map((_, i) => report.sections.at(i)));
  const gap = drawn.findIndex((section) => !section);
  const sections = drawn.slice(0, Math.min(gap < 0 ? Infinity : gap, MOST_SPOTS_IN_FULL)).flatMap((section) => section ?? []);
  const failures = parts.flatMap((part) => part.failures);
  return analyzeReport({ ...resultHeader(options, inputs), analyses, failures }, sections);
}
