import { type BudgetEntry, budgetColumns } from 'ratio-uncertainty/internal/uncertainty';
import { table } from '../html/index.ts';
import type { Markup } from '../svg/index.ts';

/** Every input of a budget, with nothing folded together. */
export function budgetTable(caption: string, entries: readonly BudgetEntry[]): Markup {
  const layout = budgetColumns(entries).map((column, i) => ({ ...column, numeric: i > 0 }));
  return table(caption, layout, entries);
}
