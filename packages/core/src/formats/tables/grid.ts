import { RatioUncertaintyError } from '../../common/errors.ts';
import type { InputFile } from '../../common/provenance.ts';
import { textBytes } from '../decode.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { hasOddQuotes, type Row, SEPARATORS, splitCells } from '../text/cells.ts';
import { excerpt, filledLines, type Line } from '../text/lines.ts';
import { unwrap } from '../text/unwrap.ts';
import { isWorkbook, openWorkbook, sheetText } from '../workbook/open.ts';
import type { Sheet, SheetRow } from '../workbook/sheet.ts';

/** The filled rows of a text file or of one sheet, before anything is known of their meaning. */
export interface Grid {
  sheet: Pick<Sheet, 'name' | 'isHidden' | 'merges'> | null;
  /** `null` for cells that a workbook keeps apart. */
  separator: string | null;
  /** A row of text also has its whole line, and a row of a sheet its stored numbers. */
  rows: (Row & { text?: string; numbers?: SheetRow['numbers'] })[];
}

const SAMPLE_LINES = 200;
const MOST_LINES_A_CELL = 20;

/** Delimited text in any encoding gives one grid. A workbook gives its filled sheets, the hidden ones last. */
export async function readGrids({ bytes }: InputFile): Promise<Grid[]> {
  checkSize(bytes, LIMITS.textTableBytes);
  const sheets = isWorkbook(bytes) ? await openWorkbook(bytes) : null;
  const grids = sheets?.sort((a, b) => Number(a.isHidden) - Number(b.isHidden)).flatMap(sheetGrids) ?? [
    textGrid(textBytes(bytes), null),
  ];
  const filled = grids.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new RatioUncertaintyError('EMPTY_FILE', 'The file has only empty cells.');
  return filled;
}

/** A sheet of one column may hold the whole lines of a text file, so it is offered in both readings. */
function sheetGrids(sheet: Sheet): Grid[] {
  const rows = sheet.rows.map((row) => ({ ...row, cells: row.cells.map((cell) => cell.trim()) }));
  const isOneColumn = rows.every(({ cells }) => cells.length === 1);
  return [{ sheet, separator: null, rows }, ...(isOneColumn ? [textGrid(sheetText(sheet), sheet)] : [])];
}

function textGrid(bytes: Uint8Array, sheet: Sheet | null): Grid {
  const lines = joinBrokenCells([...filledLines(unwrap(bytes))].filter(({ text }) => !/^"?sep=/i.test(text)));
  const separator = likeliestSeparator(lines);
  return {
    sheet,
    separator,
    rows: lines.map(({ text, number }) => ({ line: number, cells: splitCells(text, separator), text })),
  };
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

export const placeIn = ({ sheet }: Grid, line: number): string =>
  `${sheet ? `sheet ${excerpt(sheet.name)}, ` : ''}line ${line}`;

/** The rows below the header. A cell that is merged down a column belongs to each of its rows. */
export function withMergedCells({ sheet, rows }: Grid, header: number): Grid['rows'] {
  const body = rows.slice(header + 1);
  const places = new Map(sheet?.merges.length ? body.map(({ line }, place) => [line, place]) : []);
  for (const { firstLine, lastLine, column } of sheet?.merges ?? []) {
    const first = places.get(firstLine);
    if (first === undefined || !body[first].cells[column]) continue;
    for (
      let place = first + 1;
      place < body.length && body[place].line <= lastLine && !body[place].cells[column];
      place++
    ) {
      const { cells, numbers = [] } = body[place];
      while (cells.length < column) cells.push('');
      [cells[column], numbers[column]] = [body[first].cells[column], body[first].numbers?.[column]];
    }
  }
  return body;
}
