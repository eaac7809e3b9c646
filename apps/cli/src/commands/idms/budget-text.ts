import { type BudgetEntry, budgetColumns } from 'ratio-uncertainty/internal/uncertainty';
import { textTable } from '../../frame/index.ts';

export function budgetText(entries: readonly BudgetEntry[], indent = 2): string {
  const columns = budgetColumns(entries);
  const rows = entries.map((entry) => columns.map(({ cell }) => cell(entry)));
  return textTable([columns.map(({ heading }) => heading), ...rows], { align: 'lrrrrrr', indent });
}
