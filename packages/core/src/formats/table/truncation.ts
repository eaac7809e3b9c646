import { RatioUncertaintyError, type Warning } from '../../common/errors.ts';
import { splitCells } from '../text/cells.ts';
import { isLineEnd, lineAt } from '../text/lines.ts';
import { looksNumeric } from '../text/numbers.ts';

const ROWS_COMPARED = 12;

export function truncated(cause: string): RatioUncertaintyError {
  return new RatioUncertaintyError(
    'TRUNCATED_FILE',
    `The file is truncated: ${cause}. Copy or export it again.`,
  );
}

/** For a format that always closes with a footer. People also delete footers, so the sweeps are still read. */
export function missingFooter(footer: string, lastLine: number): Warning {
  const message = `The file may be truncated: it stops at line ${lastLine}, without the ${footer} that the instrument writes last.`;
  return { code: 'POSSIBLY_TRUNCATED', message };
}

/**
 * Judges a last sweep that has all its cells but no line end, by how the rows before it end: with a separator, or
 * with a fixed number of decimals. Throws if it was cut, and warns if there is no telling.
 */
export function checkLastCell(bytes: Uint8Array, separator: string, line: number, sweeps: number): Warning[] {
  const [last, ...before] = lastLines(bytes, Math.min(sweeps, ROWS_COMPARED)).map((text) =>
    splitCells(text, separator),
  );
  const cell = last[last.length - 1];
  const endings = new Set(before.map((cells) => `${cells.length} ${ending(cells[cells.length - 1])}`));
  const own = `${last.length} ${ending(cell)}`;
  const [usual] = endings;
  const isFixed = before.length >= 3 && endings.size === 1;
  if (cell === '' ? endings.has(own) : isFixed && own === usual && /[.,]\d/.test(cell)) return [];
  const usualCell = before.at(0)?.at(-1) ?? '';
  const isShorter =
    cell === '' || !looksNumeric(cell) || before.at(0)?.length !== last.length || /[.,]/.test(usualCell);
  if ((isFixed && own < usual && isShorter) || cell === '') throw truncated(`line ${line} stops in mid-row`);
  const message = `Line ${line}, the last, has no line end. If the file was truncated there, its last value is incomplete.`;
  return [{ code: 'POSSIBLY_TRUNCATED', message, note: true }];
}

/** The form of a number from its decimal mark on, such as `.00` or `.000e000`. */
function ending(cell: string): string {
  const mark = cell.search(/[.,]/);
  return mark < 0 ? '' : cell.slice(mark).replace(/\d/g, '0').replace(/[+-]/, '');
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
