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
  const signed = (value: number, digits: number) => (value > 0 ? '+' : '') + formatNumber(value, digits);
  const columns: BudgetColumn[] = [
    { heading: 'Input', cell: ({ name }) => name },
    { heading: 'Value ± 1s', cell: measurement },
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

function measurement({ value, standardUncertainty }: BudgetEntry): string {
  return formatMeasurement(value, standardUncertainty).replace(/ ± 0$/, ' (exact)');
}
