import { INVALID_OPTION, invalidOption, located } from '../../common/errors.ts';
import type { InputFile } from '../../common/provenance.ts';
import { listNames } from '../../common/wording.ts';
import { NAME_HEADINGS } from '../../formats/tables/columns.ts';
import { type Grid, readGrids } from '../../formats/tables/grid.ts';
import { isHeader } from '../../formats/tables/read-table.ts';
import { Table, type TableSpec } from '../../formats/tables/table.ts';
import { type Row, splitCells } from '../../formats/text/cells.ts';

const SEQUENCE: TableSpec<'name'> = {
  columns: () => ({
    name: { kind: 'text', names: [...NAME_HEADINGS, 'names|samples|spot(?:name)?|comment'] },
  }),
  isHeader: (keys) => keys.length > 0,
  expected: 'name',
};

const filledCount = ({ cells }: Row) => cells.filter(Boolean).length;

/** Each line of text as one name, with any comma in it. */
const asList = (grid: Grid): Grid => ({
  ...grid,
  rows: grid.rows.map((row) =>
    row.text === undefined ? row : { line: row.line, cells: splitCells(row.text, '\n') },
  ),
});

/** The first row, or the first below the titles. A word that comes again in its column is a sample's name. */
function headedTable(grid: Grid): Table<'name'> | undefined {
  const { rows } = grid;
  const header = [rows.findIndex((row) => filledCount(row) > 1), 0].find(
    (place) => place >= 0 && isHeader(rows[place].cells, SEQUENCE),
  );
  if (header === undefined) return undefined;
  const table = new Table(rows[header].cells.length > 1 ? grid : asList(grid), header, SEQUENCE);
  const isAName = table.rows.some((row) => row.cell('name') === table.column('name')?.heading);
  return isAName ? undefined : table;
}

/** Without headings, the names are in the one column that is filled in every row and does not just count the rows. */
function bareTable(grid: Grid): Table<'name'> {
  const { rows } = grid;
  const isFull = (column: number) => rows.every(({ cells }) => cells[column]);
  const counts = (column: number) => rows.every(({ cells }, row) => Number(cells[column]) === row + 1);
  const full = [...rows[0].cells.keys()].filter(isFull);
  const named = full.length > 1 ? full.filter((column) => !counts(column)) : full;
  // A spreadsheet gives each line as many cells, and puts no space after a comma. Otherwise the comma is part of a name.
  const isList = rows.some(
    ({ cells, text }) =>
      text !== undefined &&
      (cells.length !== rows[0].cells.length || (/^[^"]*[,;] /.test(text) && named.length > 1)),
  );
  const table = new Table(isList ? asList(grid) : grid, -1, SEQUENCE);
  if (!isList && named.length !== 1)
    throw table.fault(table.place, 'it is not clear which column holds the names. Head it "name"');
  table.assume('name', isList ? 0 : named[0]);
  return table;
}

/**
 * Reads the names of the ablations of a long file, for the option `sequence`: a list with one name a line, or a table, as
 * text or a workbook.
 */
export async function readSequence(file: InputFile): Promise<string[]> {
  try {
    const all = await readGrids(file);
    const grids = all.filter(({ sheet }) => sheet?.isHidden === all[0].sheet?.isHidden);
    const headed = grids.flatMap((grid) => headedTable(grid) ?? []);
    const candidates = headed.length > 0 ? headed.map(({ grid }) => grid) : grids;
    // Nothing could carry a warning, so a choice of sheets is refused.
    const sheets = [...new Set(candidates.map(({ sheet }) => sheet?.name ?? ''))];
    if (sheets.length > 1)
      throw invalidOption(`${listNames(sheets)} could each hold the names. Head one sheet's column "name".`);
    const table = headed.at(0) ?? bareTable(grids[0]);
    return table.rows.map((row) => {
      const name = row.text('name') ?? row.cells.at(table.column('name')?.index ?? 0);
      if (name) return name;
      throw row.fault('the name is missing');
    });
  } catch (thrown) {
    throw located(`The sequence ${file.name} cannot be used`, thrown, INVALID_OPTION);
  }
}
