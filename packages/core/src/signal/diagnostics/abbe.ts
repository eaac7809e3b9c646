// Abbe's statistic q = Σ (v[i+1] - v[i])² / 2 Σ (v[i] - mean)² is near 1 for independent values, and small under a trend.
import { memoized } from '../../common/memoized.ts';
import { LEAST_QUOTED_P } from '../../common/wording.ts';
import type { TestResult } from '../result.ts';

const FEWEST_VALUES = 4;
/** The integral resolves no smaller probability, so this stands for any below it. */
const SMALLEST_P_VALUE = 1e-9;

/** For a level and a number of values, the statistics between which the critical one is known to lie. */
const brackets: (level: number) => (count: number) => { fails: number; passes: number } =
  /* @__PURE__ */ memoized(() => memoized(() => ({ fails: -Infinity, passes: Infinity }), 1024), 16);

/** Whether `abbeLowerTail` is below `level`. That is costly, but grows with the statistic, so earlier answers mostly tell. */
export function isAbbeBelow(statistic: number, count: number, level: number): boolean {
  if (count < FEWEST_VALUES) return false;
  const known = brackets(level)(count);
  if (statistic > known.fails && statistic < known.passes)
    known[abbeLowerTail(statistic, count) < level ? 'fails' : 'passes'] = statistic;
  return statistic <= known.fails;
}

/**
 * `null` without scatter, which makes the statistic NaN. Given a level, the test serves only a warning: it is `null` unless
 * the probability is below that, and one too small to be quoted is 0.
 */
export function abbeTest(statistic: number, count: number, level?: number): TestResult | null {
  const isTested =
    level === undefined ? count >= FEWEST_VALUES && statistic >= 0 : isAbbeBelow(statistic, count, level);
  if (!isTested) return null;
  const isTiny = level !== undefined && isAbbeBelow(statistic, count, LEAST_QUOTED_P);
  return { statistic, pValue: isTiny ? 0 : abbeLowerTail(statistic, count) };
}

/**
 * P(q ≤ statistic) for m independent normal values, exactly, by Imhof's (1961) inversion: q ≤ c when
 * Σ (λ_k - c) z_k² ≤ 0, with λ_k = 1 - cos(πk/m). The trapezoid rule runs over a sinh-stretched variable,
 * which suits both the Gaussian decay of the integrand for large m and its slow decay for small m.
 */
export function abbeLowerTail(statistic: number, m: number): number {
  const shift = 1 - statistic;
  const standardScore = shift / Math.sqrt((m - 2) / (m * m - 1));
  if (Math.abs(standardScore) > 6.5) return shift > 0 ? SMALLEST_P_VALUE : 1;
  const step = 1 / 16;
  const scale = 8 / Math.sqrt(m);
  const growth = Math.exp(step);
  let sum = (scale * shift * (m - 1)) / 4;
  for (let exponential = growth; exponential < 1e12; exponential *= growth) {
    const sinh = (exponential - 1 / exponential) / 2;
    const { size, angle } = characteristic(scale * sinh, shift, m);
    sum += (size * Math.sin(angle) * (exponential - sinh)) / sinh;
    if (size < 1e-10) break;
  }
  return Math.min(1, Math.max(SMALLEST_P_VALUE, 0.5 - (step * sum) / Math.PI));
}

/**
 * |D|^-½ and ½ arg D for D = Π (1 + iu(λ_k - c)). D is the determinant of a tridiagonal matrix, so
 * D = (α^m - β^m)/(α - β), where α, β = (a ± √(a² + u²))/2 and a = 1 + iu(1 - c): the cost does not grow with m.
 */
function characteristic(u: number, shift: number, m: number): { size: number; angle: number } {
  const aIm = u * shift;
  const squareRe = 1 - aIm * aIm + u * u;
  const rootNorm = Math.sqrt(squareRe * squareRe + 4 * aIm * aIm);
  const rootRe = Math.sqrt((rootNorm + squareRe) / 2);
  const rootIm = aIm / rootRe;
  const alphaNorm = ((1 + rootRe) ** 2 + (aIm + rootIm) ** 2) / 4;
  const alphaAngle = Math.atan((aIm + rootIm) / (1 + rootRe));
  let logNorm = m * Math.log(alphaNorm) - Math.log(rootNorm);
  let angle = m * alphaAngle - Math.atan(rootIm / rootRe);
  // αβ = -u²/4 gives (β/α)^m, which matters only for small m.
  const quotient = (u * u) / (4 * alphaNorm);
  if (m * (1 - quotient) < 30) {
    const power = quotient ** m;
    const turn = m * (Math.PI - 2 * alphaAngle);
    const re = 1 - power * Math.cos(turn);
    const im = -power * Math.sin(turn);
    logNorm += Math.log(re * re + im * im);
    angle += Math.atan2(im, re);
  }
  return { size: Math.exp(-logNorm / 4), angle: angle / 2 };
}
