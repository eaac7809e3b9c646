import { ordinaryMoments, type Series } from '@ratio-uncertainty/kernel/sweeps';
import { newSeries } from '../workspace.ts';
import { scaled, type MeanCovariance } from './covariance.ts';

/**
 * C = Σ n_j S_j / n², S_j being the sample covariance within segment j; a remainder joins the last segment.
 * Assumes that the signal is steady within each segment.
 */
export function segments(series: Series, segmentSweeps: number): MeanCovariance {
  const sweeps = series[0].length;
  const count = Math.max(1, Math.floor(sweeps / segmentSweeps));
  const deviations = series.map((values) => {
    const weighted = newSeries(sweeps);
    for (let segment = 0; segment < count; segment++) {
      const start = segment * segmentSweeps;
      const end = segment === count - 1 ? sweeps : start + segmentSweeps;
      let offset = 0;
      for (let i = start; i < end; i++) offset += values[i] - values[start];
      offset /= end - start;
      const weight = Math.sqrt((end - start) / (end - start - 1));
      for (let i = start; i < end; i++) weighted[i] = weight * (values[i] - values[start] - offset);
    }
    return weighted;
  });
  return {
    matrix: scaled(ordinaryMoments(deviations).products, sweeps ** 2),
    degreesOfFreedom: sweeps - count,
  };
}
