import { RatioUncertaintyError } from 'ratio-uncertainty/internal/common';
import { FatalWork } from '../compute/computer.ts';
import type { StepOutcome, StepWork } from '../compute/messages.ts';
import type { Context } from '../context.ts';
import { Problem } from '../http/problem.ts';
import type { Queryable } from '../storage/database.ts';
import { advanceJob, finishJob, startJob, type Job, type Reason } from '../storage/jobs.ts';
import { loadPiece, loadSection, writePieces } from '../storage/pieces.ts';
import { readFiles } from '../storage/uploads.ts';
import { stepAfter, STEPS, tasksOf } from './steps.ts';
import type { TakenTask } from './task-queue.ts';

/** A task that is interrupted again and again may be what kills its workers. */
const INTERRUPTIONS_BEFORE_ISOLATING = 2;

/**
 * Does one task and stores its outcome. It throws when the fault is the storage's or the service's, and is then repeated.
 * A file is blamed only for passing the time limit, or for ending a process that had nothing else to do.
 */
export async function performTask(context: Context, task: TakenTask): Promise<void> {
  const job = await startJob(context.database, task.job);
  // The tasks of a job that was cancelled or deleted are dropped as they come up.
  if (!job) return settle(context, task, () => Promise.resolve(undefined));

  if (task.interruptions > 0) context.metrics.retries.inc();
  const work = await loadWork(context.database, job, task);
  let outcome: StepOutcome;
  try {
    outcome = await compute(context, work, task.interruptions >= INTERRUPTIONS_BEFORE_ISOLATING);
  } catch (thrown) {
    // The library throws only what concerns the whole job. The faults of one file are rows of its result.
    if (thrown instanceof RatioUncertaintyError) return failJob(context, task, thrown);
    if (thrown instanceof Problem) return abandon(context, task, work, thrown);
    if (thrown instanceof FatalWork) return abandon(context, task, work, crashed(thrown.message));
    throw thrown;
  }
  await storeOutcome(context, task, outcome);
}

const isFaultOfWork = (thrown: unknown): boolean =>
  [RatioUncertaintyError, Problem, FatalWork].some((kind) => thrown instanceof kind);

/** A thread may end through another's fault, so its work gets a second chance, alone. */
function compute({ computer }: Context, work: StepWork, isSuspect: boolean): Promise<StepOutcome> {
  return computer.inTurn(() => {
    if (isSuspect) return computer.runApart(work);
    return computer.run(work).catch((thrown: unknown) => {
      if (isFaultOfWork(thrown)) throw thrown;
      return computer.runApart(work);
    });
  });
}

const crashed = (cause: string): Reason => ({
  code: 'WORKER_CRASHED',
  message: `The worker stopped before it was done: ${cause}.`,
});

async function loadWork(database: Queryable, job: Job, task: TakenTask): Promise<StepWork> {
  const { step, files = { first: 0, count: 0 } } = task;
  const earlier: StepWork['earlier'] = {};
  const { needs, notes } = STEPS[step];
  for (const section of needs) earlier[section] = await loadSection(database, job.id, section);
  if (notes) earlier[notes] = await loadPiece(database, job.id, notes, files.first);
  const material = await readFiles(database, job.upload, files);
  const version = job.command === 'session' &&
    job.recipeVersion !== null && { schemaVersion: job.recipeVersion };
  return {
    kind: 'step',
    step,
    first: files.first,
    options: { ...version, ...job.options },
    earlier,
    ...material,
  };
}

/** Confines the loss: a chunk is tried file by file, a file becomes a failure row, any other step fails its job. */
async function abandon(
  context: Context,
  task: TakenTask,
  work: StepWork,
  { code, message }: Reason,
): Promise<void> {
  context.log.warn({ task, code, cause: message }, 'task abandoned');
  const { step, files } = task;
  if (!files) return failJob(context, task, { code, message });
  if (files.count > 1) {
    const singles = Array.from({ length: files.count }, (_, i) => ({ first: files.first + i, count: 1 }));
    return settle(context, task, async (transaction) => {
      await context.queue.add(
        transaction,
        singles.map((single) => ({ job: task.job, step, files: single })),
      );
      return undefined;
    });
  }
  const outcome = await compute(context, { ...work, abandoned: { code, message } }, true).catch(
    (thrown: unknown) => {
      if (isFaultOfWork(thrown)) return undefined;
      throw thrown;
    },
  );
  // Without the file, what is left is common to the job: its options, its blank file or its laser log.
  await (outcome ? storeOutcome(context, task, outcome) : failJob(context, task, { code, message }));
}

function failJob(context: Context, task: TakenTask, { code, message }: Reason): Promise<void> {
  return settle(context, task, (transaction) =>
    finishJob(transaction, task.job, 'failed', { code, message }),
  );
}

async function storeOutcome(context: Context, task: TakenTask, outcome: StepOutcome): Promise<void> {
  const count = task.files?.count ?? 0;
  await settle(context, task, async (transaction) => {
    // This locks the job, so just one of the workers that finish together sees the step complete.
    const job = await advanceJob(transaction, task.job, count, outcome.failures);
    if (!job) return undefined;
    await writePieces(transaction, job.id, outcome.pieces);
    if (job.processed % job.total !== 0) return undefined;
    const next = stepAfter(job, task.step);
    if (!next) return finishJob(transaction, job.id, 'done');
    await context.queue.add(transaction, await tasksOf(transaction, job, next));
    return undefined;
  });
  context.metrics.files.inc({ step: task.step }, count);
}

/**
 * Removes the task and makes its changes in one transaction, or does neither: that is why each file counts exactly
 * once, however many workers computed it. `change` returns the job if it finished it.
 */
async function settle(
  { database, queue, log }: Context,
  task: TakenTask,
  change: (transaction: Queryable) => Promise<Job | undefined>,
): Promise<void> {
  const finished = await database.transaction(async (transaction) =>
    (await queue.remove(transaction, task.id)) ? change(transaction) : undefined,
  );
  if (!finished) return;
  const { id, state, total, failures, error } = finished;
  log.info({ job: id, state, total, failures, error }, 'job finished');
}
