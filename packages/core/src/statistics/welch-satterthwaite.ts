/**
 * Degrees of freedom of a sum of independent variances, ν = (Σ v)² / Σ (v²/ν) (GUM G.2b).
 * Each part's degrees of freedom, and the answer, may be Infinity. A zero total has those of the first part.
 */
export function effectiveDegreesOfFreedom(variances: readonly number[], degrees: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < variances.length; i++) total += variances[i];
  if (!(total > 0)) return degrees.length > 0 ? degrees[0] : Infinity;
  let reciprocal = 0;
  for (let i = 0; i < variances.length; i++) reciprocal += (variances[i] / total) ** 2 / degrees[i];
  return 1 / reciprocal;
}
