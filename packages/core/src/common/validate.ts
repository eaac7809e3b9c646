import type * as z from 'zod/mini';
import { toDotPath } from 'zod/v4/core';
import en from 'zod/v4/locales/en.js';
import { INVALID_OPTION, RatioUncertaintyError } from './errors.ts';

type Issue = z.core.$ZodIssue;
const MOST_ISSUES_SHOWN = 5;

/** Checks users' options or documents against a schema. The error names each field at fault. */
export function validate<Schema extends z.ZodMiniType>(
  schema: Schema,
  input: unknown,
  code: string = INVALID_OPTION,
): z.output<Schema> {
  const { localeError } = en();
  const parsed = schema.safeParse(input, {
    error: (issue) => (issue.input === undefined ? 'missing' : localeError(issue)),
  });
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.flatMap((issue) => describe(issue, []));
  const more = problems.length - MOST_ISSUES_SHOWN;
  const message = problems.slice(0, MOST_ISSUES_SHOWN).join('; ') + (more > 0 ? `; and ${more} more` : '');
  throw new RatioUncertaintyError(code, message);
}

function describe(issue: Issue, parent: PropertyKey[]): string[] {
  const path = [...parent, ...issue.path];
  if (issue.code === 'invalid_union') {
    // Where just one alternative has the input's type, its complaint is the useful one.
    const meant = issue.errors.filter((issues) => !issues.some(rejectsOutright));
    if (meant.length === 1) return meant[0].flatMap((inner) => describe(inner, path));
  }
  return [path.length > 0 ? `${toDotPath(path)}: ${issue.message}` : issue.message];
}

function rejectsOutright(issue: Issue): boolean {
  return issue.path.length === 0 && (issue.code === 'invalid_type' || issue.code === 'invalid_value');
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
