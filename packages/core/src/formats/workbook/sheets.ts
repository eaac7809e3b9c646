import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { RatioUncertaintyError } from '../../common/errors.ts';
import { LIMITS, mebibytes, tooLarge } from '../limits.ts';
import { unpackParts } from './unpack.ts';

export interface Sheet {
  name: string;
  /** The cells as tab-separated text, one line a row. */
  bytes: Uint8Array;
}

/** Writes out each sheet of an .xlsx workbook as text, for the readers of text to read. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpackParts(bytes);
    if (!('xl/workbook.xml' in parts)) {
      const message =
        'The file is a zip archive but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.';
      throw new RatioUncertaintyError('BINARY_FILE', message);
    }
    checkExtent(Object.values(parts));
    // Packed again without compression, so that the library sees only bytes that were counted.
    const sheets = await readWorkbook(zipSync(parts, { level: 0 }).buffer, { trim: false });
    return sheets.map(({ sheet, data }) => ({ name: sheet, bytes: sheetBytes(data) }));
  } catch (thrown) {
    if (thrown instanceof RatioUncertaintyError) throw thrown;
    const cause = thrown instanceof Error ? thrown.message.slice(0, 100) : 'unreadable';
    throw new RatioUncertaintyError('INVALID_WORKBOOK', `The workbook is truncated or damaged (${cause}).`);
  }
}

/** The library fills the rectangle up to the furthest row and column, however few cells there are. */
function checkExtent(parts: Uint8Array[]): void {
  let cells = 0;
  for (const part of parts) {
    let rows = 0;
    let columns = 1;
    for (const [, reference] of new TextDecoder().decode(part).matchAll(/\sr\s*=\s*["']([^"'<]*)/g)) {
      const letters = /^[A-Z]*/.exec(reference)?.[0] ?? '';
      let column = 0;
      for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
      columns = Math.max(columns, column);
      rows = Math.max(rows, Number(reference.slice(letters.length)));
    }
    cells += rows * columns;
  }
  if (Number.isNaN(cells)) throw new Error('a cell has no valid address');
  if (cells > LIMITS.workbookCells) {
    throw tooLarge(
      `The workbook spans more than the limit of ${LIMITS.workbookCells} cells. Save the sheet as CSV.`,
    );
  }
}

function sheetBytes(rows: unknown[][]): Uint8Array {
  let length = 0;
  const lines = rows.map((row) => {
    // Text that was opened with the wrong separator lies whole in the first column.
    const line = row.length === 1 ? cellText(row[0]) : row.map((cell) => quoted(cellText(cell))).join('\t');
    if ((length += line.length) > LIMITS.unpackedWorkbookBytes) {
      throw tooLarge(`A sheet holds more than ${mebibytes(LIMITS.unpackedWorkbookBytes)} of text.`);
    }
    return `${line}\n`;
  });
  return new TextEncoder().encode(lines.join(''));
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T', ' ').slice(0, -1);
  if (typeof cell === 'string') return cell.replace(/[\r\n]+/g, ' ');
  return typeof cell === 'number' || typeof cell === 'boolean' ? String(cell) : '';
}

function quoted(text: string): string {
  return /[\t"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
