import type { Failure } from 'ratio-uncertainty/internal/common';

/** The path of a file to read, or why a path that was asked for gives none. */
export type Input = string | Failure;
