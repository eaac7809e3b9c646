import { describeError, Problem } from '../problem.ts';
import type { ReportProgress } from './progress.ts';
import type { Call, Reply } from './protocol.ts';
import { createTasks } from './tasks.ts';

const EMPTY_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** Otherwise a page's policy would look like a fault in every file. */
function requireWebAssembly(): void {
  try {
    new WebAssembly.Module(Uint8Array.from(EMPTY_MODULE));
  } catch {
    const message =
      "WebAssembly is turned off in this browser, or the page's content-security policy lacks 'wasm-unsafe-eval'.";
    throw new Problem({ code: 'NO_WEBASSEMBLY', message });
  }
}

/** Returns the handler of one element's calls. */
export function answerCalls(send: (reply: Reply) => void): (call: Call) => Promise<void> {
  const tasks = createTasks();
  return async ({ id, name, input }) => {
    const task = tasks[name] as (input: unknown, report: ReportProgress) => unknown;
    try {
      requireWebAssembly();
      send({ id, output: await task(input, (progress) => send({ id, progress })) });
    } catch (thrown) {
      send({ id, error: describeError(thrown) });
    }
  };
}
