import { RatioUncertaintyError } from '../common/errors.ts';
import { type Quantity, valueOfQuantity } from '../uncertainty/quantity.ts';
import { OXYGEN_SCALES, type OxygenScale, overVsmow } from './oxygen-scales.ts';

export const CONSTANT_SETS = ['iupac', 'isodat', 'santrock', 'craig'] as const;
export type ConstantSetName = (typeof CONSTANT_SETS)[number];

/** The gas D, which δ45 and δ46 are against once normalised, and the exponent that ties its 17O to 18O. */
export interface Constants {
  /** The set that they are or start from; `null` when all are the user's. */
  name: ConstantSetName | null;
  R13: Quantity;
  R17: Quantity;
  R18: Quantity;
  lambda: Quantity;
  /** The scale whose zero `R17` and `R18` belong to. */
  oxygenReference: OxygenScale | null;
}

const R18_VSMOW = 0.0020052;
const R18_CRAIG = 0.002079;
/** Wide enough for the published roundings of a reference, and a fiftieth of the step from VPDB to VPDB-CO2. */
const SAME_REFERENCE = 2e-4;

/** Each set's oxygen is that of its own publication, so D is a real gas only for `craig`. */
export function namedConstants(name: ConstantSetName): Constants {
  const vsmow = { name, R18: R18_VSMOW, oxygenReference: 'VSMOW' } as const;
  const santrockOxygen = { ...vsmow, R17: 0.0099235 * R18_VSMOW ** 0.516, lambda: 0.516 };
  switch (name) {
    case 'iupac': // Brand, Assonov and Coplen (2010)
      return { ...vsmow, R13: 0.01118, R17: 0.00038475, lambda: 0.528 };
    case 'isodat': // Thermo Isodat's default
      return { ...santrockOxygen, R13: 0.0111802 };
    case 'santrock': // Santrock, Studley and Hayes (1985)
      return { ...santrockOxygen, R13: 0.0112372 };
    case 'craig': // Craig (1957)
      return {
        name,
        R13: 0.0112372,
        R17: 0.008333 * Math.sqrt(R18_CRAIG),
        R18: R18_CRAIG,
        lambda: 0.5,
        oxygenReference: 'VPDB-CO2',
      };
  }
}

/** A named set, a named set with some figures replaced, or four figures of the user's own. */
export function resolveConstants(given: ConstantSetName | Partial<Constants> = 'iupac'): Constants {
  if (typeof given === 'string') return namedConstants(given);
  // Without a name, the schema has seen to it that every figure is given.
  const base = namedConstants(given.name ?? 'iupac');
  return {
    name: given.name ?? null,
    R13: given.R13 ?? base.R13,
    R17: given.R17 ?? base.R17,
    R18: given.R18 ?? base.R18,
    lambda: given.lambda ?? base.lambda,
    oxygenReference: given.oxygenReference ?? (given.name ? base.oxygenReference : null),
  };
}

/** The scale that the constants' oxygen is stated to be on or, failing that, whose 18O/16O it has. */
export function oxygenReferenceOf({ oxygenReference, R18 }: Constants): OxygenScale {
  const value = valueOfQuantity(R18);
  const matches = (scale: OxygenScale) =>
    Math.abs(value / (R18_VSMOW * overVsmow(scale)) - 1) < SAME_REFERENCE;
  const scale = oxygenReference ?? OXYGEN_SCALES.find(matches);
  if (scale) return scale;
  throw new RatioUncertaintyError(
    'UNKNOWN_OXYGEN_REFERENCE',
    `A δ18O on a named scale cannot be related to the given constants: their R18 of ${value} is not that of ` +
      `${OXYGEN_SCALES.join(', ')}. Say which it stands for in constants.oxygenReference.`,
  );
}
