import { studentTwoSidedTail } from '../statistics/distributions.ts';
import { predictionVariance, withoutPoint } from './series.ts';
import { fitDrift, pointVariance, type DriftFit } from './drift.ts';

export interface Outlier {
  /** The spot's place in the session. */
  index: number;
  /** From the curve through the other spots, as a fraction of it and in standard uncertainties. */
  relativeOffset: number;
  standardOffset: number;
}

const MOST_OUTLIERS = 6;
const FEWEST_DEGREES = 2;

function mostExtremePoint(fit: DriftFit): number {
  let [worst, largest] = [0, 0];
  fit.series.value.forEach((value, point) => {
    const others = fit.curve.without(point);
    const size = others
      ? (value - others.value) ** 2 / (pointVariance(fit, point) + predictionVariance(others))
      : 0;
    if (!(size > largest)) return;
    worst = point;
    largest = size;
  });
  return worst;
}

/**
 * Rosner's generalised test: the most extreme spot is set aside and judged against the curve and the excess scatter
 * of the rest, several times over, so that outliers do not hide each other. `significance` holds for the whole series.
 */
export function findOutliers(whole: DriftFit, significance: number): Outlier[] {
  const candidates: Outlier[] = [];
  const most = Math.min(Math.ceil(whole.series.value.length / 5), MOST_OUTLIERS);
  let found = 0;
  for (let fit = whole; candidates.length < most && fit.curve.degreesOfFreedom > FEWEST_DEGREES;) {
    const { series } = fit;
    const point = mostExtremePoint(fit);
    fit = fitDrift(withoutPoint(series, point), fit.drift);
    const others = fit.curve.at(series.seconds[point]);
    const offset = series.value[point] - others.value;
    const standardOffset =
      offset / Math.sqrt(pointVariance({ ...fit, series }, point) + predictionVariance(others));
    candidates.push({ index: series.index[point], relativeOffset: offset / others.value, standardOffset });
    const probability = studentTwoSidedTail(standardOffset, Math.max(fit.curve.degreesOfFreedom, 1));
    if (probability * series.value.length < significance) found = candidates.length;
  }
  return candidates.slice(0, found);
}
