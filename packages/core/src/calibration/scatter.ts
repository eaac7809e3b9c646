import { chiSquareUpperTail, fUpperTail } from '../statistics/distributions.ts';

/** Beyond this many degrees of freedom a variance is as good as known. */
const MANY_DEGREES = 1e6;

/**
 * How standards scatter about a fit, against their uncertainties. Where those are themselves estimates, with
 * `varianceDegrees` degrees of freedom, the chi-square test becomes an F test.
 */
export function goodnessOfFit(chiSquare: number, degreesOfFreedom: number, varianceDegrees = Infinity) {
  const mswd = chiSquare / degreesOfFreedom;
  const pValue =
    varianceDegrees > MANY_DEGREES
      ? chiSquareUpperTail(chiSquare, degreesOfFreedom)
      : fUpperTail(mswd, degreesOfFreedom, varianceDegrees);
  return { mswd, degreesOfFreedom, pValue };
}

/**
 * Paule and Mandel's estimator: the added variance at which `mswdAt`, above 1 without it, falls to 1. Its reciprocal is
 * nearly straight, so chords converge fast.
 */
export function excessVarianceFor(mswdAt: (added: number) => number, guess: number): number {
  const gapAt = (added: number) => 1 / mswdAt(added) - 1;
  let [low, lowGap, high, highGap] = [0, gapAt(0), guess, gapAt(guess)];
  while (highGap < 0) [low, lowGap, high, highGap] = [high, highGap, 4 * high, gapAt(4 * high)];
  for (let step = 0; step < 200 && Math.abs(highGap) > 1e-12; step++) {
    const next = high - (highGap * (high - low)) / (highGap - lowGap);
    const gap = gapAt(next);
    // The Illinois rule keeps the root bracketed and the far end moving.
    if (gap * highGap < 0) [low, lowGap] = [high, highGap];
    else lowGap /= 2;
    [high, highGap] = [next, gap];
  }
  return high;
}
