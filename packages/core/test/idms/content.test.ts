import { describe, expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { idms, IDMS_EXAMPLES } from '../../src/idms/index.ts';
import { parseUnit } from '../../src/formats/units.ts';
import { codesOf, dataFile, entryOf, expectRefusal, measured } from './support.ts';

test('Eurachem example A7 gives the published content and budget', async () => {
  const { content, budget, warnings } = await idms(dataFile('eurachem-a7.yaml'));
  expect(content).toMatchObject({ unit: 'µmol/g', kind: 'amount content' });
  expect(content.value).toBeCloseTo(0.05373752, 8);
  expect(content.standardUncertainty).toBeCloseTo(0.00018, 8);
  expect(budget.slice(0, 4).map(({ name, share }) => [name, (100 * share).toFixed(1)])).toEqual([
    ['reverse blend ratio correction bias', '15.3'],
    ['reverse blend ratio', '12.7'],
    ['sample blend ratio correction bias', '12.0'],
    ['reverse blend ratio correction', '12.0'],
  ]);
  expect(budget).toHaveLength(33);
  expect(warnings).toEqual([]);
});

describe('blends made by counting atoms', () => {
  const ISOTOPE_MASSES = [206, 208, 207];
  const material = (micromolesPerGram, abundances) => ({
    micromolesPerGram,
    abundances,
    ratio: abundances[1] / abundances[0],
    others: { Pb207: abundances[2] / abundances[0] },
    molarMass: abundances.reduce((total, abundance, i) => total + abundance * ISOTOPE_MASSES[i], 0),
  });
  const spike = material(0.05, [0.97, 0.01, 0.02]);
  const reference = material(0.09, [0.25, 0.53, 0.22]);
  const sample = material(0.04, [0.45, 0.4, 0.15]);
  const blendRatio = (of, grams, spikeGrams) => {
    const atoms = (i) =>
      of.micromolesPerGram * grams * of.abundances[i] +
      spike.micromolesPerGram * spikeGrams * spike.abundances[i];
    return measured(atoms(1) / atoms(0), 1e-5);
  };
  const contentOf = (of, unit) => ({
    ...measured(of.micromolesPerGram * (unit === 'µg/g' ? of.molarMass : 1), 0),
    unit,
  });
  const common = {
    spikeRatio: spike.ratio,
    sampleRatio: sample.ratio,
    sampleOtherRatios: sample.others,
    sampleMolarMass: sample.molarMass,
    unknown: { sampleMass: 2, spikeMass: 0.7, ratio: blendRatio(sample, 2, 0.7) },
  };
  const inputFor = (steps, unit) =>
    steps === 0
      ? {
          ...common,
          spikeOtherRatios: spike.others,
          spikeMolarMass: spike.molarMass,
          spikeContent: contentOf(spike, unit),
        }
      : {
          ...common,
          referenceRatio: reference.ratio,
          referenceOtherRatios: reference.others,
          referenceMolarMass: reference.molarMass,
          referenceContent: contentOf(reference, unit),
          reverse: [0.5, 2].slice(0, steps).map((grams) => ({
            referenceMass: grams,
            spikeMass: 0.9,
            ratio: blendRatio(reference, grams, 0.9),
          })),
        };

  test.each(
    [0, 1, 2].flatMap((steps) => [
      [steps, 'µmol/g'],
      [steps, 'µg/g'],
    ]),
  )('give the true content with %i reverse steps, from %s', async (steps, given) => {
    const amount = await idms(inputFor(steps, given), { unit: 'mol/kg' });
    expectRelativelyClose(amount.content.value, 4e-5, 1e-12);
    const mass = await idms(inputFor(steps, given), { unit: 'ng/g' });
    expectRelativelyClose(mass.content.value, 40 * sample.molarMass, 1e-12);
    expect(mass.content.kind).toBe('mass fraction');
    expect(mass.warnings.filter(({ note }) => !note)).toEqual([]);
  });

  test.each([
    [0.001, 'µmol/g'],
    [2, 'nmol'],
    [2 * sample.molarMass, 'ng'],
    [sample.molarMass, 'ug/kg'],
  ])('lose a blank of %d %s', async (value, unit) => {
    const result = await idms({ ...inputFor(1, 'µmol/g'), blank: { ...measured(value, value / 10), unit } });
    expectRelativelyClose(result.content.value, 0.039, 1e-12);
    expectRelativelyClose(entryOf(result, 'blank').contribution, -1e-4, 1e-12);
  });

  test('may each have their own composition and blank', async () => {
    const like = { sampleRatio: reference.ratio, G: 1, blank: { ...measured(0.01, 0), unit: 'µmol/g' } };
    const unknowns = [
      common.unknown,
      { ...like, sampleMass: 1, spikeMass: 1, ratio: blendRatio(reference, 1, 1) },
    ];
    const result = await idms({ ...inputFor(1, 'µmol/g'), unknown: undefined, unknowns });
    expectRelativelyClose(result.unknowns[0].content.value, 0.04, 1e-12);
    expectRelativelyClose(result.unknowns[1].content.value, 0.08, 1e-12);
  });

  test.each([
    ['G_ASSUMED', { sampleOtherRatios: undefined, referenceOtherRatios: undefined }],
    ['MOLAR_MASS_ASSUMED', { sampleMolarMass: undefined }],
    ['MOLAR_MASS_ASSUMED', { sampleMolarMass: undefined, referenceMolarMass: undefined }],
    ['BELOW_BLANK', { blank: { ...measured(1, 0), unit: 'µmol/g' } }],
    ['UNUSED_INPUT', { Q: 1 }],
    ['UNUSED_CORRECTION', { corrections: { K: 1.01 } }],
  ])('warn of %s', async (code, change) => {
    expect(codesOf(await idms({ ...inputFor(1, 'µg/g'), ...change }))).toEqual([code]);
  });

  test.each([
    [0, { spikeMolarMass: undefined }, /needs spikeMolarMass/],
    [0, { spikeOtherRatios: undefined }, /give \{\} for an element of two isotopes/],
    [1, { referenceOtherRatios: undefined }, /both sampleOtherRatios and referenceOtherRatios/],
    [1, { referenceContent: undefined }, /needs referenceContent/],
    [1, { unknown: { ...common.unknown, spikeMass: undefined } }, /needs spikeMass/],
  ])('say what is missing: %#', async (steps, change, message) => {
    await expectRefusal(idms({ ...inputFor(steps, 'µg/g'), ...change }), 'MISSING_INPUT', message);
  });

  test.each([
    [0, { Q: 1 }, /either Q or spikeContent/],
    [1, { G: 1 }, /Remove one/],
    [1, { referenceOtherRatios: { Pb204: 0.05 } }, /has Pb207, but referenceOtherRatios has Pb204/],
  ])('say what conflicts: %#', async (steps, change, message) => {
    await expectRefusal(idms({ ...inputFor(steps, 'µg/g'), ...change }), 'CONFLICTING_INPUTS', message);
  });
});

test.each([undefined, 0.01])(
  'G for CO2 is that of Annex I, with masses 47 to 49 at %s',
  async (higherMassRatios) => {
    const rest = higherMassRatios ?? 5.05e-5;
    const { G } = await idms({ ...IDMS_EXAMPLES.co2(), higherMassRatios });
    expectRelativelyClose(
      G.value,
      (1 + 0.9958 * 0.01188 + 1.0065 * 0.00413 + rest) / (1 + 0.01188 + 0.00413 + rest),
      1e-14,
    );
  },
);

test('several unknowns each get what they would alone, and are correlated by the calibration', async () => {
  const input = IDMS_EXAMPLES.weighings();
  const together = await idms(input);
  for (const [i, unknown] of input.unknowns.entries()) {
    expect((await idms({ ...input, unknowns: [unknown] })).unknowns).toEqual([together.unknowns[i]]);
  }
  const [first, second] = together.unknowns;
  const covariance = first.budget.reduce(
    (total, { name, contribution }) => total + contribution * (entryOf(second, name)?.contribution ?? 0),
    0,
  );
  const scale = first.content.standardUncertainty * second.content.standardUncertainty;
  expectRelativelyClose(together.correlation[0][1], covariance / scale, 1e-12);
  expect(together).toMatchObject(first);
});

test('a shared correction cancels, and the same numbers written out do not, with a warning', async () => {
  const input = IDMS_EXAMPLES.weighings();
  const shared = await idms(input);
  expect(entryOf(shared, 'mass bias').contribution).toBe(0);
  const repeated = JSON.stringify({ ...input, corrections: undefined }).replaceAll(
    '"mass bias"',
    JSON.stringify(input.corrections['mass bias']),
  );
  const separate = await idms(JSON.parse(repeated));
  expect(separate.content.standardUncertainty).toBeGreaterThan(1.5 * shared.content.standardUncertainty);
  expect(codesOf(separate)).toEqual(['REPEATED_CORRECTION']);
});

test.each(Object.keys(IDMS_EXAMPLES))('the example %s runs without a warning', async (name) => {
  const { warnings, failures } = await idms(IDMS_EXAMPLES[name]());
  expect([...failures, ...warnings.filter(({ note }) => !note)]).toEqual([]);
});

test.each([
  ['umol g-1', 'µmol/g', -6],
  ['μmol / kg', 'µmol/kg', -9],
  ['mg·kg⁻¹', 'mg/kg', -6],
  ['mol/kg', 'mol/kg', -3],
  ['mmol/g', 'mmol/g', -3],
  ['%', '%', -2],
  ['pg', 'pg', -12],
])('the unit %s is read', (given, text, exponent) => {
  expect(parseUnit(given, 'unit')).toMatchObject({ text, exponent });
});

test.each([
  ['ppm', /by mass or by amount/],
  ['µg/L', /per volume/],
  ['ng', /not per mass/],
  ['Mg/kg', /not a known unit/],
])('the unit %s is refused', async (unit, message) => {
  await expectRefusal(idms(IDMS_EXAMPLES.weighings(), { unit }), 'INVALID_OPTION', message);
});

test('a blend may be named like a material', async () => {
  const input = IDMS_EXAMPLES.weighings();
  input.unknowns[0].name = 'sample';
  const result = await idms(input);
  expect([entryOf(result, 'sample blend ratio').value, entryOf(result, 'sample ratio').value]).toEqual([
    0.3014, 2.14,
  ]);
});
