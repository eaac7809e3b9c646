import { invalidOption, note, RatioUncertaintyError, type Warning, warning } from '../common/errors.ts';
import { formatInterval } from '../common/rounding.ts';
import { inputSampler } from './draws.ts';
import { contribution, toEstimate, worstCaseBound } from './first-order.ts';
import type { Input } from './inputs.ts';
import { derivativesOf, linearized, type Read, type Real, valueOf } from './real.ts';

/** Every trial's outputs are kept for sorting: 160 MB at most. */
const MOST_VALUES_KEPT = 20_000_000;
/** The ends of the two intervals may differ by this part of the first-order half-width, besides sampling noise. */
const AGREEMENT = 0.1;
const SAMPLING_STANDARD_ERRORS = 3;

export interface MonteCarloOptions {
  trials: number;
  seed: number;
  confidence: number;
}

export interface MonteCarloResult {
  trials: number;
  /** Trials in which the model had no finite value. They are left out of the figures. */
  failedTrials: number;
  mean: number;
  median: number;
  /** The standard deviation of the trials. It does not settle if an input has 2 degrees of freedom or fewer. */
  standardUncertainty: number;
  /** Leaves the same fraction of the trials on either side. */
  interval: [low: number, high: number];
  firstOrderInterval: [low: number, high: number];
  agreesWithFirstOrder: boolean;
  /** The fewest degrees of freedom of any input that contributes; `null` stands for infinitely many. */
  fewestDegreesOfFreedom: number | null;
}

/**
 * Propagates the distributions of the inputs that the model reads (JCGM 101), and holds each output's interval
 * against the first-order one. Where a trial has no solution, the model should give NaN and not throw.
 */
export function monteCarlo<Key extends string>(
  model: (read: Read) => Record<Key, Real>,
  options: MonteCarloOptions,
): Record<Key, MonteCarloResult> {
  const uncertain = new Set<Input>();
  const firstOrder = model((input) => {
    if (input.standardUncertainty > 0) uncertain.add(input);
    return linearized(input);
  });
  const keys = Object.keys(firstOrder) as Key[];
  requireRoom(keys.length, options.trials);
  const values = keys.map(() => new Float64Array(options.trials));
  const draw = inputSampler(uncertain, options.seed);
  for (let trial = 0; trial < options.trials; trial++) {
    const drawn = draw();
    const outputs = model((input) => drawn.get(input) ?? input.value);
    for (let k = 0; k < keys.length; k++) values[k][trial] = valueOf(outputs[keys[k]]);
  }
  const results = keys.map((key, k) => [key, summarize(values[k], firstOrder[key], options.confidence)]);
  return Object.fromEntries(results) as Record<Key, MonteCarloResult>;
}

function requireRoom(outputs: number, trials: number): void {
  if (outputs * trials <= MOST_VALUES_KEPT) return;
  const most = Math.floor(MOST_VALUES_KEPT / outputs);
  throw invalidOption(`monteCarlo: ${outputs} results allow at most ${most} trials`);
}

function summarize(values: Float64Array, output: Real, confidence: number): MonteCarloResult {
  const sorted = values.sort().subarray(...finiteRange(values));
  if (sorted.length < 2) {
    throw new RatioUncertaintyError(
      'MONTE_CARLO_FAILED',
      'No Monte Carlo trials had a solution. Check the uncertainties.',
    );
  }
  const { value, interval: firstOrderInterval } = toEstimate(output, confidence);
  const tails = [(1 - confidence) / 2, (1 + confidence) / 2];
  // Fully correlated contributions cancel to about six digits in the draws.
  const rounding = 1e-5 * worstCaseBound(output) + 16 * Number.EPSILON * Math.abs(value);
  const tolerance = AGREEMENT * (firstOrderInterval[1] - value) + rounding;
  // The order statistics that bound the true quantile say how far sampling alone may have moved an end.
  const slack = SAMPLING_STANDARD_ERRORS * Math.sqrt((tails[0] * tails[1]) / sorted.length);
  const agrees = (end: number, side: number) =>
    end >= quantile(sorted, tails[side] - slack) - tolerance &&
    end <= quantile(sorted, tails[side] + slack) + tolerance;
  return {
    trials: values.length,
    failedTrials: values.length - sorted.length,
    ...moments(sorted),
    interval: [quantile(sorted, tails[0]), quantile(sorted, tails[1])],
    firstOrderInterval,
    agreesWithFirstOrder: firstOrderInterval.every(agrees),
    fewestDegreesOfFreedom: fewestDegrees(output),
  };
}

/** In a sorted typed array, -Infinity comes first, and Infinity and NaN last. */
function finiteRange(sorted: Float64Array): [number, number] {
  return [sorted.findIndex(Number.isFinite), sorted.findLastIndex(Number.isFinite) + 1];
}

function moments(sorted: Float64Array): Pick<MonteCarloResult, 'mean' | 'median' | 'standardUncertainty'> {
  const median = quantile(sorted, 0.5);
  let offset = 0;
  for (const value of sorted) offset += (value - median) / sorted.length;
  let squares = 0;
  for (const value of sorted) squares += (value - median - offset) ** 2;
  return { mean: median + offset, median, standardUncertainty: Math.sqrt(squares / (sorted.length - 1)) };
}

function quantile(sorted: Float64Array, probability: number): number {
  const position = Math.max(0, Math.min(1, probability)) * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (position % 1) * (sorted[Math.ceil(position)] - below);
}

function fewestDegrees(output: Real): number | null {
  let fewest = Infinity;
  for (const input of derivativesOf(output).keys()) {
    if (contribution(output, input) !== 0) fewest = Math.min(fewest, input.degreesOfFreedom);
  }
  return fewest === Infinity ? null : fewest;
}

/** What the user should be told about one output's trials. `label` names the output. */
export function monteCarloWarnings(label: string, result: MonteCarloResult): Warning[] {
  const warnings: Warning[] = [];
  if (!result.agreesWithFirstOrder) warnings.push(disagreement(label, result));
  if (result.failedTrials > 0)
    warnings.push(
      warning(
        'MONTE_CARLO_TRIALS_FAILED',
        `${label}: ${result.failedTrials} of ${result.trials} Monte Carlo trials had no solution and are left out.`,
      ),
    );
  if ((result.fewestDegreesOfFreedom ?? Infinity) <= 2)
    warnings.push(
      note(
        'MONTE_CARLO_HEAVY_TAILS',
        `${label}: an input has 2 degrees of freedom or fewer, so the Monte Carlo mean and standard deviation do not settle. Use its median and interval.`,
      ),
    );
  return warnings;
}

function disagreement(label: string, result: MonteCarloResult): Warning {
  const { median: value, interval, firstOrderInterval } = result;
  const scale = (interval[1] - interval[0]) / 4;
  const text = (ends: [number, number]) =>
    formatInterval({ value, standardUncertainty: scale, interval: ends });
  const causes =
    result.fewestDegreesOfFreedom === null
      ? 'an input is far from normal'
      : 'inputs are far from normal or have few degrees of freedom';
  return warning(
    'FIRST_ORDER_DISAGREES',
    `${label}: first-order propagation gives the interval ${text(firstOrderInterval)}, but Monte Carlo gives ` +
      `${text(interval)}. The model is curved within its inputs' uncertainties, or ${causes}. Quote the Monte Carlo interval.`,
  );
}
