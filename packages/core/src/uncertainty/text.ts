import { formatInterval, formatMeasurement, formatNumber } from '../common/rounding.ts';
import type { BudgetEntry } from './budget.ts';
import type { MonteCarloResult } from './monte-carlo.ts';

/** A share of a variance, in a form that tells a small one from none. */
export function formatShare(share: number): string {
  if (share === 0) return '0 %';
  if (Math.abs(share) < 0.0005) return share > 0 ? '<0.1 %' : '>-0.1 %';
  return `${(100 * share).toFixed(1)} %`;
}

export const formatDegrees = (degrees: number | null): string =>
  degrees === null ? '∞' : degrees >= 1e5 ? '>100000' : formatNumber(degrees, 3);

export function formatMonteCarlo(result: MonteCarloResult): string {
  const interval = formatInterval({ ...result, value: result.mean });
  const verdict = result.agreesWithFirstOrder ? 'agrees' : 'disagrees';
  return `${formatMeasurement(result.mean, result.standardUncertainty)} (1s), interval ${interval}; ${verdict} with first order`;
}

export interface BudgetColumn {
  heading: string;
  cell: (entry: BudgetEntry) => string;
}

/** The columns in which every table shows a budget. The first is text, and the others are numbers. */
export function budgetColumns(entries: readonly BudgetEntry[]): BudgetColumn[] {
  const columns: BudgetColumn[] = [
    { heading: 'Input', cell: ({ name }) => name },
    { heading: 'Value ± 1s', cell: formatQuantity },
    { heading: 'ν', cell: ({ degreesOfFreedom }) => formatDegrees(degreesOfFreedom) },
    { heading: 'Sensitivity', cell: ({ sensitivity }) => signed(sensitivity, 4) },
    { heading: 'Contribution (1s)', cell: ({ contribution }) => signed(contribution, 2) },
    { heading: 'Share', cell: ({ share }) => formatShare(share) },
  ];
  if (entries.some(({ correlationShare }) => correlationShare !== 0)) {
    columns.push({
      heading: 'By correlation',
      cell: ({ correlationShare }) => formatShare(correlationShare),
    });
  }
  return columns;
}

/** `1.044 ± 0.002`, or `1.044 (exact)`. */
export function formatQuantity({
  value,
  standardUncertainty,
}: {
  value: number;
  standardUncertainty: number;
}): string {
  return standardUncertainty > 0
    ? formatMeasurement(value, standardUncertainty)
    : `${formatNumber(value, 10)} (exact)`;
}

/** With all its digits and its sign, so that a column is easy to compare. */
function signed(value: number, digits: number): string {
  if (value === 0) return '0';
  const isPlain = Math.abs(value) >= 1e-3 && Math.abs(value) < 10 ** digits;
  return (
    (value > 0 ? '+' : '') +
    (isPlain ? value.toPrecision(digits) : value.toExponential(digits - 1)).replace('e+', 'e')
  );
}
