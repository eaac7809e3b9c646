import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRelativelyClose } from '../../../../test/support/numbers.ts';
import { idms, IDMS_EXAMPLES, planIdms } from '../../src/idms/index.ts';
import { ABOVE, BELOW, codesOf, curveInput, expectRefusal, measured, ratioOn, within } from './support.ts';

const SCHEMES = [[], [1.1], [0.8, 1.3], [0.6, 1, 1.6], [0.4, 0.7, 1.2, 2]];

describe.each([1e-4, 0])('with a precision of %d', (precision) => {
  test.each([[[1, 1]], [[1, 1 + 1e-7]], [[0.5, 1, 1]], [[1, 1, 2, 2]]])(
    'the reverse blends %j coincide',
    async (massRatios) => {
      const refusal = idms(curveInput(ABOVE, massRatios, { precision }));
      await expectRefusal(
        refusal,
        'COINCIDING_BLENDS',
        /"reverse \d" and "reverse \d" coincide.*Use blends whose mass ratios differ/,
      );
    },
  );

  test('a ratio beyond the spike or the sample, or at the sample, is refused in every scheme', async () => {
    for (const curve of [ABOVE, BELOW]) {
      const [low, high] = [Math.min(curve.a, curve.b), Math.max(curve.a, curve.b)];
      for (const massRatios of SCHEMES) {
        for (const ratio of [low / 2, high * 1.2, curve.b]) {
          const input = {
            ...curveInput(curve, massRatios, { precision }),
            unknown: { ratio: within(ratio, precision) },
          };
          await expectRefusal(idms(input), 'IMPOSSIBLE_BLEND_RATIO', /^Blend "unknown": .*[Cc]heck/);
        }
      }
    }
  });

  test.each(SCHEMES.slice(2).map((xs) => [xs]))(
    'swapped mass ratios among %j fit no curve',
    async (massRatios) => {
      const input = curveInput(ABOVE, massRatios, { precision });
      [input.reverse[0].massRatio, input.reverse[1].massRatio] = [
        input.reverse[1].massRatio,
        input.reverse[0].massRatio,
      ];
      await expectRefusal(idms(input), 'IMPOSSIBLE_CURVE', /swapped masses/);
    },
  );

  test('blends on a straight line fit no curve', async () => {
    const reverse = [1, 2, 3].map((x) => ({ massRatio: x, ratio: within(0.4 - x / 10, precision) }));
    await expectRefusal(idms({ unknown: { ratio: 0.25 }, reverse }), 'IMPOSSIBLE_CURVE', /No dilution curve/);
  });
});

test('blends within their uncertainties of each other coincide', async () => {
  await expectRefusal(idms(curveInput(ABOVE, [1, 1.0005])), 'COINCIDING_BLENDS', /`scheme` to 1/);
});

test('an inverted ratio and an impossible reverse blend are pointed out', async () => {
  const input = curveInput(ABOVE, [1.1]);
  input.reverse[0].ratio = 1 / ratioOn(ABOVE, 1.1);
  await expectRefusal(
    idms(input),
    'IMPOSSIBLE_BLEND_RATIO',
    /^Reverse blend "reverse": .*same isotope on top/,
  );
});

test('a spike like the sample is refused', async () => {
  await expectRefusal(
    idms({ ...curveInput(ABOVE, []), spikeRatio: ABOVE.b }),
    'SPIKE_NOT_ENRICHED',
    /another composition/,
  );
});

test.each([
  [0, 'Q'],
  [0, 'spikeRatio'],
  [0, 'sampleRatio'],
  [1, 'spikeRatio'],
  [1, 'sampleRatio'],
  [2, 'sampleRatio'],
  [3, 'unknown'],
])('with %i reverse blends, a missing %s is named', async (steps, field) => {
  const input = { ...curveInput(ABOVE, SCHEMES[steps]), [field]: undefined };
  await expectRefusal(idms(input), 'MISSING_INPUT', new RegExp(`${field}.* Add |Add ${field}`));
});

test.each([
  [{ unknown: {} }, 'INVALID_INPUT', /unknown.ratio: missing/],
  [{ unknown: { ratio: { value: 0.1 } } }, 'INVALID_INPUT', /unknown.ratio.standardUncertainty: missing/],
  [{ unknown: { ratio: { value: 0.1, standardUncertainty: -1 } } }, 'INVALID_INPUT', /cannot be negative/],
  [{ unknown: { ratio: { delta: 1, standardUncertainty: 1 } } }, 'INVALID_INPUT', /inside the delta/],
  [{ unknown: { ratio: { delta: 1, file: 'a' } } }, 'INVALID_INPUT', /one of value, delta and file/],
  [{ unknown: { ratio: { delta: 1, blank: 'none' } } }, 'INVALID_INPUT', /blank: needs a file/],
  [{ unknown: { ratio: { delta: 1, correction: 'K' } } }, 'MISSING_INPUT', /correction "K"/],
  [{ sampleRatio: { delta: 1 } }, 'MISSING_INPUT', /Deltas and ratios are mixed/],
  [{ spikeratio: 1 }, 'INVALID_INPUT', /spikeratio/],
  [{ schemaVersion: 2 }, 'INVALID_INPUT', /a later version/],
  [
    { referenceContent: 1 },
    'INVALID_INPUT',
    /referenceContent: expected \{ value, standardUncertainty, unit \}/,
  ],
  [{ reverse: [{ ratio: 0.1 }] }, 'MISSING_INPUT', /referenceMass and spikeMass/],
  [{ reverse: [{ ratio: 0.1, massRatio: 0 }] }, 'INVALID_INPUT', /reverse\[0\].massRatio: must be above 0/],
  [{ reverse: [{ ratio: 0.1, massRatio: 1, spikeMass: 1 }] }, 'CONFLICTING_INPUTS', /not both/],
  [{ reverse: [{ name: 'unknown', ratio: 0.1, massRatio: 1 }] }, 'CONFLICTING_INPUTS', /name of its own/],
  [{ reverse: Array(51).fill({ ratio: 0.1, massRatio: 1 }) }, 'INVALID_INPUT', /limit is 50/],
  [{ unknowns: [{ ratio: 0.1 }] }, 'CONFLICTING_INPUTS', /either unknown or unknowns/],
  [{ higherMassRatios: 0 }, 'MISSING_INPUT', /molecule: CO2/],
  [
    {
      correlations: [
        { between: ['unknown ratio', 'reverse ratio', 'reverse mass ratio'], coefficient: -0.9 },
      ],
    },
    'CORRELATION_NOT_POSITIVE_SEMIDEFINITE',
    /"unknown ratio", "reverse ratio", "reverse mass ratio"/,
  ],
])('a fault in the input is named: %#', async (change, code, message) => {
  await expectRefusal(idms({ ...curveInput(ABOVE, [1.1]), ...change }), code, message);
});

test('options beyond the input or the limits are wrong usage', async () => {
  const input = curveInput(ABOVE, [1.1]);
  await expectRefusal(idms(input, { scheme: 2 }), 'INVALID_OPTION', /the input has 1/);
  await expectRefusal(idms(input, { monteCarlo: 1e7 }), 'INVALID_OPTION', /1000 to 1000000/);
  const many = { ...input, unknown: undefined, unknowns: Array(100).fill(input.unknown) };
  await expectRefusal(idms(many, { monteCarlo: 1e6 }), 'INVALID_OPTION', /at most 250000/);
});

test('one impossible unknown costs the others nothing', async () => {
  const input = IDMS_EXAMPLES.weighings();
  input.unknowns[0].ratio.value = 30;
  const { unknowns, failures } = await idms(input);
  expect(unknowns.map(({ name }) => name)).toEqual(['Well 2']);
  expect(failures).toEqual([
    { file: 'input', code: 'IMPOSSIBLE_BLEND_RATIO', message: expect.stringContaining('"Well 1"') },
  ]);
});

test('two steps far from a very pure spike give the answer, though noise makes Q negative', async () => {
  const curve = { a: 2000, b: 0.1, Q: 0.0005 };
  const input = curveInput(curve, [0.8, 1.3], { precision: 1e-3 });
  input.reverse[0].ratio.value *= 1.001;
  const result = await idms(input);
  expect(result.curve.Q).toBeLessThan(0);
  expectRelativelyClose(result.massRatio.value, 1.05, 1e-3);
  expect(codesOf(result)).toEqual(['CURVE_POORLY_DEFINED']);
});

test.each([
  ['INFERRED_RATIO_DISAGREES', { ...curveInput(ABOVE, SCHEMES[2]), spikeRatio: measured(0.25, 1e-4) }],
  ['COMPOSITION_IGNORED', { ...curveInput(ABOVE, SCHEMES[3]), G: 1.01 }],
  ['COMPOSITION_IGNORED', { ...curveInput(ABOVE, SCHEMES[3]), sampleRatio: 0.012, referenceRatio: ABOVE.b }],
  ['EXTRAPOLATED', curveInput(ABOVE, SCHEMES[2], { unknown: 2 })],
  ['NEGATIVE_INFERRED_RATIO', curveInput({ ...BELOW, a: -0.002 }, SCHEMES[2])],
])('a doubt is raised: %s', async (code, input) => {
  expect(codesOf(await idms(input))).toContain(code);
});

test.each([
  [ABOVE, 500, 'more'],
  [ABOVE, 0.01, 'less'],
  [BELOW, 500, 'more'],
  [BELOW, 0.001, 'less'],
  [{ ...BELOW, a: 0 }, 500, 'more'],
  [{ ...ABOVE, b: 0 }, 0.001, 'less'],
])('a poorly spiked blend is told which way to go: %#', async (curve, unknown, advice) => {
  const { warnings } = await idms(curveInput(curve, [], { unknown }));
  expect(warnings).toEqual([
    { code: 'POORLY_SPIKED', message: expect.stringContaining(`Use ${advice} spike`) },
  ]);
});

test('arbitrary numbers give a typed refusal, or a positive result with no NaN in it', async () => {
  const value = fc.oneof(
    fc.constantFrom(0, 1e-300, 0.1, 0.2, 1, 1e300),
    fc.double({ min: 0.01, max: 3, noNaN: true }),
  );
  const quantity = fc.oneof(
    value,
    fc.tuple(value, fc.constantFrom(1e-6, 1e-2, 1)).map(([x, relative]) => within(x, relative)),
  );
  const input = fc.record({
    unknown: fc.record({ ratio: quantity }),
    reverse: fc.array(fc.record({ massRatio: quantity, ratio: quantity }), { maxLength: 5 }),
    spikeRatio: quantity,
    sampleRatio: quantity,
    Q: quantity,
  });
  const property = fc.asyncProperty(input, fc.nat(9), async (given, turn) => {
    const run = turn === 5 ? planIdms : idms;
    const outcome = await run(given).catch((thrown) => thrown);
    if (outcome instanceof Error) {
      expect(outcome.name).toBe('RatioUncertaintyError');
      expect(`${outcome.code} ${outcome.message}`).not.toMatch(/INTERNAL|NaN/);
      return;
    }
    expect((outcome.massRatio?.value ?? outcome.optimum.massRatio) > 0).toBe(true);
    JSON.stringify(outcome, (key, field) => {
      if (typeof field === 'number' ? !Number.isFinite(field) : key === 'message' && /NaN/.test(field))
        throw new Error(`${key}: ${field}`);
      return field;
    });
  });
  await fc.assert(property, { seed: 7, numRuns: 3000 });
});
