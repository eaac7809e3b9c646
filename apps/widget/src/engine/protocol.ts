import type { WidgetError } from '../public.ts';
import type { Progress } from './progress.ts';
import type { Tasks } from './tasks.ts';

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

export interface Call {
  id: number;
  name: TaskName;
  input: unknown;
}

export type Reply = { id: number } & ({ progress: Progress } | { output: unknown } | { error: WidgetError });

/** What the page needs of a worker. */
export interface Port {
  postMessage(call: Call): void;
  terminate(): void;
}
