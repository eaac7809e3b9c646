import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { RatioUncertaintyError } from '../../common/errors.ts';
import { memoized } from '../../common/memoized.ts';
import { startsWith } from '../decode.ts';
import { LIMITS, mebibytes, tooLarge } from '../limits.ts';
import { UNCALCULATED } from '../text/cells.ts';
import { excerpt } from '../text/lines.ts';
import type { Sheet, SheetRow } from './sheet.ts';
import { repacked } from './unpack.ts';

const EXCEL = { rows: 1_048_576, columns: 16_384 };
/** The day numbers of 1970-01-01 in Excel's two calendars. */
const EPOCH_DAYS = { of1900: 25_569, of1904: 24_107 };
const DAY_MILLISECONDS = 86_400_000;
/** By their codes in the file format. */
const ERRORS: Record<number, string | undefined> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

const formatKind = memoized((format: string) => {
  if ((SSF as { is_date(format: string): boolean }).is_date(format)) return 'date';
  // A per cent sign in quotes or after a backslash is only a label, and does not scale the number.
  if (format.replace(/"[^"]*"|[\\_*]./g, '').includes('%')) return 'percent';
  return /^00+$/.test(format) ? 'padded' : 'plain';
}, 1000);

/** The sheets of cells in an .xlsx or .xls workbook. Chart sheets are passed over. */
export function readSheets(bytes: Uint8Array): Sheet[] {
  try {
    const book = read(startsWith(bytes, 'PK') ? repacked(bytes) : bytes, {
      dense: true,
      nodim: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      // A formula without a stored result is such a stub.
      sheetStubs: true,
    });
    const room = { cells: LIMITS.workbookCells, characters: LIMITS.unpackedWorkbookBytes };
    return book.SheetNames.flatMap((name, place) => {
      const sheet = book.Sheets[name] as WorkSheet | undefined;
      if (!sheet) throw new Error(`the sheet ${excerpt(name)} cannot be read`);
      if (sheet['!type'] === 'chart') return [];
      const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({
        firstLine: s.r + 1,
        lastLine: e.r + 1,
        column: s.c,
      }));
      const isHidden = Boolean(book.Workbook?.Sheets?.[place]?.Hidden);
      return { name, isHidden, rows: filledRows(sheet, cellReader(book), room), merges };
    });
  } catch (thrown) {
    throw thrown instanceof RatioUncertaintyError
      ? thrown
      : refusalOf(thrown instanceof Error ? thrown.message : String(thrown));
  }
}

function refusalOf(cause: string): RatioUncertaintyError {
  if (/password|encrypt/i.test(cause))
    return new RatioUncertaintyError('BINARY_FILE', 'The workbook has a password. Save a copy without one.');
  if (/Cannot find Workbook stream/.test(cause))
    return new RatioUncertaintyError(
      'BINARY_FILE',
      'The file is binary, and no workbook. Export the data as text or CSV.',
    );
  // Where the library merely stumbles, its words tell a user nothing.
  const detail = /undefined|null/.test(cause) ? '' : ` (${cause.slice(0, 100)})`;
  return new RatioUncertaintyError('INVALID_WORKBOOK', `The workbook is truncated or damaged${detail}.`);
}

type CellReader = (cell: CellObject) => [shown: string, stored?: number];

function cellReader({ Workbook: settings }: WorkBook): CellReader {
  const epoch = settings?.WBProps?.date1904 ? EPOCH_DAYS.of1904 : EPOCH_DAYS.of1900;
  // A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to calculate on opening.
  const asksToCalculate = /^(1|true)$/.test(
    (settings as { CalcPr?: { fullCalcOnLoad?: string } } | undefined)?.CalcPr?.fullCalcOnLoad ?? '',
  );
  return ({ t: type, v: value, f: formula, z: format }) => {
    if (formula !== undefined && (type === 'z' || (asksToCalculate && value === 0))) return [UNCALCULATED];
    if (type === 'e') return [ERRORS[Number(value)] ?? '#ERROR!'];
    if (type === 'z') return [''];
    if (typeof value !== 'number') return [String(value ?? '').replace(/[\r\n]+/g, ' ')];
    if (!Number.isFinite(value)) return ['#NUM!'];
    const kind = typeof format === 'string' ? formatKind(format) : 'plain';
    if (kind === 'date') {
      const date = new Date(Math.round((value - epoch) * DAY_MILLISECONDS));
      return [Number.isNaN(date.getTime()) ? '#NUM!' : date.toISOString().replace('T', ' ').slice(0, -1)];
    }
    if (kind === 'percent') return [`${Number((100 * value).toPrecision(15))}%`, value];
    const isPadded = kind === 'padded' && Number.isInteger(value) && value >= 0;
    return [String(value).padStart(isPadded ? String(format).length : 0, '0'), value];
  };
}

/** Cells that only have a format count for nothing, however far away they are. `room` is what the workbook has left. */
function filledRows(
  sheet: WorkSheet,
  readCell: CellReader,
  room: { cells: number; characters: number },
): SheetRow[] {
  const rows: SheetRow[] = [];
  let width = 0;
  // The lists are sparse: going by their keys skips the gaps.
  for (const [index, stored] of Object.entries(sheet['!data'] ?? [])) {
    const row: SheetRow = { line: Number(index) + 1, cells: [], numbers: [] };
    for (const key of Object.keys(stored)) {
      const column = Number(key);
      const [shown, number] = readCell(stored[column]);
      if (shown.trim() === '') continue;
      if (!(row.line > 0 && row.line <= EXCEL.rows && column >= 0 && column < EXCEL.columns))
        throw new Error('a cell has no valid address');
      while (row.cells.length < column) row.cells.push('');
      row.cells.push(shown);
      if (number !== undefined) row.numbers[column] = number;
      room.characters -= shown.length;
    }
    if (row.cells.length === 0) continue;
    rows.push(row);
    width = Math.max(width, row.cells.length);
    if (row.line * width > room.cells)
      throw tooLarge(
        `The workbook spans more than the limit of ${LIMITS.workbookCells} cells. Save the sheet as CSV.`,
      );
    if (room.characters < 0)
      throw tooLarge(`The workbook holds more than ${mebibytes(LIMITS.unpackedWorkbookBytes)} of text.`);
  }
  room.cells -= (rows.at(-1)?.line ?? 0) * width;
  return rows;
}
