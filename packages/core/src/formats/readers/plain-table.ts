import { note } from '../../common/errors.ts';
import { findInLines, type Format } from '../format.ts';
import { statedTimeUnit, statedUnit } from '../sweeps/roles.ts';
import { readSweeps } from '../sweeps/sweeps.ts';
import { parseAcquisitionTime } from '../text/dates.ts';
import { plainNumber } from '../text/numbers.ts';

/** Any labels above rows of numbers. Lines such as `Sample: GJ1` above them, and a row of dwell times, are understood. */
export const plainTable: Format = {
  name: 'plain-table',
  read({ bytes, heading }) {
    if (!heading) return null;
    const sweeps = readSweeps(bytes, heading);
    if (sweeps.seconds && !sweeps.timeUnitStated) {
      const { labels, key } = heading.header;
      const message = labels[key]
        ? 'The time column states no unit, and is read as seconds.'
        : 'The first column has no label, and is read as the time in seconds.';
      sweeps.warnings.push(note('TIME_UNIT_ASSUMED', message));
    }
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
