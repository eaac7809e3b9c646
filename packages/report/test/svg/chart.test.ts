import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as svg from '../../src/svg/index.ts';
import { createScale, numericTicks } from '../../src/svg/scale.ts';
import { shorten } from '../../src/svg/text.ts';
import { find, textOf } from '../markup.ts';

const base = { title: 'Title', description: 'Words', x: { domain: [0, 10] }, y: { domain: [0, 1] } };
const tickTexts = (axis, count = 5) => numericTicks(axis, count).map(({ text }) => text);

describe('ticks', () => {
  test.each([
    [{ domain: [-1, 1] }, ['−1.0', '−0.5', '0.0', '0.5', '1.0']],
    [{ domain: [0.70911, 0.70919] }, ['0.70912', '0.70914', '0.70916', '0.70918']],
    [{ domain: [0, 2e6] }, ['0', '0.5×10⁶', '1.0×10⁶', '1.5×10⁶', '2.0×10⁶']],
    [{ domain: [0.5, 3.5], integer: true }, ['1', '2', '3']],
    [{ domain: [50, 2e6], log: true }, ['10²', '10³', '10⁴', '10⁵', '10⁶']],
    [{ domain: [1, 30], log: true }, ['1', '2', '5', '10', '20']],
    [{ domain: [0, 1], ticks: [0.95, 2], format: (value) => `${value * 100} %` }, ['95 %']],
  ])('of %j', (axis, texts) => expect(tickTexts(axis)).toEqual(texts));

  test('differ from each other at any size and spread', () => {
    const power = (min, max) => fc.integer({ min, max }).map((exponent) => 1.37 * 10 ** exponent);
    fc.assert(
      fc.property(power(-15, 15), power(-9, 3), fc.boolean(), (low, spread, log) => {
        const texts = tickTexts({ domain: [low, low * (1 + spread)], log });
        expect(texts.length).toBeGreaterThan(1);
        expect(new Set(texts).size).toBe(texts.length);
      }),
      { seed: 2 },
    );
  });
});

test('an extent skips what cannot be drawn and is never empty', () => {
  expect(svg.extent([null, 1, NaN, 3, Infinity], { padding: 0.5 })).toEqual([0, 4]);
  expect(svg.extent([0, -5, 10, 1000], { log: true, padding: 0 })).toEqual([10, 1000]);
  expect(svg.extent([0, 0])).toEqual([-1, 1]);
  expect(svg.extent([], { padding: 0 })).toEqual([0, 1]);
});

test('a log scale spaces decades evenly and inverts', () => {
  const scale = createScale({ domain: [1, 100], log: true }, [200, 0]);
  expect(scale(10)).toBeCloseTo(100, 9);
  expect(scale.invert(100)).toBeCloseTo(10, 9);
  expect(scale(0)).toBeGreaterThan(200);
});

test('marks write no number that is not finite', () => {
  const odd = [NaN, Infinity, 0, -1, 0.5].map((y, x) => ({
    x,
    y,
    low: y,
    high: y,
    yRange: [null, Infinity],
  }));
  const drawing = svg.chart({ ...base, y: { domain: [0.1, 1], log: true } }, (plot) => [
    [svg.line, svg.points, svg.errorBars, svg.band].map((mark) => mark(plot, odd)),
    odd.map((point) => svg.label(plot, point, 'text')),
  ]);
  expect(svg.serialize(drawing)).not.toMatch(/NaN|Infinity/);
});

test('a line breaks at a missing value', () => {
  const data = [0, 0, NaN, 1, 1].map((y, x) => ({ x, y }));
  expect(svg.line(svg.plotOf(base), data).attributes.d.replace(/[^ML]/g, '')).toBe('MLML');
});

test('an ellipse is the contour of its covariance matrix', () => {
  const plot = svg.plotOf({ ...base, height: 2000, width: 2000 });
  const { d } = svg.ellipse(plot, { x: 5, y: 0.5, xRadius: 4, yRadius: 0.3, correlation: 0.8 }).attributes;
  for (const corner of d.slice(1).split('L')) {
    const [xPixel, yPixel] = corner.split(' ').map(Number);
    const [u, v] = [(plot.x.invert(xPixel) - 5) / 4, (plot.y.invert(yPixel) - 0.5) / 0.3];
    expect((u * u - 1.6 * u * v + v * v) / 0.36).toBeCloseTo(1, 2);
  }
});

test('a narrow chart wraps its legend and keeps room to plot beside long names', () => {
  const legend = ['Pb204', 'Pb206', 'Pb207', 'Pb208', 'Th232', 'U238'].map((label) => ({ label }));
  const options = { ...base, legend, y: { categories: ['x'.repeat(200), 'short'] } };
  const [narrow, wide] = [300, 900].map((width) => svg.plotOf({ ...options, width }));
  expect(narrow.top).toBeGreaterThan(wide.top);
  expect(narrow.right - narrow.left).toBeGreaterThan(130);
  expect(narrow.y(0)).toBeLessThan(narrow.y(1));
});

test('a shortened name keeps its running number', () => {
  expect(shorten('Plesovice zircon, second mount 07', 120)).toMatch(/^Ples.*….* 07$/);
});

test('a saved figure has its namespace, title and description, and needs no styles', () => {
  const drawing = svg.chart(base, (plot) => svg.rule(plot, { y: 0.5 }));
  expect(textOf(find(drawing, 'desc')[0])).toBe('Words');
  expect(svg.svgFile(drawing)).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*<title>Title<\/title>/);
  expect(svg.svgFile(drawing)).not.toMatch(/style|var\(/);
});
