/** Added to the diagonal, so that rounding cannot make a singular matrix look indefinite. */
const RIDGE = 1e-12;

/**
 * The lower triangle L of L Lᵀ = R for a correlation matrix, or `null` when R is not positive semi-definite.
 * A singular matrix, as from a coefficient of exactly 1, is accepted, and gets a diagonal entry near 1e-6.
 */
export function choleskyFactor(correlation: readonly (readonly number[])[]): number[][] | null {
  const lower: number[][] = [];
  for (let i = 0; i < correlation.length; i++) {
    const row: number[] = [];
    lower.push(row);
    for (let j = 0; j <= i; j++) {
      let rest = correlation[i][j];
      for (let k = 0; k < j; k++) rest -= row[k] * lower[j][k];
      if (j === i && !(rest + RIDGE > 0)) return null;
      row.push(j === i ? Math.sqrt(rest + RIDGE) : rest / lower[j][j]);
    }
  }
  return lower;
}
