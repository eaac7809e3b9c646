import * as z from 'zod/mini';
import { described } from '../../common/schemas.ts';
import { analyzeShape } from '../../signal/options.ts';
import { replicatesSchema, type Scenario, seedSchema } from '../scenario/schema.ts';

export const DEFAULT_REPLICATES = 10_000;
export const DEFAULT_SEED = 1;

const { method, confidence, blockSweeps, segmentSweeps } = analyzeShape;

/** The options of `simulate`. Those that `analyze` has too mean the same. */
export const simulateShape = {
  replicates: described(
    `Spots to simulate; the scenario's number, or ${DEFAULT_REPLICATES}`,
    z.optional(replicatesSchema),
  ),
  seed: described(`Seed of the random streams; the scenario's, or ${DEFAULT_SEED}`, z.optional(seedSchema)),
  method,
  confidence,
  blockSweeps,
  segmentSweeps,
};
export const simulateOptionsSchema = z.strictObject(simulateShape);

export type SimulateOptions = z.input<typeof simulateOptionsSchema>;

/** All that decides the outcome of a study, as plain data. */
export interface Study extends Required<z.output<typeof simulateOptionsSchema>> {
  scenario: Scenario;
}

export function studyOf(scenario: Scenario, options: z.output<typeof simulateOptionsSchema>): Study {
  const {
    replicates = scenario.replicates ?? DEFAULT_REPLICATES,
    seed = scenario.seed ?? DEFAULT_SEED,
    ...rest
  } = options;
  return { replicates, seed, ...rest, scenario };
}
