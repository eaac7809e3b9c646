import { filledLines, type Line } from './lines.ts';

export interface Row {
  /** The line in a text file, or the row in a sheet; from 1. */
  line: number;
  /** Trimmed and unquoted. */
  cells: string[];
}

/** In order of preference. A space stands for any run of spaces. */
export const SEPARATORS = ['\t', ';', ',', '|', ' '] as const;

/** The cells of one line, trimmed and unquoted. A quote that does not enclose a whole cell is ordinary text. */
export function splitCells(text: string, separator: string): string[] {
  if (separator === ' ') return (text.match(/"[^"]*"|\S+(?: [[(][^\s\])]*[\])])?/g) ?? []).map(unquote);
  const pieces = text.split(separator);
  if (text.includes('"')) return joinQuoted(pieces, separator);
  for (let i = 0; i < pieces.length; i++) pieces[i] = pieces[i].trim();
  return pieces;
}

/** The separator of a line of numbers or labels. A comma may be a decimal mark, so it comes last. */
export const separatorOf = (text: string): string =>
  ['\t', ';', '|'].find((separator) => text.includes(separator)) ?? ',';

/** The rows that are not blank, from the first line or from a given one. */
export function* rowsOf(bytes: Uint8Array, separator: string, from?: Line): Generator<Row, undefined> {
  for (const { text, number } of filledLines(bytes, from))
    yield { line: number, cells: splitCells(text, separator) };
}

function joinQuoted(pieces: string[], separator: string): string[] {
  const cells: string[] = [];
  let closable = true;
  for (let first = 0; first < pieces.length; first++) {
    let last = first;
    if (closable && pieces[first].trimStart().startsWith('"') && hasOddQuotes(pieces[first])) {
      do last++;
      while (last < pieces.length && !hasOddQuotes(pieces[last]));
      closable = last < pieces.length;
      if (!closable) last = first;
    }
    cells.push(
      unquote((last === first ? pieces[first] : pieces.slice(first, last + 1).join(separator)).trim()),
    );
    first = last;
  }
  return cells;
}

export function hasOddQuotes(text: string): boolean {
  let odd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) odd = !odd;
  return odd;
}

function unquote(cell: string): string {
  const quoted = cell.length > 1 && cell.startsWith('"') && cell.endsWith('"');
  return quoted ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
}

/** The number of cells without the empty ones at the end. */
export function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}

/** A line of prose as it was before a spreadsheet quoted it and padded it with separators. */
export function proseOf(text: string, separator: string): string {
  const line = text.includes('"') ? splitCells(text, separator).join(separator) : text;
  let end = line.length;
  while (end > 0 && ' \t,;'.includes(line[end - 1])) end--;
  return line.slice(0, end).trimStart();
}

/** The value that occurs most often; of several, the first. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** Stands in for the result of a formula that the workbook does not hold. */
export const UNCALCULATED = '#UNCALCULATED!';

/** `#REF!`, `#N/A` and their kin, in any language of Excel or LibreOffice. */
export const isErrorCell = (cell: string): boolean =>
  /^(#[¡¿]?[\p{Lu}\d/_. ]+[!?]|#N\/?[ADV]|Err:\d{3})$/u.test(cell);
