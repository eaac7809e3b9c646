import { Printer } from '@ratio-uncertainty/kernel/print';
import { type Cell, csvCell } from './csv.ts';

const COMMA = 44;
const LINE_FEED = 10;

/** `csvTable` in UTF-8, several times as fast, for long outputs. The bytes are valid until the next call. */
export function csvBytes(rows: readonly (readonly Cell[])[]): Uint8Array {
  const printer = new Printer();
  /** Of the row above: where each cell starts, with the comma before it, and where the last ends. */
  const places: number[] = [];
  let end = 0;
  let above: readonly Cell[] = [];
  for (const row of rows) {
    for (let i = 0; i < row.length; i++) {
      const cell = row[i];
      if (i < above.length && cell === above[i]) {
        // Cells that repeat those above them are copied together.
        const from = places[i];
        const shift = printer.at - from;
        for (; i < row.length && i < above.length && row[i] === above[i]; i++) places[i] += shift;
        printer.again(from, i < above.length ? places[i] : end);
        i--;
        continue;
      }
      places[i] = printer.at;
      if (i > 0) printer.ascii(COMMA);
      if (typeof cell === 'number') printer.number(cell);
      else if (cell !== null && cell !== undefined) printer.text(csvCell(cell));
    }
    end = printer.at;
    printer.ascii(LINE_FEED);
    above = row;
  }
  return printer.printed;
}
