import { remember } from '../formats/remember.ts';
import { NATURAL_URANIUM } from '../materials/built-in.ts';
import type { Accepted } from '../uncertainty/quantity.ts';

export interface DatingConstants {
  /** In 1/year. */
  decay238: Accepted;
  decay235: Accepted;
  decay232?: Accepted;
  /** Natural 238U/235U. */
  uranium: Accepted;
}

/** By convention (Steiger and Jäger 1977), which gives it no uncertainty. */
const DECAY_232 = { value: 4.9475e-11, standardUncertainty: 0 };

/** The decay constants of uranium are those of Jaffey et al. 1971. */
export const DATING_CONSTANTS: DatingConstants = {
  decay238: { value: 1.55125e-10, standardUncertainty: 8.3e-14 },
  decay235: { value: 9.8485e-10, standardUncertainty: 6.7e-13 },
  decay232: DECAY_232,
  uranium: NATURAL_URANIUM,
};

/** The relative long-term bias (1s) of laser-ablation ratios that is assumed of a laboratory that states none. */
export const DEFAULT_BIAS = { parentDaughter: 0.01, leadLead: 0.003 };

export const isParentAndDaughter = (isotopes: string | null): boolean =>
  /^(Pb20[678]\/(U23[58]|Th232)|(U23[58]|Th232)\/Pb20[678]|Hf176\/Lu176|Sr87\/Rb87)$/.test(isotopes ?? '');

export const YEARS_IN_MA = 1e6;
const OLDEST_YEARS = 2e10;

export interface SolvedDate {
  /** In Ma. */
  value: number;
  /** Ma for each unit of the ratio. */
  slope: number;
  /** From the decay constants and 238U/235U, in Ma². */
  constantsVariance: number;
}

/** t = ln(1 + ratio) / λ. */
function parentDaughterDate(ratio: number, decay: Accepted): SolvedDate | null {
  if (!(ratio > -1)) return null;
  const value = Math.log1p(ratio) / decay.value / YEARS_IN_MA;
  const constantsVariance = ((value * decay.standardUncertainty) / decay.value) ** 2;
  return { value, slope: 1 / ((1 + ratio) * decay.value * YEARS_IN_MA), constantsVariance };
}

function leadLeadAt(ma: number, { decay238, decay235, uranium }: DatingConstants): number {
  const quotient =
    Math.expm1(decay235.value * ma * YEARS_IN_MA) / Math.expm1(decay238.value * ma * YEARS_IN_MA);
  return (ma === 0 ? decay235.value / decay238.value : quotient) / uranium.value;
}

/** The radiogenic ratios of a closed system of this age. */
export const concordiaAt = (ma: number, constants = DATING_CONSTANTS) => ({
  'Pb206/U238': Math.expm1(constants.decay238.value * ma * YEARS_IN_MA),
  'Pb207/U235': Math.expm1(constants.decay235.value * ma * YEARS_IN_MA),
  'Pb207/Pb206': leadLeadAt(ma, constants),
});

export const thoriumLeadAt = (ma: number, { decay232 = DECAY_232 }: DatingConstants): number =>
  Math.expm1(decay232.value * ma * YEARS_IN_MA);

/** Solves 207Pb/206Pb = (e^(λ235 t) - 1) / (e^(λ238 t) - 1) / (238U/235U) by bisection, for t above zero. */
function leadLeadDate(ratio: number, constants: DatingConstants): SolvedDate | null {
  const { decay238, decay235, uranium } = constants;
  const ratioAt = (years: number) => leadLeadAt(years / YEARS_IN_MA, constants);
  let [young, old] = [1, OLDEST_YEARS];
  if (!(ratio > ratioAt(young) && ratio < ratioAt(old))) return null;
  while (old - young > 1e-14 * old) {
    const middle = (young + old) / 2;
    if (ratioAt(middle) < ratio) young = middle;
    else old = middle;
  }
  // The derivative of ln(e^(λt) - 1) with respect to λt.
  const growth = ({ value }: Accepted) => -1 / Math.expm1(-value * old);
  const maPerLogRatio =
    1 / (decay235.value * growth(decay235) - decay238.value * growth(decay238)) / YEARS_IN_MA;
  const logUncertainty = Math.hypot(
    ...[decay235, decay238].map((decay) => growth(decay) * old * decay.standardUncertainty),
    uranium.standardUncertainty / uranium.value,
  );
  const constantsVariance = (maPerLogRatio * logUncertainty) ** 2;
  return { value: old / YEARS_IN_MA, slope: maPerLogRatio / ratio, constantsVariance };
}

const SOLVERS = new Map<string, (ratio: number, constants: DatingConstants) => SolvedDate | null>([
  ['Pb206/U238', (ratio, { decay238 }) => parentDaughterDate(ratio, decay238)],
  ['Pb207/U235', (ratio, { decay235 }) => parentDaughterDate(ratio, decay235)],
  ['Pb207/Pb206', leadLeadDate],
  ['Pb208/Th232', (ratio, { decay232 = DECAY_232 }) => parentDaughterDate(ratio, decay232)],
]);

export const invertedName = (isotopes: string): string => isotopes.split('/').reverse().join('/');

export const givesDate = /* @__PURE__ */ remember(
  (isotopes) => SOLVERS.has(isotopes) || SOLVERS.has(invertedName(isotopes)),
);

/** The date from a ratio such as `Pb206/U238`, either way up; `null` where the ratio allows none. */
export function solveDate(isotopes: string, ratio: number, constants = DATING_CONSTANTS): SolvedDate | null {
  const solve = SOLVERS.get(isotopes);
  if (solve) return solve(ratio, constants);
  const date = ratio > 0 ? SOLVERS.get(invertedName(isotopes))?.(1 / ratio, constants) : null;
  return date ? { ...date, slope: -date.slope / ratio ** 2 } : null;
}
