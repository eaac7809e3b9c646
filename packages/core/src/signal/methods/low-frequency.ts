import { type Basis, basisOf } from '@ratio-uncertainty/kernel/residuals';
import { memoized } from '../../common/memoized.ts';
import { dot } from '../../statistics/sums.ts';
import { portableCosPi } from '../../statistics/portable.ts';

export const LOW_FREQUENCY_FEWEST_SWEEPS = 16;
const TREND_TERMS = 4;
/** Longer series are first averaged in blocks, which leaves their slow variation as it is and bounds the basis. */
const MOST_POINTS = 32_768;

/**
 * The K slowest cosines beyond a cubic trend, orthonormal to each other and to that trend, at t = (i - ½)/n.
 * K is n/8, held within 6 to 24.
 */
export const lowFrequencyBasis = (sweeps: number): Float64Array[] => {
  const cosines = Math.min(24, Math.max(6, Math.floor(sweeps / 8 + 0.5)));
  const basis: Float64Array[] = [];
  // cos(πkt) by the recurrence of the Chebyshev polynomials, which every engine rounds alike.
  const firstCosine = new Float64Array(sweeps).map((_, i) => portableCosPi((i + 0.5) / sweeps));
  const [previous, cosine] = [firstCosine.slice(), new Float64Array(sweeps).fill(1)];
  for (let k = 0; k < TREND_TERMS + cosines; k++) {
    const vector = new Float64Array(sweeps);
    for (let i = 0; i < sweeps; i++) {
      const here = cosine[i];
      vector[i] = k === 0 || k >= TREND_TERMS ? here : ((2 * i + 1) / sweeps - 1) * basis[k - 1][i];
      cosine[i] = 2 * firstCosine[i] * here - previous[i];
      previous[i] = here;
    }
    // Even and odd terms are orthogonal already, by their symmetry about the middle.
    for (let j = k % 2; j < k; j += 2) {
      const earlier = basis[j];
      const overlap = dot(vector, earlier);
      for (let i = 0; i < sweeps; i++) vector[i] -= overlap * earlier[i];
    }
    const length = Math.sqrt(dot(vector, vector));
    for (let i = 0; i < sweeps; i++) vector[i] /= length;
    basis.push(vector);
  }
  return basis.slice(TREND_TERMS);
};

/** For a window of so many sweeps. */
export const basisFor = /* @__PURE__ */ memoized((sweeps: number): Basis => {
  const block = Math.ceil(sweeps / MOST_POINTS);
  return basisOf(lowFrequencyBasis(Math.floor(sweeps / block)), block);
}, 16);
