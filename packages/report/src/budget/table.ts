import type { BudgetEntry } from 'ratio-uncertainty/internal/uncertainty';
import { table, type TableBlock } from '../document/blocks.ts';
import { formatDegrees, formatQuantity, formatShare } from '../document/wording.ts';

/** With all its digits and its sign, so that a column is easy to compare. */
function signed(value: number, digits: number): string {
  if (value === 0) return '0';
  const isPlain = Math.abs(value) >= 1e-3 && Math.abs(value) < 10 ** digits;
  return (
    (value > 0 ? '+' : '') +
    (isPlain ? value.toPrecision(digits) : value.toExponential(digits - 1)).replace('e+', 'e')
  );
}

/** Every input of a budget, with nothing folded together. */
export const budgetTable = (caption: string, entries: readonly BudgetEntry[]): TableBlock =>
  table(caption, 'lr', entries, [
    ['Input', ({ name }) => name],
    ['Value ± 1s', formatQuantity],
    ['ν', ({ degreesOfFreedom }) => formatDegrees(degreesOfFreedom)],
    ['Sensitivity', ({ sensitivity }) => signed(sensitivity, 4)],
    ['Contribution (1s)', ({ contribution }) => signed(contribution, 2)],
    ['Share', ({ share }) => formatShare(share)],
    entries.some(({ correlationShare }) => correlationShare !== 0) && [
      'By correlation',
      ({ correlationShare }) => formatShare(correlationShare),
    ],
  ]);
