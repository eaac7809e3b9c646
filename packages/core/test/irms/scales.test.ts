import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { irms } from '../../src/irms/index.ts';
import {
  carbonateRun,
  codesOf,
  expectRefusal,
  gasFromCarbonate,
  measure,
  NBS18,
  NBS19,
  SETS,
  WORKING_GAS,
} from './support.ts';

/** NBS 18, whose δ18O is -23.2 ‰ against VPDB. */
const NBS18_AS = [
  ['carbonate', 'VPDB', -23.2],
  ['carbonate', 'VSMOW', 1.03092 * -23.2 + 30.92],
  ['gas', 'VPDB-CO2', -23.2],
  ['gas', 'VPDB', 1.01025 * -23.2 + 10.25],
  ['gas', 'VSMOW', NBS18[1]],
];

describe.each(Object.entries(SETS))('the %s constants', (constants, set) => {
  const run = carbonateRun(NBS18, (gas) => measure(gas, { set }));

  test.each(NBS18_AS)('give a standard back as %s against %s', async (material, oxygenScale, d18O) => {
    const workingGas = { d13C: WORKING_GAS[0], d18O: WORKING_GAS[1], oxygenScale: 'VSMOW' };
    // One-point uses NBS 19 and the working gas no standard, so NBS 18 is truly unknown to them.
    for (const method of ['working-gas', 'one-point', 'two-point', 'span']) {
      const { samples, scales } = await irms(run, { constants, method, material, oxygenScale, workingGas });
      expect(samples[0].d13C.value).toBeCloseTo(-5.014, 8);
      expect(samples[0].d18O.value).toBeCloseTo(d18O, 8);
      expect(samples[0].d17O.value).toBeCloseTo(1000 * ((1 + d18O / 1000) ** set.lambda - 1), 8);
      expect(scales.d18O).toMatch(new RegExp(`${material} against ${oxygenScale}$`));
    }
  });

  test.each(NBS18_AS)('accept a standard stated as %s against %s', async (material, oxygenScale, d18O) => {
    const standards = [
      { ...run.standards[1], name: 'Lab', accepted: { d13C: -5.014, d18O, material, oxygenScale } },
    ];
    const samples = [run.standards[0]];
    const result = await irms(
      { constants, standards, samples },
      { material: 'carbonate', oxygenScale: 'VPDB' },
    );
    expect(result.samples[0].d13C.value).toBeCloseTo(1.95, 8);
    expect(result.samples[0].d18O.value).toBeCloseTo(-2.2, 8);
    expect(codesOf(result)).not.toContain('OXYGEN_SCALE_ASSUMED');
  });
});

test('any composition goes to δ45 and δ46 and back, through any pair of deltas', async () => {
  const delta = fc.double({ min: -990, max: 100_000, noNaN: true });
  const property = fc.asyncProperty(
    delta,
    delta,
    fc.constantFrom(...Object.keys(SETS)),
    fc.constantFrom('d45', 'd46', 'd46_45'),
    async (d13C, d18O, constants, leftOut) => {
      const set = SETS[constants];
      const { d45, d46 } = measure([d13C, d18O], { set, against: [0, 1000 * (set.zero - 1)] });
      const measured = { d45, d46, d46_45: 1000 * ((1000 + d46) / (1000 + d45) - 1), [leftOut]: undefined };
      const { samples } = await irms({ constants, oxygenScale: 'VSMOW', samples: [{ name: 'S', measured }] });
      expect(samples[0].d13C.value).toBeCloseTo(d13C, 6);
      expect(samples[0].d18O.value).toBeCloseTo(d18O, 6);
      expect(samples[0].R45.value).toBeCloseTo(samples[0].R13.value + 2 * samples[0].R17.value, 14);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

describe('what δ18O is reported as', () => {
  const run = carbonateRun([0, gasFromCarbonate(-10)]);

  test('follows carbonate standards, and says so', async () => {
    const result = await irms(run);
    expect(result.scales).toMatchObject({ d13C: 'against VPDB', d18O: 'carbonate against VPDB' });
    expect(result.samples[0].d18O.value).toBeCloseTo(-10, 8);
    expect(codesOf(result)).toContain('MATERIAL_ASSUMED');
  });

  test('a common acid fractionation cancels for a carbonate, but not for its gas', async () => {
    const acidFractionation = { value: 1.00871, standardUncertainty: 1e-4 };
    const [carbonate] = (await irms(run, { acidFractionation })).samples;
    const [gas] = (await irms(run, { acidFractionation, material: 'gas' })).samples;
    const effect = ({ d18O }) => d18O.budget.find(({ name }) => name === 'acid fractionation').contribution;
    expect(carbonate.d18O.value).toBeCloseTo(-10, 3);
    expect(gas.d18O.value).toBeCloseTo(gasFromCarbonate(-10, 1.00871), 3);
    expect(effect(carbonate)).toBeCloseTo(0, 5);
    expect(effect(gas)).toBeCloseTo(0.102, 3);
  });

  test('samples of another mineral have their own acid fractionation', async () => {
    const { samples } = await irms(carbonateRun([0, gasFromCarbonate(-10, 1.0106)]), {
      sampleAcidFractionation: 1.0106,
    });
    expect(samples[0].d18O.value).toBeCloseTo(-10, 8);
  });

  test('a δ18O without a scale takes that of the other standards, with a warning', async () => {
    const standards = [
      run.standards[0],
      { ...run.standards[1], name: 'Lab', accepted: { d13C: -5.014, d18O: -23.2 } },
    ];
    const result = await irms({ ...run, standards }, { oxygenScale: 'VSMOW' });
    expect(result.samples[0].d18O.value).toBeCloseTo(1.03092 * -10 + 30.92, 8);
    expect(codesOf(result)).toContain('OXYGEN_SCALE_ASSUMED');
  });

  test('a replaced built-in value keeps its scale only if it is near the old one', async () => {
    const replaced = (d18O) => irms(run, { standards: [{ name: 'nbs-18', accepted: { d18O } }] });
    const near = await replaced(-23.01);
    expect(near.standards[1].accepted).toMatchObject({
      d13C: { value: -5.014 },
      d18O: -23.01,
      oxygenScale: 'VPDB',
    });
    expect(codesOf(near)).not.toContain('OXYGEN_SCALE_ASSUMED');
    expect(codesOf(await replaced(-21))).toContain('OXYGEN_SCALE_ASSUMED');
    await expectRefusal(replaced(7.2), 'STANDARDS_REVERSED', /δ46/);
  });

  test('readings that differ by 10 ‰ or more are warned of', async () => {
    const { samples } = run;
    const workingGas = { d13C: -3.7, d18O: -15, oxygenScale: 'VPDB' };
    expect(codesOf(await irms({ samples, workingGas }))).toContain('OXYGEN_SCALE_ASSUMED');
    expect(codesOf(await irms({ samples, oxygenScale: 'VPDB' }))).toContain('MATERIAL_ASSUMED');
    expect(codesOf(await irms({ samples, workingGas: { d45: 1, d46: 2 } }))).toContain(
      'ACCEPTED_REFERENCE_ASSUMED',
    );
    await expectRefusal(
      irms(run, { material: 'carbonate', oxygenScale: 'VPDB-CO2' }),
      'INVALID_INPUT',
      /scale for gas/,
    );
  });

  test("the user's constants meet a named scale only through a known oxygen reference", async () => {
    const { R13, R17, R18, lambda } = SETS.craig;
    const constants = { R13, R17, R18, lambda };
    await expectRefusal(irms(run, { constants }), 'UNKNOWN_OXYGEN_REFERENCE', /constants.oxygenReference/);
    const stated = await irms(run, { constants: { ...constants, oxygenReference: 'VPDB-CO2' } });
    const named = await irms(run, { constants: 'craig' });
    expect(stated.samples[0].R18.value).toBeCloseTo(named.samples[0].R18.value, 15);
    const recognised = await irms(run, { constants: { ...constants, R18: 0.00208835 } });
    expect(recognised.samples[0].d18O.value).toBeCloseTo(-10, 2);
    expect(recognised.samples[0].R18.value).toBeCloseTo(0.00208835 * 0.99, 7);
  });
});

describe('standards for carbon alone', () => {
  const standards = [
    { name: 'USGS40', measured: measure([-26.39, 12]) },
    { name: 'USGS 41', measured: measure([37.63, 19]) },
  ];
  const samples = [{ name: 'S', measured: measure([-12, 15]) }];

  test('give δ13C exactly once the oxygen of the working gas is known', async () => {
    const workingGas = { d13C: 0, d18O: WORKING_GAS[1], oxygenScale: 'VSMOW' };
    const result = await irms({ standards, samples, workingGas });
    expect(result.samples[0].d13C.value).toBeCloseTo(-12, 2);
    expect(result.scales.d13C).toBe('against VPDB-LSVEC');
    expect(result.normalization.d46.method).toBe('working-gas');
    const exact = await irms({ standards, samples, workingGas: { ...workingGas, d13C: WORKING_GAS[0] } });
    expect(exact.samples[0].d13C.value).toBeCloseTo(-12, 8);
  });

  test('otherwise leave δ18O uncalibrated, and say so', async () => {
    const result = await irms({ standards, samples });
    expect(result.samples[0].d13C.value).toBeCloseTo(-12, 2);
    expect(codesOf(result)).toContain('OXYGEN_NOT_CALIBRATED');
    expect(result.scales.d18O).toMatch(/working gas/);
  });

  test('warn when mixed with the other carbon scale', async () => {
    const result = await irms({
      standards: [standards[0], { name: 'NBS 19', measured: measure(NBS19) }],
      samples,
    });
    expect(result.samples[0].d13C.value).toBeCloseTo(-12, 8);
    expect(codesOf(result)).toEqual(expect.arrayContaining(['CARBON_SCALES_MIXED', 'OXYGEN_METHOD_REDUCED']));
  });
});
