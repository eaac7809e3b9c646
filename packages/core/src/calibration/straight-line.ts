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
    const level = { parameter: 0, uncertainty: 1 / Math.sqrt(centre.weight) };
    const components =
      spread > 0 ? [level, { parameter: 1, uncertainty: (time - centre.x) / Math.sqrt(spread) }] : [level];
    return { value: valueAt(time), components };
  };
  // Leaving out a point of leverage h divides its residual, and the line's variance there, by 1 - h.
  const without = (point: number): Prediction | null => {
    const own = at(seconds[point]);
    const rest = 1 - weights[point] * predictionVariance(own);
    if (!(rest > 1e-9)) return null;
    own.value = value[point] - (value[point] - own.value) / rest;
    for (const component of own.components) component.uncertainty /= Math.sqrt(rest);
    return own;
  };
  return { at, without, degreesOfFreedom, mswd: degreesOfFreedom > 0 ? chiSquare / degreesOfFreedom : 0 };
}

export const constant: DriftModel = (series, weights) => fitLine(series, weights, false);
export const linear: DriftModel = (series, weights) => fitLine(series, weights, true);
