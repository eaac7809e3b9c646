import type { Cell } from '../../common/csv.ts';
import type { IrmsInput } from './schema.ts';

export type IrmsExampleName = 'carbonates' | 'gas' | 'paper';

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
        measured: [
          { d45: 5.748, d46: 13.789 },
          { d45: 5.758, d46: 13.801 },
          { d45: 5.723, d46: 13.762 },
          { d45: 5.728, d46: 13.731 },
        ],
      },
      {
        name: 'NBS 18',
        measured: [
          { d45: -1.49, d46: -7.483 },
          { d45: -1.482, d46: -7.476 },
          { d45: -1.481, d46: -7.45 },
          { d45: -1.463, d46: -7.453 },
        ],
      },
    ],
    samples: [
      {
        name: 'Limestone',
        measured: [
          { d45: 4.959, d46: 11.41 },
          { d45: 4.967, d46: 11.477 },
          { d45: 4.918, d46: 11.385 },
        ],
      },
      {
        name: 'Speleothem',
        measured: [
          { d45: -0.279, d46: 8.157 },
          { d45: -0.307, d46: 8.066 },
          { d45: -0.281, d46: 8.112 },
        ],
      },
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
        measured: {
          d45: { value: -3.62, standardUncertainty: 0.01 },
          d46: { value: 11.85, standardUncertainty: 0.02 },
        },
        accepted: {
          d13C: { value: -7.95, standardUncertainty: 0.02 },
          d18O: { value: -4.15, standardUncertainty: 0.05 },
          oxygenScale: 'VPDB-CO2',
        },
      },
    ],
    samples: [
      {
        name: 'Air',
        measured: {
          d45: { value: -4.08, standardUncertainty: 0.012 },
          d46: { value: 15.41, standardUncertainty: 0.025 },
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
      lambda: { value: 0.5, standardUncertainty: 0.005 },
    },
    standards: [
      {
        name: 'A1',
        measured: {
          d45: { value: -3.22, standardUncertainty: 0.0322 },
          d46: { value: -8.98, standardUncertainty: 0.0898 },
        },
        accepted: { d45: -4.112, d46: -18.499 },
      },
      {
        name: 'A2',
        measured: {
          d45: { value: -28.81, standardUncertainty: 0.2881 },
          d46: { value: -24.1, standardUncertainty: 0.241 },
        },
        accepted: { d45: -39.998, d46: -33.675 },
      },
    ],
    samples: [
      {
        name: 'S',
        measured: {
          d45: { value: -10.55, standardUncertainty: 0.1055 },
          d46: { value: -11.82, standardUncertainty: 0.1182 },
        },
      },
    ],
  },
};

/** The `carbonates` example as a laboratory's table, header first. */
export function irmsExampleTable(): Cell[][] {
  const { standards = [], samples } = IRMS_EXAMPLES.carbonates;
  const rows = [...standards, ...samples].flatMap(({ name, measured }) =>
    (Array.isArray(measured) ? measured : []).map(({ d45, d46 }) => [name, d45, d46]),
  );
  return [['name', 'd45', 'd46'], ...rows];
}
