import { fileURLToPath } from 'node:url';
import { createPool, type Pool } from '@ratio-uncertainty/batch/pool';
import { Problem } from '../http/problem.ts';
import { describeLimit, type Limits } from '../limits.ts';
import type { Answers, Work } from './messages.ts';

/** A pool of threads, started on first use, in which nothing runs past the time limit. */
export class Computer {
  private pool?: Promise<Pool<Work, unknown>>;

  constructor(private readonly settings: Limits & { threads: number }) {}

  async run<Given extends Work>(work: Given, stop = new AbortController()): Promise<Answers[Given['kind']]> {
    const { threads, maxSeconds } = this.settings;
    this.pool ??= createPool({ file: fileURLToPath(new URL('compute-thread.js', import.meta.url)), threads });
    const timer = setTimeout(() => {
      const detail = `The computation took too long: ${describeLimit(this.settings, 'maxSeconds')}.`;
      stop.abort(new Problem(422, 'TIME_LIMIT', detail));
    }, 1000 * maxSeconds);
    try {
      return (await (await this.pool).run(work, stop.signal)) as Answers[Given['kind']];
    } catch (thrown) {
      throw stop.signal.aborted ? stop.signal.reason : thrown;
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    await (await this.pool)?.close();
  }
}
