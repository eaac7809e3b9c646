import { scanLines, type Scan, type ScanPlan } from '@ratio-uncertainty/kernel/scan';
import { LIMITS, tooLarge } from '../limits.ts';
import { findLineEnd, lineAt, passLineEnd, type Line } from '../text/lines.ts';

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
  let series: Float64Array[] = [];
  let rows = 0;
  for (let { start, number } = first; start < bytes.length;) {
    const end = passLineEnd(bytes, findLineEnd(bytes, Math.min(start + pieceBytes, bytes.length)));
    if (end - start > pieceBytes + LONGEST_ROW)
      throw tooLarge(`A line after line ${number} is too long for a sweep.`);
    const scan = scanLines(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), number, plan);
    const kept = repairRows(scan, count, (offset, line) => repair(lineAt(bytes, start + offset, line)));
    const isWhole = start === first.start && start + scan.bytes === bytes.length;
    start += scan.bytes;
    number += scan.lines;
    if (isWhole) series = columnsOf(scan.values.slice(), count, scan.rows, kept);
    else {
      const expected = ((rows + kept) * (bytes.length - first.start)) / (start - first.start);
      if (rows + kept > (series.at(0)?.length ?? -1))
        series = enlarge(series, count, rows, rows + kept, expected);
      columnsOf(scan.values, count, scan.rows, kept).forEach((column, i) => series[i].set(column, rows));
    }
    rows += kept;
  }
  if (series[0].length > rows) series = series.map((column) => column.subarray(0, rows));
  return { columns: series.slice(0, -1), lines: series[count - 1] };
}

function columnsOf(values: Float64Array, count: number, stride: number, rows: number): Float64Array[] {
  const { buffer, byteOffset } = values;
  const columns: Float64Array[] = [];
  for (let i = 0; i < count; i++) columns.push(new Float64Array(buffer, byteOffset + 8 * i * stride, rows));
  return columns;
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

/** Makes room for more rows than expected: memory that is never written costs nothing. */
function enlarge(series: Float64Array[], count: number, filled: number, needed: number, expected: number) {
  const most = Math.floor(LIMITS.values / count);
  if (needed > most) throw tooLarge(`The file has more than the limit of ${LIMITS.values} values.`);
  const capacity = Math.min(most, Math.ceil(1.3 * expected));
  return Array.from({ length: count }, (_, i) => {
    const column = new Float64Array(capacity);
    if (filled > 0) column.set(series[i].subarray(0, filled));
    return column;
  });
}
