import { sumOf } from '../../statistics/sums.ts';
import type { Scenario } from '../scenario/schema.ts';
import { precisionOf, type VarianceModel, worstPrecision } from './precision.ts';

const ROUNDS = 200;
const DWELL_DIGITS = 3;

export const dwellsOf = ({ channels }: Scenario): number[] =>
  channels.map(({ dwellSeconds }) => dwellSeconds);

/** Dwell times that do not fit into a sweep one after the other must be those of a multi-collector. */
export const countsAtOnce = (scenario: Scenario): boolean =>
  sumOf(dwellsOf(scenario)) > 1.01 * scenario.sweepSeconds;

/** Shares `total` in proportion to `claims`, but gives none less than its `least`. */
function share(total: number, claims: readonly number[], least: readonly number[]): number[] {
  const held = claims.map((claim) => claim === 0);
  for (;;) {
    const rest = total - sumOf(least.map((floor, c) => (held[c] ? floor : 0)));
    const scale = rest / sumOf(claims.map((claim, c) => (held[c] ? 0 : claim)));
    const shares = claims.map((claim, c) => (held[c] ? least[c] : claim * scale));
    const short = shares.findIndex((part, c) => part < least[c]);
    if (short < 0) return shares;
    held[short] = true;
  }
}

/** To a setting that can be typed in, downwards so that the sweep gets no longer. */
function roundDown(seconds: number): number {
  const step = 10 ** (Math.floor(Math.log10(seconds)) - DWELL_DIGITS + 1);
  return Number((Math.floor(seconds / step + 1e-9) * step).toPrecision(DWELL_DIGITS));
}

/**
 * The dwell times, with the same sum, that make the least precise ratio best. A channel in no ratio keeps its own.
 * For one ratio Σ a/τ is least at τ ∝ √a. For several, each ratio's weight in that sum grows while it is the worst.
 */
export function bestSplit(
  models: readonly VarianceModel[],
  given: readonly number[],
  leastSeconds: number,
): number[] {
  const isFree = given.map((_, c) => models.some(({ counting }) => counting[c] !== 0));
  const least = given.map((seconds, c) => (isFree[c] ? Math.min(seconds, leastSeconds) : seconds));
  let best = { dwells: [...given], precision: worstPrecision(models, given) };
  if (!(best.precision > 0 && best.precision < Infinity)) return best.dwells;
  let weights = models.map(() => 1);
  for (let round = 0; round < (models.length > 1 ? ROUNDS : 1); round++) {
    const claims = given.map((_, c) =>
      Math.sqrt(sumOf(models.map(({ counting }, r) => weights[r] * counting[c]))),
    );
    const dwells = share(sumOf(given), claims, least);
    const precisions = models.map((model) => precisionOf(model, dwells));
    const precision = Math.max(...precisions);
    if (precision < best.precision) best = { dwells, precision };
    weights = weights.map((weight, r) => weight * (precisions[r] / precision) ** 2);
  }
  return best.dwells.map((seconds, c) =>
    seconds === given[c] ? seconds : Math.max(least[c], roundDown(seconds)),
  );
}
