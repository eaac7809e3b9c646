import { budget, InputSet, linearized, multiply, sum } from 'ratio-uncertainty/internal/uncertainty';
import { expect, test } from 'vitest';
import { budgetChart, budgetTable } from '../../src/budget/index.ts';
import { toHtml } from '../../src/html/write-html.ts';
import { serialize } from '../../src/svg/index.ts';

function budgetOf(contributions, correlations = []) {
  const inputs = new InputSet();
  const term = (size, i) =>
    multiply(
      Math.sign(size),
      linearized(inputs.add(`x${i}`, { value: 1, standardUncertainty: Math.abs(size) })),
    );
  const total = sum(contributions.map(term));
  inputs.correlate(correlations);
  return budget(total);
}
const draw = (entries) => budgetChart(entries, { title: 'Budget', unit: 'g' });
const barsOf = (node) =>
  typeof node === 'string'
    ? []
    : node.tag === 'rect' && node.children.length > 0
      ? [node.attributes]
      : node.children.flatMap(barsOf);

test('bars are in proportion, on the side of their sign, with their shares', () => {
  const chart = draw(budgetOf([3, -4]));
  const [negative, positive] = barsOf(chart);
  expect(negative.width / positive.width).toBeCloseTo(4 / 3);
  expect(negative.x + negative.width).toBeCloseTo(positive.x);
  expect(serialize(chart)).toContain('x1 64.0 %, x0 36.0 %');
});

test('correlations and the smallest inputs are accounted for, and the table lists all', () => {
  const entries = budgetOf(Array(40).fill(1), [{ between: ['x0', 'x1'], coefficient: -1 }]);
  expect(serialize(draw(entries))).toContain('11 smaller inputs 28.9 %, correlations -5.3 %');
  expect(serialize(toHtml(budgetTable('Budget', entries))).match(/<td>x\d+</g)).toHaveLength(40);
});

test('an exact result is drawn as such', () => {
  expect(serialize(draw(budgetOf([0])))).toMatch(/^(?!.*NaN).*all inputs are exact/);
});
