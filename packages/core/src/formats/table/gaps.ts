import type { Warning } from '../../common/errors.ts';
import { excerpt } from '../text/lines.ts';

const MOST_LINES = 8;
const MOST_CHANNELS = 10;
/** Instruments write an overflow as a huge number, such as 9.9e37. */
const OVERFLOW = 1e30;

export function isMeasurement(value: number): boolean {
  return Math.abs(value) < OVERFLOW;
}

/** Counts lines, and keeps the first few numbers for a message. */
export class LineList {
  count = 0;
  private readonly first: number[] = [];

  add(line: number): void {
    if (this.count++ < MOST_LINES) this.first.push(line);
  }

  /** `line 5`, or `lines 5, 9 and 40 more`. */
  toString(): string {
    const more = this.count > MOST_LINES ? ` and ${this.count - MOST_LINES} more` : '';
    return `${this.count > 1 ? 'lines' : 'line'} ${this.first.join(', ')}${more}`;
  }
}

/** Collects the cells that hold no usable value, to report them channel by channel. */
export class Gaps {
  private readonly channels = new Map<string, { lines: LineList; cell: string }>();

  /** Returns the value of a cell if it is a measurement, and otherwise records the gap and returns NaN. */
  check(value: number, cell: string, label: string, line: number): number {
    if (isMeasurement(value)) return value;
    let gap = this.channels.get(label);
    if (!gap) this.channels.set(label, (gap = { lines: new LineList(), cell }));
    gap.lines.add(line);
    return NaN;
  }

  warnings(): Warning[] {
    const gaps = [...this.channels];
    const messages = gaps
      .slice(0, MOST_CHANNELS)
      .map(
        ([label, { lines, cell }]) => `${label} has no value on ${lines.toString()}: ${cause(cell, lines)}.`,
      );
    const others = gaps.slice(MOST_CHANNELS).map(([label, { lines }]) => `${label} (${lines.toString()})`);
    if (others.length > 0) messages.push(`Values are also missing from ${others.join(', ')}.`);
    return messages.map((message) => ({ code: 'MISSING_VALUES', message }));
  }
}

function cause(cell: string, { count }: LineList): string {
  const subject = count > 1 ? 'the first of these cells' : 'the cell';
  if (cell === '') return `${subject} is empty`;
  if (/^x[\d+-]/i.test(cell)) return `${subject} is marked as rejected, ${excerpt(cell)}`;
  const overflow = /^o$|\d ?o$|^o ?\d|over|ovf|inf|\de\+?\d+$/i.test(cell);
  return `${subject} ${overflow ? 'marks an overflow' : 'is not a number'}, ${excerpt(cell)}`;
}
