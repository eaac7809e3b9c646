import { ordinaryMoments, type Series } from '@ratio-uncertainty/kernel/sweeps';
import { scaled, type MeanCovariance } from './covariance.ts';

/** C = sample covariance / n (Ulianov and Müntener, Eq. 9). Assumes a steady signal: a trend counts as noise. */
export function standardError(series: Series): MeanCovariance & { means: number[] } {
  const { count, means, products } = ordinaryMoments(series);
  return { means, matrix: scaled(products, count * (count - 1)), degreesOfFreedom: count - 1 };
}
