// The parts of the API's description that the library has no schema for. A test checks real answers against them.
import { described } from 'ratio-uncertainty/internal/common';
import * as z from 'zod/mini';
import type { CommandName, Format } from '../compute/messages.ts';
import { JOB_STATES } from '../storage/jobs.ts';
import { type JsonSchema, jsonSchemaOf } from './parameters.ts';
import { PROBLEM_TYPE } from './problem.ts';

export const MEDIA_TYPES: Record<Format, string> = {
  json: 'application/json',
  csv: 'text/csv',
  html: 'text/html',
};

const number = z.nullable(z.number());
const count = () => z.int().check(z.gte(0));
const list = (shape: z.core.$ZodLooseShape) => z.array(z.object(shape));
const reason = { code: z.string(), message: z.string() };
const warnings = list(reason);
const failures = list({ file: z.string(), ...reason });
const estimate = {
  value: number,
  standardUncertainty: described('One standard deviation (1s), absolute', z.nullable(z.number())),
  degreesOfFreedom: described('null stands for infinitely many', z.nullable(z.number())),
  interval: described('Low and high end, at the confidence level of the options', z.array(number)),
};
const named = list({ name: z.string(), ...estimate });
const spot = { file: z.string(), sample: z.nullable(z.string()) };

const RESULTS: Record<CommandName, z.core.$ZodLooseShape> = {
  analyze: {
    analyses: list({ ...spot, ratios: named, correlation: z.array(z.array(number)), warnings }),
    failures,
  },
  inspect: {
    signals: list({ ...spot, format: z.string(), sweeps: count(), channels: list({ label: z.string() }) }),
    failures,
  },
  session: {
    spots: list({ ...spot, ratios: named }),
    materials: list({ name: z.string(), count: count(), ratios: named }),
    failures,
  },
  simulate: {
    ratios: list({
      name: z.string(),
      trueValue: number,
      estimators: z.object({}),
      methods: z.object({}),
    }),
  },
  idms: { massRatio: z.object(estimate), budget: list({}), warnings },
  irms: {
    samples: list({ name: z.string(), d13C: z.object(estimate), d18O: z.object(estimate) }),
    warnings,
  },
};

export const resultSchema = (command: CommandName) =>
  z.object({
    schemaVersion: z.literal(1),
    provenance: z.object({
      version: z.string(),
      options: z.object({}),
      seed: number,
      inputs: list({ file: z.string(), sha256: z.string() }),
    }),
    ...RESULTS[command],
  });

export const jobSchema = z.strictObject({
  id: z.string(),
  command: z.enum(['analyze', 'session']),
  state: z.enum(JOB_STATES),
  done: described('Files processed', count()),
  total: described('Files in all', count()),
  failures: described('Failure rows in the result so far', count()),
  error: described('Why the job failed as a whole', z.nullable(z.object(reason))),
  options: described('As they were given', z.object({})),
  createdAt: z.string(),
  finishedAt: z.nullable(z.string()),
});

const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int().check(z.gte(400)),
  code: described('Stable, for programs', z.string()),
  detail: z.string(),
  failures: z.optional(failures),
});

/** A route's answers: `status` with `schema` as JSON or in the other `formats`, or else a problem. */
export function responses(
  status: number,
  description: string,
  schema?: z.ZodMiniType,
  formats: Format[] = ['json'],
) {
  const content = formats.map((format) => [
    MEDIA_TYPES[format],
    { schema: schema && format === 'json' ? jsonSchemaOf(schema) : { type: 'string' } },
  ]);
  return {
    [status]: schema
      ? { description, content: Object.fromEntries(content) as object }
      : { description, type: 'null' },
    default: {
      description: 'A refusal',
      content: { [PROBLEM_TYPE]: { schema: jsonSchemaOf(problemSchema) } },
    },
  };
}

/** A body of instrument files: as parts, or as the one file or zip. */
export function filesBody(optionsSchema: z.ZodMiniType, parts: Record<string, string>) {
  const file = (description?: string): JsonSchema => ({ type: 'string', format: 'binary', description });
  const properties = {
    file: { type: 'array', items: file(), description: 'Instrument exports, or zips of them' },
    options: {
      ...jsonSchemaOf(optionsSchema),
      required: [],
      description: 'Options as JSON or YAML; the query overrules them',
      examples: [{}],
    },
    ...Object.fromEntries(Object.entries(parts).map(([name, description]) => [name, file(description)])),
  };
  return {
    content: {
      'multipart/form-data': { schema: { type: 'object', properties } },
      'application/octet-stream': { schema: file('One instrument export, or a zip') },
    },
  };
}

export const documentBody = (schema: z.ZodMiniType, example: unknown) => ({
  content: { 'application/json': { schema: { ...jsonSchemaOf(schema), examples: [example] } } },
});
