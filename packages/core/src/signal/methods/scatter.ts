import type { Series } from '@ratio-uncertainty/kernel/sweeps';
import type { Method } from '../options.ts';
import { pairCount, type Selection } from '../sweeps.ts';
import type { MeanCovariance } from './covariance.ts';
import { approximateDifferencing, differencing } from './differencing.ts';
import { LOW_FREQUENCY_FEWEST_SWEEPS, lowFrequency } from './low-frequency.ts';
import { segments } from './segments.ts';
import { standardError } from './standard-error.ts';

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

export function scatterCovariance(
  method: ScatterMethod,
  series: Series,
  selection: Selection,
  segmentSweeps: number,
): MeanCovariance {
  switch (method) {
    case 'differencing':
      return differencing(series, selection);
    case 'differencing-approximate':
      return approximateDifferencing(series, selection);
    case 'standard-error':
      return standardError(series);
    case 'segments':
      return segments(series, segmentSweeps);
    case 'low-frequency':
      return lowFrequency(series);
  }
}
