import type { Accepted } from '../../uncertainty/quantity.ts';
import type { ReplicateCheck } from '../result.ts';

/**
 * The root-mean-square own uncertainty of a material's spots over their scatter, √(Σ (x_(i+1) - x_i)² / (2 (n - 1))).
 * Successive differences leave out slow drift, so the values need no calibration.
 */
export class ReplicateTally {
  #count = 0;
  #sum = 0;
  #variances = 0;
  #squaredSteps = 0;
  #last = 0;

  /** Call it in order of time. */
  add({ value, standardUncertainty }: Accepted): void {
    if (this.#count++ > 0) this.#squaredSteps += (value - this.#last) ** 2;
    this.#last = value;
    this.#sum += value;
    this.#variances += standardUncertainty ** 2;
  }

  result(): ReplicateCheck | null {
    if (this.#squaredSteps === 0 || this.#sum === 0) return null;
    const level = Math.abs(this.#sum) / this.#count;
    const ownUncertainty = Math.sqrt(this.#variances / this.#count) / level;
    const successiveScatter = Math.sqrt(this.#squaredSteps / (2 * (this.#count - 1))) / level;
    return { ownUncertainty, successiveScatter, ratio: ownUncertainty / successiveScatter };
  }
}
