import { contribution, correlatedContribution, standardUncertainty } from './first-order.ts';
import type { Distribution } from './quantity.ts';
import { derivativesOf, type Real } from './real.ts';

/** What one input does to one output. */
export interface BudgetEntry {
  name: string;
  group: string | null;
  value: number;
  /** Of the input (1s); 0 for an exact one. */
  standardUncertainty: number;
  /** `null` stands for infinitely many. */
  degreesOfFreedom: number | null;
  distribution: Distribution;
  /** ∂output/∂input. */
  sensitivity: number;
  /** Sensitivity times standard uncertainty, with its sign, in the output's unit. */
  contribution: number;
  /** The contribution's square as a fraction of the output's variance; 0 when the output is exact. */
  share: number;
  /** Its half of each covariance term, likewise; may be negative. Both kinds of share together sum to 1. */
  correlationShare: number;
}

/** Every input that the output was computed from, however small or exact, the largest contribution first. */
export function budget(output: Real): BudgetEntry[] {
  const total = standardUncertainty(output);
  const relative = (part: number) => (total > 0 ? part / total : 0);
  const entries = [...derivativesOf(output)].map(([input, sensitivity]): BudgetEntry => {
    // Adding 0 turns -0, which JSON cannot hold, into 0.
    const own = contribution(output, input) + 0;
    return {
      name: input.name,
      group: input.group,
      value: input.value,
      standardUncertainty: input.standardUncertainty,
      degreesOfFreedom: input.degreesOfFreedom === Infinity ? null : input.degreesOfFreedom,
      distribution: input.distribution,
      sensitivity,
      contribution: own,
      share: relative(own) ** 2,
      correlationShare: relative(own) * relative(correlatedContribution(output, input)) + 0,
    };
  });
  return entries.sort((first, second) => Math.abs(second.contribution) - Math.abs(first.contribution));
}
