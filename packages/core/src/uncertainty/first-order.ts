import { RatioUncertaintyError } from '../common/errors.ts';
import { type Estimate, estimate } from '../statistics/estimate.ts';
import { effectiveDegreesOfFreedom } from '../statistics/welch-satterthwaite.ts';
import { correlatedSets, type Input } from './inputs.ts';
import { derivativesOf, type Real, valueOf } from './real.ts';

export const sensitivity = (output: Real, input: Input): number => derivativesOf(output).get(input) ?? 0;

/** The signed change in the output when the input rises by its standard uncertainty. */
export const contribution = (output: Real, input: Input): number =>
  input.standardUncertainty === 0 ? 0 : sensitivity(output, input) * input.standardUncertainty;

/** Σ r(input, j) cⱼ uⱼ over the other inputs j. */
export function correlatedContribution(output: Real, input: Input): number {
  let total = 0;
  for (const [other, coefficient] of input.correlations) total += coefficient * contribution(output, other);
  return total;
}

function covarianceThrough(first: Real, second: Real, inputs: Iterable<Input>): number {
  let total = 0;
  for (const input of inputs) {
    total +=
      contribution(first, input) * (contribution(second, input) + correlatedContribution(second, input));
  }
  return total;
}

/** Σᵢ Σⱼ cᵢ uᵢ rᵢⱼ c'ⱼ uⱼ (GUM 5.2.2 and H.9). */
export function covariance(first: Real, second: Real): number {
  return covarianceThrough(first, second, derivativesOf(first).keys());
}

export function standardUncertainty(output: Real): number {
  // Contributions that cancel wholly may round to just below zero.
  return Math.sqrt(Math.max(0, covariance(output, output)));
}

/** Symmetric to the last digit. */
export function covarianceMatrix(outputs: readonly Real[]): number[][] {
  const lower = outputs.map((row, i) => outputs.slice(0, i + 1).map((column) => covariance(row, column)));
  return lower.map((_, i) => lower.map((_, j) => lower[Math.max(i, j)][Math.min(i, j)]));
}

/** `null` in the row and the column of an exact output. */
export function correlationMatrix(outputs: readonly Real[]): (number | null)[][] {
  const covariances = covarianceMatrix(outputs);
  const scales = covariances.map((row, i) => Math.sqrt(row[i]));
  return covariances.map((row, i) =>
    row.map((entry, j) => {
      if (!(scales[i] * scales[j] > 0)) return null;
      return i === j ? 1 : Math.max(-1, Math.min(1, entry / (scales[i] * scales[j])));
    }),
  );
}

export const correlation = (first: Real, second: Real): number | null =>
  correlationMatrix([first, second])[0][1];

/** The output as if only the chosen inputs were uncertain: one part of its variance, with all that follows from it. */
export function partDueTo(output: Real, isChosen: (input: Input) => boolean): Real {
  const derivatives = new Map([...derivativesOf(output)].filter(([input]) => isChosen(input)));
  return { value: valueOf(output), derivatives };
}

/**
 * Welch-Satterthwaite (GUM G.2b), which holds for independent terms only. So each set of correlated inputs is one
 * term, with its joint variance and the fewest degrees of freedom among the members that contribute. That is exact for
 * means of the same observations (GUM H.2), and a cautious convention otherwise.
 */
export function degreesOfFreedom(output: Real): number {
  const contributes = (input: Input) => contribution(output, input) !== 0;
  const sets = correlatedSets([...derivativesOf(output).keys()].filter(contributes));
  return effectiveDegreesOfFreedom(
    sets.map((members) => Math.max(0, covarianceThrough(output, output, members))),
    sets.map((members) => Math.min(...members.filter(contributes).map((input) => input.degreesOfFreedom))),
  );
}

/** Σ |cᵢ| uᵢ: the standard uncertainty if all errors pushed the same way. No correlation can exceed it. */
export function worstCaseBound(output: Real): number {
  let total = 0;
  for (const input of derivativesOf(output).keys()) total += Math.abs(contribution(output, input));
  return total;
}

/** Refuses figures that are not finite, wherever they lie in plain data. */
export function requireFinite<Data>(data: Data): Data {
  if (typeof data === 'object' && data !== null) Object.values(data).forEach(requireFinite);
  if (typeof data !== 'number' || Number.isFinite(data)) return data;
  throw new RatioUncertaintyError(
    'UNDEFINED_RESULT',
    'The inputs lead to a division by zero or to a number too large to hold. Check their values and units.',
  );
}

export function toEstimate(output: Real, confidence: number): Estimate {
  const uncertainty = standardUncertainty(output);
  requireFinite([valueOf(output), uncertainty, ...derivativesOf(output).values()]);
  return estimate(valueOf(output), uncertainty, degreesOfFreedom(output), confidence);
}
