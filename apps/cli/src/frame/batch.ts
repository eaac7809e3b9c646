import { runBatch, type Batch } from '@ratio-uncertainty/batch/run';
import type { Command } from 'commander';
import { threadsOption } from './flags.ts';
import { clearProgress, progressBar, type Progress } from './progress.ts';
import { printMessage } from './results.ts';

const STOPPING_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export interface BatchFlags {
  output?: string;
  threads?: number;
  resume?: boolean;
}

export function addBatchFlags(command: Command): Command {
  return command
    .addOption(threadsOption())
    .option('--resume', 'continue an interrupted run that had the same arguments and --output');
}

type Job<Settings, Part> = Pick<
  Batch<Settings, Part>,
  'inputs' | 'settings' | 'identity' | 'work' | 'workerFile' | 'writer'
>;

/** Runs a batch as the flags ask, with a progress bar and a word on how to resume. */
export async function runBatchCommand<Settings, Part>(
  job: Job<Settings, Part>,
  { output, threads, resume }: BatchFlags,
): Promise<void> {
  const total = job.inputs.length;
  let progress: Progress | undefined;
  const onStart = (resumed: number, resumable: boolean) => {
    if (resumed > 0) printMessage(`Resuming after ${resumed} of ${total} files.`);
    else if (resume) printMessage('There is nothing to resume: starting from the first file.');
    if (resumable) for (const signal of STOPPING_SIGNALS) process.once(signal, explainResuming);
    progress = progressBar(total, 'files', resumed);
  };
  try {
    await runBatch({
      ...job,
      output,
      threads,
      resume,
      onStart,
      onProgress: (count) => progress?.advance(count),
    });
  } finally {
    clearProgress();
    for (const signal of STOPPING_SIGNALS) process.off(signal, explainResuming);
  }
}

function explainResuming(signal: NodeJS.Signals): void {
  printMessage('Interrupted; the output is untouched. To continue, run the same command with --resume.');
  process.kill(process.pid, signal);
}
