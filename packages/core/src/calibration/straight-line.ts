import {
  type DriftCurve,
  type DriftModel,
  type Prediction,
  predictionVariance,
  type Series,
} from './series.ts';
import { weightedLine } from './weighted-line.ts';

function fitLine({ seconds, value }: Series, weights: Float64Array, sloped: boolean): DriftCurve {
  const {
    centre,
    spread,
    chiSquare,
    degreesOfFreedom,
    at: valueAt,
  } = weightedLine(seconds, value, weights, sloped);
  const at = (time: number): Prediction => {
    const components: Prediction['components'] = [[0, 1 / Math.sqrt(centre.weight)]];
    if (spread > 0) components.push([1, (time - centre.x) / Math.sqrt(spread)]);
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
