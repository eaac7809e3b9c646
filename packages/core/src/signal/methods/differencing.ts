import { differencingMoments, type Series } from '@ratio-uncertainty/kernel/sweeps';
import { pairedValues, type Selection } from '../sweeps.ts';
import { scaled, uncentred, type MeanCovariance } from './covariance.ts';

/**
 * C = cov(d) / 2n over the m differences d of neighbouring sweeps (Ulianov and Müntener, Eq. 14 and 16).
 * Assumes that neighbours are independent, and that the signal is close to a straight line across each pair.
 */
export function differencing(series: Series, selection: Selection): MeanCovariance {
  const { count, products } = differencingMoments(pairedValues(series, selection));
  return { matrix: scaled(products, 2 * selection.count * (count - 1)), degreesOfFreedom: count - 1 };
}

/** The bracketed form of the same equations, which does not centre d and so counts a steady slope as noise. */
export function approximateDifferencing(series: Series, selection: Selection): MeanCovariance {
  const { count, means, products } = differencingMoments(pairedValues(series, selection));
  const matrix = scaled(uncentred(products, means, count), 2 * selection.count * (count - 1));
  return { matrix, degreesOfFreedom: count - 1 };
}
