import { Problem } from '../problem.ts';
import type { ReportProgress } from './progress.ts';
import type { Port, Reply, TaskInput, TaskName, TaskOutput } from './protocol.ts';
import { openPort } from './start.ts';

/** Runs one element's tasks in a worker, which starts when it is first needed. */
export class Engine {
  #port?: Promise<Port>;
  #lastId = 0;
  #resting = false;
  readonly #listeners = new Map<number, (reply: Reply) => void>();

  async call<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    report?: ReportProgress,
  ): Promise<TaskOutput<Name>> {
    const id = ++this.#lastId;
    const answered = new Promise((resolve, reject) => {
      this.#listeners.set(id, (reply) => {
        if ('progress' in reply) report?.(reply.progress);
        else if ('error' in reply) reject(new Problem(reply.error));
        else resolve(reply.output);
      });
    });
    try {
      const port = await (this.#port ??= openPort((reply) => this.#listeners.get(reply.id)?.(reply)));
      port.postMessage({ id, name, input });
      return (await answered) as TaskOutput<Name>;
    } catch (thrown) {
      if (!(thrown instanceof DOMException && thrown.name === 'DataCloneError')) throw thrown;
      throw new Problem({
        code: 'INVALID_INPUT',
        message: 'data and options must be plain data, without functions or proxies.',
      });
    } finally {
      this.#listeners.delete(id);
      this.#stopIfIdle();
    }
  }

  /** While resting, the worker and all that it holds are let go as soon as it has no work. */
  set resting(resting: boolean) {
    this.#resting = resting;
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.#stopIfIdle());
  }

  #stopIfIdle(): void {
    if (!this.#resting || this.#listeners.size > 0) return;
    void this.#port?.then((port) => port.terminate());
    this.#port = undefined;
  }
}
