import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { analyze, analyzeLoaded, loadInput } from 'ratio-uncertainty/internal/signal';
import { describe, expect, test } from 'vitest';
import { testDataPath } from '../../../../test/support/corpus.ts';
import { writePage } from '../../src/html/page.ts';
import { toHtml } from '../../src/html/write-html.ts';
import { decimate } from '../../src/signal/decimate.ts';
import * as plots from '../../src/signal/index.ts';
import { serialize, stacked } from '../../src/svg/index.ts';
import { find, textOf } from '../markup.ts';

const zircon = { name: 'zircon.csv', bytes: readFileSync(testDataPath('examples/zircon.csv')) };
const options = { ratios: ['Pb206/U238'], blank: '0:6', signal: '9:30' };

async function spotOf(input, given = options) {
  const result = await analyze(input, given);
  const { signals } = analyzeLoaded(await loadInput(input), result.provenance.options);
  return { result, analysis: result.analyses[0], signal: signals[0] };
}

describe('thinning', () => {
  test('keeps the extremes, in order, within its limit', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer(), { minLength: 1, maxLength: 400, size: 'max' }),
        fc.integer({ min: 1, max: 40 }),
        (y, buckets) => {
          const kept = decimate([...y.keys()], y, buckets);
          expect(kept.length).toBeLessThanOrEqual(2 * buckets);
          expect(
            kept.every((point, i) => y[point.x] === point.y && (i === 0 || point.x > kept[i - 1].x)),
          ).toBe(true);
          expect(kept.map((point) => point.y)).toEqual(
            expect.arrayContaining([Math.min(...y), Math.max(...y)]),
          );
        },
      ),
      { seed: 3 },
    );
  });

  test('leaves a gap only where a whole stretch is missing', () => {
    const y = [NaN, 2, 1, NaN, NaN, NaN, 5, NaN, 5];
    expect(
      decimate([...y.keys()], y, 3)
        .filter((point) => Number.isNaN(point.y))
        .map(({ x }) => x >= 3 && x <= 5),
    ).toEqual([true]);
  });
});

test('the windows are shaded where they lie on the time axis', async () => {
  const { analysis, signal } = await spotOf(zircon);
  const trace = plots.traceOf(signal, ['Pb206', 'U238'], plots.wholeRange(signal), 300);
  const plot = plots.signalPlot(trace, { width: 400 });
  const drawing = plots.signalFigure(trace, analysis.windows, { width: 400 });
  const shaded = find(find(drawing, 'svg')[1], 'rect').map(({ attributes: { x, width } }) =>
    [x, x + width].map(plot.x.invert),
  );
  const { blank, signal: window } = analysis.windows;
  expect(shaded).toEqual(
    [blank, window].map(({ from, to }) => [expect.closeTo(from, 6), expect.closeTo(to, 6)]),
  );
  expect(plots.signalPlot(trace, { log: false }).y.domain[0]).toBeLessThan(0);
  expect(plot.y.domain[0]).toBeGreaterThan(0);
});

test('a spot in a long run is shown with its surroundings alone', () => {
  const signal = { seconds: Float64Array.from({ length: 1001 }, (_, i) => i) };
  const windows = { blank: { from: 500, to: 520 }, signal: { from: 530, to: 600 } };
  expect(plots.spotRange(signal, windows)).toEqual({ from: 470, to: 630 });
  expect(plots.spotRange(signal, { ...windows, blank: { from: 0, to: 9, file: 'blank.csv' } })).toEqual({
    from: 509,
    to: 621,
  });
  expect(plots.spotRange(signal, { blank: null, signal: { from: 100, to: 600 } })).toEqual({
    from: 0,
    to: 1000,
  });
});

test('the comparison has a bar of two standard uncertainties for each method that applies', () => {
  const ratio = {
    name: 'a/b',
    value: 0.5,
    uncertainties: {
      differencing: 0.01,
      differencingApproximate: 0.01,
      standardError: 0.03,
      segments: null,
      lowFrequency: null,
      poisson: null,
    },
    estimators: { beale: null, intercept: null, meanOfRatios: { value: 0.6, standardUncertainty: 0.02 } },
  };
  expect(find(plots.comparisonFigure(ratio, 'differencing'), 'title').map(textOf)).toEqual([
    'Differencing: 0.500 ± 0.020 (2s)',
    'Standard error: 0.500 ± 0.060 (2s)',
    'Mean of ratios: 0.600 ± 0.040 (2s)',
  ]);
});

test('a position in the plot across spots leads back to its spot', async () => {
  const result = await analyze(
    [1, 2, 3].map((n) => ({ ...zircon, name: `${n}.csv` })),
    options,
  );
  const centres = find(plots.spotsFigure(result, 'Pb206/U238', { width: 400 }), 'circle').map(
    ({ attributes }) => attributes.cx,
  );
  expect([0, ...centres, 400].map((x) => plots.spotAt(result, 'Pb206/U238', { width: 400 }, x))).toEqual([
    0, 0, 1, 2, 2,
  ]);
});

test('spots get the shortest names that tell them apart', () => {
  const spots = [
    ['day/a.csv', 'GJ1', 1],
    ['day/b.csv', 'GJ1', 1],
    ['day/run.csv', null, 1],
    ['day/run.csv', null, 2],
    ['one/c.csv', null, 1],
    ['two/c.csv', null, 1],
    ['d.csv', '91500', 1],
  ].map(([file, sample, ablation]) => ({ file, sample, ablation }));
  expect(plots.spotNames(spots)).toEqual([
    'GJ1 (a.csv)',
    'GJ1 (b.csv)',
    'run.csv #1',
    'run.csv #2',
    'one/c.csv',
    'two/c.csv',
    '91500',
  ]);
});

test('the figures of a spot can be saved apart, or as one', async () => {
  const { analysis, signal } = await spotOf(zircon);
  const figures = plots.spotFigures(analysis, signal);
  expect(figures.map(({ name }) => name)).toEqual(['signal', 'Pb206/U238 differences', 'Pb206/U238 methods']);
  expect(find(figures[1].drawing, 'circle')).toHaveLength(Math.floor(analysis.windows.signal.sweeps / 2));
  const drawings = figures.map(({ drawing }) => drawing);
  expect(stacked(drawings).attributes.height).toBeGreaterThan(
    drawings.reduce((sum, { attributes }) => sum + attributes.height, 0),
  );
});

test.each([
  ['zeros', Array(20).fill(0), ['a/b']],
  ['a constant', Array(20).fill(7), ['a/b']],
  ['negative values', Array.from({ length: 20 }, (_, i) => -1 - (i % 3)), ['a/b']],
  ['no ratio', Array.from({ length: 20 }, (_, i) => i), []],
])('a spot of %s is drawn without an undefined number', async (_, values, ratios) => {
  const input = { channels: ['a', 'b'].map((label) => ({ label, values })) };
  const { analysis, signal } = await spotOf(input, { ratios, blank: 'none', signal: 'all' });
  const section = serialize(toHtml(plots.spotSection(analysis, signal, { confidence: 0.95 })));
  expect(section).toContain('Sweep');
  expect(section).not.toMatch(/NaN|Infinity|null/);
});

describe('the report', () => {
  test('has the rounded ratios, every spot, the failures and the digests', async () => {
    const inputs = [
      zircon,
      { name: '<b>.csv', bytes: new TextEncoder().encode('nothing') },
      { ...zircon, name: 'again.csv' },
    ];
    const result = await analyze(inputs, options);
    const page = writePage(await plots.reportFromInputs(result, inputs));
    const [{ value, standardUncertainty }] = result.analyses[0].ratios;
    const [, shown, uncertainty] = />(0\.\d+) ± (0\.\d+)</.exec(page).map(Number);
    expect(Math.abs(shown - value)).toBeLessThan(standardUncertainty / 10);
    expect(uncertainty / standardUncertainty).toBeCloseTo(1, 1);
    expect(page.match(/aria-label="Signal with its windows"/g)).toHaveLength(2);
    expect(page).toContain('href="#spot-2"');
    expect(page).toContain('&lt;b&gt;.csv');
    expect(page).toContain(result.provenance.inputs[0].sha256);
  });

  test('of very many spots tables all, and reads no more files than it draws', async () => {
    const count = plots.MOST_SPOTS_DRAWN + 3;
    const inputs = Array.from({ length: count }, (_, i) => ({ ...zircon, name: `${i}.csv` }));
    let read = 0;
    function* counted() {
      for (const input of inputs) yield (read++, input);
    }
    const page = writePage(await plots.reportFromInputs(await analyze(inputs, options), counted()));
    expect(read).toBe(plots.MOST_SPOTS_DRAWN);
    expect(page).toContain(`${plots.MOST_SPOTS_DRAWN} of the ${count} spots are drawn`);
    expect(page).toContain(`<td>${count}</td>`);
  });
});

test('a computed column is not drawn as an intensity', async () => {
  const input = { name: 'a.TIMSDP', bytes: readFileSync(testDataPath('formats/isotopx.TIMSDP')) };
  const { analysis, signal } = await spotOf(input, { ratios: ['R76'] });
  const [{ numerator, denominator }] = analysis.ratios;
  const trace = plots.traceOf(signal, [numerator, denominator], plots.wholeRange(signal), 300);
  expect(trace).toMatchObject({ intensityLabel: 'Value, as in the file', channels: [{ label: 'R76' }] });
});
