import wasm from '../generated/scan.ts';
import { lazyInstance, type Instance, type ModuleExports } from './instance.ts';

interface ScanExports extends ModuleExports {
  prepareTables(): void;
  indexCells(
    text: number,
    length: number,
    separator: number,
    width: number,
    cells: number,
    ends: number,
  ): number;
  indexRows(
    cells: number,
    ends: number,
    count: number,
    width: number,
    rows: number,
    most: number,
    progress: number,
  ): number;
  readColumn(rows: number, count: number, column: number, mark: number, clock: boolean, target: number): void;
}

export interface ScanPlan {
  separator: string;
  decimalMark: string;
  /** The number of cells in a regular row. */
  width: number;
  /** The cells to convert; each is below `width`. */
  columns: readonly number[];
  /** The cell that holds `hh:mm:ss.sss`, or -1. */
  clockColumn: number;
}

/** The rows of a piece of text. Empty lines are not rows. */
export interface Scan {
  rows: number;
  /** `rows` values for each column in turn, then the rows' line numbers. A view that the next scan overwrites. */
  values: Float64Array;
  /** The rows whose values are not to be used: their width is irregular, or some cell is not plainly a number. */
  doubts: { row: number; offset: number }[];
  /** How much of the text was used: all of it, unless it has very many short lines. */
  bytes: number;
  lines: number;
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const ROW_WORDS = 3;

const instance = lazyInstance<ScanExports>(wasm);
let views: { bytes: Uint8Array; words: Uint32Array } | undefined;

/** Converts whole lines of delimited numbers, each to the nearest double. The first has the number `firstLine`. */
export function scanLines(text: Uint8Array, firstLine: number, plan: ScanPlan): Scan {
  const kernel = instance();
  const { exports } = kernel;
  const { width, columns } = plan;
  const at = layOut(kernel.base, text.length, plan);
  const { bytes, words } = memoryViews(kernel, at.end);
  bytes.set(text, at.text);
  let length = text.length;
  if (text[length - 1] !== LINE_FEED && text[length - 1] !== CARRIAGE_RETURN)
    bytes[at.text + length++] = LINE_FEED;

  const ends = exports.indexCells(
    at.text,
    length,
    plan.separator.charCodeAt(0),
    width,
    at.cells,
    at.lineEnds,
  );
  const rows = exports.indexRows(at.cells, at.lineEnds, ends, width, at.rows, at.mostRows, at.progress);
  const mark = plan.decimalMark.charCodeAt(0);
  for (let i = 0; i < columns.length; i++) {
    exports.readColumn(
      at.rows,
      rows,
      columns[i],
      mark,
      columns[i] === plan.clockColumn,
      at.values + 8 * rows * i,
    );
  }

  const values = new Float64Array(bytes.buffer, at.values, rows * (columns.length + 1));
  const doubts: Scan['doubts'] = [];
  for (let row = 0, word = at.rows / 4; row < rows; row++, word += ROW_WORDS) {
    values[rows * columns.length + row] = firstLine + words[word + 1];
    if (words[word + 2] !== 0) doubts.push({ row, offset: words[words[word] / 4] + 1 - at.text });
  }
  const used = Math.min(words[at.progress / 4] - at.text, text.length);
  return { rows, values, doubts, bytes: used, lines: words[at.progress / 4 + 1] };
}

/** Addresses of the kernel's areas, each with room for the worst text of this length. */
function layOut(progress: number, length: number, { width, columns }: ScanPlan) {
  const after = (start: number, bytes: number) => start + ((bytes + 191) & ~63);
  const mostRows = Math.ceil(length / Math.max(width, 2)) + 1;
  const text = progress + 64;
  const cells = after(text, length);
  const lineEnds = after(cells, 4 * (length + width));
  const rows = after(lineEnds, 4 * length);
  const values = after(rows, 4 * ROW_WORDS * mostRows);
  const end = after(values, 8 * mostRows * (columns.length + 1));
  return { progress, text, cells, lineEnds, rows, values, end, mostRows };
}

function memoryViews(kernel: Instance<ScanExports>, end: number) {
  if (!views) kernel.exports.prepareTables();
  if (!views || views.bytes.length < end) {
    const buffer = kernel.reserve(end - kernel.base);
    views = { bytes: new Uint8Array(buffer), words: new Uint32Array(buffer) };
  }
  return views;
}
