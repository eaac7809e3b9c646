import { type Cell, RatioUncertaintyError } from 'ratio-uncertainty/internal/common';
import { plainRows, type TableBlock } from '../document/blocks.ts';

const MOST_ROWS = 1_048_576;
const MOST_CHARACTERS = 32_767;
const COLUMN_WIDTH = { least: 12, most: 44 };
const ROWS_MEASURED = 200;

/** Text is typed and formatted as text, so that a spreadsheet makes no number, date or formula of `91500` or `1-2`. */
function toCell(cell: Cell, isHeader: boolean) {
  if (typeof cell !== 'string') return cell ?? null;
  const value = cell.slice(0, MOST_CHARACTERS);
  return { value, type: String, format: '@', ...(isHeader && { fontWeight: 'bold' as const }) };
}

function columnWidths(rows: Cell[][]) {
  const lengthOf = (cell: Cell) => (typeof cell === 'string' ? cell.length + 2 : 0);
  return rows[0].map((_, column) => {
    const longest = Math.max(...rows.slice(0, ROWS_MEASURED).map((row) => lengthOf(row[column])));
    return { width: Math.min(Math.max(longest, COLUMN_WIDTH.least), COLUMN_WIDTH.most) };
  });
}

/** The bytes of an .xlsx file with a sheet for each table, named by its caption. */
export async function writeWorkbook(tables: readonly TableBlock[]): Promise<Uint8Array> {
  const sheets = tables.map((own) => ({ name: own.caption, rows: plainRows(own) }));
  const tooLong = sheets.find(({ rows }) => rows.length > MOST_ROWS);
  if (tooLong) {
    throw new RatioUncertaintyError(
      'TOO_MANY_ROWS',
      `The table "${tooLong.name}" has more rows than a workbook can hold. Use CSV.`,
    );
  }
  const { default: writeExcelFile } = await import('write-excel-file/universal');
  const content = sheets.map(({ name, rows }) => ({
    sheet: name,
    data: rows.map((row, place) => row.map((cell) => toCell(cell, place === 0))),
    columns: columnWidths(rows),
    stickyRowsCount: 1,
  }));
  const blob = await writeExcelFile(content).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
