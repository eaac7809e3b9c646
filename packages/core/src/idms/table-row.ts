import { RatioUncertaintyError } from '../common/errors.ts';
import type { Table, TableRow } from '../formats/index.ts';
import { INVALID_INPUT } from './messages.ts';
import type { Column, Field, Part } from './table-columns.ts';

type Fields = Record<string, unknown>;

/** Without its undefined fields; itself undefined when there are no others. */
export function defined(fields: Fields): Fields | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Reads one row's cells into the shapes of the input, and remembers which it read. */
export class RowReader {
  readonly #unread: Set<Column>;
  readonly #columns: readonly Column[];
  readonly #row: TableRow;
  readonly #table: Table;

  constructor(table: Table, columns: readonly Column[], row: TableRow) {
    this.#table = table;
    this.#columns = columns;
    this.#row = row;
    this.#unread = new Set(columns.filter(({ index }) => !/^\s*[-–]?\s*$/.test(row.cells[index])));
  }

  /** The headings of uncertainties that are empty beside a number, which is therefore exact. Ask before reading. */
  emptyUncertainties(): string[] {
    const isEmptyBesideNumber = (column: Column) => !this.#unread.has(column) && this.has(column.field);
    const columns = this.#columns.filter(
      (column) => column.part === 'standardUncertainty' && isEmptyBesideNumber(column),
    );
    return columns
      .filter(({ field }) => field !== 'correction' || !this.#namesCorrection())
      .map(({ heading }) => heading);
  }

  has(field: Field): boolean {
    return [...this.#unread].some((column) => column.field === field);
  }

  text(field: Field): string | undefined {
    const column = this.#take(field, 'value');
    return column && this.#row.cells[column.index].trim();
  }

  number(field: Field, part: Part = 'value'): number | undefined {
    const column = this.#take(field, part);
    if (!column) return undefined;
    const cell = this.#row.cells[column.index];
    const value = this.#table.number(cell, this.#row.line);
    if (Number.isNaN(value))
      throw new RatioUncertaintyError(INVALID_INPUT, `"${cell}" under "${column.heading}" is not a number.`);
    // An uncertainty is in the unit of its value, unless its own heading states one.
    const grams = column.grams ?? this.#find(field, 'value')?.grams ?? 1;
    return part === 'degreesOfFreedom' ? value : value * grams;
  }

  measured(field: Field): Fields | undefined {
    return defined({
      value: this.number(field),
      standardUncertainty: this.number(field, 'standardUncertainty'),
      degreesOfFreedom: this.number(field, 'degreesOfFreedom'),
    });
  }

  quantity(field: Field): unknown {
    return simplified(this.measured(field));
  }

  /** The row's isotope ratio in whichever form it has, with its correction. */
  ratio(): unknown {
    const fields = {
      ...this.measured('ratio'),
      delta: this.quantity('delta'),
      file: this.text('file'),
      ratio: this.text('channels'),
      blankFile: this.text('blankFile'),
      blank: this.text('blankWindow'),
      signal: this.text('signalWindow'),
      ablation: this.number('ablation'),
      correction: this.#namesCorrection() ? this.text('correction') : this.quantity('correction'),
      correctionBias: this.quantity('correctionBias'),
    };
    // A column of channels may be filled all the way down.
    return simplified(defined(fields.file === undefined ? { ...fields, ratio: undefined } : fields));
  }

  content(): Fields | undefined {
    const measured = this.measured('value');
    return measured && { ...measured, unit: this.text('unit') };
  }

  /** A number that the row's role has no use for was meant for something, and must not be dropped unseen. */
  requireAllRead(role: string): void {
    const left = [...this.#unread].find(({ field }) => !['name', 'unit', 'channels'].includes(field));
    if (!left) return;
    throw new RatioUncertaintyError(
      INVALID_INPUT,
      `A row with the role ${role} has no use for "${left.heading}". Empty that cell, or change the role.`,
    );
  }

  #namesCorrection(): boolean {
    const column = this.#find('correction', 'value');
    return column !== undefined && /^\s*\p{L}/u.test(this.#row.cells[column.index]);
  }

  #find(field: Field, part: Part): Column | undefined {
    return this.#columns.find((column) => column.field === field && column.part === part);
  }

  #take(field: Field, part: Part): Column | undefined {
    const column = this.#find(field, part);
    return column && this.#unread.delete(column) ? column : undefined;
  }
}

/** A value alone is an exact number. */
function simplified(fields: Fields | undefined): unknown {
  return fields && Object.keys(fields).join() === 'value' ? fields.value : fields;
}
