import type { DriftFit } from '../../calibration/drift.ts';
import { goodnessOfFit } from '../../calibration/scatter.ts';
import { effectiveDegreesOfFreedom } from '../../statistics/welch-satterthwaite.ts';
import { type Component, MeanComponents, type Source, varianceOf } from '../../uncertainty/components.ts';
import {
  type CalibratedValue,
  degreesOf,
  toCalibrated,
  undefinedCalibrated,
} from '../calibrate/calibrated-value.ts';
import { OVERDISPERSION, SOURCES } from '../calibrate/sources.ts';
import type { Recipe } from '../options.ts';
import type { Calibrated, MaterialValue } from '../result.ts';

/** Running sums for a mean with any weights, so that no spot has to be kept. */
class RunningMean {
  weight = 0;
  mean = 0;
  /** Σ w (x - mean)². */
  squares = 0;
  /** Σ w times each spot's variance from the calibration. */
  curveVariances = 0;
  readonly components = new MeanComponents();

  add(value: number, components: readonly Component[], weight: number): void {
    this.weight += weight;
    const step = value - this.mean;
    this.mean += (step * weight) / this.weight;
    this.squares += weight * step * (value - this.mean);
    this.curveVariances += weight * varianceOf(components, SOURCES.calibration);
    this.components.add(components, weight);
  }
}

type Mean = Calibrated &
  Pick<MaterialValue, 'count' | 'weighted' | 'mswd' | 'mswdWithoutExcess' | 'overdispersed'>;
type Levels = Pick<Recipe, 'confidence' | 'significance'>;

const only = (components: Component[], group: Source['group']) =>
  components.filter(({ source }) => source.group === group);

/** The mean of one target over a material's spots: weighted by the random parts, with the shared parts added after. */
export class MaterialMean {
  #count = 0;
  #isWeighted = true;
  readonly #weighted = new RunningMean();
  readonly #plain = new RunningMean();
  readonly #withoutExcess = new RunningMean();

  add({ value, components }: CalibratedValue, belowDetection: boolean): void {
    this.#count++;
    const weight = 1 / varianceOf(components, 'random');
    if (belowDetection || !Number.isFinite(weight ** 2)) this.#isWeighted = false;
    if (this.#isWeighted) this.#weighted.add(value, components, weight);
    this.#plain.add(value, components, 1);
    this.#withoutExcess.add(value, [], 1 / varianceOf(components, SOURCES.signal));
  }

  result(
    fit: DriftFit | null,
    { confidence, significance }: Levels,
  ): { mean: Mean; components: Component[] } {
    const count = this.#count;
    const weighted = count > 0 && this.#isWeighted;
    const sums = weighted ? this.#weighted : this.#plain;
    const degrees = count - 1;
    const mswd = weighted && degrees > 0 ? sums.squares / degrees : null;
    const ownSquares = this.#withoutExcess.squares;
    const statistics = {
      count,
      weighted,
      mswd,
      mswdWithoutExcess: mswd !== null && Number.isFinite(ownSquares) ? ownSquares / degrees : null,
    };
    const components = sums.components.result(sums.weight);
    if (!fit || count === 0)
      return { mean: { ...undefinedCalibrated(), ...statistics, overdispersed: false }, components };

    const [random, systematic] = [varianceOf(components, 'random'), only(components, 'systematic')];
    const fromScatter = degrees > 0 ? sums.squares / degrees / sums.weight : 0;
    const overdispersed =
      fromScatter > random && scatterProbability(sums, components, degrees, fit) < significance;
    const meanDegrees = overdispersed
      ? effectiveDegreesOfFreedom(
          [fromScatter, varianceOf(systematic)],
          [degrees, degreesOf(systematic, fit)],
        )
      : degreesOf(components, fit);
    if (overdispersed)
      components.push({ source: OVERDISPERSION, contribution: Math.sqrt(fromScatter - random) });
    return {
      mean: { ...toCalibrated(sums.mean, components, meanDegrees, confidence), ...statistics, overdispersed },
      components,
    };
  }
}

/** The chance of so much scatter, allowing for the curve's noise between the spots and for an estimated excess. */
function scatterProbability(
  sums: RunningMean,
  components: Component[],
  degrees: number,
  fit: DriftFit,
): number {
  const random = only(components, 'random');
  const expected =
    sums.weight * (degrees * varianceOf(random) - varianceOf(components, SOURCES.calibration)) +
    sums.curveVariances;
  return expected > 0
    ? goodnessOfFit((degrees * sums.squares) / expected, degrees, degreesOf(random, fit)).pValue
    : 0;
}
