import * as real from '../../uncertainty/real.ts';

/** 13C/12C, 17O/16O and 18O/16O. */
export interface Composition {
  R13: real.Real;
  R17: real.Real;
  R18: real.Real;
}

/** The gas D and the exponent λ. */
export interface Reference extends Composition {
  lambda: real.Real;
}

const MOST_STEPS = 200;
/** Newton's method squares its error, so the step after one this small would be lost in rounding. */
const LAST_STEP = 1e-10;

/** 45/44 and 46/44 of CO2 whose isotopes are spread at random over its molecules. */
export function ionRatios({ R13, R17, R18 }: Composition): { R45: real.Real; R46: real.Real } {
  return {
    R45: real.add(R13, real.multiply(2, R17)),
    R46: real.add(real.multiply(2, R18), real.multiply(R17, real.add(real.multiply(2, R13), R17))),
  };
}

/** The mass-dependent law, R17 = R17(D) (R18/R18(D))^λ. */
export function oxygen17(R18: real.Real, reference: Reference): real.Real {
  return real.multiply(reference.R17, real.power(real.divide(R18, reference.R18), reference.lambda));
}

/** The exact 17O correction: the composition that has the given 45/44 and 46/44. */
export function correctOxygen17(R45: real.Real, R46: real.Real, reference: Reference): Composition {
  return solve(R45, 2, R46, reference);
}

/** The composition that has the given 13C/12C and 46/44. */
export function withKnownCarbon(R13: real.Real, R46: real.Real, reference: Reference): Composition {
  return solve(R13, 0, R46, reference);
}

/**
 * With R13 = a - b R17, the one unknown left is R18, in F = 2 R18 + 2 a R17 + (1 - 2b) R17² - R46 = 0.
 * Newton's steps are taken in ln R18, which keeps it positive. R18 is NaN when there is no root.
 */
function solve(a: real.Real, b: number, R46: real.Real, reference: Reference): Composition {
  const [carbon, target, lambda] = [real.valueOf(a), real.valueOf(R46), real.valueOf(reference.lambda)];
  const scale17 = real.valueOf(reference.R17) / real.valueOf(reference.R18) ** lambda;
  let root = target / 2;
  let logSlope = NaN;
  for (let steps = 0, step = Infinity; Math.abs(step) > LAST_STEP; steps++) {
    const R17 = scale17 * root ** lambda;
    const square = (1 - 2 * b) * R17 ** 2;
    logSlope = 2 * (root + lambda * (carbon * R17 + square));
    step = steps < MOST_STEPS ? (2 * (root + carbon * R17) + square - target) / logSlope : NaN;
    root *= Math.exp(-step);
  }
  const compose = (R18: real.Real): Composition => {
    const R17 = oxygen17(R18, reference);
    return { R13: real.subtract(a, real.multiply(b, R17)), R17, R18 };
  };
  return compose(real.implicitRoot(root, real.subtract(ionRatios(compose(root)).R46, R46), logSlope / root));
}
