import type { Failure } from './errors.ts';

export type Cell = string | number | boolean | null | undefined;

/**
 * One CSV record (RFC 4180) with its line end. Numbers are unrounded, and `null` is an empty cell. Text that a
 * spreadsheet would run as a formula gets a leading apostrophe.
 */
export function csvLine(cells: readonly Cell[]): string {
  let line = '';
  for (let i = 0; i < cells.length; i++) line += i > 0 ? `,${csvCell(cells[i])}` : csvCell(cells[i]);
  return `${line}\n`;
}

export function csvTable(rows: readonly (readonly Cell[])[]): string {
  return rows.map(csvLine).join('');
}

const FORMULA = /^(\s*[=+\-@]|[\t\r])/;
const SPECIAL = /[",;\t\r\n]/;

export function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return SPECIAL.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** For a table whose first column is the file, and that has a column `failure`. */
export const failureRow = (columns: readonly string[], { file, code, message }: Failure): Cell[] =>
  columns.map((column) => (column === 'file' ? file : column === 'failure' ? `${code}: ${message}` : null));
