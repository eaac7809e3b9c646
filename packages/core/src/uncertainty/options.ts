import * as z from 'zod/mini';
import { described } from '../common/schemas.ts';
import { confidenceSchema } from '../statistics/estimate.ts';

const FEWEST_TRIALS = 1000;
export const MOST_TRIALS = 1_000_000;
export const DEFAULT_TRIALS = 100_000;
const TRIALS_RANGE = `expected from ${FEWEST_TRIALS} to ${MOST_TRIALS} trials`;

/** The options of every calculation that is built on this layer. */
export const propagationShape = {
  confidence: described('Confidence level of the intervals', confidenceSchema),
  monteCarlo: described(
    'Number of Monte Carlo trials with which to check first-order propagation; none when left out',
    z.optional(z.int().check(z.gte(FEWEST_TRIALS, TRIALS_RANGE), z.lte(MOST_TRIALS, TRIALS_RANGE))),
  ),
  seed: described('Seed of the Monte Carlo trials', z._default(z.int().check(z.gte(0)), 1)),
};
