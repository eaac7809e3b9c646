import * as z from 'zod/mini';
import { propagationShape } from '../../uncertainty/options.ts';
import { quantityOf } from '../../uncertainty/quantity.ts';
import { CONSTANT_SETS } from '../../materials/co2-constants.ts';
import { givenDeltas, type IonDeltas, PER_MIL } from '../deltas.ts';
import { CARBON_SCALES, MATERIALS, OXYGEN_SCALES } from '../../materials/oxygen-scales.ts';

export const IRMS_METHODS = ['working-gas', 'one-point', 'two-point', 'span'] as const;
export type IrmsMethod = (typeof IRMS_METHODS)[number];

export const IMPOSSIBLE_DELTA = 'a delta must be above -1000 ‰, where the isotope ratio would be zero';
const ONE_PAIR = 'give exactly two of d45, d46 and d46_45';

const isPair = (deltas: IonDeltas<unknown>) => givenDeltas(deltas).length === 2;
const positive = () => z.number().check(z.gt(0));
const deltaNumber = () => z.number().check(z.gt(-PER_MIL, IMPOSSIBLE_DELTA));
const lambda = () => z.optional(quantityOf(positive().check(z.lte(1))));
const name = () => z.string().check(z.trim(), z.minLength(1, 'a name cannot be empty'));

function ionDeltas<Value extends z.ZodMiniType>(value: Value) {
  return { d45: z.optional(value), d46: z.optional(value), d46_45: z.optional(value) };
}

function measuredSchema() {
  const mean = z.strictObject({
    ...ionDeltas(quantityOf(deltaNumber())),
    correlation: z.optional(z.number().check(z.gte(-1), z.lte(1))),
  });
  const replicate = z.strictObject(ionDeltas(deltaNumber())).check(z.refine(isPair, ONE_PAIR));
  return z.union([mean.check(z.refine(isPair, ONE_PAIR)), z.array(replicate).check(z.minLength(1))], {
    error: 'expected { d45, d46 }, or a list of such replicates',
  });
}

function acceptedSchema() {
  const delta = quantityOf(deltaNumber());
  return z
    .strictObject({
      ...ionDeltas(delta),
      d13C: z.optional(delta),
      d18O: z.optional(delta),
      carbonScale: z.optional(z.enum(CARBON_SCALES)),
      oxygenScale: z.optional(z.enum(OXYGEN_SCALES)),
      material: z.optional(z.enum(MATERIALS)),
    })
    .check(
      z.refine(
        (given) =>
          givenDeltas(given).length === 0
            ? (given.d13C ?? given.d18O) !== undefined
            : isPair(given) &&
              (given.d13C ?? given.d18O ?? given.oxygenScale ?? given.material) === undefined,
        'give either d13C and d18O with its scale, or just two of d45, d46 and d46_45, which are against the constants',
      ),
    );
}

function constantsSchema() {
  const ratio = z.optional(quantityOf(positive().check(z.lt(1, 'expected an isotope ratio, below 1'))));
  return z.union(
    [
      z.enum(CONSTANT_SETS),
      z
        .strictObject({
          name: z.optional(z.nullable(z.enum(CONSTANT_SETS))),
          R13: ratio,
          R17: ratio,
          R18: ratio,
          lambda: lambda(),
          oxygenReference: z.optional(z.nullable(z.enum(OXYGEN_SCALES))),
        })
        .check(
          z.refine(
            ({ name, R13, R17, R18, lambda }) => Boolean(name ?? (R13 && R17 && R18 && lambda)),
            'give all of R13, R17, R18 and lambda, or the name of a set to take the rest from',
          ),
        ),
    ],
    { error: `expected one of ${CONSTANT_SETS.join(', ')}, or { R13, R17, R18, lambda }` },
  );
}

/** What a document may state, and an option may overrule. */
function settings() {
  const aboutOne = 'expected a factor such as 1.01025';
  const fractionation = z.optional(quantityOf(z.number().check(z.gte(1, aboutOne), z.lte(1.05, aboutOne))));
  const factor = z.optional(z.number().check(z.gte(0)));
  return {
    method: z.optional(z.enum(IRMS_METHODS)),
    constants: z.optional(constantsSchema()),
    workingGas: z.optional(
      acceptedSchema().check(
        z.refine(
          (gas) => (gas.d13C === undefined) === (gas.d18O === undefined),
          'give both its δ13C and its δ18O',
        ),
      ),
    ),
    oxygenScale: z.optional(z.enum(OXYGEN_SCALES)),
    material: z.optional(z.enum(MATERIALS)),
    acidFractionation: fractionation,
    sampleAcidFractionation: fractionation,
    repeatability: z.optional(
      z.union([z.enum(['own', 'pooled']), z.strictObject({ d45: positive(), d46: positive() })], {
        error: 'expected own, pooled, or the standard deviations { d45, d46 } of one measurement',
      }),
    ),
    factors: z.optional(
      z.strictObject({ ...ionDeltas(factor), samples: factor, standards: factor, lambda: factor }),
    ),
  };
}

const knownStandard = () => ({ name: name(), accepted: z.optional(acceptedSchema()) });

function inputSchema() {
  const measured = measuredSchema();
  return z.strictObject({
    schemaVersion: z.optional(z.literal(1, 'this release reads version 1 only')),
    description: z.optional(z.string()),
    ...settings(),
    standards: z.optional(z.array(z.strictObject({ ...knownStandard(), measured }))),
    samples: z.array(z.strictObject({ name: name(), measured })).check(z.minLength(1, 'give one or more')),
  });
}

function optionsSchema() {
  return z.strictObject({
    ...settings(),
    standards: z.optional(z.array(z.strictObject(knownStandard()))),
    lambda: lambda(),
    compare: z.optional(z.boolean()),
    target: z.optional(positive()),
    ...propagationShape,
  });
}

export const irmsInputSchema = /* @__PURE__ */ inputSchema();
export const irmsOptionsSchema = /* @__PURE__ */ optionsSchema();

/** Measured deltas against the working gas, in per mil, and what is known of the standards. */
export type IrmsInput = z.output<typeof irmsInputSchema>;
export type IrmsOptions = z.input<typeof irmsOptionsSchema>;
export type CheckedOptions = z.output<typeof irmsOptionsSchema>;
export type Settings = Pick<IrmsInput, keyof ReturnType<typeof settings>>;
export type Measured = IrmsInput['samples'][number]['measured'];
export type AcceptedDeltas = NonNullable<IrmsInput['workingGas']>;
