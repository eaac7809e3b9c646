import { expect, test } from 'vitest';
import { seededRandom } from '../../../../test/support/numbers.ts';
import { abbeQuotient, basisOf, projections, residualSums, segmentDeviations } from '../../src/residuals.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const squares = (values) => sum(values.map((value) => value ** 2));
const centred = (values) => values.map((value) => value - mean(values));
const abbe = (values) =>
  squares(values.slice(1).map((value, i) => value - values[i])) / 2 / squares(centred(values));
const runs = (values, length) =>
  Array.from({ length: Math.floor(values.length / length) }, (_, i) =>
    values.slice(i * length, (i + 1) * length),
  );
const near = (value) => expect.closeTo(value, 8);

test.each([1, 3])("a residual's sums are those of plain loops, at any length, in blocks of %i", (block) => {
  const { normal } = seededRandom(block);
  const noise = (length, level) => Float64Array.from({ length }, () => level + normal());
  for (let sweeps = 6; sweeps < 60; sweeps++) {
    const series = [noise(sweeps, 100), noise(sweeps, 300), noise(sweeps, 50)];
    const vectors = Array.from({ length: 1 + (sweeps % 26) }, () => noise(Math.floor(sweeps / block), 0));
    const basis = basisOf(vectors, block);
    const e = Array.from(series[0], (x, i) => x + series[2][i] - 0.5 * series[1][i]);
    const differences = runs(e, 2).map(([first, second]) => first - second);
    const whole = runs(e, 4).slice(0, -1);
    const deviations = [...whole, e.slice(4 * whole.length)].flatMap((own) =>
      centred(own).map((value) => value * Math.sqrt(own.length / (own.length - 1))),
    );
    const blocks = runs(e, block).map((own) => (sum(own) - block * e[0]) / Math.sqrt(block));
    const projected = vectors.map((vector) => sum(blocks.map((value, i) => value * vector[i])));

    const wanted = { sweeps: true, pairs: true, trends: true, segmentSweeps: 4, basis };
    expect(residualSums(series, [0, 2], 1, 0.5, wanted)).toEqual({
      squares: near(squares(centred(e))),
      pairSquares: near(squares(centred(differences))),
      pairMean: near(mean(differences)),
      abbe: near(abbe(e)),
      pairAbbe: near(abbe(differences)),
      segmentSquares: near(squares(deviations)),
      projectedSquares: near(squares(projected)),
    });
    const held = Float64Array.from(e);
    expect(projections(held, basis)).toEqual(projected.map(near));
    expect([...segmentDeviations(held, 4, new Float64Array(sweeps))]).toEqual(deviations.map(near));
    expect(abbeQuotient(held, true)).toEqual(near(abbe(differences)));
  }
});

test('a basis holds when it is used again, after a longer one or other work', () => {
  const { normal } = seededRandom(3);
  const cases = [50, 60, 5000].map((length) => {
    const [values, vector] = [0, 1].map(() => Float64Array.from({ length }, normal));
    const expected = sum(Array.from(values, (value, i) => (value - values[0]) * vector[i]));
    return { values, basis: basisOf([vector], 1), expected };
  });
  for (const place of [0, 0, 2, 0, 1, 2, 2, 1, 0]) {
    const { values, basis, expected } = cases[place];
    expect(projections(values, basis)).toEqual([near(expected)]);
    abbeQuotient(new Float64Array(100_000).fill(7), false);
  }
});

test('what is not wanted is NaN, and so is a trend without scatter', () => {
  const series = [Float64Array.of(2, 4, 6, 8), Float64Array.of(1, 2, 3, 4)];
  const { squares, ...others } = residualSums(series, [0], 1, 2, { sweeps: true, trends: true });
  expect([squares, ...new Set(Object.values(others))]).toEqual([0, NaN]);
});
