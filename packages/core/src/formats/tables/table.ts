import { noteIf, RatioUncertaintyError, warnIf, type Warning } from '../../common/errors.ts';
import { Examples, listNames } from '../../common/wording.ts';
import type { Row } from '../text/cells.ts';
import { NumberReader, numberReaderFor } from '../text/numbers.ts';
import { type ColumnSpec, type FoundColumn, type Part, recognizeColumns } from './columns.ts';
import { type Grid, placeIn, withMergedCells } from './grid.ts';
import { type Layout, TableRow } from './row.ts';

/** What one kind of table holds. */
export interface TableSpec<Key extends string> {
  /** A function where the headings themselves name the columns, as elements do. */
  columns: Record<Key, ColumnSpec> | ((headings: readonly string[]) => Record<Key, ColumnSpec>);
  /** Whether a row that names these columns is the header. */
  isHeader: (keys: Key[]) => boolean;
  /** For the refusal of a file that has no header. */
  expected: string;
  /** Set for an instrument's export, which is full of other columns. Otherwise they get a warning. */
  hasOtherColumns?: true;
  /** In place of the reader's own codes. */
  code?: string;
}

const REMARK = /^(comments?|notes?|remarks?|date)?$/i;

/** The rows under one header. It gathers what has to be assumed while they are read. */
export class Table<Key extends string> implements Layout<Key> {
  readonly headings: readonly string[];
  readonly rows: TableRow<Key>[];
  /** The header's. */
  readonly place: string;
  readonly empty = new Examples();
  readonly grid: Grid;
  readonly specs: Record<Key, ColumnSpec>;
  readonly #spec: TableSpec<Key>;
  readonly #found: FoundColumn<Key>[];
  readonly #read = new Map<string, FoundColumn<Key>>();
  #numbers?: NumberReader;

  /** `header` is the index of the headings among the rows, or -1 if there are none. */
  constructor(grid: Grid, header: number, spec: TableSpec<Key>) {
    [this.grid, this.#spec] = [grid, spec];
    this.headings = header < 0 ? [] : grid.rows[header].cells;
    this.place = placeIn(grid, grid.rows[Math.max(header, 0)].line);
    this.specs = specsFor(spec, this.headings);
    this.#found = recognizeColumns(this.headings, this.specs);
    for (const column of this.#found.toSorted((a, b) => a.rank - b.rank)) this.#choose(column);
    const body = withMergedCells(grid, header);
    const repeatsHeader = ({ cells }: Row) =>
      this.columns.filter(({ index, heading }) => cells[index] === heading).length > 1;
    this.rows = body.filter((row) => !repeatsHeader(row)).map((row) => new TableRow(this, row));
  }

  #choose(column: FoundColumn<Key>): void {
    const { key, part, rank, heading } = column;
    if (part === 'unclear') return;
    const twin = this.column(key, part);
    if (!twin) this.#read.set(`${part} ${key}`, column);
    else if (twin.rank === rank && this.specs[key].kind !== 'text' && !this.specs[key].mayRepeat)
      throw this.fault(
        this.place,
        `the columns "${twin.heading}" and "${heading}" mean the same. Remove or rename one`,
        'AMBIGUOUS_COLUMN',
      );
  }

  /** Those that are read. */
  get columns(): FoundColumn<Key>[] {
    return [...this.#read.values()];
  }

  /** The spreads whose headings do not say that they are absolute uncertainties, or at which level. */
  get unclear(): FoundColumn<Key>[] {
    return this.#found.filter(({ part }) => part === 'unclear');
  }

  get unreadHeadings(): string[] {
    const read = new Set(this.columns.map(({ index }) => index));
    return this.headings.filter((heading, index) => !read.has(index) && !REMARK.test(heading));
  }

  column(key: Key, part: Part = 'value'): FoundColumn<Key> | undefined {
    return this.#read.get(`${part} ${key}`);
  }

  /** Takes a column for `key`, where no heading says which it is. */
  assume(key: Key, index: number): void {
    this.#choose({
      key,
      part: 'value',
      index,
      heading: this.headings.at(index) || `column ${index + 1}`,
      rank: 0,
    });
  }

  fault(place: string, cause: string, code = 'INVALID_ROW'): RatioUncertaintyError {
    return new RatioUncertaintyError(this.#spec.code ?? code, `${place}: ${cause}.`);
  }

  /** Reads numbers that are written as text. A name such as `1.2` says nothing of the decimal mark. */
  get numbers(): NumberReader {
    if (this.#numbers) return this.#numbers;
    const words = new Set(
      this.columns.filter(({ key }) => this.specs[key].kind === 'text').map(({ index }) => index),
    );
    const typed = this.rows.map(({ line, cells, stored }) => ({
      line,
      cells: cells
        .filter((_, index) => !words.has(index) && stored?.[index] === undefined)
        .map((cell) => cell.replace(/ ?[%‰]$/, '')),
    }));
    const { separator } = this.grid;
    return (this.#numbers = numberReaderFor(typed, separator ?? ';', separator !== ','));
  }

  warnings(): Warning[] {
    const unread = this.#spec.hasOtherColumns ? [] : this.unreadHeadings;
    const assumed = this.columns.filter(({ level }) => level?.isAssumed).map(({ heading }) => heading);
    return [
      ...(this.#numbers?.warnings ?? []),
      ...warnIf(
        unread.length > 0,
        'UNKNOWN_COLUMN',
        `Columns that were not read: ${listNames(unread)}. An uncertainty is absolute, and has u, 1s or 2s in its heading.`,
      ),
      ...noteIf(
        assumed.length > 0,
        'UNCERTAINTY_LEVEL_ASSUMED',
        `The level of ${listNames(assumed)} is not stated, and is taken as 1s.`,
      ),
      ...warnIf(
        this.empty.count > 0,
        'EMPTY_UNCERTAINTY',
        `Empty uncertainties are taken as 0: ${String(this.empty)}. Fill them in, with 0 for an exact number.`,
      ),
    ];
  }
}

export const specsFor = <Key extends string>(
  { columns }: TableSpec<Key>,
  headings: readonly string[],
): Record<Key, ColumnSpec> => (typeof columns === 'function' ? columns(headings) : columns);
