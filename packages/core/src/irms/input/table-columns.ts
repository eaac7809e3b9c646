import { type ColumnSpec, NAME_HEADINGS } from '../../formats/tables/columns.ts';
import { Table, type TableSpec } from '../../formats/tables/table.ts';
import { ION_DELTAS, type IonDelta } from '../deltas.ts';

export type RunField = IonDelta | 'name' | 'role' | 'isWorkingGas' | 'd13C' | 'd18O';

const D = '(?:d|δ|delta)';
/** What a wrong code page leaves of ‰ is some foreign letter. */
const PER_MIL_WORDS = 'permill?e?|ooo|%[o0]|co2|vs|[^a-z\\dσδ%±]';
const ACCEPTED = 'accepted|known|true|certified|nominal|assigned|expected';
const SCALE_WORDS = `${PER_MIL_WORDS}|v?pdb|v?smow|lsvec|gas|carbonate`;
const unitSize = (unit: string) => (['‰', '%'].includes(unit) ? 1 : undefined);

/** Isodat's `rd 45CO2/44CO2` serves where there is no `d 45CO2/44CO2`. */
const ionDelta = (masses: string): ColumnSpec => ({
  kind: 'quantity',
  names: [D + masses, `r${D}${masses}`],
  shortName: masses,
  filler: `${PER_MIL_WORDS}|measured|meas|raw|mean|average|avg|wg|workinggas|ref(?:erence)?(?:gas)?`,
  unitSize,
  onlyStandardUncertainty: true,
});

/** It may hold the standards' accepted values or an instrument's own results. The first name says which. */
const composition = (isotopes: string): ColumnSpec => ({
  kind: 'quantity',
  names: [
    `(?:${ACCEPTED})(?:${SCALE_WORDS})*${D}${isotopes}|${D}${isotopes}(?:${SCALE_WORDS})*(?:${ACCEPTED})`,
    D + isotopes,
  ],
  filler: `${SCALE_WORDS}|${ACCEPTED}`,
  unitSize,
  mayRepeat: true,
});

export const RUN_TABLE: TableSpec<RunField> = {
  columns: () => ({
    name: { kind: 'text', names: NAME_HEADINGS },
    role: { kind: 'text', names: ['role', 'sampletype', 'type'] },
    isWorkingGas: { kind: 'text', names: ['isref'] },
    d45: ionDelta('45(?:(?:co2)?44)?'),
    d46: ionDelta('46(?:(?:co2)?44)?'),
    d46_45: ionDelta('46(?:co2)?45'),
    d13C: composition('13c(?:12c)?'),
    d18O: composition('18o(?:16o)?'),
  }),
  isHeader: (keys) => ION_DELTAS.filter((key) => keys.includes(key)).length > 1,
  expected: 'δ45 and δ46 (such as d45, δ45 or d 45CO2/44CO2), or one of them and δ46/45',
  hasOtherColumns: true,
};

/** Of all three deltas, δ45 and δ46 are used. */
export const deltasIn = (table: Table<RunField>): IonDelta[] =>
  ION_DELTAS.filter((key) => table.column(key)).slice(0, 2);
