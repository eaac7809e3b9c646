import { RatioUncertaintyError } from '../../common/errors.ts';
import type { InputFile } from '../../common/provenance.ts';
import type { Format } from '../format.ts';
import { readTable } from '../read-table.ts';
import type { LaserEvent } from '../signal.ts';
import { unwrapClock } from '../table/times.ts';
import { truncated } from '../table/truncation.ts';
import type { Row } from '../text/cells.ts';
import { clockPeriod, clockSeconds, parseAcquisitionTime } from '../text/dates.ts';
import { excerpt } from '../text/lines.ts';

const STATE = /laser ?state/i;

/** A log lies beside the signals in many folders, so it is recognised in order to say what it is for. */
export const laserLog: Format = {
  name: 'laser-log',
  read({ opening }) {
    if (!opening.some(({ text }) => STATE.test(text) && /time ?stamp/i.test(text))) return null;
    const message =
      'This is a laser log, not a signal. Give it with --laser-log, beside the signal file that it describes.';
    throw new RatioUncertaintyError('LASER_LOG', message);
  },
};

/** The periods of firing in a log with the columns `Timestamp`, `Laser State` and, for the names, `Comment`. */
export async function readLaserLog(file: InputFile): Promise<LaserEvent[]> {
  const table = await readTable(file);
  const header = table.rows.findIndex(({ cells }) => cells.some((cell) => STATE.test(cell)));
  const [time, state, sequence, comment] = [/^time/i, STATE, /^sequence/i, /^comment/i].map((label) =>
    header < 0 ? -1 : table.rows[header].cells.findIndex((cell) => label.test(cell)),
  );
  if (time < 0) throw invalid('A laser log needs a line of labels with "Timestamp" and "Laser State".');
  const rows = table.rows.slice(header + 1).filter(({ cells }) => !STATE.test(cells[state]));
  const seconds = secondsOf(rows, time);

  const events: LaserEvent[] = [];
  let name: string | null = null;
  let firing: { name: string | null; onSeconds: number; line: number } | undefined;
  // Rows are taken in the order written: those of stage movements carry times from the future.
  for (const [i, row] of rows.entries()) {
    const { cells, line } = row;
    if (cells[sequence] || cells[comment]) name = cells[comment] || null;
    if (isOn(row, state)) firing ??= { name, onSeconds: seconds[i], line };
    else if (firing) {
      if (seconds[i] < firing.onSeconds) throw invalid(`Line ${line}: the laser goes off before it came on.`);
      events.push({ name: firing.name, onSeconds: firing.onSeconds, offSeconds: seconds[i] });
      firing = undefined;
    }
  }
  if (firing) throw truncated(`the laser comes on at line ${firing.line} and never goes off`);
  if (events.length === 0) throw invalid('The laser never fires in this log.');
  return events.sort((a, b) => a.onSeconds - b.onSeconds);
}

function isOn({ cells, line }: Row, state: number): boolean {
  if (/^(?:on|true|1)$/i.test(cells[state])) return true;
  if (/^(?:off|false|0)$/i.test(cells[state])) return false;
  throw invalid(`Line ${line}: the laser's state is ${excerpt(cells[state])}, not On or Off.`);
}

/** Counts from the first row. The dates count too, unless day and month are in doubt: then midnight is inferred. */
function secondsOf(rows: Row[], column: number): Float64Array {
  const seconds = Float64Array.from(rows, ({ cells, line }) => {
    const clock = clockSeconds(cells[column]);
    if (Number.isNaN(clock)) throw invalid(`Line ${line}: ${excerpt(cells[column])} is not a time stamp.`);
    return clock;
  });
  const days = rows.map(({ cells }) => {
    const { dayFirst, monthFirst } = parseAcquisitionTime(cells[column]);
    return dayFirst && dayFirst === monthFirst ? Date.parse(dayFirst.slice(0, 10)) / 1000 : NaN;
  });
  if (days.some(Number.isNaN)) unwrapClock(seconds, clockPeriod(rows[0].cells[column]));
  else days.forEach((day, i) => (seconds[i] += day - days[0]));
  return seconds.map((value) => Math.round(1e6 * (value - seconds[0])) / 1e6);
}

function invalid(message: string): RatioUncertaintyError {
  return new RatioUncertaintyError('INVALID_LASER_LOG', message);
}
