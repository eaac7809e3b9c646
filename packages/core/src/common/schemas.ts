import * as z from 'zod/mini';

/** Attaches the text that the service's API description shows for an option. */
export function described<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  z.globalRegistry.add(schema, { description });
  return schema;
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
