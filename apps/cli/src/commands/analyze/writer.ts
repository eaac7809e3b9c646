import { recordWriter } from '@ratio-uncertainty/batch/records';
import type { BatchWriter } from '@ratio-uncertainty/batch/run';
import { reportingFailures, writeOutput } from '../../frame/index.ts';
import { analysisLayout, type Part, type Settings } from './job.ts';
import { TableWriter } from './table.ts';

/** Writes the result, prints the failures as they come, and gathers the report if one is asked for. */
export function analyzeWriter(
  settings: Settings,
  flags: { details?: boolean; report?: string },
): BatchWriter<Part> {
  const { format, options } = settings;
  const writer = reportingFailures<Part>(
    format === 'table'
      ? new TableWriter(options, flags.details ?? false)
      : recordWriter(analysisLayout(options.confidence), settings),
  );
  const reported: Pick<Part, 'report' | 'failures'>[] = [];
  return {
    add(part, write) {
      writer.add(part, write);
      if (settings.report) reported.push({ report: part.report, failures: part.failures });
    },
    async end(write) {
      await writer.end(write);
      if (settings.report)
        writeOutput(flags.report, (await import('./drawings.ts')).reportOf(reported, settings));
    },
  };
}
