import { note, RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import { Examples, listNames } from '../../common/wording.ts';
import type { Row } from '../text/cells.ts';
import { NumberReader, numberReaderFor } from '../text/numbers.ts';
import { type ColumnSpec, type FoundColumn, type Part, recognizeColumns } from './columns.ts';
import { type Grid, placeIn, withMergedCells } from './grid.ts';
import { type Layout, TableRow } from './row.ts';

/** What one kind of table holds. */
export interface TableSpec<Key extends string> {
  /** The headings themselves may name the columns, as elements do. */
  columns: (headings: readonly string[]) => Record<Key, ColumnSpec>;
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
    this.specs = spec.columns(this.headings);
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
    const { kind, mayRepeat } = this.specs[key];
    if (!twin) this.#read.set(`${part} ${key}`, column);
    if (twin?.rank !== rank || kind === 'text' || mayRepeat) return;
    const cause = `the columns "${twin.heading}" and "${heading}" mean the same. Remove or rename one`;
    throw this.fault(this.place, cause, 'AMBIGUOUS_COLUMN');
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
    const heading = this.headings.at(index) || `column ${index + 1}`;
    this.#choose({ key, part: 'value', index, heading, rank: 0 });
  }

  fault(place: string, cause: string, code = 'INVALID_ROW'): RatioUncertaintyError {
    return new RatioUncertaintyError(this.#spec.code ?? code, `${place}: ${cause}.`);
  }

  /** Reads numbers that are written as text. A name such as `1.2` says nothing of the decimal mark. */
  get numbers(): NumberReader {
    if (this.#numbers) return this.#numbers;
    const words = this.columns.flatMap(({ key, index }) => (this.specs[key].kind === 'text' ? index : []));
    const typed = this.rows.map(({ line, cells, stored }) => {
      const figures = cells.filter((_, index) => !words.includes(index) && stored?.[index] === undefined);
      return { line, cells: figures.map((cell) => cell.replace(/ ?[%‰]$/, '')) };
    });
    const { separator } = this.grid;
    return (this.#numbers = numberReaderFor(typed, separator ?? ';', separator !== ','));
  }

  *warnings(): Generator<Warning> {
    yield* this.#numbers?.warnings ?? [];
    const unread = this.#spec.hasOtherColumns ? [] : this.unreadHeadings;
    const advice = 'An uncertainty is absolute, and has u, 1s or 2s in its heading.';
    if (unread.length > 0)
      yield warning('UNKNOWN_COLUMN', `Columns that were not read: ${listNames(unread)}. ${advice}`);
    for (const { level, heading } of this.columns)
      if (level?.isAssumed) yield note('UNCERTAINTY_LEVEL_ASSUMED', `"${heading}" is taken as 1s.`);
    const empty = `Empty uncertainties are taken as 0: ${String(this.empty)}. Give 0 for an exact number.`;
    if (this.empty.count > 0) yield warning('EMPTY_UNCERTAINTY', empty);
  }
}
