// The incomplete beta and gamma functions, from the series and continued fractions of Abramowitz and Stegun
// (6.1.41, 6.5.29, 6.5.31, 26.5.8). They stand here because loading stdlib's takes longer than analysing a spot and
// would fill a third of the widget; the tests hold them to stdlib.

const MOST_TERMS = 200_000;
const TINY = 1e-300;

/** ln Γ(x) less Stirling's approximation, for x ≥ 15. */
function stirlingRemainder(x: number): number {
  const s = 1 / (x * x);
  return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s * (1 / 1188))))) / x;
}

function logGamma(x: number): number {
  let product = 1;
  for (; x < 15; x++) product *= x;
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + stirlingRemainder(x) - Math.log(product);
}

export function logBeta(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (large < 15) return logGamma(a) + logGamma(b) - logGamma(a + b);
  // ln Γ(large) - ln Γ(large + small), with the large terms cancelled by hand.
  const sum = a + b;
  const difference = small - (large - 0.5) * Math.log1p(small / large) - small * Math.log(sum);
  return logGamma(small) + difference + stirlingRemainder(large) - stirlingRemainder(sum);
}

/** b0 + a1/(b1 + a2/(b2 + ...)), by Lentz's method. By default each b is 1. */
function continuedFraction(b0: number, a: (k: number) => number, b?: (k: number) => number): number {
  let value = b0 || TINY;
  let upper = value;
  let lower = 0;
  for (let k = 1; k < MOST_TERMS; k++) {
    const numerator = a(k);
    const denominator = b ? b(k) : 1;
    lower = 1 / (denominator + numerator * lower || TINY);
    upper = denominator + numerator / upper || TINY;
    value *= upper * lower;
    if (!(Math.abs(upper * lower - 1) > 4e-16)) break;
  }
  return value;
}

/** The regularised incomplete beta function I_x(a, b). `complement` is 1 - x, for a caller that has it exactly. */
export function incompleteBeta(x: number, a: number, b: number, complement = 1 - x): number {
  if (x <= 0) return 0;
  if (complement <= 0) return 1;
  if (x > (a + 1) / (a + b + 2)) return 1 - lowerBeta(complement, b, a, x);
  return lowerBeta(x, a, b, complement);
}

function lowerBeta(x: number, a: number, b: number, complement: number): number {
  const term = (k: number): number => {
    const m = k >> 1;
    const product = k & 1 ? -(a + m) * (a + b + m) : m * (b - m);
    return (product * x) / ((a + k - 1) * (a + k));
  };
  const logFront = a * logOf(x, complement) + b * logOf(complement, x) - logBeta(a, b);
  return Math.exp(logFront) / (a * continuedFraction(1, term));
}

const logOf = (x: number, complement: number): number => (x < 0.5 ? Math.log(x) : Math.log1p(-complement));

/** The regularised upper incomplete gamma function Q(a, x). */
export function upperIncompleteGamma(a: number, x: number): number {
  if (x <= 0) return 1;
  if (x === Infinity) return 0;
  const front = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x > a + 1) {
    const numerator = (k: number): number => k * (a - k);
    return front / continuedFraction(x + 1 - a, numerator, (k) => x + 2 * k + 1 - a);
  }
  let term = 1 / a;
  let sum = term;
  for (let k = 1; k < MOST_TERMS && term > 1e-17 * sum; k++) sum += term *= x / (a + k);
  return 1 - front * sum;
}
