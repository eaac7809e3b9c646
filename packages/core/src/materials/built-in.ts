import { type Accepted, plusMinus } from '../uncertainty/quantity.ts';
import { GLASS_COMPOSITIONS } from './glass-compositions.ts';
import type { ReferenceMaterial } from './reference-material.ts';

/** 238U/235U of zircon (Hiess et al. 2012). */
export const NATURAL_URANIUM: Accepted = { value: 137.818, standardUncertainty: 0.0225 };

const SECOND_HAND = 'read from the tables of other programs, not from the paper';
const HORSTWOOD = `Horstwood et al. 2016, ${SECOND_HAND}. They do not state the level of the uncertainties, which are taken as 1s.`;

function zircon(name: string, aliases: string[], source: string, leadUranium: Accepted, leadLead: Accepted) {
  return { name, aliases, source, ratios: { 'Pb206/U238': leadUranium, 'Pb207/Pb206': leadLead } };
}

const LEAD_RELATIVE_UNCERTAINTY = 2e-4;
const BAKER = 'Baker et al. 2004, as tabulated by icpmsprocess without uncertainties; 0.02 % is assumed.';
const ROUGH_LEAD =
  '207Pb/206Pb as tabulated by KJ.jl, with 0.02 % assumed. The others are only assumed to be those of common lead: ' +
  '208Pb/206Pb 2.10 ± 0.05 and 206Pb/204Pb 18 ± 1 (1s).';

function glass(
  number: string,
  column: number,
  leadSource: string,
  lead: Record<string, number | Accepted>,
): ReferenceMaterial {
  const concentrations: ReferenceMaterial['concentrations'] = {};
  for (const [formula, entries] of Object.entries(GLASS_COMPOSITIONS)) {
    const entry = entries[column];
    const unit = /O\d?$/.test(formula) ? 'wt%' : 'µg/g';
    if (entry) concentrations[formula] = { ...plusMinus(entry[0], entry[1] / 2), unit };
  }
  const leadRatios = Object.entries(lead).map(
    ([name, value]) =>
      [
        name,
        typeof value === 'number' ? plusMinus(value, value * LEAD_RELATIVE_UNCERTAINTY) : value,
      ] as const,
  );
  return {
    name: `NIST ${number}`,
    aliases: ['SRM', 'NIST SRM', 'NBS', 'N', 'NIST glass'].map((prefix) => `${prefix} ${number}`),
    source:
      'Contents: Jochum et al. 2011 (GeoReM 5211), as tabulated by LAtools; half the 95 % limit is taken as 1s. ' +
      `Lead isotopes: ${leadSource} ` +
      'The uranium is depleted: 238U/235U is taken as 410 ± 30 (1s), about what NIST 612 measures.',
    ratios: { ...Object.fromEntries(leadRatios), 'U238/U235': plusMinus(410, 30) },
    concentrations,
    synthetic: true,
  };
}

export function builtInMaterials(): ReferenceMaterial[] {
  return [
    zircon(
      '91500',
      ['Harvard 91500'],
      `Wiedenbeck et al. 1995, ${SECOND_HAND}.`,
      plusMinus(0.17917, 0.00008),
      plusMinus(0.07488, 0.00001),
    ),
    zircon('GJ-1', [], HORSTWOOD, plusMinus(0.097877, 0.000034), plusMinus(0.060171, 0.00005)),
    // "Pleovice" is what a wrong encoding leaves of the name.
    zircon(
      'Plešovice',
      ['Ples', 'Pleso', 'Plesovic', 'Pleovice'],
      HORSTWOOD,
      plusMinus(0.053707, 0.000011),
      plusMinus(0.05332, 0.0001),
    ),
    glass('610', 0, BAKER, { 'Pb207/Pb206': 0.90986, 'Pb208/Pb206': 2.1694, 'Pb206/Pb204': 17.052 }),
    glass('612', 1, BAKER, { 'Pb207/Pb206': 0.90745, 'Pb208/Pb206': 2.1651, 'Pb206/Pb204': 17.099 }),
    glass('614', 2, ROUGH_LEAD, {
      'Pb207/Pb206': 0.871026,
      'Pb208/Pb206': plusMinus(2.1, 0.05),
      'Pb206/Pb204': plusMinus(18, 1),
    }),
  ];
}

/** Local names that usually, but not surely, mean a reference material. A result says when it relies on one. */
export const ASSUMED_ALIASES: Readonly<Record<string, string>> = {
  STDCZ: 'Plešovice',
  PLE: 'Plešovice',
  GJ: 'GJ-1',
  GLASS: 'NIST 612',
  610: 'NIST 610',
  612: 'NIST 612',
  614: 'NIST 614',
};
