import { chiSquareUpperTail, fUpperTail } from '../../statistics/distributions.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import {
  degreesOf,
  toCalibrated,
  type CalibratedValue,
  type VarianceParts,
} from '../calibrate/calibrated-value.ts';
import type { DriftFit } from '../../calibration/drift.ts';
import type { Recipe } from '../options.ts';
import type { Calibrated, MaterialValue } from '../result.ts';

/** Running sums for a mean with any weights, so that no spot has to be kept. */
class RunningMean {
  weight = 0;
  mean = 0;
  /** Σ w (x - mean)². */
  squares = 0;
  /** Σ w times each spot's variance from the curve. */
  curveVariances = 0;
  #own = 0;
  #ownInstability = 0;
  #excess = 0;
  readonly #components = new Map<number, number>();

  add({ value, parts, components }: CalibratedValue, weight: number): void {
    this.weight += weight;
    const step = value - this.mean;
    this.mean += (step * weight) / this.weight;
    this.squares += weight * step * (value - this.mean);
    this.curveVariances += weight * parts.curve;
    this.#own += weight ** 2 * parts.own;
    this.#ownInstability += (weight ** 2 * parts.own) ** 2 / parts.ownDegrees;
    this.#excess += weight ** 2 * parts.excess;
    for (const [parameter, uncertainty] of components) {
      this.#components.set(parameter, (this.#components.get(parameter) ?? 0) + weight * uncertainty);
    }
  }

  /** Each parameter of the curve moves all spots together, so its components add before they are squared. */
  parts(sharedVariance: number): VarianceParts {
    let curve = 0;
    for (const sum of this.#components.values()) curve += (sum / this.weight) ** 2;
    return {
      own: this.#own / this.weight ** 2,
      ownDegrees: this.#ownInstability > 0 ? this.#own ** 2 / this.#ownInstability : Infinity,
      excess: this.#excess / this.weight ** 2,
      curve,
      shared: sharedVariance * this.mean ** 2,
    };
  }
}

type Mean = Calibrated &
  Pick<MaterialValue, 'count' | 'weighted' | 'mswd' | 'mswdWithoutExcess' | 'overdispersed'>;
type Levels = Pick<Recipe, 'confidence' | 'significance'>;

/** The mean of one target over a material's spots: weighted by the random parts, with the shared parts added after. */
export class MaterialMean {
  count = 0;
  #isWeighted = true;
  readonly #weighted = new RunningMean();
  readonly #plain = new RunningMean();
  readonly #withoutExcess = new RunningMean();

  add(spot: CalibratedValue, belowDetection: boolean): void {
    this.count++;
    const weight = 1 / (spot.parts.own + spot.parts.excess);
    if (belowDetection || !Number.isFinite(weight ** 2)) this.#isWeighted = false;
    if (this.#isWeighted) this.#weighted.add(spot, weight);
    this.#plain.add(spot, 1);
    this.#withoutExcess.add({ ...spot, components: [] }, 1 / spot.parts.own);
  }

  result(fit: DriftFit, sharedVariance: number, { confidence, significance }: Levels): Mean {
    const sums = this.#isWeighted ? this.#weighted : this.#plain;
    const parts = sums.parts(sharedVariance);
    const degrees = this.count - 1;
    const [random, systematic] = [parts.own + parts.excess, parts.curve + parts.shared];
    const fromScatter = degrees > 0 ? sums.squares / degrees / sums.weight : 0;
    const overdispersed =
      fromScatter > random && scatterProbability(sums, parts, degrees, fit) < significance;
    const scatterDegrees = [degrees, degreesOf({ ...parts, own: 0, excess: 0, ownDegrees: Infinity }, fit)];
    const mean = overdispersed
      ? toCalibrated(
          sums.mean,
          fromScatter,
          systematic,
          effectiveDegreesOfFreedom([fromScatter, systematic], scatterDegrees),
          confidence,
        )
      : toCalibrated(sums.mean, random, systematic, degreesOf(parts, fit), confidence);
    const mswd = this.#isWeighted && degrees > 0 ? sums.squares / degrees : null;
    const ownSquares = this.#withoutExcess.squares;
    const mswdWithoutExcess = mswd !== null && Number.isFinite(ownSquares) ? ownSquares / degrees : null;
    return { ...mean, count: this.count, weighted: this.#isWeighted, mswd, mswdWithoutExcess, overdispersed };
  }
}

/** The chance of so much scatter, allowing for the curve's noise between the spots and for an estimated excess. */
function scatterProbability(sums: RunningMean, parts: VarianceParts, degrees: number, fit: DriftFit): number {
  const expected = sums.weight * (degrees * (parts.own + parts.excess) - parts.curve) + sums.curveVariances;
  if (!(expected > 0)) return 0;
  const statistic = sums.squares / expected;
  const knownTo = degreesOf({ ...parts, curve: 0, shared: 0 }, fit);
  return knownTo > 1e6
    ? chiSquareUpperTail(statistic * degrees, degrees)
    : fUpperTail(statistic, degrees, knownTo);
}
