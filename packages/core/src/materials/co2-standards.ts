import { plusMinus, type Quantity } from '../uncertainty/quantity.ts';
import type { CarbonScale } from './oxygen-scales.ts';

export interface Co2Standard {
  name: string;
  /** Its NIST number. */
  alias?: string;
  d13C: Quantity;
  carbonScale: CarbonScale;
  /** Of the carbonate, against VPDB. Organic materials have none. */
  d18O?: Quantity;
}

/** In per mil, with standard uncertainties. NBS 19 defines the VPDB scale, so its values are exact. */
export const CO2_STANDARDS: readonly Co2Standard[] = [
  { name: 'NBS 19', alias: 'RM 8544', d13C: 1.95, carbonScale: 'VPDB', d18O: -2.2 },
  { name: 'IAEA-603', d13C: plusMinus(2.46, 0.01), carbonScale: 'VPDB', d18O: plusMinus(-2.37, 0.04) },
  {
    name: 'NBS 18',
    alias: 'RM 8543',
    d13C: plusMinus(-5.014, 0.035),
    carbonScale: 'VPDB',
    d18O: plusMinus(-23.2, 0.1),
  },
  { name: 'USGS40', alias: 'RM 8573', d13C: plusMinus(-26.39, 0.02), carbonScale: 'VPDB-LSVEC' },
  { name: 'USGS41', alias: 'RM 8574', d13C: plusMinus(37.63, 0.025), carbonScale: 'VPDB-LSVEC' },
];

const spelling = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.\p{Pd}−]/gu, '');

/** Finds `NBS 19` under `nbs19`, `NBS-19` or `NIST RM 8544`. `USGS41a` is another material, and is not found. */
export function findCo2Standard(name: string): Co2Standard | undefined {
  const wanted = spelling(name).replace(/^nist/, '');
  return CO2_STANDARDS.find((material) =>
    [material.name, material.alias ?? material.name].some((known) => spelling(known) === wanted),
  );
}

/** Equal for all the spellings of one standard's name. */
export const standardKey = (name: string): string => spelling(findCo2Standard(name)?.name ?? name);
