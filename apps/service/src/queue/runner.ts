import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../context.ts';
import { DatabaseUnavailable } from '../storage/database.ts';
import { markWaiting } from '../storage/jobs.ts';
import { performTask } from './perform.ts';
import { LEASE_SECONDS, type TakenTask } from './task-queue.ts';

const POLL_MILLISECONDS = 250;
const RENEWALS_IN_A_LEASE = 4;
/** While the storage fails, so would the next task. */
const PAUSE_MILLISECONDS = 1000;
const OWN_FAULT = {
  code: 'INTERNAL_ERROR',
  message: "A worker cannot do its task. The service's log has the cause.",
};

/** Takes tasks from the queue and performs them, keeping their leases alive. */
export class Runner {
  private readonly running = new Map<TakenTask, Promise<void>>();
  private readonly heartbeat = setInterval(
    () => void this.renew(),
    (1000 * LEASE_SECONDS) / RENEWALS_IN_A_LEASE,
  );
  private readonly loop: Promise<void>;
  private stopping = false;
  private isRenewing = false;
  private wake = (): void => undefined;

  constructor(private readonly context: Context) {
    context.queue.on('added', () => this.wake());
    this.loop = this.takeTasks();
  }

  /** Takes no more tasks, and waits for those that are running. */
  async drain(): Promise<void> {
    this.stopping = true;
    this.wake();
    await this.loop;
    await Promise.all(this.running.values());
    clearInterval(this.heartbeat);
  }

  /** One task more than the threads keeps the database at work while they compute. None waits behind a job's long last step. */
  private hasRoom(): boolean {
    const areChunks = [...this.running.keys()].every(({ files }) => files);
    return this.running.size < this.context.settings.threads + Number(areChunks);
  }

  private async takeTasks(): Promise<void> {
    while (!this.stopping) {
      const woken = new Promise<void>((resolve) => (this.wake = resolve));
      const task = this.hasRoom() ? await this.context.queue.take() : undefined;
      if (task) {
        this.running.set(task, this.run(task));
        continue;
      }
      const timer = setTimeout(this.wake, POLL_MILLISECONDS);
      await woken;
      clearTimeout(timer);
    }
  }

  private async run(task: TakenTask): Promise<void> {
    const { database, queue, health, log } = this.context;
    log.debug({ task }, 'task taken');
    try {
      await performTask(this.context, task);
    } catch (err) {
      log.warn({ err, task }, 'task interrupted; it will be tried again');
      health.note(err);
      const isOfStorage = err instanceof DatabaseUnavailable;
      // Either may fail as well. The API then finds the reason by itself, and the lease runs out.
      await markWaiting(database, task.job, isOfStorage ? err.reason : OWN_FAULT).catch(() => undefined);
      await queue.giveBack(task.id).catch(() => undefined);
      if (isOfStorage) await sleep(PAUSE_MILLISECONDS);
    }
    this.running.delete(task);
    this.wake();
  }

  private async renew(): Promise<void> {
    if (this.isRenewing) return;
    this.isRenewing = true;
    const { queue, log } = this.context;
    try {
      if (this.running.size > 0) await queue.renew([...this.running.keys()].map(({ id }) => id));
      await queue.releaseExpired();
    } catch (thrown) {
      log.warn({ cause: (thrown as Error).message }, 'leases not renewed');
    }
    this.isRenewing = false;
  }
}
