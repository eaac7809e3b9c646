import { scanLines, type Scan, type ScanPlan } from '@ratio-uncertainty/kernel/scan';
import { tooLarge } from '../limits.ts';
import { findLineEnd, lineAt, passLineEnd, type Line } from '../text/lines.ts';
import { ColumnStore } from './column-store.ts';

/** Small enough for the processor's cache; a wide table gets more, so that a piece still has many rows. */
const PIECE_BYTES = 1 << 17;
const PIECE_BYTES_A_COLUMN = 1 << 10;
const LONGEST_ROW = 1 << 21;

export interface Body {
  /** One for each column of the plan. */
  columns: Float64Array[];
  /** The line number of each row. */
  lines: Float64Array;
}

/** Gives the values of a line that the kernel could not read, or `null` if the line is not a row. */
export type Repair = (line: Line) => ArrayLike<number> | null;

/** Reads every line from `first` on, piece by piece, so that the kernel's memory stays small whatever the file's size. */
export function scanBody(bytes: Uint8Array, first: Line, plan: ScanPlan, repair: Repair): Body {
  const count = plan.columns.length + 1;
  const pieceBytes = Math.min(LONGEST_ROW, Math.max(PIECE_BYTES, PIECE_BYTES_A_COLUMN * plan.width));
  const store = new ColumnStore(count);
  for (let { start, number } = first; start < bytes.length;) {
    const end = passLineEnd(bytes, findLineEnd(bytes, Math.min(start + pieceBytes, bytes.length)));
    if (end - start > pieceBytes + LONGEST_ROW)
      throw tooLarge(`A line after line ${number} is too long for a sweep.`);
    const scan = scanLines(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), number, plan);
    const kept = repairRows(scan, count, (offset, line) => repair(lineAt(bytes, start + offset, line)));
    start += scan.bytes;
    number += scan.lines;
    store.append(scan.values, scan.rows, kept, (start - first.start) / (bytes.length - first.start));
  }
  const columns = store.columns();
  return { lines: columns[count - 1], columns: columns.slice(0, -1) };
}

/** Mends the rows in doubt in place, closes up over those that are not rows, and returns how many remain. */
function repairRows(
  { rows, values, doubts }: Scan,
  count: number,
  repair: (offset: number, line: number) => ArrayLike<number> | null,
): number {
  const dropped: number[] = [];
  for (const { row, offset } of doubts) {
    const repaired = repair(offset, values[(count - 1) * rows + row]);
    if (!repaired) dropped.push(row);
    else for (let i = 0; i < count - 1; i++) values[i * rows + row] = repaired[i];
  }
  dropped.forEach((row, before) => {
    const next = dropped.at(before + 1) ?? rows;
    for (let top = 0; next > row + 1 && top < values.length; top += rows) {
      values.copyWithin(top + row - before, top + row + 1, top + next);
    }
  });
  return rows - dropped.length;
}
