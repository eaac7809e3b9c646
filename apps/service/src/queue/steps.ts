import type { JobCommand, StepName } from '../compute/messages.ts';
import { MEBIBYTE } from '../limits.ts';
import type { Queryable } from '../storage/database.ts';
import type { Job } from '../storage/jobs.ts';
import { runsOf } from '../storage/pieces.ts';
import { inputSizes } from '../storage/uploads.ts';
import type { Task } from './task-queue.ts';

const CHUNK_FILES = 32;
const CHUNK_BYTES = 4 * MEBIBYTE;

/** A step starts when the one before it is complete. */
const SEQUENCES: Record<JobCommand, StepName[]> = {
  analyze: ['analyze'],
  session: ['survey', 'plan', 'measure', 'combine'],
};

/**
 * A pass goes over the files, and is shared out in chunks. `needs` names sections that earlier steps stored. Of the section
 * `notes` a chunk gets the piece that starts with its first file, if there is one: it spares work, and changes no result.
 */
export const STEPS: Record<StepName, { isPass: boolean; needs: string[]; notes?: string }> = {
  analyze: { isPass: true, needs: [] },
  survey: { isPass: true, needs: [] },
  plan: { isPass: false, needs: ['survey'] },
  measure: { isPass: true, needs: ['plan'], notes: 'windows' },
  combine: { isPass: false, needs: ['plan', 'measure'] },
};

export const firstStep = ({ command }: Job): StepName => SEQUENCES[command][0];

export function stepAfter({ command }: Job, step: StepName): StepName | undefined {
  return SEQUENCES[command].at(SEQUENCES[command].indexOf(step) + 1);
}

/** Progress in files, to which each pass contributes an equal share. */
export function filesDone({ command, processed }: Job): number {
  return Math.floor(processed / SEQUENCES[command].filter((step) => STEPS[step].isPass).length);
}

export async function tasksOf(database: Queryable, job: Job, step: StepName): Promise<Task[]> {
  if (!STEPS[step].isPass) return [{ job: job.id, step }];
  const chunks = runsOf(await inputSizes(database, job.upload), CHUNK_BYTES, CHUNK_FILES);
  return chunks.map((files) => ({ job: job.id, step, files }));
}
