import { plusMinus } from '../../uncertainty/quantity.ts';
import type { IdmsInput } from './schema.ts';

const weighed = (grams: number) => plusMinus(grams, 0.0002);

/** Made-up lead in two waters, by 208Pb/206Pb with a 206Pb spike and one reverse blend. */
function weighings(): IdmsInput {
  const ratio = (value: number, uncertainty: number) => ({
    ...plusMinus(value, uncertainty),
    correction: 'mass bias',
  });
  return {
    schemaVersion: 1,
    referenceContent: { ...plusMinus(0.0926, 0.00003), unit: 'µmol/g' },
    spikeRatio: ratio(0.00064, 0.00002),
    sampleRatio: ratio(2.14, 0.002),
    corrections: { 'mass bias': plusMinus(0.999, 0.001) },
    blank: { ...plusMinus(0.5, 0.15), unit: 'pmol' },
    reverse: [
      {
        name: 'R1',
        referenceMass: weighed(1.1012),
        spikeMass: weighed(1.0637),
        ratio: ratio(0.5052, 0.0003),
      },
    ],
    unknowns: [
      {
        name: 'Well 1',
        sampleMass: weighed(1.0512),
        spikeMass: weighed(1.1208),
        ratio: ratio(0.3014, 0.0002),
      },
      {
        name: 'Well 2',
        sampleMass: weighed(1.0231),
        spikeMass: weighed(1.0946),
        ratio: ratio(0.6127, 0.0004),
      },
    ],
  };
}

/** Made-up blends about the curve a = 0.2435, b = 0.01188, Q = 0.8102 of the NPL report. */
function curve(): IdmsInput {
  const blends = [
    [0.4, 0.166954],
    [0.7, 0.136128],
    [1, 0.115553],
    [1.5, 0.093116],
    [2.2, 0.074216],
  ];
  return {
    schemaVersion: 1,
    unknown: { ratio: plusMinus(0.112761, 0.000011) },
    reverse: blends.map(([x, y]) => ({ massRatio: plusMinus(x, 0.00002), ratio: plusMinus(y, 0.00001) })),
  };
}

/** Made-up CO2 by mass 45, as deltas against the reference gas, with two reverse blends. */
function co2(): IdmsInput {
  const delta = (perMil: number) => ({ delta: plusMinus(perMil, 0.02) });
  return {
    schemaVersion: 1,
    molecule: 'CO2',
    referenceRatio: 0.01188,
    referenceOtherRatios: { R46: 0.00413 },
    sampleRatio: delta(-4.2),
    sampleOtherRatios: { R46: delta(6.5) },
    unknown: { ratio: delta(-439.18) },
    reverse: [
      { massRatio: plusMinus(0.8, 0.00002), ratio: delta(-497.07) },
      { massRatio: plusMinus(1.3, 0.00002), ratio: delta(-389.53) },
    ],
  };
}

/** Made-up direct IDMS of boron, by 11B/10B, against a spike of certified content. */
function direct(): IdmsInput {
  return {
    schemaVersion: 1,
    spikeContent: { ...plusMinus(3.683, 0.005), unit: 'µmol/g' },
    spikeRatio: plusMinus(0.0532, 0.0001),
    spikeOtherRatios: {},
    sampleRatio: plusMinus(4.044, 0.004),
    sampleOtherRatios: {},
    unknown: { sampleMass: weighed(2.0114), spikeMass: weighed(0.5023), ratio: plusMinus(0.6214, 0.0005) },
  };
}

/** Inputs to start from, by name. Each call gives a fresh copy. */
export const IDMS_EXAMPLES = { weighings, curve, co2, direct };

/** The `weighings` example as a table of blends. */
export const IDMS_TABLE_EXAMPLE = `role,name,mass,u mass,spike mass,u spike mass,ratio,u ratio,correction,value,u value,unit
reference,,,,,,,,,0.0926,0.00003,umol/g
spike,,,,,,0.00064,0.00002,mass bias,,,
sample,,,,,,2.14,0.002,mass bias,,,
correction,mass bias,,,,,,,,0.999,0.001,
blank,,,,,,,,,0.5,0.15,pmol
reverse,R1,1.1012,0.0002,1.0637,0.0002,0.5052,0.0003,mass bias,,,
unknown,Well 1,1.0512,0.0002,1.1208,0.0002,0.3014,0.0002,mass bias,,,
unknown,Well 2,1.0231,0.0002,1.0946,0.0002,0.6127,0.0004,mass bias,,,
`;
