export const OXYGEN_SCALES = ['VSMOW', 'VPDB', 'VPDB-CO2'] as const;
export type OxygenScale = (typeof OXYGEN_SCALES)[number];

/** Whose oxygen a δ18O describes: the CO2 that was measured, or the carbonate that acid released it from. */
export const MATERIALS = ['gas', 'carbonate'] as const;
export type OxygenCarrier = (typeof MATERIALS)[number];

/** 18O/16O of the CO2 that phosphoric acid releases from calcite at 25 °C, over that of the calcite. */
export const CALCITE_ACID_FRACTIONATION = 1.01025;
const VPDB_OVER_VSMOW = 1.03092;

/** 18O/16O of a scale's zero, over that of VSMOW. */
export function overVsmow(scale: OxygenScale): number {
  if (scale === 'VSMOW') return 1;
  return scale === 'VPDB' ? VPDB_OVER_VSMOW : VPDB_OVER_VSMOW * CALCITE_ACID_FRACTIONATION;
}

/** All that a δ18O needs beside it to mean something. */
export interface OxygenBasis {
  /** `null` is the user's own constants. */
  scale: OxygenScale | null;
  material: OxygenCarrier;
}

/** `carbonate against VPDB`. */
export function describeBasis({ scale, material }: OxygenBasis): string {
  return `${material === 'gas' ? 'CO2 gas' : 'carbonate'} against ${scale ?? 'the given constants'}`;
}

export const CARBON_SCALES = ['VPDB', 'VPDB-LSVEC'] as const;
export type CarbonScale = (typeof CARBON_SCALES)[number];
