import { note, RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import type { Row } from './cells.ts';
import { excerpt } from './lines.ts';

export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 400;
const MOST_CELLS_SEARCHED = 200_000;
const PLAIN = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
/** `1,234` and `1.234`: the mark may be a decimal mark, or may separate thousands. */
const TWO_READINGS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d*))?$/;

/** Undoes what word processors and spreadsheets add: a true minus sign, or the marks that keep a number as text. */
function tidy(cell: string): string {
  return cell.length > LONGEST_NUMBER ? '' : cell.replaceAll('−', '-').replace(/^'|^="(.*)"$/, '$1');
}

export function looksNumeric(cell: string): boolean {
  if (cell.length <= LONGEST_NUMBER && PLAIN.test(cell)) return true;
  const text = tidy(cell);
  return PLAIN.test(text) || GROUPED.test(text);
}

/** A number in which a point or a comma can only be the decimal mark, as in an instrument's settings; otherwise NaN. */
export function plainNumber(cell: string): number {
  return PLAIN.test(cell) ? Number(cell.replace(',', '.')) : NaN;
}

/** The decimal mark that a cell proves its file to have. */
function provenMark(text: string): DecimalMark | null {
  if (TWO_READINGS.test(text)) return null;
  if (PLAIN.test(text)) return text.includes('.') ? '.' : text.includes(',') ? ',' : null;
  const [, , group, mark] = (GROUPED.exec(text) ?? []) as (string | undefined)[];
  return (mark as DecimalMark | undefined) ?? (group === '.' ? ',' : group === ',' ? '.' : null);
}

interface Example {
  cell: string;
  line: number;
}

/** Converts the cells of one file, knowing its decimal mark. */
export class NumberReader {
  readonly mark: DecimalMark;
  /** What had to be assumed. Grows as cells are read. */
  readonly warnings: Warning[] = [];
  private grouped: Example | undefined;
  private foreign: Example | undefined;

  constructor(mark: DecimalMark) {
    this.mark = mark;
  }

  /** NaN for a cell that is empty or not a number. Throws if the file proves to have both decimal marks. */
  read(cell: string, line: number): number {
    const text = tidy(cell);
    if (!PLAIN.test(text)) {
      const parts = GROUPED.exec(text) as (string | undefined)[] | null;
      return parts ? Number(`${(parts[1] ?? '').replace(/[^\d-]/g, '')}.${parts[4] ?? ''}`) : NaN;
    }
    if (!text.includes(this.mark === '.' ? ',' : '.')) return Number(text.replace(',', '.'));
    const thousands = TWO_READINGS.test(text);
    if (thousands) this.grouped ??= this.noteThousands({ cell, line });
    else this.foreign ??= { cell, line };
    if (this.grouped && this.foreign) {
      throw ambiguous(this.grouped, `the file has both decimal marks (see line ${this.foreign.line})`);
    }
    return Number(thousands ? text.replace(/[.,]/, '') : text.replace(',', '.'));
  }

  private noteThousands(example: Example): Example {
    const message = `Line ${example.line}: the mark in ${excerpt(example.cell)} is read as separating thousands, because the file's decimal mark is "${this.mark}".`;
    this.warnings.push(note('THOUSANDS_SEPARATOR', message));
    return example;
  }
}

function ambiguous({ cell, line }: Example, reason: string): RatioUncertaintyError {
  return new RatioUncertaintyError(
    'AMBIGUOUS_NUMBER',
    `Line ${line}: ${excerpt(cell)} may have a decimal mark or a thousands separator, and ${reason}. Save the file with decimal points and no thousands separators.`,
  );
}

/**
 * Takes the decimal mark from the first cell that proves it. Failing that, the separator tells the file's locale, and
 * `warns` is whether that guess is worth a warning.
 */
export function numberReaderFor(
  rows: Iterable<Row>,
  separator: string,
  warns = separator === ';',
): NumberReader {
  let doubtful: Example | undefined;
  let searched = 0;
  for (const { cells, line } of rows) {
    if (searched > MOST_CELLS_SEARCHED) break;
    searched += cells.length;
    for (const cell of cells) {
      const text = tidy(cell);
      const mark = provenMark(text);
      if (mark) return new NumberReader(mark);
      if (TWO_READINGS.test(text) && !doubtful?.cell.includes(',')) doubtful = { cell, line };
    }
  }
  if (!doubtful) return new NumberReader('.');
  const mark = doubtful.cell.includes(',') ? ',' : '.';
  if (mark === ',' && separator !== ';') throw ambiguous(doubtful, 'no other number tells which');
  const reader = new NumberReader(mark);
  if (warns) {
    const message = `Line ${doubtful.line}: the mark in ${excerpt(doubtful.cell)} is read as a decimal mark. No number in the file rules out that it separates thousands.`;
    reader.warnings.push(warning('DECIMAL_MARK_ASSUMED', message));
  }
  return reader;
}
