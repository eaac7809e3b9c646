import { expect } from 'vitest';

/** The constant sets, and the 18O/16O of each one's oxygen over that of VSMOW, written out apart from the source. */
export const SETS = {
  iupac: { R13: 0.01118, R17: 0.00038475, R18: 0.0020052, lambda: 0.528, zero: 1 },
  isodat: { R13: 0.0111802, R17: 0.000402326134992247, R18: 0.0020052, lambda: 0.516, zero: 1 },
  santrock: { R13: 0.0112372, R17: 0.000402326134992247, R18: 0.0020052, lambda: 0.516, zero: 1 },
  craig: {
    R13: 0.0112372,
    R17: 0.008333 * 0.002079 ** 0.5,
    R18: 0.002079,
    lambda: 0.5,
    zero: 1.03092 * 1.01025,
  },
};

/** δ18O against VSMOW of the gas from a carbonate given against VPDB. */
export const gasFromCarbonate = (d18O, acid = 1.01025) => ((1 + d18O / 1000) * 1.03092 * acid - 1) * 1000;

export const NBS19 = [1.95, gasFromCarbonate(-2.2)];
export const NBS18 = [-5.014, gasFromCarbonate(-23.2)];
export const WORKING_GAS = [-3.7, 25];

function ions([d13C, d18O], set) {
  const R13 = set.R13 * (1 + d13C / 1000);
  const R18 = (set.R18 * (1 + d18O / 1000)) / set.zero;
  const R17 = set.R17 * (R18 / set.R18) ** set.lambda;
  return [R13 + 2 * R17, 2 * R18 + 2 * R13 * R17 + R17 ** 2];
}

/** What an instrument without noise reads for a gas of [δ13C, δ18O against VSMOW]. */
export function measure(gas, { set = SETS.iupac, against = WORKING_GAS, compression = 1 } = {}) {
  const [d45, d46] = ions(gas, set).map(
    (ratio, i) => 1000 * compression * (ratio / ions(against, set)[i] - 1),
  );
  return { d45, d46 };
}

export const uncertain = ({ d45, d46 }, u45 = 0.02, u46 = 0.04) => ({
  d45: { value: d45, standardUncertainty: u45 },
  d46: { value: d46, standardUncertainty: u46 },
});

/** NBS 19, NBS 18 and one sample, with `read` as the instrument. */
export const carbonateRun = (sample, read = measure) => ({
  standards: [
    { name: 'NBS 19', measured: read(NBS19) },
    { name: 'NBS 18', measured: read(NBS18) },
  ],
  samples: [{ name: 'S', measured: read(sample) }],
});

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

export const expectRefusal = (promise, code, message) =>
  expect(promise).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
