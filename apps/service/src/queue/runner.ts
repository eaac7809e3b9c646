import type { Logger } from 'pino';
import { LEASE_SECONDS, type TakenTask, type TaskQueue } from './task-queue.ts';

const POLL_MILLISECONDS = 250;
const RENEWALS_IN_A_LEASE = 4;

/** Takes tasks from the queue and performs up to `slots` at once, keeping their leases alive. */
export class Runner {
  private readonly running = new Map<TakenTask, Promise<void>>();
  private readonly heartbeat = setInterval(
    () => void this.renew(),
    (1000 * LEASE_SECONDS) / RENEWALS_IN_A_LEASE,
  );
  private readonly loop: Promise<void>;
  private stopping = false;
  private wake = (): void => undefined;

  constructor(
    private readonly queue: TaskQueue,
    private readonly perform: (task: TakenTask) => Promise<void>,
    private readonly slots: number,
    private readonly log: Logger,
  ) {
    queue.on('added', () => this.wake());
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

  private async takeTasks(): Promise<void> {
    while (!this.stopping) {
      const woken = new Promise<void>((resolve) => (this.wake = resolve));
      const task = this.running.size < this.slots ? await this.queue.take() : undefined;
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
    this.log.debug({ task }, 'task taken');
    try {
      await this.perform(task);
    } catch (err) {
      this.log.warn({ err, task }, 'task interrupted; it will be tried again');
      // If this fails as well, the lease runs out.
      await this.queue.giveBack(task.id).catch(() => undefined);
    }
    this.running.delete(task);
    this.wake();
  }

  private async renew(): Promise<void> {
    if (this.running.size === 0) return;
    await this.queue
      .renew([...this.running.keys()].map(({ id }) => id))
      .catch((err: unknown) => this.log.warn({ err }, 'leases not renewed'));
  }
}
