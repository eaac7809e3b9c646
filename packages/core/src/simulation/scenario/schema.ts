import * as z from 'zod/mini';
import { described, nameSchema } from '../../common/schemas.ts';

export const SCENARIO_LIMITS = {
  sweeps: 30_000,
  channels: 64,
  ratios: 64,
  /** Channels times all sweeps of a spot. */
  countsPerSpot: 500_000,
  meanCount: 1e9,
  replicates: 1e8,
  files: 100_000,
} as const;
export const MOST_FLICKER = 2;
const FEWEST_SWEEPS = 4;
export const INSTRUMENTS = ['agilent', 'qtegra'] as const;
export type Instrument = (typeof INSTRUMENTS)[number];

const between = (least: number, most: number) => z.number().check(z.gte(least), z.lte(most));
const whole = (least: number, most: number) => z.int().check(z.gte(least), z.lte(most));
const orZero = <Schema extends z.ZodMiniType<number, number>>(schema: Schema) =>
  z._default(schema, 0 as never);
const positive = z.number().check(z.positive());
const notNegative = z.number().check(z.gte(0));
const seconds = between(1e-7, 1e5);
const extraSweeps = orZero(whole(0, SCENARIO_LIMITS.sweeps));
const deadTime = orZero(
  notNegative.check(z.refine((time) => time < 1e-4, 'too long: 35 ns is 35e-9 seconds')),
);

export const replicatesSchema = whole(1, SCENARIO_LIMITS.replicates);
export const seedSchema = z.int().check(z.gte(0));

/** It becomes part of a file's name, on any system. */
const sampleName = z.pipe(
  nameSchema,
  z.string().check(
    z.regex(/^(?!(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))[\p{L}\p{N}][\p{L}\p{N} ._+-]{0,59}$/iu, {
      error: 'expected a name that can be a file name: up to 60 letters, digits, spaces and . _ + -',
    }),
  ),
);

const channel = z.strictObject({
  label: z
    .string()
    .check(z.regex(/^[^\p{Cc}]*[^\p{Cc}\s][^\p{Cc}]*$/u, 'expected a name on one line'), z.maxLength(80)),
  cps: orZero(notNegative),
  dwellSeconds: seconds,
  blankCps: orZero(notNegative),
  decayPerSecond: orZero(z.number()),
  slopePerSecond: orZero(z.number()),
  profile: z.optional(z.array(notNegative).check(z.minLength(2), z.maxLength(SCENARIO_LIMITS.sweeps))),
  flickerRelative: z.optional(between(0, MOST_FLICKER)),
});

const correlation = between(-1, 1);
const flicker = z.strictObject({
  relative: orZero(between(0, MOST_FLICKER)),
  correlation: z._default(
    z.union([correlation, z.array(z.array(correlation))], {
      error: 'expected a number from -1 to 1, or a matrix',
    }),
    0,
  ),
  lag1: orZero(z.number().check(z.gt(-1), z.lt(1))),
});

const laser = z.strictObject({
  onSeconds: z.optional(z.number()),
  offSeconds: z.optional(z.number()),
  riseSeconds: orZero(notNegative),
  washoutSeconds: orZero(notNegative),
});

const material = z.strictObject({
  name: sampleName,
  concentrations: z._default(z.record(z.string(), notNegative), () => ({})),
  ratios: z._default(z.record(z.string(), notNegative), () => ({})),
});

const instability = z.strictObject({
  channels: z.optional(z.array(z.string()).check(z.minLength(1))),
  driftPerHour: orZero(z.number()),
  excessScatter: orZero(between(0, 1)),
});

const session = z.strictObject({
  materials: z.array(material).check(z.minLength(1), z.maxLength(1000)),
  sequence: z.optional(z.array(sampleName).check(z.minLength(1))),
  repeats: z._default(whole(1, SCENARIO_LIMITS.files), 1),
  closing: z._default(z.array(sampleName), () => []),
  instability: z._default(z.array(instability), () => []),
  onsetJitterSeconds: orZero(notNegative),
});

const localTime = z.string().check(
  z.refine((text) => {
    const time = Date.parse(`${text}Z`);
    return /^[12]/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().slice(0, 19) === text;
  }, 'expected a date and time such as 2026-01-15T09:00:00'),
);

export const scenarioSchema = z.strictObject({
  schemaVersion: z._default(z.literal(1, { error: 'this release reads version 1 only' }), 1),
  description: z.optional(z.string()),
  sweeps: described('Sweeps in the signal window', whole(FEWEST_SWEEPS, SCENARIO_LIMITS.sweeps)),
  sweepSeconds: described(
    'Time between sweeps; the sum of the dwell times when left out',
    z.optional(seconds),
  ),
  blankSweeps: described(
    'Sweeps in the blank window',
    extraSweeps.check(z.refine((count) => count !== 1, 'a blank needs at least 2 sweeps')),
  ),
  gapSweeps: described('Sweeps between the two windows', extraSweeps),
  tailSweeps: described('Sweeps after the signal window', extraSweeps),
  channels: z.array(channel).check(z.minLength(1), z.maxLength(SCENARIO_LIMITS.channels)),
  profileSeconds: described("Time that the channels' profiles span", z.optional(positive)),
  laser: z.prefault(laser, {}),
  flicker: z.prefault(flicker, {}),
  countingNoise: z._default(z.boolean(), true),
  deadTimeSeconds: described("The detector's dead time", deadTime),
  correctedDeadTimeSeconds: described('The dead time that the counts are corrected for', deadTime),
  ratios: z._default(
    z
      .array(z.string().check(z.regex(/\S.*\/.*\S/, 'expected NUMERATOR/DENOMINATOR, such as Pb206/U238')))
      .check(z.maxLength(SCENARIO_LIMITS.ratios)),
    () => [],
  ),
  replicates: z.optional(replicatesSchema),
  seed: z.optional(seedSchema),
  files: z.prefault(
    z.strictObject({
      instrument: z._default(z.enum(INSTRUMENTS), 'agilent'),
      sample: z._default(sampleName, 'spot'),
      start: z._default(localTime, '2026-01-15T09:00:00'),
      pauseSeconds: z._default(between(0, 86_400), 30),
    }),
    {},
  ),
  session: z.optional(session),
});

/** A scenario as a user writes it. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
/** With every default filled in. It is a valid input too. */
export type Scenario = z.output<typeof scenarioSchema> & { sweepSeconds: number };
export type ScenarioChannel = Scenario['channels'][number];
export type SessionScenario = NonNullable<Scenario['session']>;
