import { note, warnIf, type Warning, warning } from '../../common/errors.ts';
import { listNames } from '../../common/wording.ts';
import { compact, type FoundColumn, type Part } from '../../formats/tables/columns.ts';
import { Table } from '../../formats/tables/table.ts';
import { isErrorCell } from '../../formats/text/cells.ts';
import { MATERIALS } from '../../materials/oxygen-scales.ts';
import type { Quantity } from '../../uncertainty/quantity.ts';
import { PER_MIL, symbolOf } from '../deltas.ts';
import type { AcceptedDeltas } from './schema.ts';
import type { RunField } from './table-columns.ts';
import type { RunRow } from './table-rows.ts';

type Delta = 'd13C' | 'd18O';

const NO_VALUE = /^(|n\/?a|nan)$/i;

/** A look-up of accepted values gives #N/A for every sample. For a standard, it is an error like any other. */
const filled = (entries: RunRow[], key: Delta, isStandard = false): RunRow[] =>
  entries.filter(({ row }) => !NO_VALUE.test(row.cell(key)) && (isStandard || row.cell(key) !== '#N/A'));

/**
 * Instruments export their own results under the same headings as accepted values, for every row. So a column that is not
 * headed "accepted" counts only if it is empty for some materials and the same in all the replicates of the others.
 */
function holdsAccepted(
  { key, rank, heading }: FoundColumn<RunField>,
  groups: RunRow[][],
  warnings: Warning[],
): boolean {
  if (rank === 0) return true;
  const values = groups.map((entries) => filled(entries, key as Delta).map(({ row }) => row.cell(key)));
  const isAccepted =
    values.some(({ length }) => length === 0) &&
    values.every((own) => new Set(own.filter((cell) => !isErrorCell(cell))).size <= 1);
  warnings.push(
    isAccepted
      ? warning(
          'ACCEPTED_COLUMN_ASSUMED',
          `The materials that have a value under "${heading}" are taken as standards with that accepted value.`,
        )
      : note(
          'COLUMNS_UNUSED',
          `Not used: "${heading}", which looks like results. If it holds accepted values, add "accepted" to its heading.`,
        ),
  );
  return isAccepted;
}

/** Gives the δ13C and δ18O that the table states for a material, on the scales that their headings name. */
export function acceptedReader(table: Table<RunField>, groups: RunRow[][], warnings: Warning[]) {
  const [carbon, oxygen] = (['d13C', 'd18O'] as const).map((key) => {
    const column = table.column(key);
    return column && holdsAccepted(column, groups, warnings) ? compact(column.heading) : undefined;
  });
  const unclear = table.unclear.filter(
    ({ key }) => !table.column(key, 'uncertainty') && (key === 'd13C' ? carbon : key === 'd18O' && oxygen),
  );
  warnings.push(
    ...warnIf(
      unclear.length > 0,
      'UNKNOWN_COLUMN',
      `Not read, so the accepted values count as exact: ${listNames(unclear.map(({ heading }) => heading))}. Head an absolute uncertainty u, 1s or 2s.`,
    ),
  );
  const scales = { pdbco2: 'VPDB-CO2', pdb: 'VPDB', smow: 'VSMOW' } as const;
  const oxygenScale = Object.entries(scales).find(([word]) => oxygen?.includes(word))?.[1];
  const material = MATERIALS.find((word) => oxygen?.includes(word));
  return (entries: RunRow[], isStandard: boolean): AcceptedDeltas | undefined => {
    const d13C =
      carbon === undefined ? undefined : quantityIn(filled(entries, 'd13C', isStandard), entries, 'd13C');
    const d18O =
      oxygen === undefined ? undefined : quantityIn(filled(entries, 'd18O', isStandard), entries, 'd18O');
    if (d13C === undefined && d18O === undefined) return undefined;
    return {
      ...(d13C !== undefined && { d13C, ...(carbon?.includes('lsvec') && { carbonScale: 'VPDB-LSVEC' }) }),
      ...(d18O !== undefined && { d18O, ...(oxygenScale && { oxygenScale }), ...(material && { material }) }),
    };
  };
}

function quantityIn(stating: RunRow[], entries: RunRow[], key: Delta): Quantity | undefined {
  const value = numberIn(stating, key, 'value');
  if (value === undefined) return undefined;
  const standardUncertainty = numberIn(
    entries.filter(({ row }) => !NO_VALUE.test(row.cell(key, 'uncertainty'))),
    key,
    'uncertainty',
  );
  if (standardUncertainty !== undefined) return { value, standardUncertainty };
  stating[0].row.noteExact(key);
  return value;
}

/** The one number that a material's rows have in a column. Every result depends on it, so a fault stops the run. */
function numberIn(entries: RunRow[], key: Delta, part: Part): number | undefined {
  let first: number | undefined;
  for (const { row, name } of entries) {
    const value = row.number(key, part, '‰') ?? NaN;
    const subject = `the ${part} of the accepted ${symbolOf(key)} of "${name}" is "${row.cell(key, part)}"`;
    if (part === 'value' ? value <= -PER_MIL : value < 0) throw row.fault(`${subject}, which cannot be`);
    first ??= value;
    if (value !== first) throw row.fault(`${subject}, but an earlier row has ${first}`);
  }
  return first;
}
