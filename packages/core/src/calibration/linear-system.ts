import { dot } from '../statistics/sums.ts';
import { divide, multiply, type Real, subtract, valueOf } from '../uncertainty/real.ts';

/**
 * Solves A X = B, given as the rows of [A | B], by Gauss-Jordan elimination with partial pivoting. It is written over
 * `Real`, as no library's solver is, so that the solution has exact derivatives. A singular A gives no finite numbers.
 */
export function solveLinear<Value extends Real>(augmented: readonly (readonly Value[])[]): Value[][] {
  const rows: Real[][] = augmented.map((row) => [...row]);
  const size = rows.length;
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let i = column + 1; i < size; i++) {
      if (Math.abs(valueOf(rows[i][column])) > Math.abs(valueOf(rows[best][column]))) best = i;
    }
    const pivot = rows[best];
    rows[best] = rows[column];
    rows[column] = pivot;
    for (let j = column + 1; j < pivot.length; j++) {
      pivot[j] = divide(pivot[j], pivot[column]);
      for (const row of rows) if (row !== pivot) row[j] = subtract(row[j], multiply(row[column], pivot[j]));
    }
  }
  return rows.map((row) => row.slice(size) as Value[]);
}

export type Matrix = number[][];

export const transpose = (matrix: Matrix): Matrix => matrix[0].map((_, j) => matrix.map((row) => row[j]));
export const solve = (left: Matrix, right: Matrix): Matrix =>
  solveLinear(left.map((row, i) => [...row, ...right[i]]));

/** (Wᵀ A)⁻¹ Wᵀ, where A is the design matrix and W the same with its weights. */
export function gainOf(weighted: Matrix, design: Matrix): Matrix {
  const [rows, columns] = [transpose(weighted), transpose(design)];
  return solve(
    rows.map((row) => columns.map((column) => dot(row, column))),
    rows,
  );
}
