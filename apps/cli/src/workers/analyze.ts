import { asTask } from '@ratio-uncertainty/batch/pool';
import { emptyPart, encodeInto } from '@ratio-uncertainty/batch/records';
import { type BatchTask, filesOf } from '@ratio-uncertainty/batch/run';
import { listedSpots } from '@ratio-uncertainty/report/signal';
import { releaseSignals } from 'ratio-uncertainty/internal/formats';
import { analyzeLoaded, loadInput, readCompanions, withModel } from 'ratio-uncertainty/internal/signal';
import { analysisLayout, type Part, type Settings } from '../commands/analyze/job.ts';

export default asTask(async (task: BatchTask<Settings>): Promise<Part> => {
  const { settings } = task;
  const { format, options, report } = settings;
  const companions = await withModel(await readCompanions(settings.companionFiles), options);
  const draws = report || settings.figuresFolder !== undefined;
  const drawings = draws ? await import('../commands/analyze/drawings.ts') : undefined;
  const hasProvenance = report || format === 'json' || format === 'jsonl';
  const needs = {
    otherChannels: draws || hasProvenance,
    dwellTimes: true,
    comparisons: true,
    furtherTests: hasProvenance,
    covariance: hasProvenance,
    correlation: format !== 'csv' || draws,
  };
  const layout = analysisLayout(options.confidence);
  const part: Part = { ...emptyPart(), entries: [], report: { analyses: [], sections: [], inputs: [] } };

  let place = task.start;
  for (const file of filesOf(task)) {
    const loaded =
      'bytes' in file ? await loadInput(file, hasProvenance) : { signals: [], failures: [file], inputs: [] };
    const { analyses, failures, signals } = analyzeLoaded(loaded, options, companions, needs);
    encodeInto(part, { items: analyses, failures, inputs: loaded.inputs }, layout, settings);
    if (format === 'table') part.entries = part.entries.concat(listedSpots(analyses, signals, settings));
    if (drawings)
      analyses.forEach((analysis, i) => drawings.drawSpot(analysis, signals[i], place, settings, part));
    if (report) part.report.inputs.push(...loaded.inputs);
    releaseSignals(loaded.signals);
    place++;
  }
  return part;
});
