import * as z from 'zod/mini';

/** Attaches the text that the command's help and the service's API description show for an option. */
export function described<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  // A schema that serves two fields needs a copy for the second's description.
  const own = z.globalRegistry.has(schema) ? schema.clone(schema.def) : schema;
  z.globalRegistry.add(own, { description });
  return own;
}

/** A name such as 91500 may be given as a number. */
export const nameSchema = z.pipe(
  z.union([z.string().check(z.regex(/\S/, 'expected a name')), z.number()], {
    error: (issue) => (issue.input === undefined ? 'missing' : 'expected a name'),
  }),
  z.transform((name: string | number) => String(name)),
);

export const versionSchema = z._default(
  z.literal(1, { error: 'this release reads version 1; a later one needs a later release' }),
  1,
);

export type Schema = z.core.$ZodType;

/** What zod records of one kind of value. */
interface Form {
  type: string;
  entries?: Record<string, string>;
  shape?: Record<string, Schema>;
  valueType?: Schema;
  element?: Schema;
}

/** The alternatives of a schema, without what is wrapped around them. A name counts as text. */
export function formsOf(schema: Schema): Form[] {
  if (schema._zod.def === nameSchema.def) return [{ type: 'string' }];
  const form = schema._zod.def as Form & { innerType?: Schema; in?: Schema; options?: Schema[] };
  const inner = form.innerType ?? form.in;
  return (inner ? [inner] : form.options)?.flatMap(formsOf) ?? [form];
}

/** What a help text says of an option. */
export function aboutOption(schema: Schema): string {
  const { defaultValue } = schema._zod.def as { defaultValue?: unknown };
  const isShown = typeof defaultValue === 'string' || typeof defaultValue === 'number';
  return (z.globalRegistry.get(schema)?.description ?? '') + (isShown ? ` (default: ${defaultValue})` : '');
}
