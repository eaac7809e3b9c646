import { projections, type ResidualSums, segmentDeviations } from '@ratio-uncertainty/kernel/residuals';
import { differencingMoments, ordinaryMoments, type Series } from '@ratio-uncertainty/kernel/sweeps';
import { dot } from '../../statistics/sums.ts';
import type { Method } from '../options.ts';
import { pairCount, pairedValues, type Selection } from '../sweeps.ts';
import { newSeries } from '../workspace.ts';
import { basisFor, LOW_FREQUENCY_FEWEST_SWEEPS } from './low-frequency.ts';

/** The covariance matrix of some series' means, row after row. */
export interface MeanCovariance {
  matrix: number[];
  /** May be Infinity. */
  degreesOfFreedom: number;
}

/** The methods that take the uncertainty from the scatter of the sweeps. */
export type ScatterMethod = Exclude<Method, 'poisson'>;

/** What a method needs and the selection lacks, or `null` when it applies. */
export function unmetNeed(method: Method, selection: Selection): string | null {
  switch (method) {
    case 'differencing':
    case 'differencing-approximate':
      return pairCount(selection) < 2 ? 'at least 4 sweeps, in 2 neighbouring pairs' : null;
    case 'low-frequency':
      return selection.count < LOW_FREQUENCY_FEWEST_SWEEPS
        ? `at least ${LOW_FREQUENCY_FEWEST_SWEEPS} sweeps`
        : null;
    default:
      return selection.count < 2 ? 'at least 2 sweeps' : null;
  }
}

/**
 * Each method is a sum of products over a divisor. For n sweeps, with the equations of Ulianov and Müntener:
 * - Differencing: C = cov(d) / 2n over the differences d of neighbouring sweeps (Eq. 14 and 16). It assumes that neighbours
 *   are independent, and that the signal is close to a straight line across each pair. The approximate form, in brackets
 *   there, does not centre d, and so counts a steady slope as noise.
 * - The standard error: C = sample covariance / n (Eq. 9). It assumes a steady signal: a trend counts as noise.
 * - Segments: C = Σ n_j S_j / n², S_j being the sample covariance within segment j, in which the signal must be steady.
 * - Low frequency: C = the mean product of the coefficients on the basis, over n: an orthogonal-series estimate of the
 *   long-run variance. It holds when neighbouring sweeps are correlated, and assumes a trend no rougher than a cubic.
 */
function divisorOf(method: ScatterMethod, sweeps: number, degreesOfFreedom: number): number {
  if (method === 'segments') return sweeps ** 2;
  return (method === 'standard-error' || method === 'low-frequency' ? 1 : 2) * sweeps * degreesOfFreedom;
}

export function degreesBy(method: ScatterMethod, selection: Selection, segmentSweeps = Infinity): number {
  const { count } = selection;
  if (method === 'standard-error') return count - 1;
  if (method === 'segments') return count - Math.max(1, Math.floor(count / segmentSweeps));
  return method === 'low-frequency' ? basisFor(count).count : pairCount(selection) - 1;
}

/** Σ a b from the centred product and the means: adds back what centring took off. */
const uncentred = (product: number, count: number, a: number, b: number) => product + count * a * b;

function productsBy(
  method: ScatterMethod,
  series: Series,
  selection: Selection,
  segmentSweeps: number,
): number[] {
  if (method === 'standard-error') return ordinaryMoments(series).products;
  if (method === 'segments') {
    const deviations = series.map((values) =>
      segmentDeviations(values, segmentSweeps, newSeries(values.length)),
    );
    return ordinaryMoments(deviations).products;
  }
  if (method === 'low-frequency') {
    const coefficients = series.map((values) => projections(values, basisFor(values.length)));
    return coefficients.flatMap((a) => coefficients.map((b) => dot(a, b)));
  }
  const { count, means, products } = differencingMoments(pairedValues(series, selection));
  if (method === 'differencing') return products;
  const width = means.length;
  return products.map((product, at) =>
    uncentred(product, count, means[Math.floor(at / width)], means[at % width]),
  );
}

/** Divides the products in place. */
export function covarianceFrom(
  method: ScatterMethod,
  products: number[],
  selection: Selection,
  segmentSweeps?: number,
): MeanCovariance {
  const degreesOfFreedom = degreesBy(method, selection, segmentSweeps);
  const divisor = divisorOf(method, selection.count, degreesOfFreedom);
  for (let at = 0; at < products.length; at++) products[at] /= divisor;
  return { matrix: products, degreesOfFreedom };
}

/** Of the means of some series, which hold the selected sweeps. */
export const scatterCovariance = (
  method: ScatterMethod,
  series: Series,
  selection: Selection,
  segmentSweeps = Infinity,
): MeanCovariance =>
  covarianceFrom(method, productsBy(method, series, selection, segmentSweeps), selection, segmentSweeps);

function squaresBy(method: ScatterMethod, sums: ResidualSums, selection: Selection): number {
  if (method === 'differencing') return sums.pairSquares;
  if (method === 'standard-error') return sums.squares;
  if (method === 'low-frequency') return sums.projectedSquares;
  if (method === 'segments') return sums.segmentSquares;
  return uncentred(sums.pairSquares, pairCount(selection), sums.pairMean, sums.pairMean);
}

/** The same of one residual's mean. */
export const scatterVariance = (
  method: ScatterMethod,
  sums: ResidualSums,
  selection: Selection,
  segmentSweeps?: number,
): number =>
  squaresBy(method, sums, selection) /
  divisorOf(method, selection.count, degreesBy(method, selection, segmentSweeps));
