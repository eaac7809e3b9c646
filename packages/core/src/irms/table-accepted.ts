import type { Warning } from '../common/errors.ts';
import type { Quantity } from '../uncertainty/quantity.ts';
import { PER_MIL } from './deltas.ts';
import type { Accepted } from './schema.ts';
import type { CompositionColumn } from './table-columns.ts';
import { type Entry, invalidRow, type Sheet } from './table-rows.ts';

const NO_VALUE = /^(|[-–—]|n\/?a|nan|#n\/a)$/i;

const filled = (entries: Entry[], index: number): Entry[] =>
  entries.filter(({ cells }) => !NO_VALUE.test(cells[index].trim()));

/**
 * Gives the δ13C and δ18O that the table states for a material. Instruments export their own results under the same
 * headings, for every row. So a column that is not headed "accepted" counts only if it is empty for some materials and
 * the same in all the replicates of the others.
 */
export function acceptedReader(
  sheet: Sheet,
  groups: Entry[][],
  warnings: Warning[],
): (entries: Entry[]) => Accepted | undefined {
  const [carbon, oxygen] = [sheet.columns.d13C, sheet.columns.d18O].map((column) => {
    if (!column || column.isAccepted) return column;
    const counts = groups.map(
      (entries) => new Set(filled(entries, column.index).map(({ cells }) => cells[column.index])).size,
    );
    const isAccepted = counts.includes(0) && counts.every((count) => count <= 1);
    const heading = `"${sheet.header.cells[column.index]}"`;
    warnings.push(
      isAccepted
        ? {
            code: 'ACCEPTED_COLUMN_ASSUMED',
            message: `The materials that have a value under ${heading} are taken as standards with that accepted value.`,
          }
        : {
            code: 'COLUMNS_UNUSED',
            message: `Not used: ${heading}, which looks like results. If it holds accepted values, add "accepted" to its heading.`,
            note: true,
          },
    );
    return isAccepted ? column : undefined;
  });
  return (entries) => {
    const [d13C, d18O] = [carbon, oxygen].map((column) => column && quantityIn(sheet, entries, column));
    if (d13C === undefined && d18O === undefined) return undefined;
    return {
      ...(d13C !== undefined && { d13C, ...(carbon?.isLsvec && { carbonScale: 'VPDB-LSVEC' }) }),
      ...(d18O !== undefined && { d18O }),
      ...(d18O !== undefined && oxygen?.oxygenScale && { oxygenScale: oxygen.oxygenScale }),
      ...(d18O !== undefined && oxygen?.material && { material: oxygen.material }),
    };
  };
}

function quantityIn(
  sheet: Sheet,
  entries: Entry[],
  { index, uncertainty }: CompositionColumn,
): Quantity | undefined {
  const value = numberIn(sheet, entries, index, (delta) => delta > -PER_MIL, 'a delta above -1000 ‰');
  if (value === undefined || uncertainty === undefined) return value;
  const standardUncertainty = numberIn(sheet, entries, uncertainty, (size) => size >= 0, 'an uncertainty');
  return standardUncertainty === undefined ? value : { value, standardUncertainty };
}

/** The one number that a material's rows have in a column. Every result depends on it, so a fault stops the run. */
function numberIn(
  { header, number }: Sheet,
  entries: Entry[],
  index: number,
  isValid: (value: number) => boolean,
  expected: string,
): number | undefined {
  let first: number | undefined;
  for (const entry of filled(entries, index)) {
    const value = number(entry.cells[index], entry.line);
    const subject = `"${header.cells[index]}" of "${entry.name}" is "${entry.cells[index]}"`;
    if (!isValid(value)) throw invalidRow(entry, `${subject}, which is not ${expected}`);
    first ??= value;
    if (value !== first) throw invalidRow(entry, `${subject}, but an earlier row has ${first}`);
  }
  return first;
}
