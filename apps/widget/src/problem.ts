import { toFailure } from 'ratio-uncertainty/internal/common';
import type { WidgetError } from './public.ts';

/** An error that a mode shows as it is. */
export class Problem extends Error {
  readonly detail: WidgetError;

  constructor(detail: WidgetError) {
    super(detail.message);
    this.detail = detail;
  }
}

export function describeError(thrown: unknown): WidgetError {
  if (thrown instanceof Problem) return thrown.detail;
  const { code, message } = toFailure('', thrown);
  return { code, message };
}
