import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createPool, type Pool } from '@ratio-uncertainty/batch/pool';
import pLimit, { type LimitFunction } from 'p-limit';
import { RatioUncertaintyError } from 'ratio-uncertainty/internal/common';
import { Problem } from '../http/problem.ts';
import { describeLimit, type Limits } from '../limits.ts';
import type { Answers, ApartMessage, Work } from './messages.ts';

const builtFile = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** A process that had started well, and had only this work to do, did not survive it. */
export class FatalWork extends Error {}

/** A pool of threads, started on first use, in which nothing runs past the time limit. */
export class Computer {
  private pool?: Promise<Pool<Work, unknown>>;

  /** Starts work once a thread is free, so that the wait does not count toward its time limit. */
  readonly inTurn: LimitFunction;

  constructor(private readonly settings: Limits & { threads: number }) {
    this.inTurn = pLimit(settings.threads);
  }

  run<Given extends Work>(work: Given, stop = new AbortController()): Promise<Answers[Given['kind']]> {
    this.pool ??= createPool({ file: builtFile('compute-thread.js'), threads: this.settings.threads });
    return this.inTime<Given>(
      this.pool.then((pool) => pool.run(work, stop.signal)),
      stop,
    );
  }

  /** In a process of its own, which is slow to start, but shows whether the work is the cause of a crash. */
  runApart<Given extends Work>(work: Given): Promise<Answers[Given['kind']]> {
    const stop = new AbortController();
    const child = fork(builtFile('compute-process.js'), {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      signal: stop.signal,
      killSignal: 'SIGKILL',
    });
    const answer = new Promise((resolve, reject) => {
      let hasStarted = false;
      child.on('error', reject);
      child.on('exit', (code, signal) => {
        const end = `its process ended with ${signal ?? `code ${code ?? 0}`}`;
        reject(hasStarted ? new FatalWork(end) : new Error(`A worker could not start: ${end}.`));
      });
      child.on('message', (message: ApartMessage) => {
        hasStarted = true;
        if (message === 'ready') child.send(work);
        else if ('answer' in message) resolve(message.answer);
        else if (message.code === undefined) reject(new FatalWork(message.message));
        else reject(new RatioUncertaintyError(message.code, message.message));
      });
    });
    return this.inTime<Given>(answer, stop).finally(() => child.kill('SIGKILL'));
  }

  async close(): Promise<void> {
    await (await this.pool)?.close();
  }

  private async inTime<Given extends Work>(answer: Promise<unknown>, stop: AbortController) {
    const timer = setTimeout(() => {
      const detail = `The computation took too long: ${describeLimit(this.settings, 'maxSeconds')}.`;
      stop.abort(new Problem(422, 'TIME_LIMIT', detail));
    }, 1000 * this.settings.maxSeconds);
    try {
      return (await answer) as Answers[Given['kind']];
    } catch (thrown) {
      throw stop.signal.aborted ? stop.signal.reason : thrown;
    } finally {
      clearTimeout(timer);
    }
  }
}
