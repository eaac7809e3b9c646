import { type Warning, warning } from '../../common/errors.ts';
import { Examples, listLines } from '../../common/wording.ts';
import { excerpt } from '../text/lines.ts';

const MOST_CHANNELS = 10;
/** Instruments write an overflow as a huge number, such as 9.9e37. */
const OVERFLOW = 1e30;

export function isMeasurement(value: number): boolean {
  return Math.abs(value) < OVERFLOW;
}

/** Collects the cells that hold no usable value, to report them channel by channel. */
export class Gaps {
  private readonly channels = new Map<string, { lines: Examples; cell: string }>();

  /** Returns the value of a cell if it is a measurement, and otherwise records the gap and returns NaN. */
  check(value: number, cell: string, label: string, line: number): number {
    if (isMeasurement(value)) return value;
    let gap = this.channels.get(label);
    if (!gap) this.channels.set(label, (gap = { lines: new Examples(), cell }));
    gap.lines.add(line);
    return NaN;
  }

  warnings(): Warning[] {
    if (this.channels.size === 0) return [];
    const gaps = [...this.channels];
    const messages = gaps
      .slice(0, MOST_CHANNELS)
      .map(
        ([label, { lines, cell }]) => `${label} has no value on ${listLines(lines)}: ${cause(cell, lines)}.`,
      );
    const others = gaps.slice(MOST_CHANNELS).map(([label, { lines }]) => `${label} (${listLines(lines)})`);
    if (others.length > 0) messages.push(`Values are also missing from ${others.join(', ')}.`);
    return messages.map((message) => warning('MISSING_VALUES', message));
  }
}

function cause(cell: string, { count }: Examples): string {
  const subject = count > 1 ? 'the first of these cells' : 'the cell';
  if (cell === '') return `${subject} is empty`;
  if (/^x[\d+-]/i.test(cell)) return `${subject} is marked as rejected, ${excerpt(cell)}`;
  const overflow = /^o$|\d ?o$|^o ?\d|over|ovf|inf|\de\+?\d+$/i.test(cell);
  return `${subject} ${overflow ? 'marks an overflow' : 'is not a number'}, ${excerpt(cell)}`;
}
