/** A pivot this small is rounding: the variable is wholly explained by the earlier ones. */
const ZERO_PIVOT = 1e-12;

/**
 * The lower triangle L of L Lᵀ = R for a correlation matrix, or `null` when R is not positive semi-definite.
 * Unlike a library's Cholesky decomposition it accepts a singular matrix, as from a coefficient of exactly 1.
 */
export function choleskyFactor(correlation: readonly (readonly number[])[]): number[][] | null {
  const lower: number[][] = [];
  for (const [i, coefficients] of correlation.entries()) {
    const row: number[] = [];
    lower.push(row);
    for (let j = 0; j <= i; j++) {
      let rest = coefficients[j];
      for (let k = 0; k < j; k++) rest -= row[k] * lower[j][k];
      if (j === i) {
        if (rest < -ZERO_PIVOT) return null;
        row.push(rest > ZERO_PIVOT ? Math.sqrt(rest) : 0);
      } else if (lower[j][j] > 0) row.push(rest / lower[j][j]);
      else if (rest ** 2 > ZERO_PIVOT) return null;
      else row.push(0);
    }
  }
  return lower;
}
