import { expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { idms, IDMS_EXAMPLES, planIdms } from '../../src/idms/index.ts';
import { ABOVE, BELOW, codesOf, curveInput, expectRefusal, within } from './support.ts';

const materials = ({ a, b, Q }, relative = 0) => ({
  spikeRatio: within(a, relative),
  sampleRatio: within(b, relative),
  Q: within(Q, relative),
});
const precise = { ratioUncertainty: 1e-4 };

test.each([ABOVE, BELOW])(
  'at a constant relative precision the best ratio is √(ab), for a = $a',
  async (curve) => {
    const { a, b, Q } = curve;
    const { optimum, schemes, present } = await planIdms(materials(curve), precise);
    const magnification = (Math.sqrt(a) + Math.sqrt(b)) / Math.abs(Math.sqrt(a) - Math.sqrt(b));
    expectRelativelyClose(optimum.ratio, Math.sqrt(a * b), 1e-6);
    expectRelativelyClose(optimum.massRatio, Q * Math.sqrt(a / b), 1e-6);
    expectRelativelyClose(optimum.magnification, magnification, 1e-9);
    expectRelativelyClose(schemes[0].relativeUncertainty, 1e-4 * magnification, 1e-9);
    expect(present).toBeNull();
  },
);

test('with counting statistics, the best ratio is where the derivative of the uncertainty vanishes', async () => {
  const { a, b } = ABOVE;
  const { optimum, schemes } = await planIdms(materials(ABOVE), { counts: 1e8 });
  const y = optimum.ratio;
  expect(y * (1 / (2 * y) + 1 / (1 + y) + 1 / (a - y) - 1 / (y - b))).toBeCloseTo(0, 5);
  expectRelativelyClose(
    schemes[0].relativeUncertainty,
    (optimum.magnification * (1 + y)) / Math.sqrt(1e8 * y),
    1e-9,
  );
});

test('each planned experiment, when evaluated, has the promised uncertainty, and no other blend does better', async () => {
  const given = materials(ABOVE, 2e-3);
  const { schemes } = await planIdms(given, { ...precise, weighingUncertainty: 2e-5 });
  for (const plan of schemes) {
    const blends = curveInput(
      ABOVE,
      plan.reverse.map(({ massRatio }) => massRatio),
      { unknown: plan.massRatio },
    );
    const { massRatio, scheme } = await idms({ ...blends, ...given });
    expect(scheme).toBe(plan.scheme);
    expectRelativelyClose(
      Math.hypot(massRatio.standardUncertainty / massRatio.value, 2e-5),
      plan.relativeUncertainty,
      1e-9,
    );
    for (const point of plan.profile)
      expect(point.relativeUncertainty).toBeGreaterThanOrEqual(plan.relativeUncertainty);
  }
});

test('an exactly matched reverse blend removes the spike and the sample from the budget', async () => {
  const [, one] = (await planIdms(materials(ABOVE, 0.01), { ...precise, mismatch: 0 })).schemes;
  const [zero] = (await planIdms(materials(ABOVE), precise)).schemes;
  expectRelativelyClose(one.relativeUncertainty, Math.SQRT2 * zero.relativeUncertainty, 1e-9);
});

test('the spread places the reverse blends', async () => {
  const [low, middle, high] = (await planIdms(materials(ABOVE), { ...precise, spread: 3 })).schemes[3]
    .reverse;
  expect([middle.massRatio / low.massRatio, high.massRatio / middle.massRatio]).toEqual([
    expect.closeTo(3),
    expect.closeTo(3),
  ]);
});

test('a finished experiment supplies the precision, without its shared correction, and gets a spike mass', async () => {
  const input = IDMS_EXAMPLES.weighings();
  const { provenance, present, schemes } = await planIdms(input);
  expectRelativelyClose(provenance.options.ratioUncertainty, 0.0004 / 0.6127, 1e-12);
  expectRelativelyClose(
    provenance.options.weighingUncertainty,
    Math.hypot(0.0002 / 1.1012, 0.0002 / 1.0637),
    1e-12,
  );
  expectRelativelyClose(
    schemes[0].budget.find(({ name }) => name === 'sample ratio').standardUncertainty,
    0.999 * 0.002,
    1e-12,
  );
  expect(present.massRatio).toBe((await idms(input)).massRatio.value);
  expectRelativelyClose(schemes[1].spikeMass * schemes[1].massRatio, 1.1208 * present.massRatio, 1e-12);
  expect(schemes[1].presentRelativeUncertainty).toBeGreaterThan(schemes[1].relativeUncertainty);
});

test('what has to be assumed is said', async () => {
  const { warnings } = await planIdms(IDMS_EXAMPLES.curve());
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/spike and sample/),
    expect.stringMatching(/^Q is not given/),
  ]);
  expect(codesOf(await planIdms(materials({ ...BELOW, a: 0 }), precise))).toContain('NO_OPTIMUM');
  expect(codesOf(await planIdms(materials({ ...BELOW, a: 0 }), { counts: 1e6 }))).not.toContain('NO_OPTIMUM');
  await expectRefusal(planIdms(materials(ABOVE)), 'MISSING_INPUT', /`ratioUncertainty` or `counts`/);
});
