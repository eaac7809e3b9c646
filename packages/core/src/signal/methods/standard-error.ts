import { ordinaryMoments, type Series } from '@ratio-uncertainty/kernel/sweeps';
import { scaled, type MeanCovariance } from './covariance.ts';

/** C = sample covariance / n (Ulianov and Müntener, Eq. 9). Assumes a steady signal: a trend counts as noise. */
export function standardError(series: Series): MeanCovariance {
  const { count, products } = ordinaryMoments(series);
  return { matrix: scaled(products, count * (count - 1)), degreesOfFreedom: count - 1 };
}
