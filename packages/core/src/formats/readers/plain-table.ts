import { note, RatioUncertaintyError, type Warning } from '../../common/errors.ts';
import { findInLines, type Format } from '../format.ts';
import { type Heading, isSure } from '../sweeps/heading.ts';
import { statedTimeUnit, statedUnit } from '../sweeps/roles.ts';
import { readSweeps, type Sweeps } from '../sweeps/sweeps.ts';
import { unknownFormat } from '../sweeps/truncation.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { plainNumber } from '../text/numbers.ts';

const DAMAGE = ['TRUNCATED_FILE', 'MALFORMED_TABLE', 'INVALID_TIME', 'NO_CHANNELS'];
/** No sweep of a run among many takes this many seconds. */
const LEAST_STEP_MILLISECONDS = 50;

/** Almost any report has a line of words above a number. If the rest does not fit, it is not a damaged table but no table. */
function readPlausible(bytes: Uint8Array, heading: Heading): Sweeps {
  const misfit = () => unknownFormat(`The lines below line ${heading.line.number} do not form one table.`);
  let sweeps: Sweeps;
  try {
    sweeps = readSweeps(bytes, heading);
  } catch (thrown) {
    const isDamage = thrown instanceof RatioUncertaintyError && DAMAGE.includes(thrown.code);
    throw isDamage && !isSure(heading) && heading.preamble.length > 1 ? misfit() : thrown;
  }
  const rows = sweeps.channels[0].values.length;
  const isPartOfReport = heading.preamble.length > 1 && rows < heading.preamble.length;
  if (!isSure(heading) && (sweeps.oddLines > rows / 2 || isPartOfReport)) throw misfit();
  return sweeps;
}

function settleTimeUnit({ seconds, timeUnitStated, runs }: Sweeps, { header }: Heading): Warning[] {
  if (!seconds || timeUnitStated) return [];
  const inMilliseconds = runs?.every(
    ({ start, end, sample }) =>
      sample && seconds[end - 1] - seconds[start] >= LEAST_STEP_MILLISECONDS * (end - 1 - start),
  );
  if (inMilliseconds) seconds.forEach((time, i) => (seconds[i] = time / 1000));
  const unit = inMilliseconds ? 'milliseconds, by the size of its steps' : 'seconds';
  const message = header.labels[header.key]
    ? `The time column states no unit, and is read as ${unit}.`
    : `The first column has no label, and is read as the time in ${unit}.`;
  return [note('TIME_UNIT_ASSUMED', message)];
}

/** Any labels above rows of numbers. Lines such as `Sample: GJ1` above them, and a row of dwell times, are understood. */
export const plainTable: Format = {
  name: 'plain-table',
  read({ bytes, heading }) {
    if (!heading) return null;
    const sweeps = readPlausible(bytes, heading);
    sweeps.warnings.push(...settleTimeUnit(sweeps, heading));
    const dwells = heading.details.find(({ cells }) => /^dwell/i.test(cells[0]))?.cells;
    const perSecond = statedTimeUnit(dwells?.[0] ?? '');
    sweeps.channels.forEach((channel, i) => {
      const dwell = plainNumber(dwells?.at(sweeps.columns[i].index) ?? '');
      if (perSecond && dwell > 0) channel.dwellSeconds = dwell / perSecond;
    });
    const setting = (name: string) =>
      findInLines(heading.preamble, new RegExp(`^#? *(?:${name}) *[:=,;\\t]+(.+)`, 'i'));
    const date = setting('acquired|date|acquisition (?:date|time)');
    return [
      {
        ...sweeps,
        sample: setting('sample(?: name| id)?'),
        acquired: date ? parseAcquisitionTime(date) : null,
        unit: statedUnit(setting('(?:intensity )?units?') ?? ''),
      },
    ];
  },
};
