import { writeOutput } from '@ratio-uncertainty/batch/output';
import { type Cell, csvTable, type Failure } from 'ratio-uncertainty/internal/common';
import { withFlagNames } from './flag-names.ts';
import type { OutputFlags } from './flags.ts';
import { clearProgress } from './progress.ts';
import { plain } from './text.ts';

export const EXIT_FAILED_INPUT = 1;
export const EXIT_WRONG_USAGE = 2;

export interface Forms<Result> {
  table: (result: Result) => string;
  /** The header and the rows. */
  csv: (result: Result) => readonly (readonly Cell[])[];
}

/** Writes a result in the form, and to the place, that the flags ask for. */
export function writeResult<Result>(result: Result, flags: OutputFlags, forms: Forms<Result>): void {
  const render = {
    table: () => forms.table(result),
    csv: () => csvTable(forms.csv(result)),
    json: () => `${JSON.stringify(result, null, 2)}\n`,
  }[flags.format];
  clearProgress();
  writeOutput(flags.output, render());
}

/** One line on stderr. */
export function printMessage(message: string): void {
  clearProgress();
  // A reader of the messages that has gone is no reason to lose the results.
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
  process.stderr.write(`${plain(withFlagNames(message))}\n`);
}

/** Prints each failure on stderr, and makes the exit code 1 if there is any. */
export function reportFailures(failures: readonly Failure[]): void {
  for (const { file, message } of failures) {
    printMessage(message.includes(file) ? `error: ${message}` : `error: ${file}: ${message}`);
    process.exitCode = EXIT_FAILED_INPUT;
  }
}
