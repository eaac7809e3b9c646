import { incompleteBeta, logBeta, upperIncompleteGamma } from './special-functions.ts';

/** Beyond this many degrees of freedom, Student's distribution is the normal one to 1e-11. */
const PRACTICALLY_INFINITE = 1e12;

/** P(Z > z). */
export function normalUpperTail(z: number): number {
  const half = upperIncompleteGamma(0.5, (z * z) / 2) / 2;
  return z >= 0 ? half : 1 - half;
}

/** P(χ² > statistic). */
export function chiSquareUpperTail(statistic: number, degreesOfFreedom: number): number {
  return upperIncompleteGamma(degreesOfFreedom / 2, statistic / 2);
}

/** P(F > statistic). */
export function fUpperTail(statistic: number, numeratorDegrees: number, denominatorDegrees: number): number {
  const scaled = numeratorDegrees * statistic;
  const total = denominatorDegrees + scaled;
  return incompleteBeta(
    denominatorDegrees / total,
    denominatorDegrees / 2,
    numeratorDegrees / 2,
    scaled / total,
  );
}

/** P(|T| > t). */
export function studentTwoSidedTail(t: number, degreesOfFreedom: number): number {
  if (degreesOfFreedom > PRACTICALLY_INFINITE) return 2 * normalUpperTail(Math.abs(t));
  return fUpperTail(t * t, 1, degreesOfFreedom);
}

/** P(X ≤ successes) in `trials` fair tosses. */
export function fairBinomialLowerTail(successes: number, trials: number): number {
  return successes >= trials ? 1 : incompleteBeta(0.5, trials - successes, successes + 1);
}

function studentDensity(t: number, degrees: number): number {
  if (degrees > PRACTICALLY_INFINITE) return Math.exp((-t * t) / 2) / Math.sqrt(2 * Math.PI);
  return (
    Math.exp((-(degrees + 1) / 2) * Math.log1p((t * t) / degrees) - logBeta(degrees / 2, 0.5)) /
    Math.sqrt(degrees)
  );
}

/** The t for which P(|T| > t) = `tail`: Newton's method on ln P against ln t, which is concave. */
export function studentCriticalValue(
  tail: number,
  degreesOfFreedom: number,
  guess = Math.sqrt(-2 * Math.log(tail)),
): number {
  let t = guess;
  for (let step = 0; step < 100; step++) {
    const probability = studentTwoSidedTail(t, degreesOfFreedom);
    const change =
      (Math.log(probability / tail) * probability) / (2 * t * studentDensity(t, degreesOfFreedom));
    t *= Math.exp(change);
    if (!(Math.abs(change) > 1e-7)) break;
  }
  return t;
}

/** The z for which P(Z ≤ z) = `probability`. */
export function normalQuantile(probability: number): number {
  if (probability === 0.5) return 0;
  const size = studentCriticalValue(2 * Math.min(probability, 1 - probability), Infinity);
  return probability < 0.5 ? -size : size;
}
