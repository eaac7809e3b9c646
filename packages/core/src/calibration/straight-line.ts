import {
  centroid,
  predictionVariance,
  type DriftCurve,
  type DriftModel,
  type Prediction,
  type Series,
} from './series.ts';

/** Weighted least squares. About the centroid, level and slope are independent. */
function fitLine(series: Series, weights: Float64Array, sloped: boolean): DriftCurve {
  const { seconds, value } = series;
  const centre = centroid(series, weights);
  let [spread, covariation, chiSquare] = [0, 0, 0];
  for (let i = 0; sloped && i < weights.length; i++) {
    spread += weights[i] * (seconds[i] - centre.seconds) ** 2;
    covariation += weights[i] * (seconds[i] - centre.seconds) * (value[i] - centre.value);
  }
  const slope = spread > 0 ? covariation / spread : 0;
  const valueAt = (time: number) => centre.value + slope * (time - centre.seconds);
  for (let i = 0; i < weights.length; i++) chiSquare += weights[i] * (value[i] - valueAt(seconds[i])) ** 2;
  const degreesOfFreedom = weights.length - (spread > 0 ? 2 : 1);

  const at = (time: number): Prediction => {
    const components: Prediction['components'] = [[0, 1 / Math.sqrt(centre.weight)]];
    if (spread > 0) components.push([1, (time - centre.seconds) / Math.sqrt(spread)]);
    return { value: valueAt(time), components };
  };
  // Leaving out a point of leverage h divides its residual, and the line's variance there, by 1 - h.
  const without = (point: number): Prediction | null => {
    const whole = at(seconds[point]);
    const rest = 1 - weights[point] * predictionVariance(whole);
    if (!(rest > 1e-9)) return null;
    return {
      value: value[point] - (value[point] - whole.value) / rest,
      components: whole.components.map(([parameter, uncertainty]) => [
        parameter,
        uncertainty / Math.sqrt(rest),
      ]),
    };
  };
  return { at, without, degreesOfFreedom, mswd: degreesOfFreedom > 0 ? chiSquare / degreesOfFreedom : 0 };
}

export const constant: DriftModel = (series, weights) => fitLine(series, weights, false);
export const linear: DriftModel = (series, weights) => fitLine(series, weights, true);
