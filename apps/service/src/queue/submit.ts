import { tooBusy } from '../http/problem.ts';
import type { Limits } from '../limits.ts';
import type { Database, Queryable } from '../storage/database.ts';
import { countUnfinishedJobs, insertJob, type Job, type NewJob } from '../storage/jobs.ts';
import { firstStep, tasksOf } from './steps.ts';
import type { TaskQueue } from './task-queue.ts';

export async function checkQueueDepth(database: Queryable, limits: Limits): Promise<void> {
  if ((await countUnfinishedJobs(database)) < limits.maxQueue) return;
  throw tooBusy('QUEUE_FULL', 'The queue is full', limits, 'maxQueue');
}

/** Stores a job and its first tasks in one transaction: from its commit on, the job will be finished. */
export async function submitJob(
  { database, queue, settings }: { database: Database; queue: TaskQueue; settings: Limits },
  description: NewJob,
): Promise<Job> {
  const job = await database.transaction(async (transaction) => {
    // Submissions take turns, so that the limit holds across processes.
    await transaction.query(`select pg_advisory_xact_lock(hashtext('ratio_uncertainty.submissions'))`);
    await checkQueueDepth(transaction, settings);
    const job = await insertJob(transaction, description);
    await queue.add(transaction, await tasksOf(transaction, job, firstStep(job)));
    return job;
  });
  queue.emit('added');
  return job;
}
