import { RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import { Examples, listLines } from '../../common/wording.ts';
import { filledWidth, splitCells } from '../text/cells.ts';
import { clockSeconds } from '../text/dates.ts';
import { excerpt, isBlank, type Line } from '../text/lines.ts';
import { looksNumeric, type NumberReader } from '../text/numbers.ts';
import type { Column } from './columns.ts';
import { Gaps, isMeasurement } from './gaps.ts';
import { isCaption, meaningOf } from './roles.ts';

export interface RowShape {
  separator: string;
  /** The number of cells in most rows, and of those that have a label. */
  width: number;
  labelled: number;
  /** The time, or the sweep's number: the column without which a line is not a sweep. */
  key: Column | null;
  clock: boolean;
  channels: readonly Column[];
  /** Their gaps are not reported, since most results do not rest on them. */
  computed: readonly Column[];
  numbers: NumberReader;
  /** Matches the lines that the format puts after the sweeps. */
  footer: RegExp | undefined;
}

const MOST_FOOTER_LINES = 100;
const MOST_ODD_LINES = 100_000;

/** Whether anything to the right of the labels, such as somebody's working, is set off by an empty cell. */
export function endsClearly(cells: readonly string[], labelled: number): boolean {
  return !cells.at(labelled) || cells[labelled - 1] === '';
}

/** Reads the lines that are not plain rows of numbers, and accounts for each of them. */
export class RowReader {
  readonly footer: string[][] = [];
  /** The last line that had too few cells. */
  lastShort: { line: number; cells: number } | undefined;
  /** Further lines of labels, each with the last line of a footer before it. */
  readonly headings: { line: number; cells: string[]; footerEnd: number }[] = [];
  /** The lines that are neither sweeps nor blank, by number. Whoever makes use of one takes it out. */
  readonly skipped = new Map<number, string>();
  private footerEnd = 0;
  /** The number of the last line that was neither a sweep nor blank. */
  lastSkipped = 0;
  /** The number of the last line that was not a sweep. */
  lastOther = 0;
  private readonly shape: RowShape;
  private readonly gaps = new Gaps();
  private readonly misfits = new Examples();
  private readonly row: number[];

  constructor(shape: RowShape) {
    this.shape = shape;
    this.row = new Array<number>(shape.channels.length + shape.computed.length + (shape.key ? 1 : 0));
  }

  /** The channels' values, the computed ones and then the key; `null` for a line that is not a sweep. */
  read(line: Line): number[] | null {
    const row = this.readRow(line);
    if (!row) this.lastOther = line.number;
    return row;
  }

  private readRow({ text, number }: Line): number[] | null {
    if (isBlank(text)) return null;
    const { separator, key, channels, computed, numbers, footer } = this.shape;
    const cells = splitCells(text, separator);
    if (footer?.test(text)) {
      if (this.footer.length < MOST_FOOTER_LINES) this.footer.push(cells);
      this.footerEnd = number;
      return null;
    }
    if (this.oddLines > MOST_ODD_LINES) {
      throw new RatioUncertaintyError(
        'MALFORMED_TABLE',
        `Too many lines do not fit the table, up to line ${number}.`,
      );
    }
    // A row of sums may have summed the times too.
    const isSummary = channels.at(0)?.index === 0 && isCaption(cells[0]);
    const keyValue = key && !isSummary ? this.readKey(cells.at(key.index) ?? '', number) : NaN;
    if (Number.isNaN(keyValue) && !this.holdsValues(cells)) {
      if (/^\d[\d:.,]*$/.test(cells[0]) && cells.length < this.shape.labelled) {
        this.lastShort = { line: number, cells: cells.length };
      }
      if (
        key &&
        cells.length > 1 &&
        cells.some((cell) => cell === key.label || meaningOf(cell).role === 'time')
      )
        if (cells.some((cell) => meaningOf(cell).species))
          this.headings.push({ line: number, cells, footerEnd: this.footerEnd });
      this.skipped.set((this.lastSkipped = number), text);
      return null;
    }
    this.row.fill(NaN);
    if (key) this.row[this.row.length - 1] = keyValue;
    if (!this.fits(cells, number)) return this.row;
    channels.forEach(({ index, label }, i) => {
      this.row[i] = this.gaps.check(numbers.read(cells[index], number), cells[index], label, number);
    });
    computed.forEach(({ index }, i) => {
      const value = numbers.read(cells.at(index) ?? '', number);
      if (isMeasurement(value)) this.row[channels.length + i] = value;
    });
    return this.row;
  }

  /** How many lines gave no values. */
  get oddLines(): number {
    return this.misfits.count + this.skipped.size;
  }

  private readKey(cell: string, line: number): number {
    const value = this.shape.clock ? clockSeconds(cell) : this.shape.numbers.read(cell, line);
    return Number.isFinite(value) ? value : NaN;
  }

  private holdsValues(cells: string[]): boolean {
    const { key, labelled } = this.shape;
    const channels = this.shape.channels.length > 0 ? this.shape.channels : this.shape.computed;
    if (isCaption(cells[0]) || isCaption(cells.at(key?.index ?? 0) ?? '')) return false;
    const numeric = channels.some(({ index }) => looksNumeric(cells.at(index) ?? ''));
    const isLabels = channels.every(({ index, label }) => cells[index] === label);
    return numeric || (!key && !isLabels && filledWidth(cells) === labelled);
  }

  /** With a cell too many or too few, there is no telling which value belongs to which channel. */
  private fits(cells: string[], line: number): boolean {
    const { width, labelled } = this.shape;
    const short = cells.length < Math.min(width, labelled);
    if (short) this.lastShort = { line, cells: cells.length };
    const fits = !short && (cells.length === width || endsClearly(cells, labelled));
    if (!fits) this.misfits.add(line);
    return fits;
  }

  warnings(): Warning[] {
    const warnings = [...this.gaps.warnings(), ...this.shape.numbers.warnings];
    if (this.misfits.count > 0) {
      const message = `No channel has a value on ${listLines(this.misfits)}: the cells do not match the ${this.shape.labelled} labels in number.`;
      warnings.push(warning('MISSING_VALUES', message));
    }
    if (this.skipped.size > 0) {
      const [lines, [first]] = [new Examples(), this.skipped.values()];
      for (const line of this.skipped.keys()) lines.add(line);
      const message = `Not read as sweeps: ${listLines(lines)}, starting ${excerpt(first)}.`;
      warnings.push(warning('LINES_SKIPPED', message));
    }
    return warnings;
  }
}
