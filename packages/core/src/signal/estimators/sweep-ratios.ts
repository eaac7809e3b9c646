import { estimate, type Estimate } from '../../statistics/estimate.ts';
import { SMALLEST_INTENSITY } from '../sweeps.ts';
import { newSeries } from '../workspace.ts';

export interface SweepRatios {
  ratios: ArrayLike<number>;
  /** Mean time of each ratio's sweeps, from the window's first sweep. */
  seconds: Float64Array;
}

export interface NetSeries {
  values: Float64Array;
  blankMean: number;
}

/**
 * Net ratios of blocks of sweeps (Ulianov and Müntener, Eq. 4 and 5); an incomplete last block is left out.
 * `null` when a net denominator is zero or negative.
 */
export function sweepRatios(
  x: NetSeries,
  y: NetSeries,
  times: Float64Array,
  blockSweeps: number,
): SweepRatios | null {
  const count = Math.floor(times.length / blockSweeps);
  const ratios = newSeries(count);
  const seconds = newSeries(count);
  for (let block = 0, i = 0; block < count; block++) {
    let numerator = 0;
    let denominator = 0;
    let time = 0;
    for (const end = i + blockSweeps; i < end; i++) {
      numerator += x.values[i] - x.blankMean;
      denominator += y.values[i] - y.blankMean;
      time += times[i] - times[0];
    }
    if (!(denominator > SMALLEST_INTENSITY)) return null;
    ratios[block] = numerator / denominator;
    seconds[block] = time / blockSweeps;
  }
  return { ratios, seconds };
}

function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] - values[0];
  return values[0] + sum / values.length;
}

/** Their mean, with SD/√n, as other programs report it. High by about the denominator's relative variance. */
export function meanOfRatios({ ratios }: Pick<SweepRatios, 'ratios'>, confidence: number): Estimate | null {
  const count = ratios.length;
  if (count < 2) return null;
  const value = mean(ratios);
  let squares = 0;
  for (let i = 0; i < count; i++) squares += (ratios[i] - value) ** 2;
  return estimate(value, Math.sqrt(squares / (count * (count - 1))), count - 1, confidence);
}

/** Their least-squares line on time, read at the window's first sweep. */
export function intercept({ ratios, seconds }: SweepRatios, confidence: number): Estimate | null {
  const count = ratios.length;
  if (count < 3) return null;
  const meanRatio = mean(ratios);
  const meanTime = mean(seconds);
  let timeSquares = 0;
  let products = 0;
  for (let i = 0; i < count; i++) {
    timeSquares += (seconds[i] - meanTime) ** 2;
    products += (seconds[i] - meanTime) * (ratios[i] - meanRatio);
  }
  if (timeSquares === 0) return null;
  const slope = products / timeSquares;
  let squares = 0;
  for (let i = 0; i < count; i++) squares += (ratios[i] - meanRatio - slope * (seconds[i] - meanTime)) ** 2;
  const variance = (squares / (count - 2)) * (1 / count + meanTime ** 2 / timeSquares);
  return estimate(meanRatio - slope * meanTime, Math.sqrt(variance), count - 2, confidence);
}
