import type { Cell } from '../../common/csv.ts';
import { plusMinus } from '../../uncertainty/quantity.ts';
import type { IrmsInput } from './schema.ts';

export type IrmsExampleName = 'carbonates' | 'gas' | 'paper';

const replicates = (...pairs: [number, number][]) => pairs.map(([d45, d46]) => ({ d45, d46 }));

/** Complete inputs to start from. */
export const IRMS_EXAMPLES: Record<IrmsExampleName, IrmsInput> = {
  carbonates: {
    schemaVersion: 1,
    description:
      'Simulated replicates of two carbonates and two built-in standards, in per mil against the working gas',
    method: 'two-point',
    constants: 'iupac',
    material: 'carbonate',
    oxygenScale: 'VPDB',
    standards: [
      {
        name: 'NBS 19',
        measured: replicates([5.748, 13.789], [5.758, 13.801], [5.723, 13.762], [5.728, 13.731]),
      },
      {
        name: 'NBS 18',
        measured: replicates([-1.49, -7.483], [-1.482, -7.476], [-1.481, -7.45], [-1.463, -7.453]),
      },
    ],
    samples: [
      { name: 'Limestone', measured: replicates([4.959, 11.41], [4.967, 11.477], [4.918, 11.385]) },
      { name: 'Speleothem', measured: replicates([-0.279, 8.157], [-0.307, 8.066], [-0.281, 8.112]) },
    ],
  },
  gas: {
    schemaVersion: 1,
    description: 'Made-up means with standard uncertainties (1s), for a gas and one laboratory standard',
    method: 'one-point',
    constants: 'iupac',
    material: 'gas',
    oxygenScale: 'VPDB-CO2',
    standards: [
      {
        name: 'Cylinder A',
        measured: { d45: plusMinus(-3.62, 0.01), d46: plusMinus(11.85, 0.02) },
        accepted: {
          d13C: plusMinus(-7.95, 0.02),
          d18O: plusMinus(-4.15, 0.05),
          oxygenScale: 'VPDB-CO2',
        },
      },
    ],
    samples: [
      {
        name: 'Air',
        measured: {
          d45: plusMinus(-4.08, 0.012),
          d46: plusMinus(15.41, 0.025),
          correlation: 0.4,
        },
      },
    ],
  },
  paper: {
    schemaVersion: 1,
    description:
      "Table 3 of Datta, 'On the pros and cons of the IRMS technique of data processing', with 1 % uncertainties",
    method: 'two-point',
    constants: {
      R13: 0.0112372,
      R17: 0.000378866601,
      R18: 0.00206716068,
      lambda: plusMinus(0.5, 0.005),
    },
    standards: [
      {
        name: 'A1',
        measured: { d45: plusMinus(-3.22, 0.0322), d46: plusMinus(-8.98, 0.0898) },
        accepted: { d45: -4.112, d46: -18.499 },
      },
      {
        name: 'A2',
        measured: { d45: plusMinus(-28.81, 0.2881), d46: plusMinus(-24.1, 0.241) },
        accepted: { d45: -39.998, d46: -33.675 },
      },
    ],
    samples: [{ name: 'S', measured: { d45: plusMinus(-10.55, 0.1055), d46: plusMinus(-11.82, 0.1182) } }],
  },
};

/** The `carbonates` example as a laboratory's table, header first. */
export function irmsExampleTable(): Cell[][] {
  const { standards = [], samples } = IRMS_EXAMPLES.carbonates;
  const rows = [...standards, ...samples].flatMap(({ name, measured: own }) =>
    (Array.isArray(own) ? own : []).map(({ d45, d46 }) => [name, d45, d46]),
  );
  return [['name', 'd45', 'd46'], ...rows];
}
