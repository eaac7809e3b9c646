import { logRatio } from './elementary';

const TABULATED = 256;
const REMAINDERS = memory.data(TABULATED * 8, 8);

function stirlingSeries(k: f64): f64 {
  const inverse = 1 / k;
  return inverse * (1.0 / 12 - inverse * inverse * (1.0 / 360 - inverse * inverse * (1.0 / 1260)));
}

/** Must run once before `stirlingRemainder`. Steps down from where the series is exact to rounding. */
export function tabulateStirlingRemainders(): void {
  if (load<f64>(REMAINDERS, 8) != 0) return;
  let remainder = stirlingSeries(TABULATED);
  for (let k = TABULATED - 1; k > 0; k--) {
    remainder += (k + 0.5) * Math.log1p(1.0 / k) - 1;
    store<f64>(REMAINDERS + (k << 3), remainder);
  }
}

/** ln k! - ln(√(2πk) (k/e)^k), for whole k ≥ 1. */
export function stirlingRemainder(k: f64): f64 {
  return k < TABULATED ? load<f64>(REMAINDERS + ((<i32>k) << 3)) : stirlingSeries(k);
}

/** P(X = floor(mean)), in the form of Loader (2000), which loses no digits at a large mean. */
export function massAtMode(mean: f64): f64 {
  const k = floor(mean);
  if (k == 0) return Math.exp(-mean);
  tabulateStirlingRemainders();
  const logarithm = f64x2.extract_lane(logRatio(f64x2.splat(mean), f64x2.splat(k)), 0);
  return Math.exp(k * logarithm + (k - mean) - stirlingRemainder(k)) / sqrt(2 * Math.PI * k);
}
