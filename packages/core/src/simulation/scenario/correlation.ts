import { dot } from '../../statistics/sums.ts';
import type { Scenario } from './schema.ts';

type Matrix = readonly (readonly number[])[];

const ROUNDING = 1e-12;

/** The correlation of the flicker's z between two channels. */
export function flickerCorrelation({ flicker: { correlation } }: Scenario, a: number, b: number): number {
  if (typeof correlation !== 'number') return correlation[a][b];
  return a === b ? 1 : correlation;
}

export const flickerMatrix = (scenario: Scenario, channels: readonly number[]): number[][] =>
  channels.map((a) => channels.map((b) => flickerCorrelation(scenario, a, b)));

/**
 * The lower Cholesky factor, which here allows perfect correlation. Where the matrix is not a possible one, a row is
 * shortened until it leaves `leastOwn` of the variance to its own channel, so the factor is always that of a valid matrix.
 */
export function mixingFactor(matrix: Matrix, leastOwn = 0): number[][] {
  const factor: number[][] = [];
  for (const wanted of matrix) {
    const row: number[] = [];
    factor.forEach((earlier, j) =>
      row.push(earlier[j] > 0 ? (wanted[j] - dot(row, earlier)) / earlier[j] : 0),
    );
    const shared = dot(row, row);
    const scale = shared > 1 - leastOwn ? Math.sqrt((1 - leastOwn) / shared) : 1;
    const own = Math.max(1 - shared, leastOwn);
    factor.push([...row.map((weight) => scale * weight), own > ROUNDING ? Math.sqrt(own) : 0]);
  }
  return factor;
}

/** The correlation matrix of which this is the factor. */
export const correlationOf = (factor: Matrix): number[][] =>
  factor.map((a) => factor.map((b) => (a === b ? 1 : dot(a.slice(0, b.length), b))));
