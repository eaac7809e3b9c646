import { memoized } from '../../common/memoized.ts';
import { coverageFactor } from '../../statistics/coverage-factor.ts';
import type { DetectionLimits } from '../result.ts';

export interface BlankStatistics {
  mean: number;
  /** Of one sweep. */
  standardDeviation: number;
  sweeps: number;
}

/** Student's t, one-sided. All channels of a spot share it. */
const criticalValues = /* @__PURE__ */ memoized(
  (significance: number) => memoized((degrees: number) => coverageFactor(1 - 2 * significance, degrees), 64),
  1,
);

/**
 * Limits for the net mean of `sweeps` signal sweeps. The critical level is t s √(1/n + 1/n_b) (Ulianov and Müntener,
 * Eq. 12, for windows of any length), and Longerich's (1996) limit is the same with 3 for t. Pettke's (2012) is
 * (3.29 √(I_b τ n (1 + n/n_b)) + 2.71) / (n τ), where τ, `countsPerUnit`, is the dwell time of a channel in cps.
 */
export function detectionLimits(
  blank: BlankStatistics,
  sweeps: number,
  countsPerUnit: number | null,
  significance: number,
): DetectionLimits {
  const spread = blank.standardDeviation * Math.sqrt(1 / sweeps + 1 / blank.sweeps);
  const exposure = (countsPerUnit ?? 0) * sweeps;
  const blankCounts = blank.mean * exposure * (1 + sweeps / blank.sweeps);
  return {
    criticalLevel: criticalValues(significance)(blank.sweeps - 1) * spread,
    longerich: 3 * spread,
    pettke:
      countsPerUnit === null || blank.mean < 0 ? null : (3.29 * Math.sqrt(blankCounts) + 2.71) / exposure,
  };
}
