import { describe, expect, test } from 'vitest';
import { irms, IRMS_EXAMPLES } from '../../src/irms/index.ts';
import {
  carbonateRun,
  codesOf,
  expectRefusal,
  gasFromCarbonate,
  measure,
  NBS19,
  uncertain,
} from './support.ts';

const SAMPLE = [-1, gasFromCarbonate(-10)];
const { paper } = IRMS_EXAMPLES;

describe('the methods', () => {
  test('default by the number of standards', async () => {
    const run = carbonateRun(SAMPLE);
    const results = await Promise.all(
      [0, 1, 2].map((count) => irms({ ...run, standards: run.standards.slice(0, count) })),
    );
    expect(results.map(({ method }) => method)).toEqual(['working-gas', 'one-point', 'two-point']);
    expect(codesOf(results[0])).toContain('WORKING_GAS_ASSUMED');
  });

  test('only two-point removes a compression of the scale, and span always warns', async () => {
    const run = carbonateRun(SAMPLE, (gas) => measure(gas, { compression: 0.99 }));
    const [two, one, span] = await Promise.all(
      ['two-point', 'one-point', 'span'].map((method) => irms(run, { method })),
    );
    expect(two.samples[0].d13C.value).toBeCloseTo(-1, 8);
    expect(two.normalization.d46.stretch.value).toBeCloseTo(1 / 0.99, 10);
    expect(one.samples[0].d13C.value).toBeCloseTo(-1 + 0.01 * 2.95, 3);
    expect(codesOf(one)).toContain('STANDARDS_UNUSED');
    expect(span.samples[0].d13C.value).toBeGreaterThan(9);
    expect(codesOf(await irms(carbonateRun(SAMPLE), { method: 'span' }))).toContain('SPAN_METHOD');
  });

  test('a working gas far from the reference is no unusual stretch', async () => {
    const result = await irms(carbonateRun(SAMPLE, (gas) => measure(gas, { against: [-80, -70] })));
    expect(codesOf(result)).not.toContain('UNUSUAL_STRETCH');
  });
});

describe('three standards', () => {
  const standard = (name, measured, accepted, uncertainty) => ({
    name,
    measured: { d45: measured, d46: measured },
    accepted: uncertain({ d45: accepted, d46: accepted }, uncertainty, uncertainty),
  });
  const run = (middle, uncertainty = 0.2) => ({
    constants: paper.constants,
    standards: [standard('A', 0, 1, 0.1), standard('B', 10, middle, uncertainty), standard('C', 20, 21, 0.1)],
    samples: [{ name: 'S', measured: { d45: 15, d46: 15 } }],
  });

  test('give the weighted least-squares line and its uncertainty', async () => {
    // Weights 100, 25 and 100: the slope is 1, and the middle standard lifts the line by 25/225 of its 0.18.
    const result = await irms(run(11.18));
    expect(result.samples[0].d45.value).toBeCloseTo(16.02, 10);
    expect(result.samples[0].d45.standardUncertainty).toBeCloseTo(Math.sqrt(1 / 225 + 25 / 20000), 10);
    expect(result.normalization.d45.fit.mswd).toBeCloseTo(200 * 0.02 ** 2 + 25 * 0.16 ** 2, 8);
    expect(codesOf(result)).not.toContain('STANDARDS_INCONSISTENT');
  });

  test('warn when they disagree, or cannot be weighted', async () => {
    // The middle one is off by 1, so the MSWD is 1 at an added variance v with 0.04 + v + (0.01 + v) / 2 = 1.
    const { message } = (await irms(run(12))).warnings.find(({ code }) => code === 'STANDARDS_INCONSISTENT');
    expect(Number(/excess of ([\d.]+) ‰ \(1s\)/.exec(message)[1])).toBeCloseTo(Math.sqrt(0.955 / 1.5), 2);
    const unweighted = await irms(run(11.18, 0));
    expect(unweighted.samples[0].d45.value).toBeCloseTo(16.06, 10);
    expect(codesOf(unweighted)).toContain('STANDARDS_UNWEIGHTED');
  });
});

describe('refusals', () => {
  const [first, second] = paper.standards;
  const withSecond = (change) => irms({ ...paper, standards: [first, { ...second, ...change }] });
  const withSamples = (...deltas) =>
    irms({ ...paper, samples: deltas.map((d45, i) => ({ name: `S${i}`, measured: { d45, d46: 0 } })) });

  test('standards that coincide or are swapped', async () => {
    await expectRefusal(
      withSecond({ measured: first.measured }),
      'STANDARDS_COINCIDE',
      /"A1" and "A2".*measured/,
    );
    await expectRefusal(withSecond({ accepted: first.accepted }), 'STANDARDS_COINCIDE', /accepted δ46/);
    await expectRefusal(withSecond(first), 'STANDARDS_COINCIDE', /both are "A1"/);
    await expectRefusal(withSecond({ accepted: { d45: 5, d46: -33 } }), 'STANDARDS_REVERSED', /δ45/);
  });

  test('standards that nearly coincide get a warning', async () => {
    const close = [
      { name: 'NBS 19', measured: measure(NBS19) },
      { name: 'IAEA 603', measured: measure([2.46, gasFromCarbonate(-2.37)]) },
    ];
    const result = await irms({ ...carbonateRun(SAMPLE), standards: close });
    expect(result.samples[0].d18O.value).toBeCloseTo(-10, 6);
    expect(codesOf(result)).toEqual(expect.arrayContaining(['STANDARDS_CLOSE', 'EXTRAPOLATED']));
  });

  test('a delta at or below -1000 ‰, given or reached', async () => {
    await expectRefusal(withSamples(-1000), 'INVALID_INPUT', /samples\[0\].measured.d45: .*above -1000 ‰/);
    await expectRefusal(
      withSamples({ value: -1200, standardUncertainty: 1 }),
      'INVALID_INPUT',
      /above -1000 ‰/,
    );
    await expectRefusal(withSecond({ accepted: { d13C: -1000, d18O: 0 } }), 'INVALID_INPUT', /above -1000 ‰/);
    await expectRefusal(withSamples(-700), 'IMPOSSIBLE_COMPOSITION', /"S0"/);
    const { samples, failures } = await withSamples(-900, -10);
    expect(samples.map(({ name }) => name)).toEqual(['S1']);
    expect(failures).toMatchObject([{ code: 'IMPOSSIBLE_COMPOSITION' }]);
  });

  test('an unknown standard, or too few', async () => {
    await expectRefusal(
      withSecond({ name: 'USGS41a', accepted: undefined }),
      'UNKNOWN_STANDARD',
      /"USGS41a".*"NBS 19"/,
    );
    await expectRefusal(
      irms(paper, { standards: [{ name: 'A3' }] }),
      'UNKNOWN_STANDARD',
      /"A3".*"A1", "A2" and "S"/,
    );
    await expectRefusal(irms({ ...paper, standards: [first] }), 'TOO_FEW_STANDARDS', /two-point/);
  });

  test('a run too large to report', async () => {
    await expectRefusal(withSamples(...Array(3334).fill(1)), 'RUN_TOO_LARGE', /may have 3333/);
  });

  test('a document that is incomplete or from a later release', async () => {
    await expectRefusal(irms({ ...paper, schemaVersion: 2 }), 'INVALID_INPUT', /version 1/);
    await expectRefusal(
      irms({ ...paper, constants: { lambda: 0.5 } }),
      'INVALID_INPUT',
      /constants: give all/,
    );
    await expectRefusal(withSecond({ measured: { d45: 1 } }), 'INVALID_INPUT', /exactly two/);
    await expectRefusal(irms(null), 'INVALID_INPUT', /expected object/);
  });
});
