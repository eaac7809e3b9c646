import { RatioUncertaintyError, type Warning, warning } from '../../common/errors.ts';
import { Examples, listLines } from '../../common/wording.ts';
import type { Body } from './scan-body.ts';

export function sweepNumbers(count: number): Float64Array {
  return new Float64Array(count).map((_, i) => i + 1);
}

/**
 * Deals with the rows that lack their key, the last column. After the last sweep they are somebody's sums, and are
 * dropped. Among the sweeps they stay as gaps, at times between their neighbours'.
 */
export function settleKeylessRows(body: Body, keyName: string, warnings: Warning[]): Body {
  const keys = body.columns[body.columns.length - 1];
  let keyless: Examples | undefined;
  let end = keys.length;
  for (let row = 1, known = 0; row < keys.length; row++) {
    if (Number.isNaN(keys[row])) {
      (keyless ??= new Examples()).add(body.lines[row]);
      for (const column of body.columns) column[row] = NaN;
      continue;
    }
    for (let gap = known + 1; gap < row; gap++) {
      keys[gap] = keys[known] + ((keys[row] - keys[known]) * (gap - known)) / (row - known);
    }
    known = row;
  }
  if (!keyless) return body;
  const message = `The values on ${listLines(keyless)} are not used: there is no readable ${keyName} beside them.`;
  warnings.push(warning('MISSING_VALUES', message));
  while (end > 0 && Number.isNaN(keys[end - 1])) end--;
  return {
    columns: body.columns.map((column) => column.subarray(0, end)),
    lines: body.lines.subarray(0, end),
  };
}

/** Carries a clock on past the end of its period: midnight, or the full hour for one that shows only minutes. */
export function unwrapClock(seconds: Float64Array, period: number): void {
  for (let row = 1, offset = 0; row < seconds.length; row++) {
    if (seconds[row] + offset < seconds[row - 1] - period / 2) offset += period;
    seconds[row] += offset;
  }
}

export function checkTimeOrder(seconds: Float64Array, lines: ArrayLike<number>): void {
  for (let row = 0; row < seconds.length; row++) {
    if (!Number.isFinite(seconds[row])) {
      throw new RatioUncertaintyError(
        'INVALID_TIME',
        `Line ${lines[row]}: the time of a sweep is not a number.`,
      );
    }
    if (row > 0 && seconds[row] < seconds[row - 1]) {
      throw new RatioUncertaintyError(
        'INVALID_TIME',
        `Line ${lines[row]}: the time goes back from ${seconds[row - 1]} s to ${seconds[row]} s. Keep the sweeps in the order of measurement.`,
      );
    }
  }
}
