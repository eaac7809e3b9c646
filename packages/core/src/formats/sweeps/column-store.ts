import { LIMITS, tooLarge } from '../limits.ts';
import { allocateValues } from '../memory.ts';

/** Rows get shorter where the signal is low, so the first piece of a file can understate their number. */
const HEADROOM = 1.25;

/** Columns of equal length in one block of memory, which is sized from the share of the file read so far. */
export class ColumnStore {
  private readonly count: number;
  private values: Float64Array | undefined;
  private capacity = 0;
  private rows = 0;

  constructor(count: number) {
    this.count = count;
  }

  /** Adds the first `rows` of each column of a piece, whose columns start `stride` apart. */
  append(piece: Float64Array, stride: number, rows: number, shareRead: number): void {
    if (!this.values && shareRead === 1) {
      this.values = allocateValues(piece.length);
      this.values.set(piece);
      this.capacity = stride;
    } else {
      const needed = this.rows + rows;
      const values = this.values && needed <= this.capacity ? this.values : this.enlarge(needed, shareRead);
      for (let i = 0; i < this.count; i++) {
        values.set(piece.subarray(i * stride, i * stride + rows), i * this.capacity + this.rows);
      }
    }
    this.rows += rows;
  }

  columns(): Float64Array[] {
    const columns: Float64Array[] = [];
    const buffer = this.values?.buffer;
    for (let i = 0; buffer && i < this.count; i++)
      columns.push(new Float64Array(buffer, 8 * i * this.capacity, this.rows));
    return columns;
  }

  /** Memory that is never written costs nothing. */
  private enlarge(needed: number, shareRead: number): Float64Array {
    const most = Math.floor(LIMITS.values / this.count);
    if (needed > most) throw tooLarge(`The file has more than the limit of ${LIMITS.values} values.`);
    const capacity = Math.min(most, Math.ceil((HEADROOM * needed) / shareRead));
    const values = allocateValues(capacity * this.count);
    this.columns().forEach((column, i) => values.set(column, i * capacity));
    this.capacity = capacity;
    return (this.values = values);
  }
}
