import type { Row } from '../text/cells.ts';

/** A sheet of a workbook, with only the rows that hold something. */
export interface Sheet {
  name: string;
  isHidden: boolean;
  rows: SheetRow[];
  /** Ranges of merged cells: lines from 1, columns from 0. The value stands in the first cell. */
  merges: { firstLine: number; lastLine: number; column: number }[];
}

/** Its `cells` are what the user sees, with all digits: `8.395%`, `007`, `#REF!`, or a date in ISO order. */
export interface SheetRow extends Row {
  /** What the workbook stores, where a cell is a number and no date. */
  numbers: (number | undefined)[];
}
