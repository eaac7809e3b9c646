import { RatioUncertaintyError, type Warning } from '../common/errors.ts';
import type { InputFile } from '../common/provenance.ts';
import { textBytes } from './decode.ts';
import { checkSize, LIMITS, tooLarge } from './limits.ts';
import { isWorkbook, openWorkbook } from './open.ts';
import { commonest, filledWidth, hasOddQuotes, SEPARATORS, splitCells, type Row } from './text/cells.ts';
import { filledLines, type Line } from './text/lines.ts';
import { looksNumeric, numberReaderFor } from './text/numbers.ts';
import { unwrap } from './text/unwrap.ts';

export interface Table {
  /** Every row that is not blank, titles included. All are padded to one length with empty cells. */
  rows: Row[];
  /** The index in `rows` of the likely labels: the first row that is mostly words and as wide as most rows. */
  headerIndex: number;
  /** Reads a cell with the file's decimal mark; NaN if it is empty or not a number. `line` is for messages. */
  number: (cell: string, line: number) => number;
  /** What had to be assumed. Grows as numbers are read. */
  warnings: Warning[];
}

const SAMPLE_LINES = 200;
const MOST_LINES_A_CELL = 20;

/** Reads any small table: delimited text in any encoding and locale, or the first filled sheet of an .xlsx workbook. */
export async function readTable({ bytes }: InputFile): Promise<Table> {
  checkSize(bytes, LIMITS.textTableBytes);
  const texts = isWorkbook(bytes)
    ? (await openWorkbook(bytes)).map((sheet) => sheet.bytes)
    : [textBytes(bytes)];
  for (const text of texts) {
    const lines = [...filledLines(unwrap(text))].filter((line) => !/^"?sep=/i.test(line.text));
    if (lines.length > 0) return tableOf(joinBrokenCells(lines));
  }
  throw new RatioUncertaintyError('EMPTY_FILE', 'The file has only empty cells.');
}

function tableOf(lines: Line[]): Table {
  const separator = likeliestSeparator(lines);
  const rows = lines.map(({ text, number }) => ({ line: number, cells: splitCells(text, separator) }));
  const widths = rows.map(({ cells }) => filledWidth(cells));
  const widest = widths.reduce((a, b) => Math.max(a, b));
  checkCells(widest * rows.length);
  const usual = commonest(widths.some((width) => width > 1) ? widths.filter((width) => width > 1) : widths);
  const isWords = (i: number) =>
    widths[i] >= usual &&
    !/^# ./.test(rows[i].cells[0]) &&
    2 * rows[i].cells.filter(looksNumeric).length < widths[i];
  const isTitle = (i: number) =>
    isWords(i + 1) && rows[i + 1].line > rows[i].line + 1 && !rows[i + 1].cells.some(looksNumeric);
  const headerIndex = rows.findIndex((_, i) => isWords(i) && !isTitle(i));
  for (const row of rows) row.cells = Array.from({ length: widest }, (_, i) => row.cells.at(i) ?? '');
  const numbers = numberReaderFor(rows.slice(Math.max(headerIndex, 0)), separator);
  return {
    rows,
    headerIndex: Math.max(headerIndex, 0),
    number: (cell, line) => {
      const value = numbers.read(cell, line);
      return Number.isFinite(value) ? value : NaN;
    },
    warnings: numbers.warnings,
  };
}

function checkCells(cells: number): void {
  if (cells > LIMITS.workbookCells)
    throw tooLarge(`The table spans more than the limit of ${LIMITS.workbookCells} cells.`);
}

/** A quoted cell may go on over several lines. */
function joinBrokenCells(lines: Line[]): Line[] {
  const joined: Line[] = [];
  for (let first = 0; first < lines.length; first++) {
    const line = lines[first];
    const opens = hasOddQuotes(line.text) && /(?:^|[\t,;|])"(?:[^"]|"")*$/.test(line.text.slice(-2000));
    const following = opens ? lines.slice(first + 1, first + MOST_LINES_A_CELL) : [];
    const rest = following.slice(0, following.findIndex(({ text }) => hasOddQuotes(text)) + 1);
    joined.push({ ...line, text: [line, ...rest].map(({ text }) => text).join(' ') });
    first += rest.length;
  }
  return joined;
}

/** The separator that splits the most lines. */
function likeliestSeparator(lines: readonly Line[]): string {
  const sample = lines.slice(0, SAMPLE_LINES);
  const splitBy = (separator: string) =>
    sample.filter(({ text }) => splitCells(text, separator).length > 1).length;
  const candidates = SEPARATORS.filter((separator) => separator !== ' ');
  const counts = candidates.map(splitBy);
  const most = Math.max(...counts);
  // A title or a remark may hold commas too, so a rarer character wins even if it is on somewhat fewer lines.
  return candidates[counts.findIndex((count) => count > 0.6 * most)] ?? '\t';
}
