import { tryReadInput } from '@ratio-uncertainty/batch/files';
import { asTask } from '@ratio-uncertainty/batch/pool';
import { emptyPart, encodeInto } from '@ratio-uncertainty/batch/records';
import type { BatchTask } from '@ratio-uncertainty/batch/run';
import type { Signal } from 'ratio-uncertainty/internal/formats';
import { analyzeFile, readCompanions, type Analysis } from 'ratio-uncertainty/internal/signal';
import { analysisLayout, type Part, type Settings } from '../commands/analyze/job.ts';
import { tableEntries } from '../commands/analyze/table.ts';

export default asTask(async ({ inputs, start, settings }: BatchTask<Settings>): Promise<Part> => {
  const { format, options, detailed, folder, report } = settings;
  const companions = await readCompanions(settings.companionFiles);
  const draws = report || settings.figuresFolder !== undefined;
  const drawings = draws ? await import('../commands/analyze/drawings.ts') : undefined;
  const digest = report || format === 'json' || format === 'jsonl';
  const layout = analysisLayout(options.confidence);
  const part: Part = { ...emptyPart(), entries: [], report: { analyses: [], sections: [], inputs: [] } };

  for (const [i, input] of inputs.entries()) {
    const file = tryReadInput(input);
    const drawable: [Analysis, Signal][] = [];
    const onAnalysis =
      drawings && ((analysis: Analysis, signal: Signal) => drawable.push([analysis, signal]));
    const { analyses, failures, inputs } =
      'bytes' in file
        ? await analyzeFile(file, options, companions, { digest, onAnalysis })
        : { analyses: [], failures: [file], inputs: [] };
    for (const [analysis, signal] of drawable)
      drawings?.drawSpot(analysis, signal, start + i, settings, part);
    if (report) part.report.inputs.push(...inputs);
    encodeInto(part, { items: analyses, failures, inputs }, layout, settings);
    if (format === 'table')
      part.entries.push(...tableEntries(analyses, options.confidence, folder, detailed));
  }
  return part;
});
