import type { Signal } from '../formats/signal.ts';
import { residualSeries } from './residuals.ts';
import type { Analysis, RatioResult } from './result.ts';
import { keptValues, pairDifferences, pairedValues, rangeOf, selectSweeps } from './sweeps.ts';

export interface DifferencedSeries {
  /** The middle of each pair of sweeps. */
  seconds: number[];
  /** First less second of each pair of residuals x - R y, over the denominator's net mean: in the ratio's own unit. */
  differences: number[];
}

/** The series that a ratio's differencing uncertainty comes from, for plotting. Empty for an undefined ratio. */
export function differencedSeries(signal: Signal, analysis: Analysis, ratio: RatioResult): DifferencedSeries {
  const [x, y] = [ratio.numerator, ratio.denominator].map((label) =>
    signal.channels.findIndex((c) => c.label === label),
  );
  const denominator = ratio.computed ? 1 : analysis.channels[y].net.value;
  if (ratio.value === null || denominator === null) return { seconds: [], differences: [] };
  const leftOut = new Set(analysis.excluded.map(({ sweep }) => sweep - 1));
  const selection = selectSweeps(signal.seconds, rangeOf(signal.seconds, analysis.windows.signal), leftOut);
  const kept = (values: Float64Array): Float64Array => keptValues(values, selection);
  const residuals = residualSeries(
    kept(signal.channels[x].values),
    kept(signal.channels[y].values),
    ratio.value,
  );
  const differences = pairDifferences(residuals, selection).map((difference) => difference / denominator);
  const [times] = pairedValues([kept(signal.seconds)], selection);
  return { seconds: differences.map((_, pair) => (times[2 * pair] + times[2 * pair + 1]) / 2), differences };
}
