// Differencing gives a precise variance that is wrong where sweeps are correlated; the low-frequency one is right but
// rough. Like spots share the ratio of the two, so a group of them can correct the first and steady the second. This is
// empirical Bayes on log variances, after Smyth 2004.
import { memoized } from '../common/memoized.ts';
import { digamma, trigamma } from './polygamma.ts';

export type Variance = [variance: number, degreesOfFreedom: number];

/** One spot's two estimates of the same variance. Both are above zero. */
export interface VariancePair {
  differencing: Variance;
  lowFrequency: Variance;
}

/** The mean of ln(estimate / truth) for a variance with ν degrees of freedom. Its variance is ψ'(ν/2). */
const logBias = (degrees: number) => digamma(degrees / 2) - Math.log(degrees / 2);

/** A session's spots have few different degrees of freedom. */
const logMoments = /* @__PURE__ */ memoized(
  (degrees: number) => ({ bias: logBias(degrees), variance: trigamma(degrees / 2) }),
  256,
);

/** What a group of `count` spots tells of those whose differencing variance has `of` degrees of freedom. */
type Prior = Record<'of' | 'count' | 'degrees' | 'factor' | 'unbiasing', number>;

/** Running sums of z = ln(L/D), less its bias, over a group of spots. */
export class VarianceGroup {
  count = 0;
  #sum = 0;
  #squares = 0;
  #noise = 0;
  #prior: Prior | undefined;

  add({ differencing, lowFrequency }: VariancePair): void {
    const fast = logMoments(differencing[1]);
    const slow = logMoments(lowFrequency[1]);
    const z = Math.log(lowFrequency[0] / differencing[0]) - slow.bias + fast.bias;
    this.count++;
    this.#sum += z;
    this.#squares += z * z;
    this.#noise += slow.variance + fast.variance;
  }

  absorb(other: VarianceGroup): void {
    this.count += other.count;
    this.#sum += other.#sum;
    this.#squares += other.#squares;
    this.#noise += other.#noise;
  }

  /** The group's usual low-frequency over differencing variance. */
  get factor(): number {
    return Math.exp(this.#sum / this.count);
  }

  /** τ²: how far the spots really differ in ln(L/D). */
  get spread(): number {
    const scatter = (this.#squares - this.#sum ** 2 / this.count) / (this.count - 1);
    return Math.max(0, scatter - this.#noise / this.count);
  }

  /**
   * D times the factor is a prior with d = 1 + 2/p degrees of freedom, p being the variance of its logarithm.
   * V = (d · prior + K · L) / (d + K).
   */
  moderate({ differencing, lowFrequency }: VariancePair): Variance {
    if (this.#prior?.of !== differencing[1] || this.#prior.count !== this.count)
      this.#prior = this.#priorFor(differencing[1]);
    const { degrees, factor, unbiasing } = this.#prior;
    const k = lowFrequency[1];
    return [
      (degrees * (differencing[0] * factor * unbiasing) + k * lowFrequency[0]) / (degrees + k),
      degrees + k,
    ];
  }

  #priorFor(of: number): Prior {
    const { spread, count, factor } = this;
    const { bias, variance } = logMoments(of);
    const degrees = 1 + 2 / (spread + (spread + this.#noise / count) / count + variance);
    return { of, count, degrees, factor, unbiasing: Math.exp(logBias(degrees) - bias) };
  }
}
