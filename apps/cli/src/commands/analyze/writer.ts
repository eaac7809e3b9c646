import { recordWriter } from '@ratio-uncertainty/batch/records';
import type { BatchWriter } from '@ratio-uncertainty/batch/run';
import { SpotListing } from '@ratio-uncertainty/report/signal';
import { reportingFailures, writeOutput } from '../../frame/index.ts';
import { terminalText } from '../../frame/results.ts';
import { analysisLayout, type Part, type Settings } from './job.ts';

function listingWriter(listing: SpotListing): BatchWriter<Part> {
  return {
    add({ entries, failures }, write) {
      const text = terminalText(listing.add(entries, failures));
      if (text) write(`${text}\n`);
    },
    end: (write) => write(terminalText(listing.end())),
  };
}

/** Writes the result, prints the failures as they come, and gathers the report if one is asked for. */
export function analyzeWriter(
  settings: Settings,
  flags: { details?: boolean; report?: string },
): BatchWriter<Part> {
  const { format, options } = settings;
  const writer = reportingFailures<Part>(
    format === 'table'
      ? listingWriter(new SpotListing(options, flags.details ?? false))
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
