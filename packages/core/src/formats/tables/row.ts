import { located, RatioUncertaintyError } from '../../common/errors.ts';
import { Examples } from '../../common/wording.ts';
import { filledWidth, isErrorCell, UNCALCULATED } from '../text/cells.ts';
import { excerpt } from '../text/lines.ts';
import { looksNumeric, NumberReader } from '../text/numbers.ts';
import { contentUnitSize } from '../units.ts';
import type { SheetRow } from '../workbook/sheet.ts';
import { type ColumnSpec, type FoundColumn, type Part, PARTS } from './columns.ts';
import { type Grid, placeIn } from './grid.ts';

/** In µg/g. */
const [PERCENT, WHOLE] = [1e4, 1e6];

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
    const hasPlace = /^(sheet .*, )?line \d+:/i.test((thrown as Error).message);
    return hasPlace ? thrown : located(this.place, thrown);
  }

  /** As it stands, unchecked. A dash is an empty cell. */
  cell(key: Key, part: Part = 'value'): string {
    const cell = this.cells.at(this.#table.column(key, part)?.index ?? Infinity) ?? '';
    return /^[-–—]$/.test(cell) ? '' : cell.replaceAll('\u00a0', ' ');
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
      throw this.fault(`the formula under "${column.heading}" has no stored result. Recalculate and save`);
    if (isErrorCell(cell))
      throw this.fault(`the cell under "${column.heading}" shows the error ${cell}. Mend its formula`);
    return cell;
  }

  /**
   * `unit` is that of the row's value, with `1` for a pure number. A cell that shows per cent is read only where that fits
   * the unit. An uncertainty comes at 1s, in the unit of its value.
   */
  number(key: Key, part: Part = 'value', unit = this.#table.column(key)?.unit): number | undefined {
    const [cell, column] = [this.text(key, part), this.#table.column(key, part)];
    if (cell === undefined || !column) return undefined;
    this.#requireNoSurplus();
    const { unitSize } = this.#table.specs[key];
    const digits = cell.replace(unitSize?.('‰') ? /\s*[%‰]$/ : /\s*%$/, '');
    const isStored = this.stored?.[column.index] !== undefined;
    let value = isStored ? Number(digits) : this.#table.numbers.read(digits, this.line);
    const subject = `${excerpt(cell)} under "${column.heading}"`;
    if (!Number.isFinite(value)) throw this.fault(`${subject} is not a number`);
    if (cell.endsWith('%')) {
      if (!this.cell(key).endsWith('%'))
        throw this.fault(`${subject} may be relative or absolute. Give an absolute uncertainty`);
      const size = contentUnitSize(unit === '1' ? 'g/g' : (unit ?? ''));
      if (size !== PERCENT && size !== WHOLE)
        throw this.fault(`${subject} is in per cent, which is not its unit`);
      value *= PERCENT / size;
    }
    if (part !== 'uncertainty') return value;
    const scale =
      column.unit === undefined ? 1 : (unitSize?.(column.unit) ?? NaN) / (unitSize?.(unit ?? '') ?? NaN);
    if (Number.isNaN(scale))
      throw this.fault(`the unit of "${column.heading}" does not fit that of its value`);
    return (value * scale) / (column.level?.multiple ?? 1);
  }

  /** Any part may be absent. */
  quantity(key: Key, unit?: string) {
    const [value, standardUncertainty, degreesOfFreedom] = PARTS.map((part) => this.number(key, part, unit));
    if (value !== undefined && standardUncertainty === undefined) this.noteExact(key);
    return { value, standardUncertainty, degreesOfFreedom };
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
      throw this.fault('there are more numbers than headings. Quote a cell that has the separator in it');
  }
}
