import * as z from 'zod/mini';
import { described, nameSchema, versionSchema } from '../common/schemas.ts';
import { CONTENT_TEXT } from '../materials/contents.ts';
import { referenceMaterialSchema } from '../materials/reference-material.ts';
import { analyzeShape, windowSchema } from '../signal/options.ts';

const DRIFT_MODELS = ['auto', 'constant', 'linear', 'bracketing'] as const;
const DATE_ORDERS = ['auto', 'day-first', 'month-first'] as const;

const list = <Item extends z.ZodMiniType>(item: Item) => z._default(z.array(item), () => []);
const sha256 = z.string().check(z.regex(/^[0-9a-f]{64}$/, 'expected 64 hexadecimal digits'));
const digestSchema = z.strictObject({ file: z.string(), sha256 });

const patterns = z.optional(z.union([z.array(nameSchema), nameSchema]));

const contentError = 'expected a content with its unit, such as 40wt%, 400000ppm or 56±0.3wt%CaO';
const content = z.string().check(z.regex(CONTENT_TEXT, { error: contentError }));

const share = z.number().check(
  z.gte(0),
  z.refine((given) => given < 0.5, 'too large: 1 % is 0.01, or 1% as a flag'),
);

/** Settings of single spots. An entry with a digest applies to that content, whatever the file is now called. */
const spotSchema = z.strictObject({
  file: nameSchema,
  sha256: z.optional(sha256),
  ablation: z._default(z.int().check(z.gte(1)), 1),
  sample: z.optional(nameSchema),
  blank: z.optional(windowSchema('none')),
  blankAfter: z.optional(windowSchema()),
  signal: z.optional(windowSchema()),
  exclude: z.optional(z.array(windowSchema())),
  excludeSweeps: z.optional(z.array(z.int().check(z.gte(1)))),
});

/** The one definition of the options of `session`. A recipe is these options, written down. */
const sessionShape = {
  schemaVersion: described('Version of the recipe format', versionSchema),
  standard: described('The primary reference material, such as 91500 or NIST610', nameSchema),
  ...analyzeShape,
  afterOnset: described(
    'Signal window in seconds after the laser starts, FROM:TO; auto finds one that suits the whole session',
    z._default(windowSchema('auto'), 'auto'),
  ),
  blanks: described(
    'Samples or files that are blanks, by name, with * for any text. They are subtracted, and not reported',
    patterns,
  ),
  blankRule: described(
    'Which of those blanks a spot takes: the previous one, as by default, or one interpolated in time',
    z.optional(z.enum(['previous', 'interpolated'])),
  ),
  ignore: described('Samples or files to pass over, such as washes, by name, with * for any text', patterns),
  drift: described(
    'How the calibration changes with time; auto is linear from five spots of the standard, and otherwise constant',
    z._default(z.enum(DRIFT_MODELS), 'auto'),
  ),
  excessScatter: described(
    'Relative excess scatter (1s) in place of what the standard shows: one for all values, or by ratio or channel',
    z.optional(
      z.union([share, z.record(z.string(), share)], {
        error: 'expected a share such as 0.01, or shares by ratio',
      }),
    ),
  ),
  computeUranium235: described(
    'Take 235U from 238U for 207Pb/235U, even where 235U is measured',
    z._default(z.boolean(), false),
  ),
  dateOrder: described('How a date such as 03/04/2024 is read', z._default(z.enum(DATE_ORDERS), 'auto')),
  internalStandard: described(
    'Channel of the internal standard, such as Ca43, for concentrations',
    z.optional(nameSchema),
  ),
  internalContent: described(
    'Content of the internal standard in the unknowns: one for all, or by material, where * stands for the others',
    z.optional(z.union([content, z.record(z.string(), content)], { error: contentError })),
  ),
  concentrationStandard: described(
    'Reference material for concentrations, if not the primary one',
    z.optional(nameSchema),
  ),
  aliases: described(
    'The material that each local name stands for',
    z._default(z.record(z.string(), nameSchema), () => ({})),
  ),
  referenceMaterials: described(
    'Accepted values that add to or replace the built-in ones',
    list(referenceMaterialSchema),
  ),
  sequence: described('Sample names of the ablations of a long file, in order', list(nameSchema)),
  excludeSpots: described(
    'Sample or file names of spots that are left out of calibration and means',
    list(nameSchema),
  ),
  spots: described('Names, windows and excluded sweeps of single spots', list(spotSchema)),
  companions: described(
    'Set in the recipe of a result: the blank file and laser log that must be given again to reproduce it',
    z.optional(z.strictObject({ blankFile: z.optional(digestSchema), laserLog: z.optional(digestSchema) })),
  ),
};

export const sessionOptionsSchema = z.strictObject(sessionShape);

export type SessionOptions = z.input<typeof sessionOptionsSchema>;
/** The options with every default filled in. */
export type Recipe = z.output<typeof sessionOptionsSchema>;
export type SpotSettings = z.output<typeof spotSchema>;
