import { located, RatioUncertaintyError } from '../../common/errors.ts';
import { Examples } from '../../common/wording.ts';
import { filledWidth, isErrorCell, UNCALCULATED } from '../text/cells.ts';
import { excerpt } from '../text/lines.ts';
import { looksNumeric, NumberReader } from '../text/numbers.ts';
import type { SheetRow } from '../workbook/sheet.ts';
import type { ColumnSpec, FoundColumn, Part } from './columns.ts';
import { type Grid, placeIn } from './grid.ts';

/** What a row needs to know of its table. */
export interface Layout<Key extends string> {
  readonly grid: Grid;
  readonly headings: readonly string[];
  readonly specs: Record<Key, ColumnSpec>;
  readonly columns: FoundColumn<Key>[];
  readonly numbers: NumberReader;
  /** The uncertainties that are empty beside a number. */
  readonly empty: Examples;
  column(key: Key, part?: Part): FoundColumn<Key> | undefined;
  fault(place: string, cause: string): RatioUncertaintyError;
}

/** A value with what stands beside it. Any part may be absent. The uncertainty is at 1s, in the unit of the value. */
export interface CellQuantity {
  value?: number;
  standardUncertainty?: number;
  degreesOfFreedom?: number;
}

/** One row, read by the keys of its columns. A cell that cannot be what is asked for is refused with its place. */
export class TableRow<Key extends string> {
  readonly line: number;
  readonly cells: readonly string[];
  readonly stored: SheetRow['numbers'] | undefined;
  readonly #table: Layout<Key>;
  readonly #taken = new Set<FoundColumn<Key>>();

  constructor(table: Layout<Key>, { line, cells, numbers }: Grid['rows'][number]) {
    [this.#table, this.line, this.cells, this.stored] = [table, line, cells, numbers];
  }

  get place(): string {
    return placeIn(this.#table.grid, this.line);
  }

  fault(cause: string): RatioUncertaintyError {
    return this.#table.fault(this.place, cause);
  }

  /** Puts the row's place before a refusal that has none yet. */
  locate(thrown: unknown): unknown {
    return thrown instanceof Error && /^(sheet .*, )?line \d+:/i.test(thrown.message)
      ? thrown
      : located(this.place, thrown);
  }

  /** As it stands, unchecked. A dash is an empty cell. */
  cell(key: Key, part: Part = 'value'): string {
    const cell = this.cells.at(this.#table.column(key, part)?.index ?? Infinity) ?? '';
    return /^[-–—]$/.test(cell) ? '' : cell;
  }

  /** The columns with something in this row that nothing has asked for. */
  untaken(): FoundColumn<Key>[] {
    return this.#table.columns.filter(
      (column) => !this.#taken.has(column) && this.cell(column.key, column.part as Part) !== '',
    );
  }

  text(key: Key, part: Part = 'value'): string | undefined {
    const [cell, column] = [this.cell(key, part), this.#table.column(key, part)];
    if (!column || cell === '') return undefined;
    this.#taken.add(column);
    if (cell === UNCALCULATED)
      throw this.fault(
        `the formula under "${column.heading}" has no stored result. Open the workbook in a spreadsheet program, recalculate it and save it`,
      );
    if (isErrorCell(cell))
      throw this.fault(`the cell under "${column.heading}" shows the error ${cell}. Mend its formula`);
    return cell;
  }

  /** `onePercent` is what a cell that shows 1 % means here. Without it, such a cell is refused. */
  number(key: Key, part: Part = 'value', onePercent?: number): number | undefined {
    const [cell, column] = [this.text(key, part), this.#table.column(key, part)];
    if (cell === undefined || !column) return undefined;
    this.#requireNoSurplus();
    const { unitSize } = this.#table.specs[key];
    const digits = cell.replace(unitSize?.('‰') ? /\s*[%‰]$/ : /\s*%$/, '');
    const shown =
      this.stored?.[column.index] === undefined
        ? this.#table.numbers.read(digits, this.line)
        : Number(digits);
    const subject = `${excerpt(cell)} under "${column.heading}"`;
    if (!Number.isFinite(shown)) throw this.fault(`${subject} is not a number`);
    const scale = cell.endsWith('%') ? onePercent : 1;
    if (scale === undefined) {
      const advice =
        part === 'uncertainty'
          ? 'which may be relative or absolute. Give an absolute uncertainty'
          : 'which is not its unit. Give a plain number';
      throw this.fault(`${subject} is in per cent, ${advice}`);
    }
    if (part !== 'uncertainty') return shown * scale;
    // An uncertainty is in the unit of its value, unless its own heading states one.
    const sizeOf = (unit?: string) => (unit === undefined ? undefined : unitSize?.(unit));
    const inValueUnit =
      (sizeOf(column.unit) ?? NaN) / (sizeOf(this.#table.column(key)?.unit) ?? sizeOf('') ?? NaN);
    return (shown * scale * (inValueUnit || 1)) / (column.level?.multiple ?? 1);
  }

  /** An uncertainty may be in per cent only beside a value that is. */
  quantity(key: Key, onePercent?: number): CellQuantity {
    const value = this.number(key, 'value', onePercent);
    const standardUncertainty = this.number(
      key,
      'uncertainty',
      this.cell(key).endsWith('%') ? onePercent : undefined,
    );
    if (value !== undefined && standardUncertainty === undefined) this.noteExact(key);
    return { value, standardUncertainty, degreesOfFreedom: this.number(key, 'degrees') };
  }

  /** Records that a value counts as exact, if the table has a column for its uncertainty. */
  noteExact(key: Key): void {
    const column = this.#table.column(key, 'uncertainty');
    if (column) this.#table.empty.add(`"${column.heading}" on line ${this.line}`);
  }

  /** A separator inside a number or a name moves every cell after it. */
  #requireNoSurplus(): void {
    const { headings, grid } = this.#table;
    const isMoved = (cell: string, index: number) =>
      index >= headings.length
        ? looksNumeric(cell)
        : grid.separator === ',' && index >= filledWidth(headings) && /^\d+$/.test(cell);
    if (grid.separator !== null && this.cells.some(isMoved))
      throw this.fault(
        'there are more numbers than headings. Is a comma both the decimal mark and the separator? Quote such cells',
      );
  }
}
