import { note, RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import { splitCells } from '../text/cells.ts';
import { isLineEnd, lineAt } from '../text/lines.ts';

const ROWS_COMPARED = 12;
const SEPARATOR = 'separator';

export function truncated(cause: string): RatioUncertaintyError {
  return new RatioUncertaintyError(
    'TRUNCATED_FILE',
    `The file is truncated: ${cause}. Copy or export it again.`,
  );
}

export const unknownFormat = (evidence: string): RatioUncertaintyError =>
  new RatioUncertaintyError(
    'UNKNOWN_FORMAT',
    `The layout is not one that can be read. ${evidence} A plain table will do: a line of labels, such as "Time,Pb206,U238", above rows of numbers.`,
  );

/** For a format that always closes with a footer. People also delete footers, so the sweeps are still read. */
export function missingFooter(footer: string, lastLine: number): Warning {
  const message = `The file may be truncated: it stops at line ${lastLine}, without the ${footer} that the instrument writes last.`;
  return warning('POSSIBLY_TRUNCATED', message);
}

/**
 * Judges a last sweep that has all its cells but no line end, by how the rows before it end: with a separator, or
 * with a fixed number of decimals. Throws if it was cut, and warns if there is no telling.
 */
export function checkLastCell(bytes: Uint8Array, separator: string, line: number, sweeps: number): Warning[] {
  const [last, ...before] = lastLines(bytes, Math.min(sweeps, ROWS_COMPARED)).map((text) =>
    splitCells(text, separator),
  );
  const own = ending(last);
  const usual = fixedEnding(before);
  const isAlike = (cells: string[]) => cells.length === last.length && ending(cells) === own;
  if (own === SEPARATOR ? before.some(isAlike) : own === usual) return [];
  if ((own === SEPARATOR && before.length > 0) || usual === SEPARATOR || usual?.startsWith(own))
    throw truncated(`line ${line} stops in mid-row`);
  const message = `Line ${line}, the last, has no line end. If the file was truncated there, its last value is incomplete.`;
  return [note('POSSIBLY_TRUNCATED', message)];
}

/** How a row ends: with a separator, or with a number of the form `.00` or `.000e000` from its decimal mark on. */
function ending(cells: string[]): string {
  const cell = cells[cells.length - 1];
  return cell === '' ? SEPARATOR : cell.replace(/^[^.,]*|[+-]/g, '').replace(/\d/g, '0');
}

/** The ending of all these rows, unless it may be chance: only a padding zero proves a fixed number of decimals. */
function fixedEnding(rows: string[][]): string | null {
  const [usual, ...others] = new Set(rows.map(ending));
  if (rows.length < 3 || others.length > 0) return null;
  const isPadded = (cell: string) => /[.,]\d*0(?:e|$)/i.test(cell) && ending([cell]) === usual;
  return usual === SEPARATOR || rows.some((cells) => cells.some(isPadded)) ? usual : null;
}

/** The last lines that are not empty, from the end backwards. */
function lastLines(bytes: Uint8Array, count: number): string[] {
  const lines: string[] = [];
  for (let at = bytes.length; at > 0 && lines.length < count;) {
    while (at > 0 && !isLineEnd(bytes[at - 1])) at--;
    lines.push(lineAt(bytes, at, 0).text);
    while (at > 0 && isLineEnd(bytes[at - 1])) at--;
  }
  return lines;
}
