import { RatioUncertaintyError, type Warning } from '../../common/errors.ts';
import type { InputFile } from '../../common/provenance.ts';
import type { Format } from '../format.ts';
import type { LaserEvent } from '../signal.ts';
import { unwrapClock } from '../sweeps/times.ts';
import { truncated } from '../sweeps/truncation.ts';
import { readTable } from '../tables/read-table.ts';
import { TableRow } from '../tables/row.ts';
import type { TableSpec } from '../tables/table.ts';
import { clockPeriod, clockSeconds, parseAcquisitionTime } from '../text/dates.ts';
import { excerpt } from '../text/lines.ts';

const STATE = /laser ?state/i;

const LOG: TableSpec<'time' | 'state' | 'sequence' | 'comment'> = {
  columns: () => ({
    time: { kind: 'text', names: ['time.*'] },
    state: { kind: 'text', names: ['.*laserstate.*'] },
    sequence: { kind: 'text', names: ['sequence.*'] },
    comment: { kind: 'text', names: ['comment.*'] },
  }),
  isHeader: (keys) => keys.includes('time') && keys.includes('state'),
  expected: '"Timestamp" and "Laser State" of a laser log',
  hasOtherColumns: true,
  code: 'INVALID_LASER_LOG',
};
type LogRow = TableRow<'time' | 'state' | 'sequence' | 'comment'>;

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
export const readLaserLog = (file: InputFile, warnings: Warning[] = []): Promise<LaserEvent[]> =>
  readTable(file, LOG, warnings, ({ rows }) => eventsOf(rows));

function eventsOf(rows: LogRow[]): LaserEvent[] {
  const seconds = secondsOf(rows);

  const events: LaserEvent[] = [];
  let name: string | null = null;
  let firing: { name: string | null; onSeconds: number; line: number } | undefined;
  // Rows are taken in the order written: those of stage movements carry times from the future.
  for (const [i, row] of rows.entries()) {
    const { line } = row;
    if (row.cell('sequence') || row.cell('comment')) name = row.text('comment') ?? null;
    if (isOn(row)) firing ??= { name, onSeconds: seconds[i], line };
    else if (firing) {
      if (seconds[i] < firing.onSeconds) throw row.fault('the laser goes off before it came on');
      events.push({ name: firing.name, onSeconds: firing.onSeconds, offSeconds: seconds[i] });
      firing = undefined;
    }
  }
  if (firing) throw truncated(`the laser comes on at line ${firing.line} and never goes off`);
  if (events.length === 0)
    throw new RatioUncertaintyError('INVALID_LASER_LOG', 'The laser never fires in this log.');
  return events.sort((a, b) => a.onSeconds - b.onSeconds);
}

function isOn(row: LogRow): boolean {
  if (/^(?:on|true|1)$/i.test(row.cell('state'))) return true;
  if (/^(?:off|false|0)$/i.test(row.cell('state'))) return false;
  throw row.fault(`the laser's state is ${excerpt(row.cell('state'))}, not On or Off`);
}

/** Counts from the first row. The dates count too, unless day and month are in doubt: then midnight is inferred. */
function secondsOf(rows: LogRow[]): Float64Array {
  const seconds = Float64Array.from(rows, (row) => {
    const clock = clockSeconds(row.cell('time'));
    if (Number.isNaN(clock)) throw row.fault(`${excerpt(row.cell('time'))} is not a time stamp`);
    return clock;
  });
  const days = rows.map((row) => {
    const { dayFirst, monthFirst } = parseAcquisitionTime(row.cell('time'));
    return dayFirst && dayFirst === monthFirst ? Date.parse(dayFirst.slice(0, 10)) / 1000 : NaN;
  });
  if (days.some(Number.isNaN)) unwrapClock(seconds, clockPeriod(rows[0].cell('time')));
  else days.forEach((day, i) => (seconds[i] += day - days[0]));
  return seconds.map((value) => Math.round(1e6 * (value - seconds[0])) / 1e6);
}
